import type { Curve, Point, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import type { Construction, Item, Result, Tags } from '../../data/values';
import type { RunContext } from '../../graph/definition';
import { directionsOf } from '../../math/rows';
import { splitCurve } from '../transform/split-sweep';

export const curveInput = { curve: { label: 'Curve', accepts: ['curve'] } } as const;
export const resultOutput = { name: 'result', label: 'Result', gives: ['result'] } as const;

/** One result, or several by the value of their tag `measure`. */
export type Measured = Result | Readonly<Record<string, Result>>;

export const FEWEST_ROWS = 3;

/** What the Split sweep node gives, so that the tags are the same whichever of us splits. */
export const split = (curve: Curve, tags: Tags, by = '', tolerance = 0): Item<Curve>[] =>
  splitCurve(curve, { by, tolerance, reversal: 'auto' }, tags, () => {});

/** The stretches of a table along which x moves one way, each with the tags that it adds. */
export function sweepsOf(curve: Curve, tags: Tags): Item<Curve>[] {
  const { rises, falls } = directionsOf(curve.x.values);
  if (!rises || !falls) return [{ tags: {}, value: curve }];
  const sweeps = split(curve, tags);
  if (sweeps.filter(({ value }) => value.points < FEWEST_ROWS).length * 2 > sweeps.length) {
    throw new Problem(
      `${curve.x.name} runs to and fro, so it is not a sweep.`,
      'Choose the swept column as "x column" in the reader, or put a Sort node first.',
    );
  }
  return sweeps;
}

const isSingle = (measured: Measured): measured is Result => measured.kind === 'result';

/** Measures each sweep of a table by itself, since a mix of them would mean nothing. */
export function eachSweep(
  curve: Curve,
  context: RunContext,
  measure: (sweep: Curve, warn: Warn) => Measured,
): Item<Result>[] {
  const sweeps = sweepsOf(curve, context.tags);
  if (sweeps.length > 1) {
    context.warn({
      cause: `The table holds ${count(sweeps.length, 'sweep')} of ${curve.x.name}, and each is measured by itself.`,
      remedy: 'To name them by a stepped column, or to pick one, put a Split sweep node first.',
    });
  }
  return sweeps.flatMap(({ tags, value: sweep }, index) => {
    const measured = measure(sweep, (doubt) =>
      context.warn(sweeps.length > 1 ? { ...doubt, place: `sweep ${index + 1}` } : doubt),
    );
    if (isSingle(measured)) return [{ tags, value: measured }];
    return Object.entries(measured).map(([name, value]) => ({
      tags: { ...tags, measure: name },
      value,
    }));
  });
}

/** A result that still lacks either its values or the reason why there are none. */
export const blank = (name: string, unit: string): Result => ({
  kind: 'result',
  name,
  unit,
  values: [],
});

export const drawnOn = (
  curve: Curve,
  quantity: Quantity,
  symbol: string,
  lines: readonly (readonly Point[])[],
  points: readonly Point[] = [],
): Construction => ({
  xUnit: curve.x.unit,
  yUnit: quantity.unit,
  quantity: quantity.name,
  symbol,
  lines,
  points,
});

export const levelLine = (y: number, ...xs: readonly number[]): Point[] =>
  xs.map((x) => ({ x, y }));

export const tooShort = ({ name }: Quantity, { x }: Curve): string =>
  `${name} is known at fewer than two values of ${x.name}.`;
