import type { Curve } from '../../data/dataset';
import { columnHeading, pickQuantity } from '../../data/names';
import { exactNumber } from '../../data/text';
import type { OutputFile } from '../../data/values';
import type { Chain } from '../../nodes/chain';
import type { Command } from '../arguments';
import type { Evaluation } from '../evaluation';
import { print, printJson } from '../terminal';
import { MEASURE_OPTIONS, requireLine, showing, withOneDataset } from './one-dataset';
import { lineSettings, refuseInterpolation } from './place';
import { addCut, DATA_OPTIONS } from './selection';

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

const writingInto =
  (folder: string, json: boolean) =>
  async (chain: Chain, evaluation: Evaluation): Promise<void> => {
    const files = await evaluation.write(
      await evaluation.settle(chain.graph, [chain.last!]),
      folder,
    );
    if (json) printJson({ files });
    else for (const file of files) print(file);
  };

export const cut: Command = {
  usage: 'cut FILE -q Q',
  help: "Print a quantity along a line or a curve; with --out, write it as POSTMINI's LINE file.",
  options: [...MEASURE_OPTIONS, 'out'],
  run(args) {
    const [line, folder, json] = [lineSettings(args), args.text('out'), args.has('json')];
    if (!line) refuseInterpolation(args);
    return withOneDataset(
      args,
      (chain, kind) => {
        requireLine(line, kind);
        addCut(chain, args, line, args.text('material'));
        if (folder) chain.add('line', 'line-file');
      },
      folder ? writingInto(folder, json) : showing<Curve>((curve) => showCurve(curve, json)),
    );
  },
};

export const printAll: Command = {
  usage: 'print FILE -q Q',
  help: "Print a quantity at every point; with --out, write it as POSTMINI's PRINT file.",
  options: ['quantity', ...DATA_OPTIONS, 'out'],
  run(args) {
    const folder = args.text('out');
    return withOneDataset(
      args,
      (chain) => void chain.add('print', 'print-file'),
      folder
        ? writingInto(folder, false)
        : showing<OutputFile>(
            ({ content }) => content.format === 'text' && print(content.text.trimEnd()),
          ),
    );
  },
};
