import { rangeOf } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import { shortNumber } from '../../data/text';
import type { Params } from '../../graph/params';
import { parseFormat } from '../../plot/text/c-format';
import type { Fields } from '../fields';
import { colourOf, type ColourTable } from '../globals';
import type { Context } from './context';

/** From a number as an axis shows it to the value that it stands for. */
export type ToValue = (shown: number) => number;

const MOST_DECADES = 40;

/** By its digits, so that 0.3 × 10³ is exactly 300. */
const shifted = (number: number, power: number): number => {
  const [digits, exponent] = number.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + power}`);
};

const limitsOf = (axis: Fields): number[] =>
  ['MIN', 'MAX'].flatMap((key) => axis.number(key) ?? []);

/** Limits that make no sense as values on a log axis, such as -12 to -3, or 14 to 21 for a doping. */
function countsDecades(axis: Fields, shown: readonly Quantity[]): boolean {
  const limits = limitsOf(axis);
  if (!axis.flag('LOG') || limits.length === 0) return false;
  if (limits.some((limit) => Math.abs(limit) > MOST_DECADES)) return false;
  if (limits.some((limit) => limit < 0) || axis.number('MAX') === 0) return true;
  const sizes = shown.flatMap(({ values }) => Object.values(rangeOf(values) ?? {}) as number[]);
  const largest = shifted(Math.max(0, ...sizes.map(Math.abs)), -(axis.number('EXPONENT') ?? 0));
  return limits.some((limit) => limit >= 4) && largest > 1e4 * Math.max(...limits);
}

/** How the numbers of an AXIS section are meant, given the data that it shows. */
export function readingOf(
  axis: Fields | undefined,
  shown: readonly Quantity[],
  { findings }: Context,
): ToValue {
  if (!axis) return (number) => number;
  const exponent = axis.number('EXPONENT') ?? 0;
  if (countsDecades(axis, shown)) {
    return (number) => {
      if (Math.abs(number) > MOST_DECADES) return number;
      return shifted(Number.isInteger(number) ? shifted(1, number) : 10 ** number, exponent);
    };
  }
  const decades = Math.log10(Math.max(0, ...limitsOf(axis).map(Math.abs)));
  if (Math.abs(decades) > 4 && Math.abs(exponent) > 3 && Math.abs(decades - exponent) <= 3) {
    findings.warn(
      axis.at('MAX', 'MIN'),
      `MIN and MAX are taken as values of the data, since they are as large as EXPONENT = ${exponent} itself.`,
      `POSTMINI takes them divided by 1e${exponent}.`,
    );
    return (number) => number;
  }
  return (number) => shifted(number, exponent);
}

function limitSettings(axis: Fields, toValue: ToValue, { findings }: Context): Params {
  const [min, max] = ['MIN', 'MAX'].map((key) => {
    const given = axis.number(key);
    const limit = given === undefined ? undefined : toValue(given);
    if (limit === undefined || (Number.isFinite(limit) && (limit > 0 || !axis.flag('LOG'))))
      return limit;
    findings.warn(
      axis.at(key),
      `This axis cannot reach ${key} = ${shortNumber(given!)}, so that limit is automatic.`,
    );
    return undefined;
  });
  if (min === undefined || max === undefined || min < max) return { Min: min, Max: max };
  if (min > max) return { Min: max, Max: min, Direction: 'inverted' };
  if (min !== 0 && !axis.flag('AUTOSCALE')) {
    findings.fail(axis.at('MAX'), 'MIN and MAX are equal.', 'Give two limits, or leave them out.');
  }
  return {};
}

/** Each subkey of an axis with the settings that it makes, without the axis's name before them. */
export function axisSettings(
  axis: Fields,
  toValue: ToValue,
  table: ColourTable,
  context: Context,
): Readonly<Record<string, Params>> {
  const text = (key: string) => (axis.has(key) ? (axis.text(key) ?? '\\;') : undefined);
  const grid = (size: 'Major' | 'Minor'): Record<string, Params> => {
    const key = `${size.toUpperCase()}_GRID`;
    const type = axis.text(`${key}_LINETYPE`);
    const isOn = axis.flag(key) && type !== 'none';
    return {
      [key]: { [`${size}Grid`]: isOn },
      [`${key}_LINETYPE`]: { [`${size}GridType`]: isOn ? type : undefined },
    };
  };
  const format = axis.text('FORMAT');
  if (format) context.findings.attempt(axis.at('FORMAT'), () => parseFormat(format));
  const parts = axis.number('MINOR_TIC_FREQ');
  const step = Math.abs(axis.number('MAJOR_TIC') ?? 0) || undefined;
  const { Min, Max, Direction } = limitSettings(axis, toValue, context);
  return {
    LOG: { Scale: axis.flag('LOG') && 'log' },
    ABS: { Abs: axis.flag('ABS') },
    MIN: { Min },
    MAX: { Max },
    INVERT: {
      Direction: axis.has('INVERT') ? (axis.flag('INVERT') ? 'inverted' : 'normal') : Direction,
    },
    AUTOSCALE: { Autoscale: axis.flag('AUTOSCALE') },
    LABEL: { Label: text('LABEL') },
    UNITS: { Unit: text('UNITS') },
    EXPONENT: { Exponent: axis.number('EXPONENT') },
    FORMAT: { Format: format },
    MAJOR_TIC: { MajorTick: step && (axis.flag('LOG') ? step : toValue(step)) },
    MINOR_TIC_FREQ: { MinorTicks: parts && Math.round(parts) },
    LOG_TIC_FREQ: { LogTicks: axis.number('LOG_TIC_FREQ') || undefined },
    ...grid('Major'),
    ...grid('Minor'),
    MINOR_TIC_SIZE: { MinorTickSize: axis.number('MINOR_TIC_SIZE') },
    MAJOR_TIC_FACTOR: { MajorTickFactor: axis.number('MAJOR_TIC_FACTOR') },
    COLOR: { Colour: colourOf(axis.text('COLOR'), table, context.outline.global) },
    THICKNESS: { Thickness: axis.number('THICKNESS') },
    NONUMBERING: { Numbers: axis.flag('NONUMBERING') && false },
    OMIT: { Omit: axis.flag('OMIT') },
  };
}
