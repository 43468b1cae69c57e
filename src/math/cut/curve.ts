import { toColumn, toIndices } from '../../data/columns';
import type { Curve, Field, Quantity } from '../../data/dataset';
import { NO_MATERIAL } from '../../data/materials';
import { samplerOf, type Interpolation } from '../cells/interpolation';
import type { Naming } from './ruler';
import { valueAt, type Sample } from './samples';

/** Reads every quantity of a field at the samples. */
export function curveThrough(
  field: Field,
  samples: readonly Sample[],
  { axis, along }: Naming,
  interpolation: Interpolation,
): Curve {
  const read = (quantity: Quantity, at: Sample): number =>
    valueAt(field, quantity, at, interpolation);
  const sampled = (quantity: Quantity): Quantity => {
    const { onCells: _, ...rest } = quantity;
    return { ...rest, values: toColumn(samples.map(samplerOf(field.quantities, quantity, read))) };
  };
  return {
    kind: 'curve',
    name: field.name,
    format: field.format,
    points: samples.length,
    x: { ...axis, values: toColumn(samples.map(({ position }) => position)) },
    quantities: field.quantities.map(sampled),
    current: field.current,
    along,
    ...(field.facts && { facts: field.facts }),
    ...(field.materials && {
      materials: {
        ...field.materials,
        of: toIndices(samples.map(({ chord }) => chord?.material ?? NO_MATERIAL)),
      },
    }),
  };
}

/** One coordinate of each sample; missing in a gap. */
export const coordinateAt = (
  field: Field,
  samples: readonly Sample[],
  axis: 'x' | 'y',
): Float64Array => toColumn(samples.map((at) => valueAt(field, field[axis], at)));

/** A distance along a bent path does not say where a sample is, so its place goes with it. */
export function withPlaces(curve: Curve, field: Field, samples: readonly Sample[]): Curve {
  const places = (['x', 'y'] as const)
    .map((axis) => ({
      name: `path_${axis}`,
      aliases: [],
      unit: field[axis].unit,
      hints: {},
      values: coordinateAt(field, samples, axis),
    }))
    .filter((place) => !curve.quantities.some(({ name }) => name === place.name));
  return { ...curve, quantities: [...curve.quantities, ...places] };
}
