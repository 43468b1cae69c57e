import type { Curve } from '../../data/dataset';
import { columnHeading, pickQuantity } from '../../data/names';
import { exactNumber, shortNumber } from '../../data/text';
import type { Result, Value } from '../../data/values';
import { setParams } from '../../graph/edits';
import type { Params } from '../../graph/params';
import type { Chain } from '../../nodes/chain';
import { UsageError, type Arguments, type Command } from '../arguments';
import { Evaluation } from '../evaluation';
import { print, printJson } from '../terminal';
import {
  addQuantity,
  DATA_OPTIONS,
  LINE_OPTIONS,
  lineSettings,
  readingChain,
  regionOf,
} from './selection';

const OPTIONS = ['quantity', ...LINE_OPTIONS, ...DATA_OPTIONS, 'json'] as const;
const DIGITS = 7;

/** Reads one dataset, lets `extend` add the measuring nodes, and shows the last one's value. */
function measure(
  args: Arguments,
  extend: (chain: Chain, isField: boolean) => void,
  show: (value: Value) => void,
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
    extend(chain, first.summary.kind === 'field');
    const [measured] = await evaluation.ready(chain.graph, chain.last!);
    if (measured) show(await evaluation.load(measured));
  });
}

function requireLine(line: Params | undefined, isField: boolean): void {
  if (line || !isField) return;
  throw new UsageError(
    'The data is 2D, so this needs a line.',
    'Give --x X, --y Y, or --from X,Y --to X,Y.',
  );
}

function showCurve(curve: Curve, json: boolean): void {
  const { x, materials } = curve;
  const quantity = pickQuantity(curve);
  const material = materials && Array.from(materials.of, (index) => materials.names[index] ?? null);
  if (json) return printJson({ position: [...x.values], value: [...quantity.values], material });
  const headings = [x, quantity].map(columnHeading);
  const rows = Array.from(x.values, (position, row) =>
    [
      exactNumber(position),
      exactNumber(quantity.values[row]!),
      ...(material ? [material[row] ?? 'gap'] : []),
    ].join('\t'),
  );
  print([[...headings, ...(material ? ['material'] : [])].join('\t'), ...rows].join('\n'));
}

export const cut: Command = {
  usage: 'cut FILE -q Q',
  help: 'Print a quantity along a line, or along a curve.',
  options: OPTIONS,
  run(args) {
    const line = lineSettings(args);
    return measure(
      args,
      (chain, isField) => {
        requireLine(line, isField);
        chain.add('cut', 'cutline', { ...line, material: args.text('material') });
      },
      (curve) => showCurve(curve as Curve, args.has('json')),
    );
  },
};

export const find: Command = {
  usage: 'find FILE -q Q --value V',
  help: 'Print every position where a quantity crosses a value.',
  options: ['value', ...OPTIONS],
  run(args) {
    const line = lineSettings(args);
    const settings = { value: args.number('value'), material: args.text('material') };
    return measure(
      args,
      (chain, isField) => {
        requireLine(line, isField);
        if (line) chain.add('cut', 'cutline', line);
        chain.add('find', 'find', settings);
      },
      (result) => {
        const { values, unit, extraDigits = 0 } = result as Result;
        if (args.has('json')) return printJson({ positions: values });
        const lines = values.map((position) =>
          `${shortNumber(position, DIGITS + extraDigits)} ${unit}`.trim(),
        );
        print(lines.join('\n') || 'none found');
      },
    );
  },
};

export const integrate: Command = {
  usage: 'integrate FILE -q Q',
  help: 'Integrate along a line or a curve, or else over the area.',
  options: ['region', ...OPTIONS],
  run(args) {
    const line = lineSettings(args, { limits: true });
    const region = regionOf(args);
    const limits =
      line?.direction === 'two-point' ? {} : { from: args.number('from'), to: args.number('to') };
    return measure(
      args,
      (chain, isField) => {
        const overArea = isField && !line;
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
        if (line) chain.add('cut', 'cutline', line);
        chain.add('integral', 'integrate', {
          ...limits,
          ...region,
          material: args.text('material'),
        });
      },
      (result) => {
        const { values, unit } = result as Result;
        if (args.has('json')) return printJson({ value: values[0], unit });
        print(`${shortNumber(values[0]!, DIGITS)} ${unit}`.trim());
      },
    );
  },
};
