import type { Polylines } from '../../data/figure';
import { LineCollector, type LineSink } from './clip';

/** Fine enough for a screen or a print of twice the resolution, and then some. */
export const COLUMNS_PER_PIXEL = 3;

/**
 * Of the successive points in one narrow column, keeps the first, lowest, highest and last.
 * Only successive ones, so a sweep that turns back keeps both of its branches.
 */
export class LineThinner implements LineSink {
  private readonly kept = new LineCollector();
  private column = NaN;
  private count = 0;
  private readonly low = { x: 0, y: 0, order: 0 };
  private readonly high = { x: 0, y: 0, order: 0 };
  private readonly last = { x: 0, y: 0, order: 0 };

  moveTo(x: number, y: number): void {
    this.startColumn(x);
    this.kept.moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    if (Math.floor(x * COLUMNS_PER_PIXEL) !== this.column) {
      this.startColumn(x);
      this.kept.lineTo(x, y);
      return;
    }
    const order = ++this.count;
    if (order === 1 || y < this.low.y) remember(this.low, x, y, order);
    if (order === 1 || y > this.high.y) remember(this.high, x, y, order);
    remember(this.last, x, y, order);
  }

  finish(): Polylines {
    this.startColumn(NaN);
    return this.kept.finish();
  }

  private startColumn(x: number): void {
    if (this.count > 0) {
      const { low, high, last } = this;
      let drawn = 0;
      for (const point of low.order < high.order ? [low, high, last] : [high, low, last]) {
        if (point.order > drawn) this.kept.lineTo(point.x, point.y);
        drawn = point.order;
      }
    }
    this.column = Math.floor(x * COLUMNS_PER_PIXEL);
    this.count = 0;
  }
}

function remember(
  point: { x: number; y: number; order: number },
  x: number,
  y: number,
  order: number,
): void {
  point.x = x;
  point.y = y;
  point.order = order;
}
