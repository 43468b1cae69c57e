import { rangeOf } from '../../data/columns';
import type { Curve, Fact } from '../../data/dataset';
import { bareName } from '../../data/names';
import { shortNumber, TYPED_DIGITS } from '../../data/text';
import type { Tags } from '../../data/values';

/** Enough for a bias, and too few to show that an instrument kept it in single precision. */
const MEASURED_DIGITS = 6;

export const biasTag = (value: number, unit: string, digits = TYPED_DIGITS): string =>
  `${shortNumber(value, digits)} ${unit === '1' ? '' : unit}`.trim();

/** For each dataset, those of its facts that differ between them. */
export function varyingTags(all: readonly (readonly Fact[])[]): Tags[] {
  const entries = all.map((facts) =>
    facts.map(
      ({ name, value, unit }) =>
        [name, typeof value === 'number' ? biasTag(value, unit) : value] as const,
    ),
  );
  const maps = entries.map((own) => new Map(own));
  const names = new Set(entries.flat().map(([name]) => name));
  const varies = (name: string): boolean =>
    maps.some((own) => own.get(name) !== maps[0]!.get(name));
  const varying = new Set([...names].filter(varies));
  return entries.map((own) => Object.fromEntries(own.filter(([name]) => varying.has(name))));
}

/** Tags from a column that is constant in each curve and tells them all apart, if there is one. */
export function tagsByColumn(curves: readonly Curve[]): Tags[] | undefined {
  for (const [index, column] of curves[0]?.quantities.entries() ?? []) {
    const levels = curves.map(({ quantities }) => {
      const range = rangeOf(quantities[index]?.values ?? []);
      return range && range.min === range.max && biasTag(range.min, column.unit, MEASURED_DIGITS);
    });
    if (levels.every(Boolean) && new Set(levels).size === curves.length) {
      return levels.map((level) => ({ [bareName(column)]: String(level) }));
    }
  }
  return undefined;
}
