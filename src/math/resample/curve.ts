import { toColumn } from '../../data/columns';
import type { Curve } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { pickQuantity } from '../../data/names';
import { count, withUnit } from '../../data/text';
import { checkAmounts } from '../amounts';
import { describeExtent } from '../cells';
import { curveAt, Places, stationsOf, unionOf, type Stations } from '../curve-places';
import { breaksAfter, GAP } from '../rows';
import { lostEdges } from '../sample';
import { allOutside, checkSize, warnOfLoss } from './checks';
import { evenSteps, logSteps, spanOf, wholeSteps } from './steps';

export interface CurveSteps {
  readonly spacing: 'even' | 'log';
  readonly points: number;
  /** For even steps; it then decides the number of points. */
  readonly step?: number;
  readonly from?: number;
  readonly to?: number;
  /** Also keep the rows on both sides of each interface and gap. */
  readonly edges: boolean;
}

export const MOST_POINTS = 2_000_000;

export function resampleCurve(curve: Curve, settings: CurveSteps, warn: Warn): Curve {
  checkAmounts(curve.x);
  const stations = stationsOf(curve);
  const steps = stepsFor(curve, stations, settings, warn).map((at) => stations.snapped(at));
  const edges = edgesOf(curve, stations).filter((at) => at >= steps[0]! && at <= steps.at(-1)!);
  const kept = new Set(settings.edges ? edges : []);
  if (kept.size === 0 && edges.length > 0) {
    warn(lostEdges(`${count(edges.length, 'row')} at an interface or a gap`));
  }

  const union = unionOf(steps, Float64Array.from(kept));
  const most = union.length + kept.size;
  const [positions, places] = [new Float64Array(most), new Places(most)];
  const add = (position: number, side: 'below' | 'above'): void => {
    positions[places.length] = position;
    stations.addTo(places, side);
  };
  for (let at = 0; at < union.length; at++) {
    const position = union[at]!;
    const hasBothSides = stations.seek(position) && kept.has(position);
    // The last point ends the curve, so it belongs to what lies before it.
    const isLast = at === union.length - 1;
    if (hasBothSides || isLast) add(position, 'below');
    if (hasBothSides || !isLast) add(position, 'above');
  }
  const taken = positions.subarray(0, places.length);
  if (!taken.some((_, at) => places.isInside(at))) throw allOutside(curve);
  const result = curveAt(curve, toColumn(taken), places);
  if (curve.quantities.length > 0) checkDetail(curve, result, warn);
  return result;
}

function stepsFor(
  curve: Curve,
  stations: Stations,
  settings: CurveSteps,
  warn: Warn,
): Float64Array {
  const { spacing, step, from, to } = settings;
  if (spacing === 'log') {
    checkSize(curve, settings.points);
    return logSteps(spanOf(curve.x, logStart(curve, stations, from, warn), to), settings.points);
  }
  const asked = { span: spanOf(curve.x, from, to), points: settings.points };
  const { span, points } = step === undefined ? asked : wholeSteps(asked.span, step);
  if (!(points >= 2 && points <= MOST_POINTS)) {
    throw new Problem(
      `A step of ${withUnit(step ?? NaN, curve.x.unit)} gives too ${points < 2 ? 'few' : 'many'} points.`,
      `The data has ${describeExtent(curve.x)}.`,
    );
  }
  checkSize(curve, points);
  return evenSteps(span, points);
}

function logStart(
  { x }: Curve,
  { positions }: Stations,
  from: number | undefined,
  warn: Warn,
): number {
  const start = from ?? positions.find((position) => position > 0) ?? 0;
  if (start <= 0) {
    throw new Problem(
      `Logarithmic steps need ${x.name} above zero.`,
      'Start above zero, or negate the position in a Scale node.',
    );
  }
  if (from === undefined && start > positions[0]!) {
    warn({
      cause: `Logarithmic steps start at ${x.name} = ${withUnit(start, x.unit)}, the first above zero.`,
    });
  }
  return start;
}

/** The positions of the rows on both sides of each interface and gap. */
function edgesOf(curve: Curve, { rows, positions }: Stations): Float64Array {
  const edges: number[] = [];
  for (let at = 1, last = -1; at < rows.length; at++) {
    const row = Math.min(rows[at - 1]!, rows[at]!);
    if (row !== GAP && !breaksAfter(curve, row)) continue;
    if (last !== at - 1) edges.push(positions[at - 1]!);
    edges.push(positions[(last = at)]!);
  }
  return Float64Array.from(edges);
}

function checkDetail(source: Curve, result: Curve, warn: Warn): void {
  const [before, after] = [pickQuantity(source), pickQuantity(result)];
  const [xs, stations] = [source.x.values, stationsOf(result)];
  const places = new Places(xs.length);
  for (let row = 0; row < xs.length; row++) {
    // A jump that was kept has both of its values.
    if (!Number.isFinite(xs[row]) || stations.seek(xs[row]!)) places.addRow(GAP);
    else stations.addTo(places, 'below');
  }
  const readBack = places.read(after);
  warnOfLoss(before, (row) => readBack[row]!, warn);
}
