import { Problem } from '../../data/diagnostics';

/** A C format with one conversion of a number, such as "%.2f V". */
export interface NumberFormat {
  readonly before: string;
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  readonly conversion: string;
  readonly after: string;
}

const FORMAT = /^((?:[^%]|%%)*)%([-+ #0]*)([1-9]\d*)?(?:\.(\d*))?[lL]?([fFeEgGdi])((?:[^%]|%%)*)$/;
const MOST_DIGITS = 30;
const LONGEST = 100;

export function parseFormat(text: string): NumberFormat {
  const [, before, flags = '', width = '0', precision, conversion, after = ''] =
    (text.length <= LONGEST && FORMAT.exec(text)) || [];
  if (!conversion || Number(width) > MOST_DIGITS || Number(precision) > MOST_DIGITS) {
    throw new Problem(
      `"${text}" is not a format for one number.`,
      `Use one of %f, %e, %g or %d, with at most ${MOST_DIGITS} digits, as in %.2f. Write %% for a percent sign.`,
    );
  }
  return {
    before: before!.replaceAll('%%', '%'),
    flags,
    width: Number(width),
    precision: precision === undefined ? undefined : Number(precision),
    conversion,
    after: after.replaceAll('%%', '%'),
  };
}

/** `toFixed` turns to exponents from 1e21. */
const fixed = (size: number, decimals: number): string =>
  size < 1e21 ? size.toFixed(decimals) : BigInt(size) + (0).toFixed(decimals).slice(1);

const exponential = (size: number, decimals: number): string =>
  size.toExponential(decimals).replace(/(?<=e.)\d$/, '0$&');

function digitsOf(size: number, { conversion, precision, flags }: NumberFormat): string {
  if (/[di]/.test(conversion)) return fixed(size, 0).padStart(precision ?? 0, '0');
  if (/f/i.test(conversion)) return fixed(size, precision ?? 6);
  if (/e/i.test(conversion)) return exponential(size, precision ?? 6);
  const decimals = Math.max(precision ?? 6, 1) - 1;
  const short = exponential(size, decimals);
  const decade = Number(short.split('e')[1]);
  const text = decade < -4 || decade > decimals ? short : fixed(size, decimals - decade);
  return flags.includes('#') ? text : text.replace(/(?:\.0*|(\.\d*?)0+)(?=e|$)/, '$1');
}

/** The number alone, as `printf` writes it, but without blanks, which would only set it off centre. */
export function formatNumber(value: number, format: NumberFormat): string {
  const { flags, width, conversion } = format;
  let digits = digitsOf(Math.abs(value), format);
  if (flags.includes('#') && !/[di]/.test(conversion))
    digits = digits.replace(/^\d+(?=e|$)/, '$&.');
  if (/[EG]/.test(conversion)) digits = digits.toUpperCase();
  const sign = value < 0 && Number(digits) !== 0 ? '-' : flags.includes('+') ? '+' : '';
  const zeros = flags.includes('0') && !flags.includes('-');
  return sign + digits.padStart(zeros ? width - sign.length : 0, '0');
}
