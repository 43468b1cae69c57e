import type { Warn } from '../../data/diagnostics';
import type { ContourFigure } from '../../data/figure';
import { LINE_TYPES } from '../../data/styles';
import type { Item } from '../../data/values';
import type { Curve } from '../../data/dataset';
import { defaultOf, type ParamSchema, type ValuesOf } from '../../graph/params';
import type { MapOptions } from '../../plot/contour-figure';
import { axisLimitParams } from '../common-params';
import { axisParams } from './axis-params';
import { colourParams } from './colour-params';
import { finishFigure, finishParams } from './finish';

const flag = (label: string, help: string, on: boolean) =>
  ({ kind: 'flag', label, help, default: on }) as const;

const LINES = 'Contour lines';
const LAYOUT = 'Layout';

/** How one field is drawn. Their values are a `MapStyle`. */
export const mapStyleParams = {
  draw: {
    kind: 'choice',
    label: 'Draw',
    help: '`auto` fills, but draws lines over an earlier layer of an overlay.',
    choices: ['auto', 'filled', 'lines', 'both'],
    leadsPair: true,
  },
  interpolation: {
    kind: 'choice',
    label: 'Interpolation',
    help: '`log` follows an exponential between values of one sign; `auto` does so on log scales. `histogram` draws a flat box around each point.',
    choices: ['linear', 'log', 'auto', 'histogram'],
  },
  ...colourParams,
  materials: {
    kind: 'choice',
    label: 'Material colours',
    help: '`auto` colours the materials where the quantity has no value; `on` colours all of them under lines.',
    choices: ['auto', 'on', 'off'],
  },
  outlines: { ...flag('Outlines', 'Draw the boundaries of the materials.', true), leadsPair: true },
  junctions: flag('Junctions', 'Draw where the net doping is zero in a semiconductor.', true),
  contacts: { ...flag('Contacts', 'Draw and name the electrodes.', true), leadsPair: true },
  mesh: flag('Mesh', 'Draw the edges of the cells.', false),
  lineLabels: { ...flag('Labels', 'Write the levels along the lines.', true), group: LINES },
  lineColour: {
    kind: 'text',
    label: 'Line colour',
    help: 'One colour for all levels: a name, `#rrggbb` or a number of the colour table.',
    placeholder: 'automatic',
    group: LINES,
  },
  lineType: {
    kind: 'choice',
    label: 'Line type',
    help: '`auto` is solid in colour, and differs by level or layer in monochrome.',
    choices: ['auto', ...LINE_TYPES],
    leadsPair: true,
    group: LINES,
  },
  lineWidth: {
    kind: 'number',
    label: 'Thickness',
    help: 'Multiplies the width of the contour lines.',
    default: 1,
    min: 0.1,
    max: 10,
    group: LINES,
  },
} as const;

/** What applies to a whole map. */
export const mapParams = {
  ...axisLimitParams,
  aspect: {
    kind: 'choice',
    label: 'Aspect',
    help: '`true` draws x and y to one scale; `fill` stretches the map to the frame.',
    choices: ['auto', 'true', 'fill'],
  },
  upright: {
    kind: 'choice',
    label: 'Upright axis',
    help: 'The coordinate that runs up or down the page. `auto` takes x where that is the depth.',
    choices: ['auto', 'y', 'x'],
    group: LAYOUT,
  },
  colourBar: {
    ...flag('Colour bar', 'Show the colour bar, or the key to the lines.', true),
    leadsPair: true,
    group: LAYOUT,
  },
  key: { ...flag('Key', 'Name the materials and layers above the map.', true), group: LAYOUT },
  ...axisParams('x', ['Min', 'Max']),
  ...axisParams('y', ['Min', 'Max']),
  ...finishParams,
} as const;

export const cutsPort = {
  label: 'Cuts',
  accepts: ['curve'],
  gathers: true,
  optional: true,
} as const;

const unlessAuto = (choice: string, meaningTrue: string): boolean | undefined =>
  choice === 'auto' ? undefined : choice === meaningTrue;

type MapSettings = ValuesOf<typeof mapParams>;

export const mapOptions = (
  settings: MapSettings,
  cuts: readonly Item<Curve>[] = [],
): MapOptions => ({
  ...(Object.fromEntries(
    Object.entries(settings).filter(([name]) => name in mapParams),
  ) as MapSettings),
  trueAspect: unlessAuto(settings.aspect, 'true'),
  swapped: unlessAuto(settings.upright, 'x'),
  cuts: cuts.map(({ value }) => value),
});

/** Settings for x and y follow the data's coordinates, whichever way those run on the page. */
export function finishMap(figure: ContourFigure, settings: MapSettings, warn: Warn): ContourFigure {
  const exchanged = Object.entries(settings).map(([name, value]) => [
    name.replace(/^[xy](?=[A-Z])/, (axis) => (axis === 'x' ? 'y' : 'x')),
    value,
  ]);
  const onPage = figure.swapped ? (Object.fromEntries(exchanged) as MapSettings) : settings;
  return finishFigure(figure, onPage, warn);
}

/** Those of a schema's settings that are not at their defaults. */
export function changedSettings<S extends ParamSchema>(
  schema: S,
  settings: NoInfer<ValuesOf<S>>,
): Partial<ValuesOf<S>> {
  const changed = Object.entries(settings).filter(
    ([name, value]) => name in schema && value !== defaultOf(schema[name]!, ''),
  );
  return Object.fromEntries(changed) as Partial<ValuesOf<S>>;
}
