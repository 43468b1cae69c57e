import type { Quantity } from '../../data/dataset';
import { pickQuantity } from '../../data/names';
import type { Params } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import type { Fields } from '../fields';
import { eyeSettings, globalSettings } from '../globals';
import { keptLines } from '../kept';
import type { Step } from './builder';
import type { Context } from './context';
import { addCurves, axesOfCurve } from './curve';
import { addField, layerOf, levelsOf } from './field';
import type { AxisName } from './outline';
import type { Chosen } from './plane';

/** A plot node before its axes, titles and annotations. */
export interface PlotDraft {
  readonly type: string;
  readonly inputs: readonly Step[];
  readonly params: Params;
  /** The data on each axis, as far as it could be read. */
  readonly shown: Partial<Record<AxisName, readonly Quantity[]>>;
}

async function curvePlot(context: Context): Promise<PlotDraft> {
  const { kind, data } = context.outline;
  const type = kind === 'BARCHART' ? 'bar-chart' : 'line-plot';
  const inputs: Step[] = [];
  const shown: Partial<Record<AxisName, Quantity[]>> = {};
  for (const section of data) {
    const { x, y } = axesOfCurve(section);
    for (const step of await addCurves(section, context)) {
      const curve = step.item?.value;
      inputs.push(step);
      (shown[x] ??= []).push(...(curve ? [curve.x] : []));
      (shown[y] ??= []).push(...(curve ? [pickQuantity(curve)] : []));
    }
  }
  // A linear x would stand bars on an axis, where they are better named.
  const linear = Object.keys(shown).filter((name) => type === 'line-plot' || name.startsWith('y'));
  const params = {
    split: 'none',
    convertUnits: inputs.length === 1,
    mathNames: data.some((section) => section.flag('CHARACTER_DATA_IN_X_COL')),
    ...Object.fromEntries(linear.map((name) => [`${name}Scale`, 'linear'])),
  };
  return { type, inputs, params, shown };
}

/** The colours follow the quantity unless there is an AXIS Z. */
function colourScale(context: Context): string | undefined {
  const { axes, data } = context.outline;
  if (!axes.z) return undefined;
  if (!axes.z.flag('LOG')) return 'linear';
  const levels = data.flatMap((section) => levelsOf(section, context));
  return levels.some((level) => level <= 0) ? 'signed-log' : 'log';
}

/** A map has no setting for ABS on its colours. */
function withMagnitude({ step, quantity }: Chosen, section: Fields, context: Context): Step {
  const { kind, axes } = context.outline;
  if (kind === '3D' || !axes.z?.flag('ABS')) return step;
  const at = section.at('DATAFILE_QUANTITY');
  return context.builder.step(step, 'scale', 'magnitude', { quantity, abs: true }, at);
}

const reliefOf = (section: Fields): Params => ({
  ...eyeSettings(section.numbers('EYE_POSITION')),
  negate: section.flag('NEGATE'),
  zScale: 'linear',
});

async function fieldPlot(context: Context): Promise<PlotDraft> {
  const { builder, findings, outline } = context;
  const { kind, data } = outline;
  const type = kind === '3D' ? 'surface-plot' : kind === '2D' ? 'contour-plot' : 'overlay-plot';
  const inputs: Step[] = [];
  const shown = { x: [] as Quantity[], y: [] as Quantity[], z: [] as Quantity[] };
  const main = data.findIndex((section) => section.flag('COLOR')) + 1;
  let params: Params = main > 1 ? { main } : {};
  for (const section of data) {
    const look =
      kind === '3D'
        ? reliefOf(section)
        : { ...layerOf(section, context), scale: colourScale(context) };
    const chosen = await addField(section, context);
    if (!chosen) continue;
    const { quantity } = chosen;
    const step = withMagnitude(chosen, section, context);
    const [field, at] = [step.item?.value, section.at('DATAFILE_QUANTITY')];
    if (field && field.kind !== 'curve') {
      shown.x.push(field.x);
      shown.y.push(field.y);
      // A mesh with no quantities can still be drawn.
      const isBare = !quantity && field.quantities.length === 0;
      if (!isBare) findings.attempt(at, () => shown.z.push(pickQuantity(field, quantity)));
    }
    const layer = { ...look, quantity, pmiKept: keptLines(section.heading, section.kept) };
    const name = section.text('DATAFILE_QUANTITY') ?? 'layer';
    inputs.push(kind === 'OVERLAY' ? builder.step(step, 'contour-style', name, layer, at) : step);
    if (kind !== 'OVERLAY') params = layer;
  }
  return { type, inputs, params, shown };
}

export async function draftPlot(context: Context): Promise<PlotDraft> {
  const { kind, global } = context.outline;
  const isField = kind === '2D' || kind === '3D' || kind === 'OVERLAY';
  const draft = await (isField ? fieldPlot : curvePlot)(context);
  return { ...draft, params: { ...globalSettings(draft.type, global), ...draft.params } };
}

export const hasSetting = (type: string, name: string): boolean =>
  Object.hasOwn(CATALOGUE.get(type)!.params, name);
