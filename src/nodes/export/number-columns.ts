const fractionDigits = (value: number): number =>
  Math.max(value.toExponential().replace('-', '').indexOf('e') - 2, 0);

/** Enough to read back as the same bits, and as many in every row so that the points line up. */
function digitsFor(values: Iterable<number>): number {
  let digits = 4;
  for (const value of values) {
    if (Number.isFinite(value)) digits = Math.max(digits, fractionDigits(value));
  }
  return digits;
}

/**
 * Writes any of the values as Fortran's E format would, in cells of one width. `decades` moves
 * the exponent, which changes the unit without the rounding of a product.
 */
export function cellWriter(values: Iterable<number>, decades = 0): (value: number) => string {
  const digits = digitsFor(values);
  const written = (value: number): string => {
    if (!Number.isFinite(value)) return 'NaN';
    const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
    const power = value === 0 ? 0 : Number(exponent) + decades;
    const fraction = mantissa.slice(2).padEnd(digits, '0');
    const scale = `${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
    return `${value < 0 ? '-' : ''}${mantissa[0]}.${fraction}E${scale}`;
  };
  return (value) => written(value).padStart(digits + '  -0.E+00'.length);
}

/** Writes one row of some columns at a time. */
export function rowWriter(columns: readonly Float64Array[]): (row: number) => string {
  const writers = columns.map((values) => cellWriter(values));
  return (row) => writers.map((write, column) => write(columns[column]![row]!)).join('');
}
