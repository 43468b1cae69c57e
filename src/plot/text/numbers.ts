const MINUS = '−';
const MOST_DECIMALS = 20;
const signed = (text: string): string => text.replace('-', MINUS);

/** The decades of a number's first and last digits: 0.025 has -2 and -3. */
function digitPlaces(value: number): { first: number; last: number } {
  const [digits, exponent] = Math.abs(value).toExponential().split('e') as [string, string];
  const first = Number(exponent);
  return { first, last: first - Math.max(digits.length - 2, 0) };
}

export const isOrdinary = (decade: number): boolean => decade >= -3 && decade < 5;

/** The same digits times a power of ten, which multiplying would not keep. */
export function shifted(value: number, decades: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + decades}`);
}

/** Mathmode labels for evenly spaced values, all with as many decimals. */
export function evenLabels(values: readonly number[]): string[] {
  const places = values.filter((value) => value !== 0).map(digitPlaces);
  if (places.length === 0) return values.map(() => '0');
  if (isOrdinary(Math.max(...places.map(({ first }) => first)))) {
    const decimals = Math.min(Math.max(0, ...places.map(({ last }) => -last)), MOST_DECIMALS);
    return values.map((value) => signed(value.toFixed(decimals)));
  }
  const decimals = Math.max(...places.map(({ first, last }) => first - last));
  return values.map((value) => (value === 0 ? '0' : scientific(value, decimals)));
}

function scientific(value: number, decimals?: number): string {
  const [digits, exponent] = value.toExponential(decimals).split('e') as [string, string];
  return `${signed(digits)}×10^{${signed(String(Number(exponent)))}}`;
}

/** Mathmode labels for values that span decades. */
export function decadeLabels(values: readonly number[]): string[] {
  const decades = values.filter((value) => value !== 0).map((value) => digitPlaces(value).first);
  const plain = decades.every((decade) => Math.abs(decade) <= 3);
  return values.map((value) => {
    if (plain || value === 0) return signed(String(value));
    return scientific(value).replace(/^(−?)1×/, '$1');
  });
}

/** Mathmode for one measured value. */
export function valueLabel(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || isOrdinary(digitPlaces(rounded).first);
  return isPlain ? signed(String(rounded)) : scientific(rounded);
}
