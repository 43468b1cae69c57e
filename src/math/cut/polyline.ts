import type { Curve, Field, Point } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { describeDevice, snapped } from '../cells';
import type { Interpolation } from '../cells/interpolation';
import { curveThrough, withPlaces } from './curve';
import { metricOf } from './metric';
import { leastRounding, stretchesAlong, type Path } from './paths';
import { describePoint } from './ruler';
import { placeSamples } from './samples';

const MOST_NAMED = 4;

/** Every quantity along straight legs from point to point, against the distance from the first. */
export function cutPolyline(
  field: Field,
  points: Path,
  interpolation: Interpolation = 'linear',
): Curve {
  if (!points.every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y))) {
    throw new Problem('A coordinate of the cutline is not a number.', 'Give a finite number.');
  }
  if (points.every(({ x, y }) => x === points[0]!.x && y === points[0]!.y)) {
    throw new Problem('The polyline has no length.', 'Give at least two different points.');
  }
  const metric = metricOf(field);
  const along = describePath(points);
  const stretches = stretchesAlong(field, [ontoMeshLines(field, points)], metric);
  if (stretches.length === 0) {
    throw new Problem(`The cutline ${along} misses the device.`, describeDevice(field));
  }
  const samples = placeSamples(field, stretches, leastRounding(metric));
  const curve = curveThrough(field, samples, { axis: metric.axis, along }, interpolation);
  return withPlaces(curve, field, samples);
}

/** A vertical or horizontal leg finds the mesh line that was meant, as a whole cutline does. */
function ontoMeshLines(field: Field, points: Path): Point[] {
  return points.map((point, at) => {
    const settled = (axis: 'x' | 'y'): number =>
      [points[at - 1], points[at + 1]].some((neighbour) => neighbour?.[axis] === point[axis])
        ? snapped(field[axis], point[axis])
        : point[axis];
    return { x: settled('x'), y: settled('y') };
  });
}

const describePath = (points: Path): string =>
  points.length <= MOST_NAMED
    ? points.map(describePoint).join(' to ')
    : `${describePoint(points[0]!)} to ${describePoint(points.at(-1)!)} by ${points.length - 2} corners`;
