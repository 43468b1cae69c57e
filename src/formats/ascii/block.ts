import { GrowingColumn } from '../../data/columns';
import type { TextLine } from './header';
import { LineList } from './line-list';
import type { Row } from './row';

export class Column {
  readonly values = new GrowingColumn();
  numbers = 0;
  readonly texts = new LineList();
  readonly overflows = new LineList();
  readonly stars = new LineList();
  hasDates = false;
}

/** The rows of one dataset. */
export class Block {
  rows = 0;
  readonly columns: Column[] = [];
  /** The lines that have each count of cells. */
  readonly widths = new Map<number, LineList>();
  /** The most cells of any row, empty ones included. */
  mostCells = 0;

  constructor(
    /** The lines of text that lead up to it. */
    readonly above: readonly TextLine[],
  ) {}

  add(row: Row, line: number): void {
    const { columns } = this;
    let filled = row.count;
    while (row.kinds[filled - 1] === 'empty') filled--;
    while (columns.length < filled) {
      const column = new Column();
      for (let earlier = 0; earlier < this.rows; earlier++) column.values.push(NaN);
      columns.push(column);
    }
    for (let cell = 0; cell < columns.length; cell++) {
      const column = columns[cell]!;
      column.values.push(cell < filled ? row.values[cell]! : NaN);
      if (cell >= filled) continue;
      if (row.kinds[cell] === 'number') column.numbers++;
      else this.noteOther(column, row, cell, line);
    }
    let lines = this.widths.get(row.count);
    if (!lines) this.widths.set(row.count, (lines = new LineList()));
    lines.add(line, noExample);
    this.mostCells = Math.max(this.mostCells, row.count);
    this.rows++;
  }

  private noteOther(column: Column, row: Row, cell: number, line: number): void {
    const text = (): string => row.text(cell);
    const kind = row.kinds[cell];
    if (kind === 'date') column.hasDates = true;
    if (kind === 'text' || kind === 'date') column.texts.add(line, text);
    else if (kind === 'overflow') column.overflows.add(line, text);
    else if (kind === 'star') column.stars.add(line, text);
  }

  /** The count of cells that most rows have. */
  get usualWidth(): number {
    return [...this.widths].sort((a, b) => b[1].count - a[1].count || b[0] - a[0])[0]![0];
  }
}

const noExample = (): string => '';
