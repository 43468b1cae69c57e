import type { Box } from '../scene';
import type { Pen } from './pens';
import { grown } from './style';

/** In marker radii. */
const SPARSE_PITCH = 22;
/** Successive multiples of this share stay far apart, and so do the markers of lines that meet. */
const STAGGER = 0.382;

/** Gathers the markers in view, but for those that an earlier one would nearly cover. */
export class MarkerPlaces {
  readonly centres: number[] = [];
  private readonly taken = new Set<number>();
  private readonly view: Box;
  private readonly cell: number;
  private readonly pitch: number;
  private due: number;
  private x = NaN;
  private y = NaN;

  constructor(frame: Box, { radius, rank }: Pen) {
    this.view = grown(frame, 0.5);
    this.cell = Math.max(radius, 1);
    this.pitch = radius * SPARSE_PITCH;
    this.due = this.pitch * (((rank + 1) * STAGGER) % 1);
  }

  add(x: number, y: number): void {
    if (!this.isInView(x, y)) return;
    const cell = Math.round(x / this.cell) * 2 ** 14 + Math.round(y / this.cell);
    if (this.taken.has(cell)) return;
    this.taken.add(cell);
    this.centres.push(x, y);
  }

  /** Marks the first sample that is a set distance from the last one marked. */
  addIfDue(x: number, y: number): void {
    if (!this.isInView(x, y)) return;
    if (Number.isNaN(this.x)) [this.x, this.y] = [x, y];
    if (Math.hypot(x - this.x, y - this.y) < this.due) return;
    [this.x, this.y, this.due] = [x, y, this.pitch];
    this.add(x, y);
  }

  private isInView(x: number, y: number): boolean {
    const { left, top, width, height } = this.view;
    return x >= left && x <= left + width && y >= top && y <= top + height;
  }
}
