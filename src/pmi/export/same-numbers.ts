/** Two factors that are multiplied in another order differ by a few units in the last place. */
const ROUNDING = 1e-14;

export const sameNumbers = (a: Float64Array, b: Float64Array): boolean =>
  a.length === b.length &&
  a.every((one, at) => Object.is(one, b[at]) || Math.abs(one - b[at]!) <= ROUNDING * Math.abs(one));
