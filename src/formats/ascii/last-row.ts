import type { Diagnostic, Warn } from '../../data/diagnostics';
import { quote, type Lines } from '../text/lines';
import type { Row } from './row';

/** A shorter table or a narrower column may be even by chance, as when it is typed by hand. */
const [PRINTED_ROWS, PRINTED_SIZE] = [8, 7];

/** Follows the shape of a table's rows, to judge a last one that has no line end. */
export class RowShapes {
  private rows = 0;
  private cells = 0;
  private size = 0;
  private hasEvenCells = true;
  private hasEvenSize = true;

  add(row: Row, cells = row.count): void {
    const size = row.size(cells - 1);
    if (this.rows++ > 0) {
      this.hasEvenCells &&= cells === this.cells;
      this.hasEvenSize &&= size === this.size;
    }
    this.cells = cells;
    this.size = size;
  }

  /** It stops short of a shape that all the rows above share. */
  isCut(row: Row, cells = row.count): boolean {
    if (this.rows < PRINTED_ROWS || !this.hasEvenCells) return false;
    const isPrinted = this.hasEvenSize && this.size >= PRINTED_SIZE;
    return cells < this.cells || (isPrinted && this.mayBeCut(row, cells));
  }

  mayBeCut(row: Row, cells = row.count): boolean {
    return this.rows === 0 || row.size(cells - 1) < this.size;
  }
}

export function warnOfCutRow(lines: Lines, warn: Warn): void {
  warn({
    ...lines.place,
    cause: `The file stops in the row ${quote(lines.text())}, which was left out.`,
    remedy:
      'If it is still being written, read it again when that is done. If the row is whole, end its line.',
  });
}

export const doubtOfLastCell = (row: Row, { place }: Lines, cells = row.count): Diagnostic => ({
  ...place,
  cause: `The file stops at ${quote(row.text(cells - 1))} with no line end, so that value may be cut short.`,
  remedy: 'Check that the file is whole.',
});
