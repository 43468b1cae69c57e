import { newColumn } from '../../data/columns';
import type { Meaning } from './meaning';

/** A run of values. Real ones have no `im`. */
export interface Block {
  readonly re: Float64Array;
  readonly im?: Float64Array;
}

/** What it gives is valid until it is asked again. */
type BlockSource = (start: number, end: number) => Block;

/** A part of an expression, ready to be evaluated. */
export interface Term extends Meaning {
  readonly isComplex: boolean;
  /** A bare number as far as units go, but another one in each row. */
  readonly isRandom?: boolean;
  /** Sets aside buffers for blocks of up to `size` rows. */
  readonly open: (size: number) => BlockSource;
}

/** Small enough for every term's buffer to stay in the processor's cache. */
const BLOCK = 4096;

const rowsOf = ({ re, im }: Block, start: number, end: number): Block => ({
  re: re.subarray(start, end),
  im: im?.subarray(start, end),
});

const newBlock = (size: number, isComplex: boolean): Block => ({
  re: new Float64Array(size),
  im: isComplex ? new Float64Array(size) : undefined,
});

export const columnTerm = ({ unit, hints }: Meaning, column: Block): Term => ({
  unit,
  hints,
  isComplex: column.im !== undefined,
  open: () => (start, end) => rowsOf(column, start, end),
});

/** One value for all rows, which keeps its own unit. */
export const scalarTerm = (unit: string, re: number, im?: number): Term => ({
  unit,
  hints: {},
  isComplex: im !== undefined,
  open(size) {
    const buffer = newBlock(size, im !== undefined);
    buffer.re.fill(re);
    buffer.im?.fill(im!);
    return (start, end) => rowsOf(buffer, 0, end - start);
  },
});

/** A bare number. No real factor or exponent stands for a complex one, hence the NaN. */
export const constantTerm = (re: number, im?: number): Term => ({
  ...scalarTerm('1', re, im),
  constant: im === undefined ? re : NaN,
});

export const asRandom = (term: Term): Term => ({
  ...term,
  unit: '1',
  constant: NaN,
  isRandom: true,
});

export const computedTerm = (
  { unit, hints }: Meaning,
  isComplex: boolean,
  operands: readonly Term[],
  fill: (out: Block, operands: readonly Block[], start: number) => void,
): Term => ({
  unit,
  hints,
  isComplex,
  open(size) {
    const buffer = newBlock(size, isComplex);
    const sources = operands.map((operand) => operand.open(size));
    return (start, end) => {
      const out = rowsOf(buffer, 0, end - start);
      const blocks = sources.map((source) => source(start, end));
      fill(out, blocks, start);
      return out;
    };
  },
});

export function evaluateTerm(term: Term, length: number): Block {
  const source = term.open(Math.min(BLOCK, length));
  const re = newColumn(length);
  const im = term.isComplex ? newColumn(length) : undefined;
  for (let start = 0; start < length; start += BLOCK) {
    const block = source(start, Math.min(start + BLOCK, length));
    re.set(block.re, start);
    im?.set(block.im!, start);
  }
  return { re, im };
}
