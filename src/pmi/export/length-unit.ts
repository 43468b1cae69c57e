import type { Lineage } from '../../graph/lineage';
import { conversionFactor } from '../../data/units';
import { inputOf } from './chain';

const UNITS = ['m', 'cm', 'mm', 'um', 'nm', 'Å'];

export interface Rebased {
  /** As if its readers gave their lengths in that unit. */
  readonly plot: Lineage;
  /** The value of LENGTH_UNIT_NAME_AND_SCALE. */
  readonly setting: string;
}

/** A table has no lengths unless it is read as a field. */
const hasLengths = ({ summary }: Lineage): boolean =>
  summary.kind !== 'curve' || Boolean(summary.materials?.length);

/** The unit that a Scale node only converts a reader's lengths to. */
function convertedUnit(step: Lineage): string | undefined {
  const { target, convert, abs, negate, multiply, add, unit } = step.params;
  if (step.type !== 'scale' || target !== 'position' || !convert) return undefined;
  const source = inputOf(step);
  const isStated = source.summary.assumedUnit === undefined && !source.params.lengthUnit;
  const isAll = !abs && !negate && multiply === 1 && add === 0 && !unit;
  return source.type === 'reader' && hasLengths(source) && isStated && isAll
    ? String(convert)
    : undefined;
}

/**
 * GLOBAL can give every structure one unit of length, which no factor can do before a cut or under a
 * surface. Undefined unless the graph does just that to each of them.
 */
export function withGlobalLengthUnit(plot: Lineage): Rebased | undefined {
  const units = new Set<string>();
  const known = new Map<Lineage, Lineage>();
  const rebase = (step: Lineage): Lineage => {
    if (!known.has(step)) known.set(step, rebaseOnce(step));
    return known.get(step)!;
  };
  function rebaseOnce(step: Lineage): Lineage {
    const converted = convertedUnit(step);
    if (converted) {
      units.add(converted);
      return { ...inputOf(step), value: step.value, summary: step.summary };
    }
    if (step.type === 'reader' && hasLengths(step)) {
      units.add(String(step.params.lengthUnit));
      return { ...step, params: { ...step.params, lengthUnit: '' } };
    }
    const inputs = Object.entries(step.inputs).map(([port, all]) => [port, all.map(rebase)]);
    return { ...step, inputs: Object.fromEntries(inputs) as Lineage['inputs'] };
  }
  const rebased = rebase(plot);
  const [only = ''] = units;
  const name = UNITS.find((unit) => conversionFactor(unit, only) === 1);
  if (!name || units.size > 1) return undefined;
  return {
    plot: rebased,
    setting: `${name} ${Number(conversionFactor(name, 'cm')!.toPrecision(12))}`,
  };
}
