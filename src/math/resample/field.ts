import { mapColumn, newColumn, newIndices } from '../../data/columns';
import type { Field, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { materialsPresent, NO_MATERIAL } from '../../data/materials';
import { pickQuantity } from '../../data/names';
import { checkAmounts } from '../amounts';
import type { Region } from '../integrate/field';
import { locator, valueIn, type Location } from '../locate';
import { allOutside, checkSize, warnOfLoss } from './checks';
import { evenSteps, spanOf } from './steps';

export interface GridSteps extends Region {
  readonly columns: number;
  readonly rows: number;
}

/** Every quantity at the points of an even grid. Each point takes the material that it lies in. */
export function resampleField(field: Field, steps: GridSteps, warn: Warn): Field {
  const { columns, rows, x0, x1, y0, y1 } = steps;
  const points = columns * rows;
  checkAmounts(field.x, field.y);
  checkSize(field, points);
  const xs = evenSteps(spanOf(field.x, x0, x1), columns);
  const ys = evenSteps(spanOf(field.y, y0, y1), rows);
  const x = mapColumn(newColumn(points), (_, point) => xs[point % columns]!);
  const y = mapColumn(x, (_, point) => ys[Math.floor(point / columns)]!);
  const sampled = field.quantities.map(() => newColumn(points));
  const of = newIndices(points);
  const locate = locator(field);
  let inside = 0;
  for (let point = 0; point < points; point++) {
    const [location] = locate(x[point]!, y[point]!);
    if (location) inside++;
    of[point] = location?.material ?? NO_MATERIAL;
    field.quantities.forEach((quantity, k) => (sampled[k]![point] = sampleIn(quantity, location)));
  }
  if (inside === 0) throw allOutside(field);

  const grid: Field = {
    ...field,
    points,
    x: { ...field.x, values: x },
    y: { ...field.y, values: y },
    cells: { kind: 'grid', columns, rows },
    quantities: field.quantities.map((quantity, k) => ({
      ...quantity,
      onCells: undefined,
      values: sampled[k]!,
    })),
    ...(field.materials && { materials: { ...field.materials, of } }),
  };
  const met = [...new Set(materialsPresent(grid.materials))];
  if (met.length > 1) {
    warn({
      cause: `The grid spans ${met.join(', ')}: an interface moves by up to one step, and values blend across it.`,
      remedy: 'Choose one material, or measure before resampling.',
    });
  } else if (field.quantities.length > 0) {
    checkDetail(field, grid, warn);
  }
  return grid;
}

/** Between two different words there is none. */
function sampleIn(quantity: Quantity, location: Location | undefined): number {
  const value = valueIn(quantity, location);
  if (!location || !quantity.categories || quantity.onCells) return value;
  const { corners, weights } = location;
  const agree = corners.every((corner, k) => weights[k] === 0 || quantity.values[corner] === value);
  return agree ? value : NaN;
}

function checkDetail(source: Field, grid: Field, warn: Warn): void {
  const [before, after] = [pickQuantity(source), pickQuantity(grid)];
  if (before.onCells || before.categories) return;
  const locate = locator(grid);
  const readBack = (vertex: number): number => {
    const found = locate(source.x.values[vertex]!, source.y.values[vertex]!);
    const own = source.materials?.of[vertex] ?? NO_MATERIAL;
    return valueIn(
      after,
      found.find(({ material }) => material === own),
    );
  };
  warnOfLoss(before, readBack, warn);
}
