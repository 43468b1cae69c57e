import type { Value, ValueKind } from '../../data/values';
import { setParams } from '../../graph/edits';
import type { Params } from '../../graph/params';
import type { Chain } from '../../nodes/chain';
import { UsageError, type Arguments } from '../arguments';
import { Evaluation } from '../evaluation';
import { LINE_OPTIONS, lineSettings, planeNeeded, refuseInterpolation, regionOf } from './place';
import { addCut, addQuantity, DATA_OPTIONS, readingChain } from './selection';

export const MEASURE_OPTIONS = ['quantity', ...LINE_OPTIONS, ...DATA_OPTIONS, 'json'] as const;

/** Reads one dataset and lets `extend` add nodes to it; then `finish` takes over. */
export function withOneDataset(
  args: Arguments,
  extend: (chain: Chain, kind: ValueKind) => void,
  finish: (chain: Chain, evaluation: Evaluation) => Promise<void>,
): Promise<boolean> {
  return Evaluation.during(args, async (evaluation) => {
    const chain = readingChain(args);
    const input = chain.last!;
    const [first, ...others] = await evaluation.ready(chain.graph, input);
    if (!first) return;
    if (others.some(({ tags }) => tags.file !== first.tags.file)) {
      throw new UsageError(
        'The pattern matches several files.',
        'Name one, or use "postmini run".',
      );
    }
    if (others.length > 0) {
      evaluation.report('warning', input, {
        file: first.tags.file,
        cause: `The file has ${others.length + 1} datasets, and this is the first.`,
        remedy: 'Choose another with --dataset N.',
      });
      chain.graph = setParams(chain.graph, input, { dataset: 1 });
    }
    addQuantity(chain, args);
    extend(chain, args.has('plane') ? 'field' : first.summary.kind);
    await finish(chain, evaluation);
  });
}

/** A `finish` that shows the values of the last node. */
export const showing =
  <V extends Value>(show: (first: V, all: V[]) => void) =>
  async (chain: Chain, evaluation: Evaluation): Promise<void> => {
    const entries = await evaluation.ready(chain.graph, chain.last!);
    const values = (await Promise.all(entries.map((entry) => evaluation.load(entry)))) as V[];
    if (values[0]) show(values[0], values);
  };

export function requireLine(line: Params | undefined, kind: ValueKind): void {
  if (kind === 'volume') throw planeNeeded();
  if (line || kind === 'curve') return;
  throw new UsageError(
    'The data is 2D, so this needs a line.',
    'Give --x X, --y Y, or --from X,Y --to X,Y.',
  );
}

/** An `extend` for a node that works within limits along a curve or a cut, or within a region. */
export function addLimited(args: Arguments, type: string): (chain: Chain, kind: ValueKind) => void {
  const line = lineSettings(args, { limits: true });
  const region = regionOf(args);
  if (!line) refuseInterpolation(args);
  const limits = args.text('from')?.includes(',')
    ? {}
    : { from: args.number('from'), to: args.number('to') };
  return (chain, kind) => {
    if (kind === 'volume' && (line || region)) throw planeNeeded();
    const overArea = kind !== 'curve' && !line;
    if (region && !overArea) {
      throw new UsageError(
        '--region is for an area.',
        'Limit a curve or a cut with --from A --to B.',
      );
    }
    if (overArea && (limits.from ?? limits.to) !== undefined) {
      throw new UsageError(
        '--from A and --to B limit a curve or a cut.',
        'Limit an area with --region.',
      );
    }
    if (line) addCut(chain, args, line);
    chain.add(type, type, { ...limits, ...region, material: args.text('material') });
  };
}
