import { newColumn } from '../../data/columns';
import type { Term } from './compile';

/** Small enough for every term's buffer to stay in the processor's cache. */
const BLOCK = 4096;

type BlockSource = (start: number, end: number) => Float64Array;

export function evaluateTerm(term: Term, length: number): Float64Array {
  const source = sourceOf(term, Math.min(BLOCK, length));
  const column = newColumn(length);
  for (let start = 0; start < length; start += BLOCK) {
    column.set(source(start, Math.min(start + BLOCK, length)), start);
  }
  return column;
}

function sourceOf({ quantity, constant = 0, run, operands = [] }: Term, size: number): BlockSource {
  if (quantity) return (start, end) => quantity.values.subarray(start, end);
  const buffer = new Float64Array(size).fill(constant);
  const sources = operands.map((operand) => sourceOf(operand, size));
  return (start, end) => {
    const out = buffer.subarray(0, end - start);
    run?.(
      out,
      sources.map((source) => source(start, end)),
    );
    return out;
  };
}
