import { toColumn } from '../../data/columns';
import type { Curve } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { pickQuantity } from '../../data/names';
import { count, withUnit } from '../../data/text';
import { checkAmounts } from '../amounts';
import { describeExtent } from '../cells';
import {
  curveAt,
  isJump,
  onStation,
  placesAt,
  stationsOf,
  valueAtPlace,
  type Place,
  type Stations,
} from '../curve-places';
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
  const steps = stepsFor(curve, stations, settings, warn).map((at) => onStation(stations, at));
  const edges = edgesOf(curve, stations).filter((at) => at >= steps[0]! && at <= steps.at(-1)!);
  const kept = new Set(settings.edges ? edges : []);
  if (kept.size === 0 && edges.length > 0) {
    warn(lostEdges(`${count(edges.length, 'row')} at an interface or a gap`));
  }

  const positions: number[] = [];
  const places: Place[] = [];
  for (const position of Float64Array.from(new Set([...steps, ...kept])).sort()) {
    const sides = placesAt(stations, position);
    // The last point ends the curve, so it belongs to what lies before it.
    const single = sides[position === steps.at(-1) ? 0 : 1];
    for (const place of kept.has(position) && isJump(sides) ? sides : [single]) {
      positions.push(position);
      places.push(place);
    }
  }
  if (places.every(({ from, to }) => from === GAP || to === GAP)) throw allOutside(curve);
  const result = curveAt(curve, toColumn(positions), places);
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
  const breaks = (a?: number, b?: number): boolean =>
    a !== undefined &&
    b !== undefined &&
    (a === GAP || b === GAP || breaksAfter(curve, Math.min(a, b)));
  return positions.filter(
    (_, at) => breaks(rows[at - 1], rows[at]) || breaks(rows[at], rows[at + 1]),
  );
}

function checkDetail(source: Curve, result: Curve, warn: Warn): void {
  const [before, after] = [pickQuantity(source), pickQuantity(result)];
  const stations = stationsOf(result);
  const readBack = (row: number): number => {
    const sides = placesAt(stations, source.x.values[row]!);
    // A jump that was kept has both of its values.
    return isJump(sides) ? NaN : valueAtPlace(after, sides[0]);
  };
  warnOfLoss(before, readBack, warn);
}
