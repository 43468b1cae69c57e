import type { AxisName, LineFigure, Trace } from '../../data/figure';
import type { Lineage } from '../../graph/lineage';
import { SIDES } from '../../plot/axis';
import { automaticMarker } from '../../plot/draw/pens';
import { axisSection } from './axes';
import { curveData } from './curve-data';
import type { Body, Draft, Subkeys } from './draft';
import { keptItems } from './kept';
import { stylesOf, type Settings } from './settings';

/** A `.pmi` cannot ask for markers without naming them. */
function markersOf(figure: LineFigure): (string | undefined)[] {
  const named = figure.traces.map(({ marker }) => marker);
  if (!figure.markers || figure.bars || figure.x.categories) return named;
  return named.map((marker, at) => marker ?? automaticMarker(named, at));
}

function lookSubkeys(trace: Trace, marker: string | undefined, draft: Draft): Subkeys {
  return {
    LABEL: trace.label || undefined,
    COLOR: draft.colours.nameOf(trace.colour),
    LINETYPE: trace.line,
    LINEWIDTH: trace.width,
    MARKER_TYPE: marker,
    MARKER_COLOR: draft.colours.nameOf(trace.markerColour),
    MARKER_SIZE: trace.markerSize,
    XAXIS_TAG: trace.xAxis?.toUpperCase(),
    YAXIS_TAG: trace.yAxis?.toUpperCase(),
  };
}

/** The sections of a line plot or a bar chart. */
export function curvesBody(plot: Lineage, settings: Settings, draft: Draft): Body {
  const figure = plot.value as LineFigure;
  const data = curveData(plot, figure, draft);
  const markers = markersOf(figure);
  settings.cover('quantity', 'split', 'markers', 'against', 'convertUnits', 'mathNames');
  const hidesLegend = settings.peek('legend') === 'none';
  if (hidesLegend) settings.cover('legend');

  // Limits are what stands the bars of a .pmi on a true axis.
  const standsToScale = figure.bars !== undefined && !figure.x.categories;
  if (standsToScale) settings.cover('spacing');

  const left = plot.inputs.curves!.filter((item) => !data.some((one) => one.item === item));
  for (const { node } of left) draft.note(`A curve of "${node}" is not shown, so it is left out.`);
  for (const { node } of plot.inputs.results ?? [])
    draft.note(`A .pmi cannot draw the measurement "${node}" over its curve.`);
  if (figure.spans.length > 0 && data.some(({ inColumnFile }) => inColumnFile))
    draft.note('A column file has no materials, so their shading may be lost.');

  const isOn = ({ xAxis, yAxis }: Trace, name: AxisName): boolean =>
    (name[0] === 'x' ? xAxis === 'top' : yAxis === 'right') === name.endsWith('2');
  const axes = SIDES.flatMap((name) => {
    const own = data.filter((_, at) => isOn(figure.traces[at]!, name));
    const isBare = own.length === 0;
    const pinned = name[0] === 'y' ? own.some(({ losesFloor }) => losesFloor) : standsToScale;
    const axis = figure[name];
    const columns = figure.traces
      .filter((trace) => isOn(trace, name))
      .map((trace) => (name[0] === 'x' ? trace.x : trace.y));
    return axis
      ? axisSection({ name, axis, pinned, columns, hasSides: true, isBare }, settings, draft)
      : [];
  });
  const curves = data.map(({ subkeys, item }, at) => ({
    keyword: 'CURVE',
    subkeys: { ...subkeys, ...lookSubkeys(figure.traces[at]!, markers[at], draft) },
    kept: stylesOf(item).flatMap(keptItems),
  }));
  return {
    kind: figure.bars ? 'BARCHART' : 'COMPARE',
    global: { SUPPRESS_LABELS: hidesLegend },
    sections: [...axes, ...curves],
  };
}
