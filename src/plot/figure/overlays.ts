import type { Point } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import type { Axis, Overlay, Trace } from '../../data/figure';
import { displayUnit, factorBetween } from '../../data/units';
import type { Construction, Item, Result, Tags } from '../../data/values';
import { toFraction } from '../axis';
import { unitMathmode } from '../text/mathmode';
import { valueLabel } from '../text/numbers';

/** What a construction must agree with to be drawn over a trace. */
export interface Target extends Trace {
  readonly tags: Tags;
  readonly quantity: string;
  /** The units that its numbers are drawn in. */
  readonly xUnit: string;
  readonly yUnit: string;
  /** Its values have had their sign dropped. */
  readonly folded: Readonly<Record<'x' | 'y', boolean>>;
  readonly axes: Readonly<Record<'x' | 'y', Axis>>;
}

type Placed = Omit<Overlay, 'labels'>;

const DIGITS = 4;
const TAKES_PREFIX = /^(s|Hz|A|S)(\/um)?$/;
/** By their power of a thousand. */
const PREFIXES = new Map(
  ['a', 'f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'].map((prefix, at) => [at - 6, prefix]),
);
/** Enough points to tell which curve a construction lies on. */
const MOST_COMPARED = 4;

const agree = (a: Tags, b: Tags): boolean =>
  Object.entries(a).every(([tag, value]) => (b[tag] ?? value) === value);

/** In the coordinates of a trace; undefined if the units do not allow it. */
function place(made: Construction, target: Target, trace: number): Placed | undefined {
  const { axes } = target;
  const across = factorBetween(made.xUnit, target.xUnit);
  const up = factorBetween(made.yUnit, target.yUnit);
  if (across === undefined || up === undefined) return undefined;
  const move = ({ x, y }: Point): Point => ({
    x: (axes.x.scale === 'log' || target.folded.x ? Math.abs(x) : x) * across,
    y: (axes.y.scale === 'log' || target.folded.y ? Math.abs(y) : y) * up,
  });
  return { trace, lines: made.lines.map((line) => line.map(move)), points: made.points.map(move) };
}

/** How far above or below a trace the nearest of the points is, as a share of the axis. */
function distanceFrom({ x, y, axes: { y: axis } }: Target, { points, lines }: Placed): number {
  let least = Infinity;
  for (const point of (points.length > 0 ? points : lines.flat()).slice(-MOST_COMPARED)) {
    for (let row = 1; row < x.length; row++) {
      const part = (point.x - x[row - 1]!) / (x[row]! - x[row - 1]!);
      if (!(part >= 0 && part <= 1)) continue;
      const [before, after] = [toFraction(axis, y[row - 1]!), toFraction(axis, y[row]!)];
      const gap = Math.abs(before + (after - before) * part - toFraction(axis, point.y));
      if (gap < least) least = gap;
    }
  }
  return least;
}

/** "1.043 ns" for the units that engineers read with a prefix; powers of ten for the rest. */
function amountLabel(value: number, unit: string, digits: number): string {
  const thousands = Math.floor(Math.log10(Math.abs(Number(value.toPrecision(digits)))) / 3);
  const prefix = TAKES_PREFIX.test(unit) ? PREFIXES.get(thousands) : undefined;
  const number = valueLabel(prefix ? value / 1000 ** thousands : value, digits);
  return `${number} ${unitMathmode((prefix ?? '') + unit)}`.trim();
}

const labelsOf = ({ values, unit, extraDigits = 0 }: Result, { symbol }: Construction): string[] =>
  values.map(
    (value) => (symbol ? `${symbol} = ` : '') + amountLabel(value, unit, DIGITS + extraDigits),
  );

const describeUnits = ({ xUnit, yUnit }: Pick<Target, 'xUnit' | 'yUnit'>): string =>
  [yUnit, xUnit].map((unit) => displayUnit(unit) || 'no unit').join(' against ');

/** Each result's construction, on the trace with its tags and quantity that it lies nearest to. */
export function overlaysOf(
  results: readonly Item<Result>[],
  targets: readonly Target[],
  warn: Warn,
): Overlay[] {
  return results.flatMap(({ tags, value: result }) => {
    const skip = (reason: string, remedy?: string): [] => {
      warn({ file: tags.file, cause: `${result.name} is not drawn: ${reason}`, remedy });
      return [];
    };
    const { construction } = result;
    if (result.values.length === 0) return skip(result.absent ?? 'it has no value.');
    if (!construction) return skip('it has no place on a curve.');
    const related = [...targets.keys()].filter((trace) => agree(tags, targets[trace]!.tags));
    if (related.length === 0) {
      return skip('its curve is not in this figure.', 'Wire in the curve that was measured.');
    }
    const fitting = related.flatMap((trace) => place(construction, targets[trace]!, trace) ?? []);
    if (fitting.length === 0) {
      return skip(
        `it was measured on ${describeUnits(construction)}, and the plot shows ${describeUnits(targets[related[0]!]!)}.`,
        'Measure the same quantity that is plotted.',
      );
    }
    const named = fitting.filter(({ trace }) => targets[trace]!.quantity === construction.quantity);
    const choices = named.length > 0 ? named : fitting;
    const distances = choices.map((choice) =>
      choices.length > 1 ? distanceFrom(targets[choice.trace]!, choice) : 0,
    );
    const nearest = choices[distances.indexOf(Math.min(...distances))]!;
    return { ...nearest, labels: labelsOf(result, construction) };
  });
}
