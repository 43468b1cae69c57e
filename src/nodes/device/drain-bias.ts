import { rangeOf } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import { bareName, matchQuantity } from '../../data/names';
import { typedNumber } from '../../data/text';
import { conversionFactor } from '../../data/units';
import type { Tags } from '../../data/values';

const DRAIN_VOLTAGE = /^(v[_ ]?\(?(d|ds|drain)\)?|drain[_ ]?(v|voltage|bias))$/i;
/** A measured bias may wander by this part of itself and still be one bias. */
const STEADY = 0.02;

export const drainParam = {
  kind: 'text',
  label: 'Drain bias from',
  help: 'The tag, column or recorded fact that holds the drain-source voltage.',
  placeholder: 'Vd, Vds or V(drain)',
} as const;

const isNamed = (given: string, wanted: string): boolean =>
  wanted ? given.toLowerCase() === wanted.toLowerCase() : DRAIN_VOLTAGE.test(given);

function inVolts(value: number | undefined, unit: string): number | undefined {
  const factor = unit === '' ? 1 : conversionFactor(unit, 'V');
  return value === undefined || factor === undefined ? undefined : value * factor;
}

export const drainTag = (tags: Tags, name: string): string | undefined =>
  Object.keys(tags).find((tag) => isNamed(tag, name));

export function drainColumn({ quantities, x }: Curve, name: string): Quantity | undefined {
  const others = quantities.filter(({ values }) => values !== x.values);
  if (name) return matchQuantity(others, name);
  return others.find((column) => [bareName(column), ...column.aliases].some((n) => isNamed(n, '')));
}

/** The middle of some values, if they hardly differ. */
export function steadyValue(values: ArrayLike<number>): number | undefined {
  const { min, max } = rangeOf(values) ?? { min: NaN, max: NaN };
  return max - min <= STEADY * Math.abs(max) ? (min + max) / 2 : undefined;
}

/** In volts, from a tag, a column that is steady over the given rows, or a fact. */
export function drainBias(
  { tags, value: curve }: { tags: Tags; value: Curve },
  name: string,
  rows?: readonly number[],
): number | undefined {
  const tag = drainTag(tags, name);
  if (tag !== undefined) {
    const [, number = '', unit = ''] = /^(.*?)\s*(\p{L}?V)?$/u.exec(tags[tag]!) ?? [];
    return inVolts(typedNumber(number), unit);
  }
  const column = drainColumn(curve, name);
  if (column) {
    const values = rows?.map((row) => column.values[row]!) ?? column.values;
    return inVolts(steadyValue(values), column.unit);
  }
  const fact = curve.facts?.find((each) => isNamed(each.name, name));
  return typeof fact?.value === 'number' ? inVolts(fact.value, fact.unit) : undefined;
}
