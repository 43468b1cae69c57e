import { Problem } from '../../data/diagnostics';
import { withUnit } from '../../data/text';
import { defineNode } from '../../graph/definition';
import { timeAt } from '../../math/device/edges';
import { captionOf, leadingPair, optionalNumber, quantityParam } from '../common-params';
import { nthOf, ordinal } from '../measure/nth';
import {
  edgesOf,
  levelAt,
  nthEdgeParam,
  percentParam,
  signalOf,
  tooFewEdges,
  warnIfUnsettled,
} from './signal';
import { blank, curveInput, drawnOn, eachSweep, resultOutput } from './sweeps';

export const riseTime = defineNode({
  type: 'rise-time',
  title: 'Rise or fall time',
  category: 'Device',
  help: 'Measures how long an edge takes from one share of its swing to another.',
  inputs: curveInput,
  output: resultOutput,
  params: {
    quantity: quantityParam,
    edge: leadingPair({
      kind: 'choice',
      label: 'Edge',
      help: '`falling` gives the fall time.',
      choices: ['rising', 'falling'],
    }),
    nth: nthEdgeParam,
    low: leadingPair(percentParam('Low (%)', 'The lower crossing, as a share of the swing.', 10)),
    high: percentParam('High (%)', 'The upper crossing.', 90),
    base: leadingPair(optionalNumber('0% level', 'The lower level of the signal.')),
    top: optionalNumber('100% level', 'The upper level of the signal.'),
  },
  heavy: true,
  caption: ({ quantity, edge, nth, low, high }) =>
    captionOf(quantity, nth !== 1 && ordinal(nth), edge, `${low}–${high}%`),
  run({ curve: { value } }, settings, context) {
    const { edge: direction, nth, low, high } = settings;
    if (low >= high) {
      throw new Problem('"low" is not below "high".', 'Swap them; "edge" chooses a fall time.');
    }
    const rises = direction === 'rising';
    return eachSweep(value, context, (curve, warn) => {
      const signal = signalOf(curve, settings.quantity, settings, warn);
      const { quantity, samples } = signal;
      const show = (level: number): string => withUnit(level, quantity.unit);
      const result = blank(`${rises ? 'Rise' : 'Fall'} time of ${signal.name}`, curve.x.unit);
      const levels = [levelAt(signal, low), levelAt(signal, high)] as const;
      const edges = edgesOf(signal, ...levels, direction);
      const edge = nthOf(edges, nth);
      if (!edge) {
        const absent = `${tooFewEdges(signal, edges.length, direction)} between ${levels.map(show).join(' and ')}.`;
        return { ...result, absent };
      }
      warnIfUnsettled(signal, settings, warn);
      if (edge.last - edge.first === 1 && samples.x[edge.last] !== samples.x[edge.first]) {
        warn({
          cause: 'No sample lies on the edge, so the result follows from the time step.',
          remedy: 'Unless the edge is a straight ramp, record with a finer step.',
        });
      }
      const pointAt = (y: number) => ({ x: timeAt(samples, edge, y), y });
      const [start, end] = [pointAt(levels[rises ? 0 : 1]), pointAt(levels[rises ? 1 : 0])];
      const line = [start, { x: end.x, y: start.y }, end];
      return {
        ...result,
        values: [end.x - start.x],
        method: `The ${ordinal(nth)} ${direction} edge between ${low}% and ${high}% of the swing from ${show(signal.base)} to ${show(signal.top)}, interpolated linearly.`,
        construction: drawnOn(curve, quantity, rises ? 't_{r}' : 't_{f}', [line], [start, end]),
      };
    });
  },
});
