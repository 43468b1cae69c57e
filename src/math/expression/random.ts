import { asRandom, computedTerm, type Term } from './term';

/** The finaliser of MurmurHash3: each bit of the input stirs every bit of the output. */
function mix(state: number): number {
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  return state ^ (state >>> 16);
}

const stir = (state: number, key: number): number => mix(mix(state + 0x9e3779b9) ^ key);

/** Uniform from 0 up to 1. A row's number depends only on the row and on these whole numbers. */
export function randomTerm(keys: readonly number[]): Term {
  const stream = keys.reduce(stir, 0);
  const term = computedTerm({ unit: '1', hints: {} }, false, [], ({ re }, _, start) => {
    for (let i = 0; i < re.length; i++) {
      re[i] = (stir(stream, mix(start + i)) >>> 0) / 2 ** 32;
    }
  });
  return asRandom(term);
}
