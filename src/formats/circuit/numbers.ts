import { NumberScanner } from '../text/numbers';
import { Tokens } from '../text/tokens';

/** HSPICE's: m is milli and x is mega. */
const DECADES = new Map(
  Object.entries({ a: -18, f: -15, p: -12, n: -9, u: -6, m: -3, k: 3, x: 6, g: 9, t: 12 }).map(
    ([letter, decade]) => [letter.charCodeAt(0), { decade, size: Number(`1e${Math.abs(decade)}`) }],
  ),
);

/** Words between blanks and commas, whose numbers may end in a scale letter, as in 538.53a. */
export class ScaledTokens extends Tokens {
  private readonly digits: NumberScanner;

  constructor(bytes: Uint8Array) {
    super(bytes, { separators: ',;' });
    this.digits = new NumberScanner(bytes);
  }

  override value(): number | undefined {
    const scale = DECADES.get(this.bytes[this.end - 1]!);
    const number = scale ? this.digits.whole(this.start, this.end - 1) : NaN;
    if (!scale || !Number.isFinite(number)) return super.value();
    return scale.decade < 0 ? number / scale.size : number * scale.size;
  }
}

export function scaledNumber(text: string): number | undefined {
  const tokens = new ScaledTokens(new TextEncoder().encode(text));
  return tokens.next() ? tokens.value() : undefined;
}
