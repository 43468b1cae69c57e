import type { ScaleKind } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import type { Axis, AxisLook, AxisName } from '../../data/figure';
import type { LineType } from '../../data/styles';
import { shortNumber } from '../../data/text';
import { parseColour } from '../colour-names';
import { nameAndUnit } from '../text/axis-title';
import { parseFormat } from '../text/c-format';
import { ignoredLook } from '../ticks';
import { checkTypedUnit } from './typed-unit';

/** The settings of one axis, without its name before them. Whatever is absent or empty is automatic. */
interface Settings {
  readonly Scale: 'auto' | ScaleKind;
  readonly Min: number;
  readonly Max: number;
  readonly Label: string;
  readonly Unit: string;
  readonly Abs: boolean;
  readonly Autoscale: boolean;
  readonly Direction: 'auto' | 'normal' | 'inverted';
  readonly Exponent: number;
  readonly Format: string;
  readonly MajorTick: number;
  readonly MinorTicks: number;
  readonly LogTicks: number;
  readonly MajorGrid: boolean;
  readonly MajorGridType: LineType;
  readonly MinorGrid: boolean;
  readonly MinorGridType: LineType;
  readonly MinorTickSize: number;
  readonly MajorTickFactor: number;
  readonly Colour: string;
  readonly Thickness: number;
  readonly Numbers: boolean;
  readonly Omit: boolean;
}

/** A plot node's settings for its axes: `xMin`, `y2MajorGrid` and so on. */
export type AxisOptions = {
  readonly [Key in keyof Settings as `${AxisName}${Key}`]?: Settings[Key];
} & { readonly unitDelimiters?: string };

const settingsOf =
  (options: AxisOptions, name: AxisName) =>
  <Key extends keyof Settings>(key: Key): Settings[Key] | undefined =>
    options[`${name}${key}`] as Settings[Key] | undefined;

/** What whoever builds an axis must honour, since it bears on the data. `applyAxis` does the rest. */
export function axisRequest(options: AxisOptions, name: AxisName) {
  const setting = settingsOf(options, name);
  const automatic = setting('Autoscale');
  return {
    name,
    scale: setting('Scale'),
    min: automatic ? undefined : setting('Min'),
    max: automatic ? undefined : setting('Max'),
    label: setting('Label'),
    /** Draw magnitudes. */
    abs: setting('Abs') ?? false,
  };
}

function lookOf(options: AxisOptions, name: AxisName): AxisLook {
  const setting = settingsOf(options, name);
  const automatic = setting('Autoscale');
  const [format, colourName] = [setting('Format'), setting('Colour')];
  const colour = colourName ? parseColour(colourName) : undefined;
  if (format) parseFormat(format);
  if (setting('MajorTick') === 0) {
    throw new Problem(`The ${name} tick step is zero.`, 'Give one above zero, or leave it empty.');
  }
  return {
    delimiters: delimitersOf(options.unitDelimiters),
    exponent: setting('Exponent'),
    format: format || undefined,
    majorTick: automatic ? undefined : setting('MajorTick'),
    minorTicks: automatic ? undefined : setting('MinorTicks'),
    logTicks: setting('LogTicks'),
    majorGrid: setting('MajorGrid') ? (setting('MajorGridType') ?? 'solid') : undefined,
    minorGrid: setting('MinorGrid') ? (setting('MinorGridType') ?? 'dotted') : undefined,
    minorTickSize: setting('MinorTickSize'),
    majorTickFactor: setting('MajorTickFactor'),
    colour,
    thickness: setting('Thickness'),
    unnumbered: setting('Numbers') === false,
    omitted: Boolean(setting('Omit') || (colourName && !colour)),
  };
}

function delimitersOf(text = ''): AxisLook['delimiters'] {
  const [open, close, ...more] = Array.from(text);
  if (open === undefined) return undefined;
  if (more.length === 0) return [open, close ?? ''];
  throw new Problem(
    `"${text}" cannot stand around a unit.`,
    'Give two characters, such as [], or one, such as /, to stand before it.',
  );
}

/** The label and unit of an axis, with what the user typed in place of the data's. */
function applyLabel(
  given: Pick<Axis, 'label' | 'unit'>,
  options: AxisOptions,
  name: AxisName,
): Pick<Axis, 'label' | 'unit'> {
  const setting = settingsOf(options, name);
  const [label, unit] = [setting('Label'), setting('Unit')];
  const named = label ? { label, unit: undefined } : { label: given.label, unit: given.unit };
  if (!unit) return named;
  const bare = nameAndUnit(named).name;
  return unit === '\\;' ? { label: bare, unit: undefined } : { label: `${bare} (${unit})`, unit };
}

/** Gives a built axis its label, direction and look. `finishFigure` does so for x, y, x2 and y2. */
export function applyAxis(built: Axis, options: AxisOptions, name: AxisName, warn: Warn): Axis {
  const direction = settingsOf(options, name)('Direction') ?? 'auto';
  const axis = {
    ...built,
    ...applyLabel(built, options, name),
    reversed: direction === 'auto' ? built.reversed : direction === 'inverted',
    look: lookOf(options, name),
  };
  checkTypedUnit(nameAndUnit(axis).unit, built.unit ?? '', `${name} axis`, warn);
  const range = `from ${shortNumber(axis.min)} to ${shortNumber(axis.max)}`;
  const ignored = ignoredLook(axis);
  if (ignored.step) {
    warn({
      cause: `The ${name} tick step gives too many ticks or too few ${range}, so an automatic one is used.`,
      remedy: 'Give it in the units of the data, or in whole decades on a log scale.',
    });
  }
  if (ignored.format) {
    warn({
      cause: `The ${name} format "${axis.look.format}" would write the numbers ${range} wrongly rounded or too long, so it is not used.`,
      remedy: 'Give it more digits, use %e or %g, or set an exponent.',
    });
  }
  return axis;
}
