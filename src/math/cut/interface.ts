import type { Curve, Field, Point } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { withUnit } from '../../data/text';
import { describeDevice } from '../cells';
import type { Interpolation } from '../cells/interpolation';
import type { Border } from './borders';
import type { Crossing, Stretch } from './chords';
import { coordinateAt, curveThrough, withPlaces } from './curve';
import { metricOf, type Metric } from './metric';
import { parallelTo } from './parallel';
import { leastRounding, legsOf, stretchesAlong, type Path } from './paths';
import { placeSamples } from './samples';
import { findInterface, type Sides } from './sides';

export interface InterfaceCut extends Sides {
  /** The distance into the side that is read, in the unit of x. */
  readonly offset?: number;
  readonly abscissa?: 'distance' | 'x';
  readonly interpolation?: Interpolation;
}

/** The line that an interface cut follows, one path for each separate piece. */
export const interfacePaths = (field: Field, cut: InterfaceCut): Path[] =>
  pathsBeside(field, findInterface(field, cut).borders, cut.offset ?? 0, metricOf(field));

/** Every quantity on one side of an interface, against the distance along the line that is read. */
export function cutInterface(field: Field, cut: InterfaceCut, warn: Warn): Curve {
  const { offset = 0, abscissa = 'distance', interpolation = 'linear' } = cut;
  const { borders, name, inside, beyond, isInside } = findInterface(field, cut);
  const metric = metricOf(field);
  const paths = pathsBeside(field, borders, offset, metric);
  const stretches =
    offset === 0
      ? stretchesOn(borders, paths, metric)
      : stretchesAlong(field, paths, metric, isInside);
  const depth = withUnit(offset, field.x.unit, 7);
  if (stretches.length === 0) {
    throw new Problem(
      `No ${inside.join(' or ')} lies ${depth} from ${name}.`,
      `Give a smaller offset, or choose the other side. ${describeDevice(field)}`,
    );
  }
  const read = inside.join(' and ');
  const along = offset === 0 ? `${name}, in ${read}` : `the ${read} ${depth} from the ${beyond}`;
  const samples = placeSamples(field, stretches, leastRounding(metric));
  const cutCurve = curveThrough(field, samples, { axis: metric.axis, along }, interpolation);
  const curve = withPlaces(cutCurve, field, samples);
  if (abscissa === 'distance') return curve;

  const values = coordinateAt(field, samples, 'x');
  values.forEach((x, row) => {
    if (Number.isNaN(x)) values[row] = (values[row - 1]! + values[row + 1]!) / 2;
  });
  const failsToAdvance = (x: number, row: number): boolean =>
    row > 0 && x <= values[row - 1]! && curve.x.values[row]! > curve.x.values[row - 1]!;
  if (values.some(failsToAdvance)) {
    warn({
      cause: `The interface runs vertically or turns back, so one ${field.x.name} stands for several places on it.`,
      remedy: 'Set the abscissa to distance.',
    });
  }
  return { ...curve, x: { ...field.x, values } };
}

function pathsBeside(
  { x, y }: Field,
  borders: readonly Border[],
  offset: number,
  { yScale, tolerance }: Metric,
): Path[] {
  if (!(offset >= 0 && Number.isFinite(offset))) {
    throw new Problem('The offset is not a distance.', 'Give 0 or more, and choose the side.');
  }
  const pointAt = (vertex: number): Point => ({ x: x.values[vertex]!, y: y.values[vertex]! });
  const stretched = (path: Path, factor: number): Path =>
    path.map((point) => ({ x: point.x, y: point.y * factor }));
  return borders.flatMap((border) => {
    const path = [border[0]!.from, ...border.map(({ to }) => to)].map(pointAt);
    if (offset === 0) return [path];
    return parallelTo(stretched(path, yScale), offset, border[0]!.hand, tolerance).map((piece) =>
      stretched(piece, 1 / yScale),
    );
  });
}

/** On the interface itself the samples are the vertices of the chosen side: nothing is searched. */
function stretchesOn(
  borders: readonly Border[],
  paths: readonly Path[],
  metric: Metric,
): Stretch[] {
  const legs = legsOf(paths, metric);
  const at = (vertex: number, position: number): Crossing => ({
    position,
    from: vertex,
    to: vertex,
    fraction: 0,
  });
  return borders.flat().map(({ cell, corners, material, from, to }, index) => {
    const { start, end } = legs[index]!;
    const chord = { cell, corners, material, entry: at(from, start), exit: at(to, end), rank: 0 };
    return { chord, start, end };
  });
}
