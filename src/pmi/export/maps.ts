import { labelOf, type Field } from '../../data/dataset';
import type { ContourFigure, MapLayer } from '../../data/figure';
import { restyled, type MapStyle } from '../../data/map-style';
import type { Lineage } from '../../graph/lineage';
import { mapStyleParams } from '../../nodes/plot/map-params';
import { fieldValues } from '../../plot/figure/field-values';
import { escapeMathmode, unitMathmode } from '../../plot/text/mathmode';
import { axisSection, BLANK } from './axes';
import { colourMapSubkeys } from './colour-map';
import type { Body, Draft, Section, Subkeys } from './draft';
import { fieldInFile, foldField, needsOverlay } from './field-data';
import { keptItems } from './kept';
import { Settings, stylesOf } from './settings';
import { withUnitsAgreed } from './shared-units';
import { Unsayable } from './unsayable';

interface Layer {
  readonly item: Lineage;
  readonly drawn: MapLayer;
  readonly isMain: boolean;
  /** With what the plot node adds to it. */
  readonly style: MapStyle;
  readonly isNegated: boolean;
}

/** They reach every layer's section, the levels as VALUES. */
const LAYER_SETTINGS = 'quantity min max levels values rangeFrom negate junctions mesh'.split(' ');
const BAR_SETTINGS = ['scale', 'barLabel', 'barUnit', 'barExponent'];

function layersOf(plot: Lineage, figure: ContourFigure, settings: Settings, draft: Draft): Layer[] {
  const { below = [], above = [] } = figure;
  const items = plot.inputs.field ?? plot.inputs.fields!;
  const styleOf = ({ value }: Lineage) => (value as Field).mapStyle;
  const shown = items.filter((item) => plot.inputs.field ?? !styleOf(item)?.hidden);
  for (const item of items.filter((one) => !shown.includes(one)))
    draft.note(`A layer of "${item.node}" is hidden, so it is left out.`);
  const set = Object.keys(mapStyleParams).map((name) => [name, settings.peek(name)] as const);
  const own = Object.fromEntries(set.filter(([, value]) => value !== undefined)) as MapStyle;
  return [...below, figure, ...above].map((drawn, at) => {
    const [item, isMain] = [shown[at]!, at === below.length];
    const style = restyled(styleOf(item), isMain ? own : {});
    return { item, drawn, isMain, style, isNegated: isNegated(item, drawn) };
  });
}

/** An overlay's own setting reaches some layers and not others, so the numbers are asked. */
function isNegated({ value }: Lineage, { field }: MapLayer): boolean {
  const [shown] = field.quantities;
  const given = (value as Field).quantities.find(({ name }) => name === shown?.name);
  return given !== undefined && labelOf(given) !== labelOf(shown!);
}

function isLogarithmic({ drawn: { field }, style }: Layer): boolean {
  const [quantity] = field.quantities;
  const options = { ...style, negate: false, interpolation: 'linear' } as const;
  return quantity !== undefined && fieldValues(field, quantity, options, () => {}).scale === 'log';
}

function barSection(main: Layer): Section {
  const { barLabel, barUnit, barExponent } = main.style;
  const [quantity] = main.drawn.field.quantities;
  const isLog = isLogarithmic(main);
  const name = quantity ? escapeMathmode(labelOf(quantity)) : '';
  const label =
    barLabel ||
    (isLog &&
    quantity?.values.some((value) => value < 0) &&
    main.drawn.colourScale.label.startsWith(`|${name}|`)
      ? `|${name}|`
      : name);
  const unit = barUnit || (barLabel ? '' : unitMathmode(quantity?.unit ?? ''));
  return {
    keyword: 'AXIS',
    argument: 'Z',
    subkeys: { LABEL: label || BLANK, UNITS: unit || undefined, LOG: isLog, EXPONENT: barExponent },
  };
}

/** What GLOBAL can say only for all layers at once, and the settings that it then holds. */
function sharedLook(layers: readonly Layer[], main: Layer): { subkeys: Subkeys; held: string[] } {
  const all = <Key extends keyof MapStyle>(key: Key, value: MapStyle[Key]): boolean =>
    layers.every(({ style }) => style[key] === value);
  const [boxes, solid] = [all('interpolation', 'histogram'), all('lineType', 'solid')];
  const bare = all('materials', 'off');
  const map = colourMapSubkeys(main.style);
  const { colourMap, colours } = main.style;
  const fitsAll = layers.every(
    ({ style }) =>
      (style.colourMap ?? colourMap) === colourMap && (style.colours ?? colours) === colours,
  );
  return {
    subkeys: {
      ...map.subkeys,
      HIDDEN_LINE_METHOD: boxes && 'HISTOGRAM',
      SOLID_CONTOUR_LINES: solid,
      OXIDE_FILL: bare && 'NO',
    },
    held: [
      ...(fitsAll ? map.held : []),
      ...(boxes ? ['interpolation'] : []),
      ...(solid ? ['lineType'] : []),
      ...(bare ? ['materials'] : []),
    ],
  };
}

/** The sections of a contour plot or an overlay. */
export function mapBody(plot: Lineage, settings: Settings, draft: Draft): Body {
  const figure = plot.value as ContourFigure;
  const layers = layersOf(plot, figure, settings, draft);
  const main = layers.find(({ isMain }) => isMain)!;
  const look = sharedLook(layers, main);
  const folds = withUnitsAgreed(
    layers.map(({ item, drawn: { field } }) => ({
      folded: foldField(item, field, 1, draft),
      axes: (['x', 'y'] as const).map((name) => ({ name, unit: field[name].unit })),
    })),
  );

  const contours = layers.map((layer, at): Section => {
    const { item, drawn, style, isMain } = layer;
    const [folded, name] = [folds[at]!, `Layer ${at + 1} ("${item.node}")`];
    const held = [...LAYER_SETTINGS, ...look.held, ...(isMain ? BAR_SETTINGS : [])];
    if (style.draw !== 'both') held.push('draw');
    if (isMain) settings.cover(...held);
    for (const step of stylesOf(item)) {
      const own = new Settings(step);
      own.cover(...held, 'pmiKept');
      own.listUnwritten(draft);
    }
    const data =
      folded instanceof Unsayable
        ? fieldInFile(drawn.field, name, folded.message, draft)
        : { ...folded.origin.subkeys, ...folded.changes, NEGATE: layer.isNegated };
    const subkeys = {
      ...data,
      COLOR: drawn.filled,
      JUNCTIONS: style.junctions !== false,
      GRID: drawn.mesh.length > 0,
      VALUES: drawn.colourScale.levels.join(' ') || undefined,
    };
    return { keyword: 'CONTOUR', subkeys, kept: stylesOf(item).flatMap(keptItems) };
  });

  // A .pmi turns a map only where its file says that x is the depth.
  const turnsItself =
    !(folds[0] instanceof Unsayable) && layers[0]!.drawn.field.x.label === 'Depth x';
  const turned = Boolean(figure.swapped) !== turnsItself;
  settings.cover('split', 'share', 'upright', ...(main === layers[0] ? ['main'] : []));
  if (turned)
    draft.note('A .pmi cannot choose the upright axis, so x and y change places on the page.');
  for (const { node } of plot.inputs.cuts ?? [])
    draft.note(`A .pmi cannot draw the cut "${node}" on its map.`);

  const pinned = layers.some(
    ({ drawn }, at) => folds[at] instanceof Unsayable && drawn.field.materials,
  );
  const [x, y] = figure.swapped ? [figure.y, figure.x] : [figure.x, figure.y];
  const axes = Object.entries({ x, y }).map(([name, axis]) =>
    axisSection({ name: name as 'x' | 'y', axis, pinned, hasSides: false }, settings, draft),
  );
  const isOverlay =
    plot.type === 'overlay-plot' ||
    folds.some((one) => !(one instanceof Unsayable) && needsOverlay(one));
  return {
    kind: isOverlay ? 'OVERLAY' : '2D',
    global: look.subkeys,
    sections: [...axes, barSection(main), ...contours],
    turned,
  };
}
