import type { Polylines } from '../../data/figure';
import { LineCollector } from './clip';

/** Cuts lines into dashes. They are geometry in the scene, so every renderer draws the same ones. */
export function dashed(lines: Polylines, dash: number, gap: number): Polylines {
  const dashes = new LineCollector();
  let [isOn, left] = [true, dash];
  for (let at = 0; at < lines.length; at += 2) {
    const [x0 = NaN, y0 = NaN, x1, y1] = [lines[at - 2], lines[at - 1], lines[at]!, lines[at + 1]!];
    if (Number.isNaN(x1)) continue;
    if (Number.isNaN(x0)) {
      [isOn, left] = [true, dash];
      dashes.moveTo(x1, y1);
      continue;
    }
    const length = Math.hypot(x1 - x0, y1 - y0);
    let done = 0;
    while (length - done > left) {
      done += left;
      const [x, y] = [x0 + ((x1 - x0) * done) / length, y0 + ((y1 - y0) * done) / length];
      if (isOn) dashes.lineTo(x, y);
      else dashes.moveTo(x, y);
      isOn = !isOn;
      left = isOn ? dash : gap;
    }
    left -= length - done;
    if (isOn && length > done) dashes.lineTo(x1, y1);
  }
  return dashes.finish();
}
