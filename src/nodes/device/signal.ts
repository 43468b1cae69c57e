import type { Curve, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { bareName, pickQuantity } from '../../data/names';
import { count, withUnit } from '../../data/text';
import { between } from '../../math/cells';
import { edgesThrough, type Direction, type Edge } from '../../math/device/edges';
import { isUnsettled, levelsOf, type Levels } from '../../math/device/levels';
import { samplesOf, type Samples } from '../../math/device/samples';

/** A waveform that switches between two levels. */
export interface Signal extends Levels {
  readonly name: string;
  readonly quantity: Quantity;
  readonly samples: Samples;
}

export const percentParam = (label: string, help: string, usual: number) =>
  ({ kind: 'number', label, help, default: usual, min: 0, max: 100 }) as const;

export const nthEdgeParam = {
  kind: 'number',
  label: 'Which',
  help: '1 is the first such edge, and -1 the last.',
  default: 1,
  whole: true,
} as const;

export function signalOf(curve: Curve, name: string, given: Partial<Levels>, warn: Warn): Signal {
  const quantity = pickQuantity(curve, name);
  const samples = samplesOf(curve, quantity, warn);
  const found = levelsOf(samples);
  const { base = found.base, top = found.top } = given;
  if (base >= top && (given.base ?? given.top) !== undefined) {
    throw new Problem(
      `The 0% level, ${withUnit(base, quantity.unit)}, is not below the 100% level, ${withUnit(top, quantity.unit)}.`,
      '"base" is the lower level and "top" the upper, for a falling edge too.',
    );
  }
  return { name: bareName(quantity), quantity, samples, base, top };
}

export const levelAt = ({ base, top }: Levels, percent: number): number =>
  between(base, top, percent / 100);

/** For a signal whose levels were found and not given. */
export function warnIfUnsettled(signal: Signal, given: Partial<Levels>, warn: Warn): void {
  const [edge, another] = edgesThrough(signal.samples, levelAt(signal, 25), levelAt(signal, 75));
  if (!edge || another || given[edge.direction === 'rising' ? 'top' : 'base'] !== undefined) return;
  if (!isUnsettled(signal.samples, signal)) return;
  warn({
    cause: `${signal.name} has not settled by the end of the data, so its final level is doubtful.`,
    remedy: 'Give the levels, or record for longer.',
  });
}

export function edgesOf(
  { samples }: Signal,
  low: number,
  high: number,
  direction: Direction | 'any',
): Edge[] {
  if (!(low < high)) return [];
  return edgesThrough(samples, low, high).filter(
    (edge) => direction === 'any' || edge.direction === direction,
  );
}

/** Such as "out has only 2 rising edges". */
export function tooFewEdges({ name }: Signal, found: number, direction: string): string {
  const edge = direction === 'any' ? 'edge' : `${direction} edge`;
  return `${name} has ${found === 0 ? `no ${edge}` : `only ${count(found, edge)}`}`;
}
