import { rangeOf } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import type { Analysis } from './run';
import { nodeOf, spellingOf } from './spellings';
import type { AcTrace } from './whole-signals';

const MOST = 4;
const OUTPUT = /out|onoise|(^|\()v?o\)?$/i;
const INPUT = /(^|\()(v?_?in\w?|input|vi)\)?$/i;
/** Within a subcircuit or a device. */
const INTERNAL = /[.:#]/;

interface Candidate {
  readonly trace: AcTrace;
  readonly quantity: Quantity;
  readonly at: number;
  readonly min: number;
  readonly max: number;
}

/**
 * The few signals to see first, the best one first, all in one unit. `steps` holds the quantities
 * of each step of a sweep, which all get one answer so that their curves can be compared.
 */
export function suggestSignals(
  traces: readonly AcTrace[],
  steps: readonly (readonly Quantity[])[],
  analysis: Analysis,
): string[] {
  const all = traces.flatMap((trace, at): Candidate[] => {
    const ends = steps.flatMap((step) => Object.values(rangeOf(step[at]!.values) ?? {}));
    const range = at > 0 && rangeOf(ends);
    return range ? [{ trace, quantity: steps[0]![at]!, at, ...range }] : [];
  });
  const results = all.filter(({ trace }) => !trace.parameter && nodeOf(trace) !== '0');
  const moving = results.filter(({ at }) =>
    steps.some((step) => moves(step[at]!.values, step[0]!.values)),
  );
  const candidates = [moving, results, all].find((list) => list.length > 0);
  if (!candidates) return [];

  const isFamily = steps.length > 1;
  const largest = candidates.reduce(
    (most, { quantity, min, max }) => (quantity.unit === 'A' ? Math.max(most, -min, max) : most),
    0,
  );
  const merit = ({ trace, quantity, min, max }: Candidate): number => {
    const spelling = spellingOf(trace);
    const isCurrent = quantity.unit === 'A';
    const weights: [boolean, number][] = [
      [OUTPUT.test(spelling) && !isCurrent && analysis !== 'tf', 16],
      [quantity.parts !== undefined, 12],
      [trace.derived === true && !quantity.parts, -20],
      [isCurrent && Math.max(-min, max) < largest / 1000, -12],
      // A nested DC sweep is nearly always a device's I-V family.
      [isCurrent && isFamily && analysis === 'dc', 10],
      [quantity.unit === 'V' || quantity.unit === 'dB', 6],
      [INTERNAL.test(nodeOf(trace) ?? ''), -3],
      [INPUT.test(spelling) && analysis === 'tran', 2],
      [isCurrent && max > -min, 1],
    ];
    return weights.reduce((sum, [holds, weight]) => (holds ? sum + weight : sum), 0);
  };
  const ranked = candidates
    .map((candidate) => ({ ...candidate, merit: merit(candidate) }))
    .sort((a, b) => b.merit - a.merit);

  const best = ranked[0]!;
  // Quantities of unknown unit may differ by decades, and a family is busy enough with one signal.
  if (isFamily || best.quantity.unit === '') return [best.quantity.name];
  const chosen = new Map<string, string>();
  for (const { trace, quantity, merit: own } of ranked) {
    const isAlike =
      quantity.unit === best.quantity.unit && !quantity.parts === !best.quantity.parts;
    const signal = spellingOf(trace).toLowerCase();
    if (isAlike && own >= Math.min(best.merit, 0) && !chosen.has(signal))
      chosen.set(signal, quantity.name);
  }
  return [...chosen.values()].slice(0, analysis === 'ac' ? MOST / 2 : MOST);
}

/** Neither a supply, nor a copy of the swept source. */
function moves(values: Float64Array, axis: Float64Array): boolean {
  const { min = 0, max = 0 } = rangeOf(values) ?? {};
  const noise = 1e-6 * Math.max(-min, max);
  return max - min > noise && values.some((value, row) => Math.abs(value - axis[row]!) > noise);
}
