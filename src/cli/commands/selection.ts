import { existsSync } from 'node:fs';
import { offerChoices } from '../../data/names';
import { typedNumber } from '../../data/text';
import type { ValueKind } from '../../data/values';
import { FORMATS, matchFormatName } from '../../formats/registry';
import { parseParam, storedPaths, type Params } from '../../graph/params';
import { Chain } from '../../nodes/chain';
import { reader } from '../../nodes/input/reader';
import { asUsage, UsageError, type Arguments, type OptionName } from '../arguments';
import { withSlashes } from '../disk/store';

/** How the one-shot commands' options choose data and a place, as the start of a graph. */

export const DATA_OPTIONS: readonly OptionName[] = [
  'type',
  'with',
  'length-unit',
  'byte-order',
  'dataset',
  'against',
  'xyz',
  'xyzv',
  'plane',
  'decimal',
];
export const LINE_OPTIONS: readonly OptionName[] = ['x', 'y', 'from', 'to', 'material'];

function formatNamed(word: string): string {
  const id = matchFormatName(word);
  if (id) return id;
  throw new UsageError(
    `There is no format "${word}".`,
    offerChoices(
      word,
      FORMATS.map((format) => format.id),
    ),
  );
}

export function readingChain(args: Arguments, { manyFiles = false } = {}): Chain {
  let paths = args.positionals;
  let type = args.text('type');
  const second = paths[1];
  if (paths.length === 2 && second && !existsSync(second) && matchFormatName(second)) {
    [paths, type] = [paths.slice(0, 1), type ?? second];
  }
  if (paths.length === 0) throw new UsageError('No file is given.', 'Name it after the command.');
  if (paths.length > 1 && !manyFiles) {
    throw new UsageError(
      `This command takes one file, and "${second}" is a second.`,
      'Quote an expression that has blanks in it; for many files, use a graph and "postmini run".',
    );
  }
  const volume = args.has('xyzv') || args.has('plane');
  if ([args.has('xyz'), args.has('against'), volume].filter(Boolean).length > 1) {
    throw new UsageError(
      'The table is given more than one shape.',
      'Use one of --against, --xyz, or --xyzv with --plane.',
    );
  }
  const chain = new Chain();
  chain.add('input', 'reader', {
    path: storedPaths(paths.map(withSlashes)),
    type: type === undefined || type === 'auto' ? undefined : formatNamed(type),
    with: args.has('with') ? storedPaths(args.all('with').map(withSlashes)) : undefined,
    lengthUnit: args.text('length-unit'),
    byteOrder: asUsage('--byte-order', () =>
      parseParam(reader.params, 'byteOrder', args.text('byte-order') ?? ''),
    ),
    dataset: args.whole('dataset', 1, Infinity),
    against: args.text('against'),
    xyz: args.has('xyz'),
    volume,
    decimal: asUsage('--decimal', () =>
      parseParam(reader.params, 'decimal', args.text('decimal') ?? ''),
    ),
  });
  return chain;
}

/** Cuts 3D data down to the field that the rest of the command works on. */
export function addPlane(chain: Chain, args: Arguments, kind: ValueKind): void {
  const plane = args.text('plane');
  if (plane === undefined && kind !== 'volume') return;
  const [, axis, text = ''] = /^([xyz])=(.*)$/i.exec(plane ?? '') ?? [];
  const at = typedNumber(text);
  if (!axis || at === undefined) {
    throw new UsageError(
      plane ? `--plane cannot be "${plane}".` : 'The data is 3D, so this needs a plane.',
      'Write it like --plane z=0.5.',
    );
  }
  chain.add('plane', 'cut-plane', { axis: axis.toLowerCase(), at });
}

/** The expression goes before the plane, where x, y and z still have their 3D meaning. */
export function addQuantity(
  chain: Chain,
  args: Arguments,
  kind: ValueKind,
  expression = args.text('quantity'),
): void {
  if (expression) chain.add('quantity', 'expression', { expression });
  addPlane(chain, args, kind);
}

/** The cutline's settings, or undefined if no line is given. With `limits`, a lone number is no end. */
export function lineSettings(args: Arguments, { limits = false } = {}): Params | undefined {
  const counts = limits ? [1, 2] : [2];
  const [x, y] = [args.number('x'), args.number('y')];
  const [from, to] = [args.numbers('from', ...counts), args.numbers('to', ...counts)];
  const twoPoint = from?.length === 2 || to?.length === 2;
  if ([x !== undefined, y !== undefined, twoPoint].filter(Boolean).length > 1) {
    throw new UsageError(
      'More than one line is given.',
      'Use one of --x, --y, or --from with --to.',
    );
  }
  if (x !== undefined) return { direction: 'vertical', x };
  if (y !== undefined) return { direction: 'horizontal', y };
  if (!twoPoint) return undefined;
  if (from?.length !== 2 || to?.length !== 2) {
    throw new UsageError('A line needs both of its ends.', 'Write --from X,Y --to X,Y.');
  }
  return { direction: 'two-point', x1: from[0], y1: from[1], x2: to[0], y2: to[1] };
}

export function regionOf(args: Arguments) {
  const [xa, ya, xb, yb] = args.numbers('region', 4) ?? [];
  if (xa === undefined || ya === undefined || xb === undefined || yb === undefined)
    return undefined;
  return { x0: Math.min(xa, xb), x1: Math.max(xa, xb), y0: Math.min(ya, yb), y1: Math.max(ya, yb) };
}
