import { OPTION_NAMES } from '../../formats/ascii/options';
import { parseParam, storedPaths, type Params } from '../../graph/params';
import { Chain } from '../../nodes/chain';
import { reader } from '../../nodes/input/reader';
import { COLUMN_TEXT_SETTINGS } from '../../nodes/input/table-params';
import { asUsage, UsageError, type Arguments, type OptionName } from '../arguments';
import { filesAndType, formatNamed } from '../classic/file-types';
import { withSlashes } from '../disk/store';
import { addPlane, hasLine } from './place';

/** How the one-shot commands' options choose data, as the start of a graph. */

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
  'errors',
  ...COLUMN_TEXT_SETTINGS.map((name) => OPTION_NAMES[name].flag),
];

function columnTextSettings(args: Arguments): Params {
  const settings = COLUMN_TEXT_SETTINGS.filter((name) => args.has(OPTION_NAMES[name].flag)).map(
    (name) => {
      const { flag } = OPTION_NAMES[name];
      const text = args.text(flag)!.toLowerCase() || 'true';
      return [name, asUsage(`--${flag}`, () => parseParam(reader.params, name, text))] as const;
    },
  );
  return Object.fromEntries(settings);
}

export function readingChain(args: Arguments, { manyFiles = false } = {}): Chain {
  const { paths, type } = filesAndType(args);
  if (paths.length === 0) throw new UsageError('No file is given.', 'Name it after the command.');
  if (paths.length > 1 && !manyFiles) {
    throw new UsageError(
      `This command takes one file, and "${paths[1]}" is a second.`,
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
    type: type && formatNamed(type),
    with: args.has('with') ? storedPaths(args.all('with').map(withSlashes)) : undefined,
    lengthUnit: args.text('length-unit'),
    byteOrder: asUsage('--byte-order', () =>
      parseParam(reader.params, 'byteOrder', args.text('byte-order') ?? ''),
    ),
    dataset: args.whole('dataset', 1, Infinity),
    against: args.text('against'),
    xyz: args.has('xyz'),
    volume,
    errors: args.text('errors'),
    ...columnTextSettings(args),
  });
  return chain;
}

/** Slopes and running integrals exist only along a curve, so these wait for the line. */
const waitsForLine = (args: Arguments): boolean =>
  hasLine(args) && /\b(deriv|integrate)\s*\(/i.test(args.text('quantity') ?? '');

/** The expression goes before the plane, where x, y and z still have their 3D meaning. */
export function addQuantity(
  chain: Chain,
  args: Arguments,
  expression = args.text('quantity'),
): void {
  if (expression && !waitsForLine(args)) chain.add('quantity', 'expression', { expression });
  addPlane(chain, args);
}

/** Cuts along a line, if there is one, and keeps a material of the result. */
export function addCut(
  chain: Chain,
  args: Arguments,
  line: Params | undefined,
  material?: string,
): void {
  if (!waitsForLine(args)) return void chain.add('cut', 'cutline', { ...line, material });
  chain.add('cut', 'cutline', line);
  chain.add('quantity', 'expression', { expression: args.text('quantity') });
  if (material) chain.add('material', 'cutline', { material });
}
