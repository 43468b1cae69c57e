import { mapColumn, rangeOf } from '../data/columns';
import type { Field, Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import type { ContourFigure, MapLayer } from '../data/figure';
import { restyled, setsLevels, type ColourOptions, type MapStyle } from '../data/map-style';
import { count } from '../data/text';
import { displayUnit, factorBetween } from '../data/units';
import type { Item } from '../data/values';
import { INK, traceColour } from './colours';
import { mapFigure, mappedQuantity, type MapOptions } from './contour-figure';
import {
  chooseColouring,
  coloured,
  colourField,
  scaleLabel,
  type ColouredField,
} from './figure/colour-field';
import { fieldValues } from './figure/field-values';
import { legendLabels } from './figure/labels';
import { placedField } from './figure/map-axes';
import { mapLayer, mapSource } from './figure/map-layer';

export interface OverlayOptions extends MapOptions {
  /** The layer that gives the colour bar and the samples, from 1. */
  readonly main?: number;
  readonly share?: 'auto' | 'shared' | 'own';
  /** Only those that the user set. They go to the main layer, or to all if levels are shared. */
  readonly colouring?: ColourOptions;
}

interface Entry extends Item<Field> {
  readonly quantity?: Quantity;
  readonly style: MapStyle;
}

export function overlayFigure(
  items: readonly Item<Field>[],
  options: OverlayOptions,
  warn: Warn,
): ContourFigure {
  const shown = items.filter(({ value }) => !value.mapStyle?.hidden);
  if (shown.length === 0) {
    throw new Problem('Every layer is hidden.', 'Turn "Hide" off in a Contour style node.');
  }
  const chosen = chooseMain(items, shown, options.main);
  const entries = shown.map((item): Entry => {
    const field = placedField(item.value, options, warn);
    const [x, y] = [shown[0]!.value.x, shown[0]!.value.y];
    const value = { ...field, x: inUnitOf(x, field.x, warn), y: inUnitOf(y, field.y, warn) };
    return { ...item, value, quantity: mappedQuantity(field), style: field.mapStyle ?? {} };
  });
  const { share = 'auto', colouring = {} } = options;
  const isAlike = ({ quantity, style }: Entry): boolean =>
    quantity?.name === entries[0]!.quantity?.name && !setsLevels(style);
  const shared =
    share === 'auto' ? setsLevels(colouring) || entries.every(isAlike) : share === 'shared';
  const colours =
    shared && entries[chosen]!.quantity
      ? sharedColours(entries, chosen, colouring, warn)
      : entries.map(
          ({ value, quantity, style }, at) =>
            quantity &&
            colourField(value, quantity, restyled(style, at === chosen ? colouring : {}), warn),
        );

  const styles = layerStyles(entries, colours);
  const layers = entries.map(({ value }, at) => mapLayer(value, colours[at], styles[at]!));
  warnOfUnkeyedFills(layers, chosen, warn);
  const source = mapSource(entries[chosen]!.value, colours[chosen]);
  return mapFigure(entries, { layers, chosen, source }, options, warn);
}

function chooseMain(all: readonly Item[], shown: readonly Item[], main?: number): number {
  if (main === undefined) return 0;
  const chosen = shown.indexOf(all[main - 1]!);
  if (chosen >= 0) return chosen;
  throw new Problem(
    main > all.length
      ? `There is no layer ${main}: the overlay has ${count(all.length, 'layer')}.`
      : `The main layer, ${main}, is hidden.`,
    'Choose another main layer, or leave it empty.',
  );
}

function inUnitOf(model: Quantity, quantity: Quantity, warn: Warn): Quantity {
  const factor = factorBetween(quantity.unit, model.unit);
  if (factor === 1) return quantity;
  if (factor === undefined) {
    const [own, other] = [quantity, model].map(({ unit }) => displayUnit(unit) || 'no unit');
    warn({
      cause: `${quantity.name} (${own}) shares a scale with ${model.name} (${other}), and cannot be converted.`,
      remedy: 'Give them one unit with a Scale node.',
    });
    return quantity;
  }
  const { hints, values } = quantity;
  return {
    ...quantity,
    unit: model.unit,
    values: mapColumn(values, (value) => value * factor),
    hints: { ...hints, floor: hints.floor && hints.floor * factor },
  };
}

function sharedColours(
  entries: readonly Entry[],
  chosen: number,
  colouring: ColourOptions,
  warn: Warn,
): (ColouredField | undefined)[] {
  const main = entries[chosen]!;
  const options = restyled(main.style, colouring);
  const model = fieldValues(main.value, main.quantity!, options, warn);
  const all = entries.map(({ value, quantity, style }, at) => {
    if (at === chosen || !quantity) return quantity && model;
    const own = { ...restyled(style, colouring), scale: model.scale };
    return fieldValues(value, inUnitOf(model.quantity, quantity, warn), own, warn);
  });
  const others = all.filter((values) => values !== undefined).filter((values) => values !== model);
  const common = chooseColouring([model, ...others], options, warn);
  return all.map((values, at) => {
    if (!values || at === chosen) return values && coloured(values, common);
    const label = scaleLabel(values, { ...entries[at]!.style, barExponent: options.barExponent });
    return coloured(values, { ...common, colourScale: { ...common.colourScale, label } });
  });
}

function overlap(a: Field, b: Field): boolean {
  return (['x', 'y'] as const).every((axis) => {
    const [one, other] = [rangeOf(a[axis].values)!, rangeOf(b[axis].values)!];
    const common = Math.min(one.max, other.max) - Math.max(one.min, other.min);
    return common > 1e-6 * (one.max - one.min);
  });
}

/** A layer that lies on an earlier one is drawn as lines, in a colour of its own. */
function layerStyles(
  entries: readonly Entry[],
  colours: readonly (ColouredField | undefined)[],
): MapStyle[] {
  const labels = colours.map((each) => each?.colourScale.label ?? '');
  const names = legendLabels(entries.map((entry, at) => ({ ...entry, quantity: labels[at]! })));
  const isOnTop = entries.map(({ value }, at) =>
    entries.slice(0, at).some((earlier) => overlap(earlier.value, value)),
  );
  const draws = entries.map(({ style: { draw = 'auto' } }, at) =>
    draw === 'auto' && isOnTop[at] ? 'lines' : draw,
  );
  const lined = draws.flatMap((draw, at) => (draw === 'lines' ? at : []));
  return entries.map(({ style }, at) => {
    const turn = lined.indexOf(at);
    const isPlain = turn >= 0 && entries.length > 1 && !style.colourMap && !style.colours;
    const plain =
      turn === 0 ? INK : traceColour(Math.max(turn - 1, 0), Math.max(lined.length - 1, 1));
    return {
      name: names[at],
      materials: isOnTop[at] ? 'off' : 'auto',
      ...(isPlain && { lineColour: plain }),
      ...style,
      draw: draws[at],
    };
  });
}

function warnOfUnkeyedFills(layers: readonly MapLayer[], chosen: number, warn: Warn): void {
  const keyOf = ({ colourScale: { levels, colours } }: MapLayer): string =>
    [...levels, ...colours].join();
  const main = layers[chosen]!;
  const unkeyed = layers.filter((layer) => layer.filled && keyOf(layer) !== keyOf(main));
  if (unkeyed.length === 0) return;
  warn({
    cause: `The colour bar does not describe ${count(unkeyed.length, 'filled layer')} with other levels or colours.`,
    remedy: 'Share the levels, draw lines instead, or choose another main layer.',
  });
}
