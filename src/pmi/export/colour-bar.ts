import { labelOf, type ScaleKind } from '../../data/dataset';
import { escapeMathmode, unitMathmode } from '../../plot/text/mathmode';
import { BLANK } from './axes';
import type { Draft, Section } from './draft';
import type { Layer } from './map-layers';

/** One AXIS Z serves all layers. LOG with a level of zero or less is read as a signed log scale. */
function commonScale(layers: readonly Layer[], main: Layer): ScaleKind {
  if (main.scale === 'linear') return 'linear';
  if (layers.some(({ drawn }) => drawn.colourScale.levels.some((level) => level <= 0)))
    return 'signed-log';
  const keepsSigns = ({ drawn, isFolded }: Layer): boolean =>
    !isFolded && Boolean(drawn.field.quantities[0]?.values.some((value) => value < 0));
  return layers.some(keepsSigns) ? 'linear' : 'log';
}

/** A `.pmi` interpolates logarithmically on a log scale, and linearly on any other. */
function noteChanges(layer: Layer, scale: ScaleKind, hasBoxes: boolean, draft: Draft): void {
  const { name, isFolded, interpolation } = layer;
  if (isFolded && scale !== 'log')
    draft.note(`${name} keeps its signs, because a .pmi has one colour scale for all layers.`);
  else if (scale !== layer.scale)
    draft.note(`${name} keeps its levels, but its scale is ${scale}, so its colours may differ.`);
  const read = hasBoxes ? 'histogram' : scale === 'linear' ? 'linear' : 'log';
  if (read === interpolation) return;
  draft.note(
    `${name} has ${read} interpolation in a .pmi, and ${interpolation} here, so its contours move within the cells.`,
  );
}

/** The AXIS Z of a map. With `followsData` there is none, and each layer's quantity gives its scale. */
export function colourBarSections(
  layers: readonly Layer[],
  main: Layer,
  { followsData, mainIsAsRead }: { readonly followsData: boolean; readonly mainIsAsRead: boolean },
  draft: Draft,
): Section[] {
  const scale = commonScale(layers, main);
  const hasBoxes = layers.every(({ interpolation }) => interpolation === 'histogram');
  for (const layer of layers)
    noteChanges(layer, followsData ? layer.scale : scale, hasBoxes, draft);
  const [quantity] = main.drawn.field.quantities;
  if (followsData || !quantity) return [];
  const { barLabel, barUnit, barExponent } = main.style;
  const name = escapeMathmode(labelOf(quantity));
  const label = barLabel || (main.isFolded ? `|${name}|` : name) || BLANK;
  const unit = barUnit || (!barLabel && unitMathmode(quantity.unit)) || undefined;
  // UNITS would also be taken for the unit of every other layer that has a factor or an expression.
  const isJoined = unit && layers.length > 1 && !barUnit;
  const isImplied = isJoined && mainIsAsRead;
  const subkeys = {
    LABEL: !isImplied && (isJoined ? `${label} (${unit})` : label),
    UNITS: !isJoined && unit,
    LOG: scale !== 'linear',
    EXPONENT: barExponent,
  };
  return [{ keyword: 'AXIS', argument: 'Z', subkeys }];
}
