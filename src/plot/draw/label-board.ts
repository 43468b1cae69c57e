import type { Point } from '../../data/dataset';
import type { Polylines } from '../../data/figure';
import type { Box } from '../scene';
import type { Size } from './style';

/** A rectangle about its centre, turned so that its width runs along (cos, sin). */
export interface Plate extends Point, Size {
  readonly cos: number;
  readonly sin: number;
}

const EMPTY = 0;
const CROWDED = -1;
const LABELLED = -2;

/** A coarse picture of the lines and labels in a frame, for finding free places quickly. */
export class LabelBoard {
  private readonly cells: Int32Array;
  private readonly columns: number;

  constructor(
    private readonly frame: Box,
    private readonly pitch: number,
  ) {
    this.columns = Math.ceil(frame.width / pitch) + 1;
    this.cells = new Int32Array(this.columns * (Math.ceil(frame.height / pitch) + 1));
  }

  /** Lines in pixels. `owner` is a number above zero that their own labels will give. */
  addLines(lines: Polylines, owner = CROWDED): void {
    for (let at = 2; at < lines.length; at += 2) {
      const [x, y] = [lines[at - 2]!, lines[at - 1]!];
      const [dx, dy] = [lines[at]! - x, lines[at + 1]! - y];
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / this.pitch);
      for (let step = 0; step <= steps; step++) {
        const cell = this.cellAt(x + (dx * step) / steps, y + (dy * step) / steps);
        if (cell < 0 || this.cells[cell] === owner) continue;
        this.cells[cell] = this.cells[cell] === EMPTY ? owner : CROWDED;
      }
    }
  }

  /** The share of a plate that covers others' lines; infinite on a label or outside the frame. */
  cost(plate: Plate, owner = EMPTY): number {
    const cells = this.cellsUnder(plate);
    let covered = 0;
    for (const cell of cells) {
      const content = this.cells[cell];
      if (cell < 0 || content === LABELLED) return Infinity;
      if (content !== EMPTY && content !== owner) covered++;
    }
    return covered / cells.length;
  }

  claim(plate: Plate): void {
    const air = 2 * this.pitch;
    const larger = { ...plate, width: plate.width + air, height: plate.height + air };
    for (const cell of this.cellsUnder(larger)) if (cell >= 0) this.cells[cell] = LABELLED;
  }

  private cellAt(x: number, y: number): number {
    const [across, down] = [x - this.frame.left, y - this.frame.top];
    if (!(across >= 0 && down >= 0 && across <= this.frame.width && down <= this.frame.height))
      return -1;
    return Math.floor(down / this.pitch) * this.columns + Math.floor(across / this.pitch);
  }

  private cellsUnder({ x, y, width, height, cos, sin }: Plate): number[] {
    // Close enough to miss no cell at any angle.
    const step = this.pitch * Math.SQRT1_2;
    const [along, across] = [Math.ceil(width / step), Math.ceil(height / step)];
    const cells: number[] = [];
    for (let i = 0; i <= along; i++) {
      for (let j = 0; j <= across; j++) {
        const [u, v] = [(i / along - 0.5) * width, (j / across - 0.5) * height];
        cells.push(this.cellAt(x + u * cos - v * sin, y + u * sin + v * cos));
      }
    }
    return cells;
  }
}
