import type { Dataset, Quantity } from '../../data/dataset';
import { bareName } from '../../data/names';
import type { Result } from '../../data/values';

/** Where a value was read: its coordinates, and on a curve a point to draw. */
export function placeOn(
  dataset: Dataset,
  quantity: Quantity,
  place: readonly number[],
  value: number,
): Pick<Result, 'at' | 'construction'> {
  const axes = dataset.kind === 'field' ? [dataset.x, dataset.y] : [dataset.x];
  const at = axes.map((axis, index) => ({
    name: bareName(axis),
    value: place[index]!,
    unit: axis.unit,
  }));
  if (dataset.kind === 'field') return { at };
  const points = [{ x: place[0]!, y: value }];
  return { at, construction: { xUnit: dataset.x.unit, yUnit: quantity.unit, lines: [], points } };
}
