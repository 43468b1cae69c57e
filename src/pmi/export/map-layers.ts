import { labelOf, type Field, type ScaleKind } from '../../data/dataset';
import type { ContourFigure, MapLayer } from '../../data/figure';
import { restyled, type MapStyle } from '../../data/map-style';
import type { Lineage } from '../../graph/lineage';
import { mapStyleParams } from '../../nodes/plot/map-params';
import { fieldValues, type FieldValues } from '../../plot/figure/field-values';
import type { Draft } from './draft';
import type { Settings } from './settings';

/** One field of a map and what it was made from. */
export interface Layer {
  readonly item: Lineage;
  /** For notes. */
  readonly name: string;
  readonly drawn: MapLayer;
  /** With what the plot node adds to it. */
  readonly style: MapStyle;
  readonly isNegated: boolean;
  readonly scale: ScaleKind;
  /** Negative values are drawn as their magnitudes. */
  readonly isFolded: boolean;
  readonly interpolation: FieldValues['interpolation'];
}

export function layersOf(plot: Lineage, settings: Settings, draft: Draft): Layer[] {
  const figure = plot.value as ContourFigure;
  const { below = [], above = [] } = figure;
  const items = plot.inputs.field ?? plot.inputs.fields!;
  const styleOf = ({ value }: Lineage) => (value as Field).mapStyle;
  const shown = items.filter((item) => plot.inputs.field ?? !styleOf(item)?.hidden);
  for (const item of items.filter((one) => !shown.includes(one)))
    draft.note(`A layer of "${item.node}" is hidden, so it is left out.`);
  const set = Object.keys(mapStyleParams).map((name) => [name, settings.peek(name)] as const);
  const own = Object.fromEntries(set.filter(([, value]) => value !== undefined)) as MapStyle;
  const mainStyle = restyled(styleOf(shown[below.length]!), own);
  const mainScale = valuesOf(figure, mainStyle)?.scale;

  return [...below, figure, ...above].map((drawn, at): Layer => {
    const item = shown[at]!;
    const style = drawn === figure ? mainStyle : (styleOf(item) ?? {});
    const sharesLevels = drawn.colourScale.levels === figure.colourScale.levels;
    const values = valuesOf(drawn, sharesLevels ? { ...style, scale: mainScale } : style);
    return {
      item,
      name: `Layer ${at + 1} ("${item.node}")`,
      drawn,
      style,
      isNegated: isNegated(item, drawn),
      scale: values?.scale ?? 'linear',
      isFolded: values?.folded ?? false,
      interpolation: values?.interpolation ?? 'linear',
    };
  });
}

function valuesOf({ field }: MapLayer, style: MapStyle): FieldValues | undefined {
  const [quantity] = field.quantities;
  return quantity && fieldValues(field, quantity, { ...style, negate: false }, () => {});
}

/** An overlay's own setting reaches some layers and not others. Negating always changes the label. */
function isNegated({ value }: Lineage, { field }: MapLayer): boolean {
  const [shown] = field.quantities;
  const given = (value as Field).quantities.find(({ name }) => name === shown?.name);
  return given !== undefined && labelOf(given) !== labelOf(shown!);
}
