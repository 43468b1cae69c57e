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
      const x = lines[at - 2]!;
      const y = lines[at - 1]!;
      const dx = lines[at]! - x;
      const dy = lines[at + 1]! - y;
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / this.pitch);
      for (let step = 0; step <= steps; step++) {
        const cell = this.cellAt(x + (dx * step) / steps, y + (dy * step) / steps);
        if (cell < 0 || this.cells[cell] === owner) continue;
        this.cells[cell] = this.cells[cell] === EMPTY ? owner : CROWDED;
      }
    }
  }

  /** Whether a plate lies in the frame and covers nothing but its owner's lines. */
  isFree(plate: Plate, owner: number): boolean {
    return this.everyCell(
      plate,
      (cell) => this.cells[cell] === EMPTY || this.cells[cell] === owner,
    );
  }

  /** The share of a plate that covers lines; infinite on a label or outside the frame. */
  cover(plate: Plate): number {
    let [covered, all] = [0, 0];
    const fits = this.everyCell(plate, (cell) => {
      all++;
      if (this.cells[cell] !== EMPTY) covered++;
      return cell >= 0 && this.cells[cell] !== LABELLED;
    });
    return fits ? covered / all : Infinity;
  }

  claim(plate: Plate): void {
    const air = 2 * this.pitch;
    this.everyCell({ ...plate, width: plate.width + air, height: plate.height + air }, (cell) => {
      if (cell >= 0) this.cells[cell] = LABELLED;
      return true;
    });
  }

  private cellAt(x: number, y: number): number {
    const across = x - this.frame.left;
    const down = y - this.frame.top;
    if (!(across >= 0 && down >= 0 && across <= this.frame.width && down <= this.frame.height))
      return -1;
    return Math.floor(down / this.pitch) * this.columns + Math.floor(across / this.pitch);
  }

  private everyCell(plate: Plate, passes: (cell: number) => boolean): boolean {
    const { x, y, width, height, cos, sin } = plate;
    // Close enough to miss no cell at any angle.
    const step = this.pitch * Math.SQRT1_2;
    const along = Math.ceil(width / step);
    const across = Math.ceil(height / step);
    for (let i = 0; i <= along; i++) {
      const u = (i / along - 0.5) * width;
      for (let j = 0; j <= across; j++) {
        const v = (j / across - 0.5) * height;
        if (!passes(this.cellAt(x + u * cos - v * sin, y + u * sin + v * cos))) return false;
      }
    }
    return true;
  }
}
