import type { Fact, Quantity } from '../../data/dataset';
import { coordinate } from '../../data/region-mesh';
import { PLANE_FACT } from '../../data/volume';
import { splitName } from '../ascii/header';
import type { Axis, Block } from './block';

/** With the unit in its name, else the one that its writer is known to use. */
export function coordinateOf({ writer, axes }: Block, axis: Axis): Quantity {
  const { name, values } = axis;
  const { bare, unit } = splitName(name);
  if (unit) return { ...coordinate(name, values, unit), aliases: [bare], label: bare };
  if (writer?.mapsEnergy && axis === axes[1])
    return { ...coordinate(name, values, 'eV'), label: 'Energy' };
  return writer
    ? coordinate(name, values, writer.lengthUnit, `${writer.name}'s convention`)
    : coordinate(name, values, '', '');
}

/** Where flat data lies along the axes that it does not span. The usual z = 0 goes without saying. */
export function placeFacts({ axes }: Block, spanned: readonly Axis[]): Fact[] {
  const isUsual = spanned.every((axis, at) => axis === axes[at]);
  const fixed = axes.filter((axis) => !spanned.includes(axis));
  if (isUsual && fixed.every(({ values }) => values[0] === 0)) return [];
  const value = fixed.map(({ name, values }) => `${name} = ${values[0]}`).join(', ');
  return [{ name: spanned.length === 2 ? PLANE_FACT : 'line', value, unit: '' }];
}
