import type { ContourFigure } from '../../data/figure';
import type { MapStyle } from '../../data/map-style';
import type { Lineage } from '../../graph/lineage';
import { axisSection } from './axes';
import { colourBarSections } from './colour-bar';
import { colourMapSubkeys } from './colour-map';
import type { Body, Draft, Section, Subkeys } from './draft';
import { fieldInFile, foldField, needsOverlay } from './field-data';
import type { Folded } from './fold';
import { keptItems } from './kept';
import { layersOf, type Layer } from './map-layers';
import { Settings, stylesOf } from './settings';
import { withUnitsAgreed } from './shared-units';
import { Unsayable } from './unsayable';

/** Each layer's section holds them, the levels as VALUES, or its notes say what becomes of them. */
const LAYER_SETTINGS =
  'quantity min max levels values rangeFrom negate junctions mesh scale interpolation pmiKept'.split(
    ' ',
  );
const BAR_SETTINGS = ['barLabel', 'barUnit', 'barExponent'];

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

      ...(solid ? ['lineType'] : []),
      ...(bare ? ['materials'] : []),
    ],
  };
}

/** Its file's quantity is shown as it stands, so a `.pmi` finds the same scale and label by itself. */
const isAsRead = (folded: Folded | Unsayable): boolean =>
  !(folded instanceof Unsayable) &&
  !Object.entries(folded.changes).some(([key, value]) => key.includes('Z') && value !== false);

/** The sections of a contour plot or an overlay. */
export function mapBody(plot: Lineage, settings: Settings, draft: Draft): Body {
  const figure = plot.value as ContourFigure;
  const layers = layersOf(plot, settings, draft);
  const main = layers.find(({ drawn }) => drawn.filled) ?? layers[0]!;
  if (main.drawn !== figure)
    draft.note(`${main.name} gives the colour bar, as the first filled one does in a .pmi.`);
  const look = sharedLook(layers, main);
  const fields = layers.map(({ drawn }) => drawn.field);
  const folds = withUnitsAgreed(
    layers.map(({ item }, at) => foldField(item, fields[at]!, 1, draft)),
    fields,
  );
  const areAsRead =
    layers.length > 1 && layers.every(({ style }, at) => isAsRead(folds[at]!) && !style.scale);
  const mainIsAsRead = isAsRead(folds[layers.indexOf(main)]!);
  const followsData =
    areAsRead &&
    !settings.peek('share') &&
    layers.some(({ scale }) => scale !== main.scale) &&
    !BAR_SETTINGS.some((name) => name in main.style);

  const contours = layers.map((layer, at): Section => {
    const { item, drawn, style, name } = layer;
    const folded = folds[at]!;
    const held = [...LAYER_SETTINGS, ...look.held, ...(layer === main ? BAR_SETTINGS : [])];
    if (style.draw !== 'both') held.push('draw');
    if (drawn === figure) settings.cover(...held);
    for (const step of stylesOf(item)) {
      const own = new Settings(step);
      own.cover(...held);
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
  settings.cover('split', 'share', 'upright', 'main');
  if (turned)
    draft.note('A .pmi cannot choose the upright axis, so x and y change places on the page.');
  for (const { node } of plot.inputs.cuts ?? [])
    draft.note(`A .pmi cannot draw the cut "${node}" on its map.`);

  const pinned = layers.some(
    ({ drawn }, at) => folds[at] instanceof Unsayable && drawn.field.materials,
  );
  const [x, y] = figure.swapped ? [figure.y, figure.x] : [figure.x, figure.y];
  const axes = (['x', 'y'] as const).map((name) => {
    const columns = fields.map((field) => field[name].values);
    return axisSection(
      { name, axis: { x, y }[name], pinned, columns, hasSides: false },
      settings,
      draft,
    );
  });
  const isOverlay =
    plot.type === 'overlay-plot' ||
    folds.some((one) => !(one instanceof Unsayable) && needsOverlay(one));
  return {
    kind: isOverlay ? 'OVERLAY' : '2D',
    global: look.subkeys,
    sections: [
      ...axes,
      ...colourBarSections(layers, main, { followsData, mainIsAsRead }, draft),
      ...contours,
    ],
    turned,
  };
}
