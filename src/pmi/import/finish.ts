import { pathsOf, type Params } from '../../graph/params';
import type { PmiItem } from '../document';
import type { Fields } from '../fields';
import { globalLengthUnit, type ColourTable } from '../globals';
import { keptLines } from '../kept';
import { annotationOf } from './annotations';
import { axisSettings, readingOf, type ToValue } from './axes';
import type { Context } from './context';
import { AXIS_HEADINGS, type AxisName } from './outline';
import { hasSetting, type PlotDraft } from './plot';

/** On a map, AXIS Z is the colour bar. */
const BAR_SETTINGS: Readonly<Record<string, string>> = {
  Label: 'barLabel',
  Unit: 'barUnit',
  Exponent: 'barExponent',
  Min: 'min',
  Max: 'max',
};
const TICK_KEYS = /_TIC|^AUTOSCALE$/;

const tableOf = ({ type }: PlotDraft): ColourTable => (/^(line|bar)/.test(type) ? 'line' : 'map');

/** The settings of one axis, and the items that this kind of plot has no setting for. */
function placeAxis(
  name: AxisName,
  axis: Fields,
  toValue: ToValue,
  plot: PlotDraft,
  context: Context,
) {
  const isBar = name === 'z' && /^(contour|overlay)/.test(plot.type);
  const isRanged =
    !axis.flag('AUTOSCALE') && !context.outline.data.some((each) => each.text('VALUES'));
  const params: Record<string, Params[string]> = {};
  const kept: PmiItem[] = [...axis.kept];
  for (const [key, settings] of Object.entries(
    axisSettings(axis, toValue, tableOf(plot), context),
  )) {
    for (const [setting, value] of Object.entries(settings)) {
      if (value === undefined || (isBar && /^(LOG|ABS)$/.test(key))) continue;
      if (isBar && !isRanged && /^M(IN|AX)$/.test(key)) continue;
      const target = isBar ? (BAR_SETTINGS[setting] ?? '') : name + setting;
      const item = axis.item(key);
      if (hasSetting(plot.type, target)) params[target] = value;
      else if (item) {
        kept.push(item);
        if (isBar && TICK_KEYS.test(key)) continue;
        const cause = `${key} has no effect on this axis of a ${context.outline.kind} plot.`;
        context.findings.warn(item, cause);
      }
    }
  }
  return { params, kept: keptLines(`AXIS ${AXIS_HEADINGS[name]}`, kept) };
}

function warnOfGlobals({ outline: { global }, findings }: Context): void {
  const [background, ink] = [global.text('COLOR_0'), global.text('COLOR_1')];
  if ((background && background !== '#ffffff') || (ink && ink !== '#000000')) {
    const remedy = 'COLOR_0 and COLOR_1 change only what asks for those colours by number.';
    const at = global.at('COLOR_0', 'COLOR_1');
    if (at.line) findings.warn(at, 'The page stays white, and its text black.', remedy);
  }
  if (global.text('LENGTH_UNIT_NAME_AND_SCALE') && !globalLengthUnit(global)) {
    findings.warn(
      global.at('LENGTH_UNIT_NAME_AND_SCALE'),
      'LENGTH_UNIT_NAME_AND_SCALE is not used: its size is not that of m, cm, mm, µm, nm or Å.',
      'Scale the lengths with MX and MY.',
    );
  }
}

/** All the settings of the plot node: the draft's, and the axes, titles and annotations. */
export function finishPlot(plot: PlotDraft, context: Context): Params {
  const { axes, titles, annotations, global, kept } = context.outline;
  const names = Object.keys(AXIS_HEADINGS) as AxisName[];
  const toValue = Object.fromEntries(
    names.map((name) => [name, readingOf(axes[name], plot.shown[name] ?? [], context)]),
  ) as Record<AxisName, ToValue>;
  const placed = names.flatMap((name) =>
    axes[name] ? placeAxis(name, axes[name], toValue[name], plot, context) : [],
  );
  warnOfGlobals(context);
  const [title, ...subtitles] = titles.map((text) => text || '\\;');
  return {
    ...plot.params,
    ...(Object.assign({}, ...placed.map(({ params }) => params)) as Params),
    title,
    subtitles,
    annotations: annotations.map((section) =>
      annotationOf(section, toValue, tableOf(plot), context),
    ),
    pmiKept: [
      ...kept,
      ...keptLines('GLOBAL', global.kept),
      ...placed.flatMap((axis) => axis.kept),
      ...pathsOf(plot.params.pmiKept),
      ...annotations.flatMap((section, at) =>
        keptLines(`${section.heading} ${at + 1}`, section.kept),
      ),
    ],
  };
}
