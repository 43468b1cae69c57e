const MINUS = '−';
const signed = (text: string): string => text.replace('-', MINUS);

/** The decades of a number's first and last digits: 0.025 has -2 and -3. */
function digitPlaces(value: number): { first: number; last: number } {
  const [digits, exponent] = Math.abs(value).toExponential().split('e') as [string, string];
  const first = Number(exponent);
  return { first, last: first - Math.max(digits.length - 2, 0) };
}

const isOrdinary = (decade: number): boolean => decade >= -3 && decade < 5;

/** Mathmode labels for evenly spaced values, all with one power of ten and as many decimals. */
export function evenLabels(values: readonly number[]): string[] {
  const places = values.filter((value) => value !== 0).map(digitPlaces);
  if (places.length === 0) return values.map(() => '0');
  const first = Math.max(...places.map((place) => place.first));
  const last = Math.min(...places.map((place) => place.last));
  const decade = isOrdinary(first) ? 0 : first;
  const decimals = Math.min(Math.max(decade - last, 0), 18);
  return values.map((value) => {
    if (decade === 0) return signed(value.toFixed(decimals));
    if (value === 0) return '0';
    const [digits, exponent] = value.toExponential().split('e');
    const mantissa = Number(`${digits}e${Number(exponent) - decade}`).toFixed(decimals);
    return `${signed(mantissa)}×10^{${signed(String(decade))}}`;
  });
}

/** Mathmode labels for values that span decades. */
export function decadeLabels(values: readonly number[]): string[] {
  const decades = values.filter((value) => value !== 0).map((value) => digitPlaces(value).first);
  const plain = decades.every((decade) => Math.abs(decade) <= 3);
  return values.map((value) => {
    if (plain || value === 0) return signed(String(value));
    const [digits, exponent] = value.toExponential().split('e') as [string, string];
    const mantissa = `${digits}×`.replace(/^(-?)1×/, '$1');
    return `${signed(mantissa)}10^{${signed(String(Number(exponent)))}}`;
  });
}
