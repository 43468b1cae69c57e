import { typedNumber } from '../../data/text';
import { decodeText } from '../text/encoding';
import { COMMA, isDigit, NumberScanner, POINT } from '../text/numbers';
import { Cells, isDelimiter, type Separator } from './cells';
import { AlgebraicCells, type ComplexCells } from './complex-cells';
import { noMarkUses } from './decimal-marks';
import {
  groupedNumber,
  isDateOrTime,
  meansMissing,
  meansOverflow,
  narrowDigits,
  type Mark,
} from './spellings';

export type CellKind =
  'number' | 'complex' | 'label' | 'empty' | 'missing' | 'overflow' | 'star' | 'date' | 'text';

export interface RowRules {
  /** This mark in a number such as 1,234 groups digits. */
  readonly thousands?: Mark;
  /** The cell that is a label, whatever it holds. */
  readonly labelCell?: number;
  readonly starIsZero?: boolean;
  readonly complex?: ComplexCells;
}

const ZERO = 48;
const PLUS = 43;
const MINUS = 45;

/** The values of one line at a time. Whatever is not a number is NaN, and its kind says why. */
export class Row {
  count = 0;
  readonly values: number[] = [];
  /** Only for complex cells. */
  readonly imaginaries: number[] = [];
  readonly kinds: CellKind[] = [];
  readonly markUses = noMarkUses();
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly cells: Cells;
  private readonly withPoint: NumberScanner;
  private readonly withComma: NumberScanner;
  private readonly complex: ComplexCells;
  private line = 0;

  constructor(
    private readonly bytes: Uint8Array,
    separator: Separator,
    private readonly rules: RowRules = {},
  ) {
    this.complex = rules.complex ?? new AlgebraicCells(bytes);
    this.cells = new Cells(bytes, separator);
    this.withPoint = new NumberScanner(bytes, POINT);
    this.withComma = new NumberScanner(bytes, COMMA);
  }

  read(line: { start: number; end: number; number: number }): void {
    const { cells } = this;
    cells.split(line.start, line.end);
    this.line = line.number;
    this.count = 0;
    for (let cell = 0; cell < cells.count; cell++) {
      const start = cells.starts[cell]!;
      const end = cells.ends[cell]!;
      if (start === end) this.add('empty', NaN, start, end);
      else if (cell === this.rules.labelCell) this.add('label', NaN, start, end);
      else if (!this.addNumber('.', start, end) && !this.addNumber(',', start, end)) {
        this.addOther(start, end);
      }
    }
  }

  text(cell: number): string {
    return decodeText(this.bytes, this.starts[cell], this.ends[cell]).trim();
  }

  countOf(kind: CellKind): number {
    let found = 0;
    for (let cell = 0; cell < this.count; cell++) if (this.kinds[cell] === kind) found++;
    return found;
  }

  /** The first cell that is not empty, or `count`. */
  get lead(): number {
    let cell = 0;
    while (cell < this.count && this.kinds[cell] === 'empty') cell++;
    return cell;
  }

  /** The count of cells, less the empty ones at the end. */
  get filled(): number {
    let cells = this.count;
    while (this.kinds[cells - 1] === 'empty') cells--;
    return cells;
  }

  /** The length of a cell, less its minus sign. */
  size(cell: number): number {
    const start = this.starts[cell]!;
    return this.ends[cell]! - start - (this.bytes[start] === MINUS ? 1 : 0);
  }

  private add(kind: CellKind, value: number, start: number, end: number): void {
    const cell = this.count++;
    const overflows = kind === 'number' && !Number.isFinite(value);
    this.kinds[cell] = overflows ? 'overflow' : kind;
    this.values[cell] = overflows ? NaN : value;
    this.starts[cell] = start;
    this.ends[cell] = end;
  }

  private addNumber(mark: Mark, start: number, end: number): boolean {
    const scanner = mark === '.' ? this.withPoint : this.withComma;
    let value = scanner.whole(start, end);
    if (Number.isNaN(value)) return false;
    if (scanner.hadDecimalMark) {
      const uses = mark === '.' ? this.markUses['.'] : this.markUses[','];
      if (this.couldBeThousands(value, end)) {
        uses.doubtful ??= { line: this.line, text: decodeText(this.bytes, start, end) };
        if (this.rules.thousands === mark) value = Math.round(value * 1000);
      } else uses.decimal = true;
    }
    this.add('number', value, start, end);
    return true;
  }

  /** One to three digits, a mark, and exactly three more. */
  private couldBeThousands(value: number, end: number): boolean {
    const { bytes } = this;
    const mark = bytes[end - 4];
    if ((mark !== POINT && mark !== COMMA) || Math.abs(value) < 1 || Math.abs(value) >= 1000) {
      return false;
    }
    let first = end - 4;
    while (isDigit(bytes[first - 1]!)) first--;
    return bytes[first] !== ZERO && isDigit(bytes[end - 3]!) && isDigit(bytes[end - 2]!);
  }

  private addOther(start: number, end: number): void {
    if (this.addTouching(this.withPoint, start, end)) return;
    if (this.addTouching(this.withComma, start, end)) return;
    if (this.complex.read(start, end)) {
      this.imaginaries[this.count] = this.complex.imaginary;
      return this.add('complex', this.complex.real, start, end);
    }
    const raw = decodeText(this.bytes, start, end);
    const text = raw.trim();
    if (text === '') return this.add('empty', NaN, start, end);
    if (text !== raw && this.addPadded(raw, start, end)) return;
    const narrow = narrowDigits(text);
    const wide = narrow === text ? undefined : typedNumber(narrow);
    if (wide !== undefined) return this.add('number', wide, start, end);
    const grouped = groupedNumber(text);
    if (grouped) {
      const mark = grouped.groupMark;
      if (mark === '.' || mark === ',') this.markUses[mark].grouping = true;
      for (const own of ['.', ','] as const) {
        if (mark !== own && text.includes(own)) this.markUses[own].decimal = true;
      }
      return this.add('number', grouped.value, start, end);
    }
    if (text === '*') return this.add('star', this.rules.starIsZero ? 0 : NaN, start, end);
    this.add(kindOfText(text), NaN, start, end);
  }

  /** A number with no-break spaces around it, as pasted from a web page. */
  private addPadded(raw: string, start: number, end: number): boolean {
    const width = (padding: string): number =>
      raw.length === end - start ? padding.length : new TextEncoder().encode(padding).length;
    const first = start + width(raw.slice(0, raw.length - raw.trimStart().length));
    const last = end - width(raw.slice(raw.trimEnd().length));
    return this.addNumber('.', first, last) || this.addNumber(',', first, last);
  }

  /** Fixed-width output leaves no blank before a minus: -1.0E-01-1.01E-12. */
  private addTouching(scanner: NumberScanner, start: number, end: number): boolean {
    if (isDelimiter(this.cells.separator)) return false;
    const before = this.count;
    for (let at = start; at < end; at = scanner.stop) {
      const signed = at === start || this.bytes[at] === MINUS || this.bytes[at] === PLUS;
      const value = scanner.scan(at, end);
      if (!signed || Number.isNaN(value) || !scanner.hadDecimalMark) {
        this.count = before;
        return false;
      }
      this.add('number', value, at, scanner.stop);
    }
    return true;
  }
}

function kindOfText(text: string): CellKind {
  if (meansMissing(text)) return 'missing';
  if (meansOverflow(text)) return 'overflow';
  return isDateOrTime(text) ? 'date' : 'text';
}
