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
  /** From the first complex cell on; `values` then holds the real parts. */
  imaginary: GrowingColumn | undefined;
  /** Each label with its number, from 1. */
  labels: Map<string, number> | undefined;

  numberOf(label: string): number {
    this.labels ??= new Map();
    if (!this.labels.has(label)) this.labels.set(label, this.labels.size + 1);
    return this.labels.get(label)!;
  }

  /** Follows the push of the real part. A missing value stays missing in both. */
  addImaginary(part: number): void {
    this.imaginary ??= new GrowingColumn();
    const reals = this.values.view();
    while (this.imaginary.length < reals.length - 1) {
      this.imaginary.push(Number.isNaN(reals[this.imaginary.length]) ? NaN : 0);
    }
    this.imaginary.push(Number.isNaN(reals.at(-1)) ? NaN : part);
  }
}

/** The rows of one dataset. */
export class Block {
  rows = 0;
  firstLine = 0;
  lastLine = 0;
  readonly columns: Column[] = [];
  /** The lines that have each count of cells. */
  readonly widths = new Map<number, LineList>();
  /** The most cells of any row, empty ones included. */
  mostCells = 0;

  constructor(
    /** The lines of text that lead up to it. */
    readonly above: readonly TextLine[] = [],
    /** The last few comments among them. */
    readonly commentsAbove: readonly TextLine[] = [],
  ) {}

  add(row: Row, line: number): void {
    const { columns } = this;
    const { filled } = row;
    while (columns.length < filled) {
      const column = new Column();
      for (let earlier = 0; earlier < this.rows; earlier++) column.values.push(NaN);
      columns.push(column);
    }
    for (let cell = 0; cell < columns.length; cell++) {
      const column = columns[cell]!;
      const kind = cell < filled ? row.kinds[cell] : 'empty';
      if (kind === 'label') column.values.push(column.numberOf(row.text(cell)));
      else column.values.push(kind === 'empty' ? NaN : row.values[cell]!);
      if (kind === 'complex' || column.imaginary) {
        column.addImaginary(kind === 'complex' ? row.imaginaries[cell]! : 0);
      }
      if (kind === 'number' || kind === 'complex') column.numbers++;
      else if (kind !== 'empty') this.noteOther(column, row, cell, line);
    }
    let lines = this.widths.get(row.count);
    if (!lines) this.widths.set(row.count, (lines = new LineList()));
    lines.add(line, noExample);
    this.mostCells = Math.max(this.mostCells, row.count);
    if (this.rows++ === 0) this.firstLine = line;
    this.lastLine = line;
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
