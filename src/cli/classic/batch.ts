import { existsSync, lstatSync, statSync } from 'node:fs';
import { diagnose } from '../../data/diagnostics';
import { formatOfExtension, IMAGE_FORMATS } from '../../data/images';
import { baseName, extensionOf, folderOf, withoutExtension } from '../../data/paths';
import { FileIndex } from '../../engine/file-index';
import { isGraphFile } from '../../graph/file';
import type { Graph } from '../../graph/graph';
import { storedPaths, type Params } from '../../graph/params';
import { Chain } from '../../nodes/chain';
import { pairFiles } from '../../nodes/input/pairing';
import { starterGraph } from '../../nodes/starter';
import { analysesOf } from '../../nodes/starter/analyses';
import { withDefaults, type Defaults } from '../../pmi/defaults';
import { withPmiExport } from '../../pmi/export';
import { isPmiFile } from '../../pmi/file-name';
import { imageExportsOf, orientationIn, withHardcopy } from '../../pmi/hardcopy';
import { UsageError, type Arguments } from '../arguments';
import { firstFileOf } from '../commands/plotted-data';
import { loadDefaults } from '../defaults';
import { diskStore, withSlashes } from '../disk/store';
import { loadPmi, pastLinks } from '../documents';
import { Evaluation } from '../evaluation';
import { complain, print } from '../terminal';
import type { Subject } from './file-types';

/** The export's own name. What the engine adds to it tells the images of a set apart. */
const STAND_IN = 'image';

/** As POSTMINI prints where nothing says otherwise: a full sheet of PostScript. */
const USUAL_HARDCOPY = { format: 'ps', paper: 'A' } as const;

/** nmos.ps, else nmos.2.ps, and so on. */
function freeName(name: string): string {
  const stem = withoutExtension(name);
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? name : `${stem}.${number}${name.slice(stem.length)}`;
    if (!lstatSync(candidate, { throwIfNoEntry: false })) return candidate;
  }
}

/** -device picks the format, and otherwise the extension after -o does. */
function withFormatOf(output: string | undefined, asked: Params): Params {
  const extension = extensionOf(output ?? '');
  const named = formatOfExtension(extension);
  if (asked.format === undefined && !named && /^(jpe?g|gif|bmp|webp|emf|wmf)$/.test(extension)) {
    throw new UsageError(
      `Images cannot be written as .${extension}.`,
      `Choose from: ${IMAGE_FORMATS.map(({ format }) => format).join(', ')}.`,
    );
  }
  const format = String(asked.format ?? named);
  if (named && !format.startsWith(named)) {
    const cause = `It holds ${format.toUpperCase()}, as -device says, despite its name.`;
    complain('warning', { file: output, cause });
  }
  return named ? { format: named, ...asked } : asked;
}

async function starterOf(
  evaluation: Evaluation,
  { paths: given, type }: Subject,
  defaults: Defaults,
): Promise<Graph> {
  const { paths, named } = await pairFiles(given, new FileIndex(diskStore()));
  const reader = {
    path: storedPaths(paths),
    with: named.length > 0 ? storedPaths(named) : undefined,
    type,
  };
  const chain = new Chain();
  chain.add('input', 'reader', reader);
  const { file, items } = await firstFileOf(evaluation, chain);
  if (analysesOf(items).length > 1) {
    complain('warning', {
      file,
      cause: 'The datasets are of different kinds, and only those of the first are drawn.',
      remedy: 'Choose another with "postmini plot --dataset N".',
    });
  }
  const graph = starterGraph(reader, items);
  return withDefaults(
    graph,
    graph.nodes.map(({ id }) => id),
    defaults,
  );
}

interface Job {
  readonly source: string;
  readonly output: string | undefined;
  readonly asked: Params;
  readonly orientation: string | undefined;
}

async function draw(evaluation: Evaluation, made: Graph, job: Job): Promise<void> {
  const { source, output, asked, orientation } = job;
  const fallback = { ...USUAL_HARDCOPY, orientation };
  const graph = withHardcopy(made, { ...asked, name: STAND_IN }, fallback);
  const [image] = imageExportsOf(graph);
  if (!image) return;
  const settled = await evaluation.settle(graph, [image.id]);
  // A figure that lacks one of its curves would look complete.
  if (evaluation.errors.length > 0) return;
  const wanted = baseName(output ?? source.replace(/\.gz$/i, ''));
  const stem = withoutExtension(wanted);
  const files = await evaluation.write(settled, folderOf(output ?? '') || '.', {
    spared: [source],
    rename(name) {
      const added = name.slice(STAND_IN.length);
      if (output === undefined) return freeName(stem + added);
      return stem + added.slice(0, added.lastIndexOf('.')) + wanted.slice(stem.length);
    },
  });
  for (const file of files) print(file);
}

/** The plot that was just drawn, under the name that POSTMINI gave its last one. */
async function saveLastPlot(evaluation: Evaluation, graph: Graph): Promise<void> {
  const [image] = imageExportsOf(graph);
  const plot = graph.wires.find(({ to }) => to.node === image?.id)?.from.node;
  if (plot === undefined || evaluation.errors.length > 0) return;
  const saving = withPmiExport(graph, plot, 'postmini');
  const settled = await evaluation.settle(saving.graph, [saving.id]);
  for (const file of await evaluation.write(settled, '.')) print(file);
}

function outputOf(args: Arguments): string | undefined {
  const output = args.text('output');
  if (output === undefined) return undefined;
  // What else is wrong with the path is for the write to say.
  const isSpecial = existsSync(output) && !statSync(output).isFile();
  if (/[/\\]$/.test(output) || isSpecial) {
    throw new UsageError('This is not a plain file.', 'Give -o the name of a file to write.', {
      file: output,
    });
  }
  return withSlashes(output);
}

/** Draws a command file's plot, or a data file's starter plot. */
export async function runBatch(args: Arguments, subject: Subject, flags: Params): Promise<boolean> {
  const { paths, isPmi } = subject;
  if (paths.length === 0)
    throw new UsageError('-batch has no file to draw.', 'Name a .pmi or a data file.');
  if (paths.some(isGraphFile))
    throw new UsageError('-batch does not take a graph.', 'Use "postmini run".');
  if (paths.some(isPmiFile) && !paths.every(isPmiFile))
    throw new UsageError('A .pmi names its own data files.', 'Give it without them.');
  const output = outputOf(args);
  if (isPmi && output !== undefined && paths.length > 1)
    throw new UsageError('Several plots cannot go into one file.', 'Leave out -o.');
  const asked = withFormatOf(output, flags);
  const defaults = await loadDefaults();

  if (!isPmi) {
    return Evaluation.during(args, async (evaluation) => {
      const graph = await starterOf(evaluation, subject, defaults);
      await draw(evaluation, graph, {
        source: paths[0]!,
        output,
        asked,
        orientation: defaults.HC_ORIENTATION,
      });
      if (defaults.WRITE_PMIFILE === 'YES') await saveLastPlot(evaluation, graph);
    });
  }
  let allDrawn = true;
  for (const source of paths) {
    const isDrawn = await Evaluation.during(args, async (evaluation) => {
      const { graph, warnings, text } = await loadPmi(await pastLinks(source), defaults);
      for (const warning of warnings) complain('warning', warning);
      const orientation = orientationIn(text) ?? defaults.HC_ORIENTATION;
      await draw(evaluation, graph, { source, output, asked, orientation });
    }).catch((error: unknown) => (complain('error', diagnose(error)), false));
    allDrawn &&= isDrawn;
  }
  return allDrawn;
}
