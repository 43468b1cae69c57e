import { mapColumn } from '../../data/columns';
import { labelOf, type Field, type Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import type { SurfaceFigure } from '../../data/figure';
import type { ColourOptions } from '../../data/map-style';
import { pickQuantity } from '../../data/names';
import type { Eye } from '../../data/relief';
import { count } from '../../data/text';
import type { Item } from '../../data/values';
import { placeOf } from '../../data/volume';
import { applyAxis, axisRequest, type AxisOptions } from '../figure/axis-settings';
import { chooseColouring } from '../figure/colour-field';
import { fieldValues, type FieldValues } from '../figure/field-values';
import { checkLabels, magnitudeWarning, sharedTitle } from '../figure/labels';
import { withoutGas } from '../figure/map-materials';
import { extentWithin, floorAxis, heightAxis } from './axes';
import { buildRelief, placeOn } from './relief';
import type { Heights } from './tiles';

export interface SurfaceOptions extends Eye, AxisOptions, Omit<ColourOptions, 'scale'> {
  readonly quantity: string;
  readonly title: string;
  readonly style: 'colour' | 'wireframe';
  readonly histogram: boolean;
  readonly mesh: boolean;
  readonly shading: boolean;
  readonly outlines: boolean;
  readonly gridLines: number;
}

/** On an inverted axis, it keeps a plateau that lies on a level in the band of higher values. */
const NUDGE = 1e-13;

export function surfaceFigure(
  item: Item<Field>,
  options: SurfaceOptions,
  warn: Warn,
): SurfaceFigure {
  const field = withoutGas(item.value);
  const shown = shownValues(field, options, warn);
  const { quantity, scale } = shown;
  const drawable = (value: number): number =>
    !Number.isFinite(value) ? NaN : scale === 'log' ? Math.abs(value) || NaN : value;
  const values: Heights = {
    values: quantity.values.map(drawable),
    onCells: quantity.onCells,
    wanted: shown.mapped,
    boxes: options.histogram,
    gridLines: options.gridLines,
  };
  const [x, y] = (['x', 'y'] as const).map((name) => floorAxis(field, name, values, options));
  // The relief is built the right way round. `finishFigure` applies the rest, and warns.
  const [across, along] = [applyAxis(x!, options, 'x', quiet), applyAxis(y!, options, 'y', quiet)];
  const extent = extentWithin(field, values, quantity, across, along);
  const z = applyAxis(heightAxis(shown, extent, options), options, 'z', warn);

  const [low, high] = [Math.max(extent.min, z.min), Math.min(extent.max, z.max)];
  if (low > high && !options.histogram) {
    warn({
      cause: `${quantity.name} lies wholly outside the z limits.`,
      remedy: 'Widen them, or leave them empty.',
    });
  }
  // Limits that leave no range would make the bar call the quantity constant.
  const spanned =
    low < high || extent.min === extent.max
      ? shown.spanned.map((value) => Math.min(Math.max(value, low), high))
      : shown.spanned;
  // No other materials are painted beside a surface, so its colours need not make way for theirs.
  const { colourScale } = chooseColouring([{ ...shown, spanned, isPartial: false }], options, warn);
  const heightOf = (value: number): number => placeOn(z, value);
  const inBox = (value: number): number => Math.min(Math.max(heightOf(value), 0), 1);
  const levels = colourScale.levels.map(heightOf);
  const relief = buildRelief(field, {
    x: across,
    y: along,
    heights: { ...values, values: values.values.map(options.histogram ? inBox : heightOf) },
    levels: z.reversed ? levels.map((level) => level + NUDGE).reverse() : levels,
    base: inBox(0),
  });

  const title = options.title || sharedTitle([{ tags: item.tags, along: placeOf(field) }]);
  checkLabels([title, across.label, along.label, z.label, colourScale.label], warn);
  const { radius, azimuth, polar, style, mesh, shading, outlines } = options;
  return {
    kind: 'figure',
    type: 'surface',
    title,
    x: x!,
    y: y!,
    z,
    eye: { radius, azimuth, polar },
    relief,
    field: { ...field, quantities: [quantity] },
    colourScale,
    shows: { colours: style === 'colour', mesh, shading, outlines },
  };
}

const quiet: Warn = () => {};

function shownValues(field: Field, options: SurfaceOptions, warn: Warn): FieldValues {
  const { scale = 'auto', min = 1, max = 1, abs } = axisRequest(options, 'z');
  const picked = pickQuantity(field, options.quantity);
  const given = abs ? magnitudeOf(picked) : picked;
  const cannotBeLog = scale === 'auto' && given.hints.scale === 'log' && Math.min(min, max) <= 0;
  const interpolation = options.histogram ? 'histogram' : 'linear';
  const style = { ...options, scale: cannotBeLog ? 'linear' : scale, interpolation } as const;
  // A map's warning would promise a colour for zeros, which have no height here.
  const shown = fieldValues(field, given, style, quiet);
  if (shown.folded) warn(magnitudeWarning([shown.quantity]));
  const { name, onCells, values, hints } = shown.quantity;
  const isShown = (at: number): boolean =>
    onCells || !field.materials || shown.mapped(field.materials.of[at]!);
  const zeros = values.filter((value, at) => value === 0 && isShown(at)).length;
  if (shown.scale === 'log' && zeros > 0 && !hints.floor) {
    warn({
      cause: `${name} is zero at ${count(zeros, onCells ? 'cell' : 'point')}, where the log scale leaves a hole.`,
      remedy: 'A signed log scale keeps zero.',
    });
  }
  return shown;
}

function magnitudeOf(quantity: Quantity): Quantity {
  const { hints, values } = quantity;
  return {
    ...quantity,
    label: `|${labelOf(quantity)}|`,
    values: mapColumn(values, Math.abs),
    hints: { ...hints, scale: hints.scale === 'signed-log' ? 'log' : hints.scale },
  };
}
