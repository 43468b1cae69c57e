import type { Box, PathItem, Stroke } from '../scene';
import { LineClipper, LineCollector } from './clip';
import { bottomOf, rightOf } from './style';

/** The slopes of each pattern's lines, in degrees. The first is blank. */
const PATTERNS = [[], [45], [45, 135], [0], [135], [0, 90], [90]];

/** Lines that fill boxes. Patterns are numbered from 0, and come round again closer together. */
export function hatch(
  boxes: readonly Box[],
  pattern: number,
  pitch: number,
  stroke: Stroke,
): PathItem[] {
  const lined = PATTERNS.length - 1;
  const slopes = PATTERNS[pattern === 0 ? 0 : 1 + ((pattern - 1) % lined)]!;
  const step = pitch * [1, 0.55, 1.7][Math.floor(Math.max(pattern - 1, 0) / lined) % 3]!;
  const lines = new LineCollector();
  for (const box of boxes) for (const slope of slopes) rule(box, slope, step, lines);
  const drawn = lines.finish();
  return drawn.length > 0 ? [{ type: 'path', lines: drawn, stroke }] : [];
}

function rule(box: Box, slope: number, step: number, lines: LineCollector): void {
  const [cos, sin] = [Math.cos((slope * Math.PI) / 180), Math.sin((slope * Math.PI) / 180)];
  const [x, y] = [(box.left + rightOf(box)) / 2, (box.top + bottomOf(box)) / 2];
  const reach = Math.hypot(box.width, box.height) / 2;
  const clipper = new LineClipper(box, lines);
  for (let line = -Math.floor(reach / step); line * step <= reach; line++) {
    const [midX, midY] = [x + line * step * sin, y + line * step * cos];
    clipper.add(NaN, NaN);
    clipper.add(midX - reach * cos, midY + reach * sin);
    clipper.add(midX + reach * cos, midY - reach * sin);
  }
}
