import type { Curve, Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { isSemiconductor, materialFilter, materialsPresent } from '../data/materials';
import { count, withUnit } from '../data/text';
import { between, materialReader } from './cells';
import { fractionAt, type Interpolation } from './cells/interpolation';
import { describePositions, isGap } from './rows';

export interface FindOptions {
  readonly material?: string;
  /** Rising and falling go by the order of the rows. */
  readonly edge?: 'any' | 'rising' | 'falling';
  readonly interpolation?: Interpolation;
}

interface Crossing {
  readonly position: number;
  readonly row: number;
  /** Positive if rising, negative if falling, and 0 if the curve only touches the level. */
  sense: number;
}

interface Findings {
  readonly crossings: Crossing[];
  /** Interfaces at which the value steps past the level. */
  readonly jumps: number[];
  /** Starts of stretches that stay on the level. */
  readonly plateaus: Set<number>;
  missing: number;
}

/** Every position at which a quantity reaches a level, in the order of the curve's rows. */
export function findCrossings(
  curve: Curve,
  quantity: Quantity,
  level: number,
  options: FindOptions,
  warn: Warn,
): number[] {
  if (!Number.isFinite(level)) {
    throw new Problem('The value to find is not a number.', 'Give a finite number.');
  }
  const { crossings, jumps, plateaus, missing } = scan(curve, quantity, level, options);
  const target = withUnit(level, quantity.unit);
  if (jumps.length > 0) {
    warn({
      cause: `${quantity.name} jumps past ${target} at a material interface (${describePositions(curve, jumps)}), which does not count as a crossing.`,
    });
  }
  if (plateaus.size > 0) {
    warn({
      cause: `${quantity.name} stays at ${target} for a stretch; only its start is given (${describePositions(curve, [...plateaus])}).`,
    });
  }
  if (missing > 0) {
    warn({
      cause: `${quantity.name} is missing in ${count(missing, 'row')}; a crossing next to those would not be found.`,
    });
  }
  if (level === 0 && quantity.hints.netDoping)
    warnOfFalseJunctions(curve, quantity, crossings, warn);
  const { edge = 'any' } = options;
  return crossings
    .filter(({ sense }) => edge === 'any' || sense === (edge === 'rising' ? 1 : -1))
    .map(({ position }) => position);
}

function scan(
  curve: Curve,
  { values }: Quantity,
  level: number,
  { material = '', interpolation = 'linear' }: FindOptions,
): Findings {
  const kept = materialFilter(curve, material);
  const materialOf = materialReader(curve.materials);
  const xs = curve.x.values;
  const found: Findings = { crossings: [], jumps: [], plateaus: new Set(), missing: 0 };
  let unbroken = 0;
  for (let row = 0; row < xs.length; row++) {
    const [x, value] = [xs[row]!, values[row]!];
    const wanted = kept(row) && !isGap(curve, row);
    if (!wanted || !Number.isFinite(x) || !Number.isFinite(value)) {
      if (wanted) found.missing++;
      unbroken = 0;
      continue;
    }
    const joined = unbroken++ > 0;
    const [xBefore, before] = [xs[row - 1]!, values[row - 1]!];
    if (value === level) {
      const sense = joined ? Math.sign(level - before) : 0;
      if (!joined || before !== level) found.crossings.push({ position: x, row, sense });
      else if (x !== xBefore) found.plateaus.add(found.crossings.at(-1)!.position);
    } else if (joined && before === level) {
      // Leaving the level the way it came makes it a touch.
      const reached = found.crossings.at(-1)!;
      reached.sense = Math.sign(reached.sense + Math.sign(value - level));
    } else if (joined && before < level !== value < level) {
      if (x === xBefore && materialOf(row) !== materialOf(row - 1)) {
        found.jumps.push(x);
      } else {
        const position = between(xBefore, x, fractionAt(before, value, level, interpolation));
        found.crossings.push({ position, row, sense: Math.sign(value - before) });
      }
    }
  }
  return found;
}

function warnOfFalseJunctions(
  curve: Curve,
  quantity: Quantity,
  crossings: readonly Crossing[],
  warn: Warn,
): void {
  const { materials } = curve;
  if (!materials) return;
  const materialAt = ({ row }: Crossing): string => materials.names[materials.of[row]!]!;
  const stray = crossings.filter((crossing) => !isSemiconductor(materialAt(crossing)));
  if (stray.length === 0) return;
  const where = [...new Set(stray.map(materialAt))].join(' and ');
  const positions = stray.map(({ position }) => position);
  const choices = [...new Set(materialsPresent(materials))].filter(isSemiconductor);
  warn({
    cause: `${quantity.name} is zero in ${where} (${describePositions(curve, positions)}), where a zero is not a junction.`,
    remedy:
      choices.length > 0
        ? `Set the material to ${choices.join(' or ')} to find junctions only.`
        : 'Cut through a semiconductor and set the material to it.',
  });
}
