import type { Curve } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import { withUnit } from '../../data/text';
import { displayUnit, factorBetween } from '../../data/units';
import type { Result } from '../../data/values';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { onsetOf, timeAt, type Direction, type Edge } from '../../math/device/edges';
import { leadingPair, optionalNumber, quantityParam } from '../common-params';
import { nthOf, ordinal } from '../measure/nth';
import {
  edgesOf,
  levelAt,
  nthEdgeParam,
  percentParam,
  signalOf,
  tooFewEdges,
  warnIfUnsettled,
  type Signal,
} from './signal';
import { blank, drawnOn, eachSweep, resultOutput } from './sweeps';

/** A signal must pass the level by this part of its swing, so that noise makes no edges. */
const HYSTERESIS = 0.1;

const edgeParam = (label: string, help: string) =>
  ({ kind: 'choice', label, help, choices: ['any', 'rising', 'falling'] }) as const;
const levelParam = (label: string) =>
  optionalNumber(label, 'A fixed level for this signal, in its own unit.', 'by percentage');

const params = {
  from: leadingPair({ ...quantityParam, label: 'From', help: 'The signal that leads.' }),
  to: {
    ...quantityParam,
    label: 'To',
    help: 'The signal that follows: of the second wire, if any.',
  },
  fromEdge: leadingPair(edgeParam('From edge', 'The edges of the leading signal that count.')),
  toEdge: edgeParam('To edge', 'The edges of the following signal that count.'),
  nth: leadingPair(nthEdgeParam),
  toNth: {
    ...optionalNumber('To which', 'Counts the following signal’s edges instead.', 'the next'),
    whole: true,
  },
  percent: percentParam('Level (%)', 'The crossing, as a share of each signal’s own swing.', 50),
  fromLevel: leadingPair(levelParam('From level')),
  toLevel: levelParam('To level'),
} as const;

interface Crossing extends Edge {
  readonly time: number;
}

function crossingsOf(
  signal: Signal,
  direction: Direction | 'any',
  given: number | undefined,
  percent: number,
  warn: Warn,
): { level: number; crossings: Crossing[] } {
  const { base, top, samples } = signal;
  if (given === undefined) warnIfUnsettled(signal, {}, warn);
  const level = given ?? levelAt(signal, percent);
  const room = Math.min(Math.abs(level - base), Math.abs(top - level)) / 2;
  const margin = Math.min(HYSTERESIS * (top - base), room);
  const edges = edgesOf(signal, level - margin, level + margin, direction);
  return {
    level,
    crossings: edges.map((edge) => ({ ...edge, time: timeAt(samples, edge, level) })),
  };
}

/** What takes the second curve's times to the unit of the first's. */
function timeFactor({ x: first }: Curve, { x: second }: Curve): number {
  const factor = factorBetween(second.unit, first.unit);
  if (factor !== undefined) return factor;
  const [a, b] = [first, second].map(({ unit }) => displayUnit(unit) || 'no unit');
  throw new Problem(
    `One signal runs along ${first.name} (${a}) and the other along ${second.name} (${b}).`,
    'Give both a unit of time, with a Scale node.',
  );
}

function measure(
  first: Curve,
  second: Curve,
  settings: ValuesOf<typeof params>,
  warn: Warn,
): Result {
  const { fromEdge, toEdge, nth, toNth, percent } = settings;
  const factor = timeFactor(first, second);
  const from = signalOf(first, settings.from, {}, warn);
  const to = signalOf(second, settings.to, {}, warn);
  if (from.quantity === to.quantity && toNth === undefined && fromEdge === toEdge) {
    const names = first.quantities.map(({ name }) => name);
    throw new Problem(
      `Both ends of the delay are the same edge of ${from.name}.`,
      `Set "from" and "to", or wire in a second curve. ${offerChoices('', names)}`,
    );
  }
  const result = blank(`Delay from ${from.name} to ${to.name}`, first.x.unit);
  const leading = crossingsOf(from, fromEdge, settings.fromLevel, percent, warn);
  const following = crossingsOf(to, toEdge, settings.toLevel, percent, warn);
  const [fromLevel, toLevel] = [
    withUnit(leading.level, from.quantity.unit),
    withUnit(following.level, to.quantity.unit),
  ];

  const cause = nthOf(leading.crossings, nth);
  if (!cause) {
    const absent = `${tooFewEdges(from, leading.crossings.length, fromEdge)} through ${fromLevel}.`;
    return { ...result, absent };
  }
  // A fast gate can switch before its slow input is halfway, which is a negative delay.
  const onset = onsetOf(from.samples, cause, levelAt(from, cause.direction === 'rising' ? 10 : 90));
  const earliest = Math.min(onset, cause.time);
  const isEffect = ({ time }: Crossing): boolean =>
    from.quantity === to.quantity ? time > cause.time : time * factor >= earliest;
  const effect =
    toNth === undefined ? following.crossings.find(isEffect) : nthOf(following.crossings, toNth);
  if (!effect) {
    const found = toNth === undefined ? 0 : following.crossings.length;
    const after = toNth === undefined ? ` after ${withUnit(earliest, first.x.unit)}` : '';
    return { ...result, absent: `${tooFewEdges(to, found, toEdge)} through ${toLevel}${after}.` };
  }
  const arrival = effect.time * factor;
  const next = leading.crossings[leading.crossings.indexOf(cause) + 1];
  if (toNth === undefined && next && next.time < arrival) {
    warn({
      cause: `${from.name} has another edge before ${to.name} follows, so the two edges may not belong together.`,
      remedy: 'Choose the directions, or count the second edge with "toNth".',
    });
  }

  const height = leading.level * (factorBetween(from.quantity.unit, to.quantity.unit) ?? NaN);
  const start = { x: cause.time / factor, y: Number.isNaN(height) ? following.level : height };
  const end = { x: effect.time, y: following.level };
  const line = [start, { x: start.x, y: end.y }, end];
  const which = toNth === undefined ? 'next' : ordinal(toNth);
  return {
    ...result,
    values: [arrival - cause.time],
    method: `From the ${ordinal(nth)} ${fromEdge === 'any' ? `edge (${cause.direction})` : `${fromEdge} edge`} of ${from.name} at ${fromLevel} to the ${which} ${toEdge === 'any' ? `edge (${effect.direction})` : `${toEdge} edge`} of ${to.name} at ${toLevel}, interpolated linearly.`,
    construction: drawnOn(
      second,
      to.quantity,
      't_{d}',
      [line],
      Number.isNaN(height) ? [end] : [start, end],
    ),
  };
}

export const delay = defineNode({
  type: 'delay',
  title: 'Delay',
  category: 'Device',
  help: 'Measures the time from an edge of one signal to an edge of another, in one table or on two wires.',
  inputs: {
    curve: { label: 'From', accepts: ['curve'] },
    other: { label: 'To', accepts: ['curve'], optional: true },
  },
  output: resultOutput,
  params,
  heavy: true,
  caption: ({ from, to, percent }) => (from && to ? `${from} to ${to}` : `at ${percent}%`),
  run: ({ curve, other }, settings, context) =>
    other
      ? measure(curve.value, other.value, settings, context.warn)
      : eachSweep(curve.value, context, (sweep, warn) => measure(sweep, sweep, settings, warn)),
});
