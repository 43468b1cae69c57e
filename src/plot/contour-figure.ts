import type { Curve, Field, Quantity } from '../data/dataset';
import type { Warn } from '../data/diagnostics';
import type { ContourFigure, MapLayer, MapSource } from '../data/figure';
import type { MapStyle } from '../data/map-style';
import { pickQuantity } from '../data/names';
import type { Item } from '../data/values';
import { placeOf } from '../data/volume';
import { colourField } from './figure/colour-field';
import { checkLabels, sharedTitle } from './figure/labels';
import { mapAxes, placedField, type MapAxisOptions } from './figure/map-axes';
import { cutsOn } from './figure/map-cuts';
import { mapLayer, mapSource, slicedLayer, swappedLayer, swappedLines } from './figure/map-layer';

/** What applies to a whole map. Whatever is absent or empty is automatic. */
export interface MapOptions extends MapAxisOptions {
  readonly title?: string;
  readonly colourBar?: boolean;
  readonly key?: boolean;
  readonly cuts?: readonly Curve[];
}

export interface ContourOptions extends MapOptions, MapStyle {
  readonly quantity?: string;
}

/** Undefined for a bare mesh. */
export const mappedQuantity = (field: Field, name = ''): Quantity | undefined =>
  field.quantities.length === 0 && !name ? undefined : pickQuantity(field, name || undefined);

export function contourFigure(
  item: Item<Field>,
  options: ContourOptions,
  warn: Warn,
): ContourFigure {
  const field = placedField(item.value, options, warn);
  const quantity = mappedQuantity(field, options.quantity);
  const coloured = quantity && colourField(field, quantity, options, warn);
  const layers = [mapLayer(field, coloured, options)];
  const content = { layers, chosen: 0, source: mapSource(field, coloured) };
  return mapFigure([{ ...item, value: field }], content, options, warn);
}

/** Numbers on lines may leave out a power of ten only where a label on the page names it. */
const withWholeNumbers = (layer: MapLayer): MapLayer => ({
  ...layer,
  colourScale: { ...layer.colourScale, exponent: undefined },
});

/** Puts layers, one for each item, on one pair of axes. */
export function mapFigure(
  items: readonly Item<Field>[],
  content: { layers: readonly MapLayer[]; chosen: number; source: MapSource },
  options: MapOptions,
  warn: Warn,
): ContourFigure {
  const fields = items.map(({ value }) => value);
  const hasContacts = content.layers.some(({ contacts }) => contacts.length > 0);
  const axes = mapAxes(fields, options, hasContacts, warn);
  const { chosen, source } = content;
  const isWarped = axes.x.scale !== 'linear' || axes.y.scale !== 'linear';
  const isBarred = (layer: MapLayer): boolean =>
    options.colourBar !== false && layer === content.layers[chosen];
  const isKeyed = ({ name, colourScale }: MapLayer): boolean =>
    options.key !== false && content.layers.length > 1 && name.includes(colourScale.label);
  const layers = content.layers
    .map((layer) => (isBarred(layer) || isKeyed(layer) ? layer : withWholeNumbers(layer)))
    .map((layer) => (isWarped ? slicedLayer(layer) : layer))
    .map((layer) => (axes.swapped ? swappedLayer(layer) : layer));
  const cuts = cutsOn(fields[chosen]!, options.cuts ?? [], warn).map((cut) =>
    axes.swapped ? { ...cut, lines: swappedLines(cut.lines) } : cut,
  );
  const title =
    options.title || sharedTitle(items.map(({ tags, value }) => ({ tags, along: placeOf(value) })));
  const names = layers.flatMap(({ name, colourScale }) => [name, colourScale.label]);
  checkLabels([title, axes.x.label, axes.y.label, ...names], warn);
  return {
    kind: 'figure',
    type: 'contour',
    title,
    ...axes,
    ...layers[chosen]!,
    below: layers.slice(0, chosen),
    above: layers.slice(chosen + 1),
    source,
    cuts,
    hidesBar: options.colourBar === false,
    hidesKey: options.key === false,
  };
}
