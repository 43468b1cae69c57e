import type { Curve, Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { coordinatesOf } from '../data/volume';
import { describeExtent, extentOf, roundingOf } from './cells';
import { rowsFrom } from './rows';
import { isStructured, materialsOfCells, sizesOf, takeLines, type Spatial } from './subset';

/** Below this part of their size, a span of positions has under six digits left. */
const NARROWEST_SPAN = 1e-10;

/** A magnitude lays the two sides of zero over each other, which only a curve can bear. */
export function checkFold({ kind }: Curve | Spatial, position: Quantity, warn: Warn): void {
  const extent = extentOf(position);
  if (!(Math.min(-extent.min, extent.max) > roundingOf(extent))) return;
  if (kind === 'curve') {
    return warn({
      cause: `${position.name} has both signs, so its absolute value folds the curve over itself.`,
      remedy: 'To take one side, put a Sample node first.',
    });
  }
  throw new Problem(
    `The data has ${describeExtent(position)}, so its absolute value would lay one side over the other.`,
    `Negate or shift ${position.name} instead, or take the absolute value after a cut.`,
  );
}

export function checkResolution(before: Quantity, after: Quantity, warn: Warn): void {
  const isNarrow = (position: Quantity): boolean => {
    const { min, max } = extentOf(position);
    return max - min <= NARROWEST_SPAN * Math.max(-min, max);
  };
  if (!isNarrow(after) || isNarrow(before)) return;
  const distinct = ({ values }: Quantity): number => new Set(values).size;
  if (distinct(after) < distinct(before)) {
    throw new Problem(
      `The shift is so large that different values of ${before.name} become equal.`,
      'Use a smaller one.',
    );
  }
  warn({ cause: `The shift is so large that steps in ${before.name} keep fewer than six digits.` });
}

/** Renumbers a grid or a lattice so that all of its axes rise. */
export function withRisingAxes(data: Spatial, warn: Warn): Spatial {
  const { cells } = data;
  if (!isStructured(cells)) return data;
  const falls = coordinatesOf(data).map(({ values }) => values[0]! > values.at(-1)!);
  if (!falls.includes(true)) return data;
  const lines = sizesOf(cells).map((size, axis) =>
    falls[axis] ? rowsFrom(0, size).reverse() : rowsFrom(0, size),
  );
  const turned = takeLines(data, cells, lines);
  if (!data.materials) return turned;

  const [before, after] = [data, turned].map((each) =>
    materialsOfCells(each).sort((a, b) => a - b),
  );
  if (before!.some((material, at) => material !== after![at])) {
    warn({
      cause:
        'Some cells of the grid have corners in two materials, and count as the other one after mirroring.',
      remedy: 'Measure within a material before the Scale node.',
    });
  }
  return turned;
}
