import type { Field, Point, Quantity } from '../data/dataset';
import type { ContourFigure, MapSource } from '../data/figure';
import { interpolate } from '../math/cells/interpolation';
import { blendAt, locator, type Location } from '../math/locate';

export interface MapSample {
  /** With its sign, whatever the scale. NaN where the map shows no value. */
  readonly value: number;
  /** Mathmode text, without the unit. */
  readonly label: string;
  /** As the data gives it, such as "cm^-3". */
  readonly unit: string;
  readonly material?: string;
}

const locators = new WeakMap<Field, ReturnType<typeof locator>>();

/** What lies at a point on the figure's own axes; undefined outside the data. */
export function sampleMap(
  { field, source, swapped }: ContourFigure,
  point: Point,
): MapSample | undefined {
  if (!source) return undefined;
  const { label, unmapped, interpolation } = source;
  let locate = locators.get(field);
  if (!locate) locators.set(field, (locate = locator(field)));
  const [location] = swapped ? locate(point.y, point.x) : locate(point.x, point.y);
  if (!location) return undefined;
  const [quantity] = field.quantities;
  const isShown = quantity && !unmapped.includes(location.material);
  return {
    value: isShown ? valueAt(quantity, location, interpolation) : NaN,
    label,
    unit: quantity?.unit ?? '',
    material: field.materials?.names[location.material],
  };
}

function valueAt(
  { values, onCells }: Quantity,
  location: Location,
  interpolation: MapSource['interpolation'],
): number {
  const { cell, corners, weights } = location;
  if (onCells) return values[cell]!;
  if (interpolation === 'histogram')
    return values[corners[weights.indexOf(Math.max(...weights))]!]!;
  return interpolate(values, (read) => blendAt(location, read), interpolation);
}
