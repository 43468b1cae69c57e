import type { Axis, AxisName } from '../../data/figure';
import { LINE_TYPES } from '../../data/styles';
import { nameAndUnit, type Titled } from '../../plot/text/axis-title';
import type { Draft, Section, Subkeys } from './draft';
import type { Settings } from './settings';

/** Mathmode's blank, for a label that would otherwise be automatic. */
export const BLANK = '\\;';

const ARGUMENTS = { x: 'X BOTTOM', y: 'Y LEFT', x2: 'X TOP', y2: 'Y RIGHT', z: 'Z' };

/** The settings that are written as they stand. */
const PLAIN = {
  Abs: 'ABS',
  Exponent: 'EXPONENT',
  Format: 'FORMAT',
  LogTicks: 'LOG_TIC_FREQ',
  MinorTickSize: 'MINOR_TIC_SIZE',
  MajorTickFactor: 'MAJOR_TIC_FACTOR',
  Thickness: 'THICKNESS',
} as const;

export interface AxisPlan {
  readonly name: AxisName;
  readonly axis: Axis;
  /** Its data has lost what its automatic limits rest on, so they are written out. */
  readonly pinned: boolean;
  /** Only a plot of curves has sides. */
  readonly hasSides: boolean;
  /** No curve is on it, so it only frames the plot. */
  readonly isBare?: boolean;
  /** The columns that it shows. */
  readonly columns: readonly Float64Array[];
}

/** A `.pmi` does not work a label out from its data, so the one that is shown is written. */
function labelSubkeys(titled: Titled, blank?: string): Subkeys {
  const { name, unit, brackets } = nameAndUnit(titled);
  if (brackets === '[]') return { LABEL: titled.label };
  return { LABEL: name || blank, UNITS: unit || undefined };
}

/** A `.pmi` gives places on an axis divided by its EXPONENT. Moving the point rounds nothing. */
export function asShown(value: number | undefined, { look }: Axis): number | undefined {
  if (!value || !look?.exponent || !Number.isFinite(value)) return value;
  const [digits, power] = value.toExponential().split('e');
  return Number(`${digits}e${Number(power) - look.exponent}`);
}

export function axisSection(plan: AxisPlan, settings: Settings, draft: Draft): Section {
  const { name, axis, hasSides, isBare } = plan;
  const { look = {} } = axis;
  settings.cover(
    ...'Scale Label Unit Direction Colour Numbers Omit MajorTick MinorTicks MajorGrid MajorGridType MinorGrid MinorGridType'
      .split(' ')
      .map((key) => name + key),
  );
  const plain = Object.entries(PLAIN).map(([key, subkey]) => [subkey, settings.take(name + key)]);
  const lineNumber = (type = look.majorGrid) => type && LINE_TYPES.indexOf(type) + 1;
  return {
    keyword: 'AXIS',
    argument: hasSides ? ARGUMENTS[name] : name.toUpperCase(),
    subkeys: {
      ...labelSubkeys(axis, isBare ? undefined : BLANK),
      ...(!isBare && {
        LOG: axis.scale !== 'linear',
        ...limitSubkeys(plan, settings, draft),
      }),
      MAJOR_TIC: axis.scale === 'linear' ? asShown(look.majorTick, axis) : look.majorTick,
      MINOR_TIC_FREQ: look.minorTicks,
      ...(Object.fromEntries(plain) as Subkeys),
      MAJOR_GRID: look.majorGrid !== undefined,
      MAJOR_GRID_LINETYPE: lineNumber(),
      MINOR_GRID: look.minorGrid !== undefined,
      MINOR_GRID_LINETYPE: look.minorGrid && lineNumber(look.minorGrid),
      COLOR: draft.colours.nameOf(look.colour),
      NONUMBERING: look.unnumbered,
      OMIT: look.omitted,
      INVERT:
        axis.reversed || (!hasSides && settings.peek(`${name}Direction`) === 'normal' && 'NO'),
    },
  };
}

/** Limits such as 14 and 21, far below the data on a log axis, are read as powers of ten. */
function looksLikeDecades(limits: readonly number[], { axis, columns }: AxisPlan): boolean {
  const top = Math.max(...limits);
  if (axis.scale === 'linear' || top < 4 || top > 40) return false;
  const isFarAbove = (value: number): boolean => asShown(Math.abs(value), axis)! > 1e4 * top;
  return columns.some((values) => values.some(isFarAbove));
}

function limitSubkeys(plan: AxisPlan, settings: Settings, draft: Draft): Subkeys {
  const { name, axis, pinned } = plan;
  const [min, max, autoscale] = ['Min', 'Max', 'Autoscale'].map((key) => settings.take(name + key));
  const limit = (given: unknown, shown: number): number | undefined => {
    if (pinned && !axis.categories) return asShown(shown, axis);
    return autoscale ? undefined : asShown(given as number | undefined, axis);
  };
  const [MIN, MAX] = [limit(min, axis.min), limit(max, axis.max)];
  if (looksLikeDecades([MIN ?? 0, MAX ?? 0], plan)) {
    draft.note(
      `The limits of the ${name} axis would be read as powers of ten, and are left automatic.`,
    );
    return {};
  }
  if (axis.scale !== 'signed-log')
    return { MIN, MAX, AUTOSCALE: autoscale === true && MIN === undefined };
  draft.note(
    `A .pmi has no signed log scale, so the ${name} axis is logarithmic and shows magnitudes.`,
  );
  if (axis.min > 0) return { MIN, MAX };
  if (min !== undefined || max !== undefined)
    draft.note(`The limits of the ${name} axis do not fit a log scale, and are left automatic.`);
  return {};
}
