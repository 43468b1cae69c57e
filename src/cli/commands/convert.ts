import { Problem } from '../../data/diagnostics';
import { baseName, folderOf, withoutExtension } from '../../data/paths';
import { mapFilePaths } from '../../graph/edits';
import { GRAPH_SUFFIX, serializeGraph } from '../../graph/file';
import { CATALOGUE } from '../../nodes/catalogue';
import { withPmiExport } from '../../pmi/export';
import { isPmiFile } from '../../pmi/file-name';
import { UsageError, type Arguments, type Command } from '../arguments';
import { loadDefaults } from '../defaults';
import { ConfinedFolder, realLocation } from '../disk/confined-folder';
import { routeFrom, withSlashes } from '../disk/store';
import { loadGraph, loadPmi, pastLinks } from '../documents';
import { Evaluation } from '../evaluation';
import { complain, print, printJson } from '../terminal';

function tell(args: Arguments, files: readonly string[]): void {
  if (args.has('json')) printJson({ files });
  else for (const file of files) print(file);
}

async function toGraph(input: string, output: string, args: Arguments): Promise<boolean> {
  const { graph, warnings } = await loadPmi(input, await loadDefaults());
  for (const warning of warnings) complain('warning', warning);
  const real = withSlashes(await realLocation(output));
  const moved = mapFilePaths(graph, CATALOGUE, (data) => routeFrom(folderOf(real), data));
  await new ConfinedFolder(folderOf(real), 'Remove the link.').write(
    baseName(real),
    new TextEncoder().encode(serializeGraph(moved)),
  );
  tell(args, [output]);
  return true;
}

async function toPmi(input: string, output: string, args: Arguments): Promise<boolean> {
  let graph = await loadGraph(input);
  const plots = graph.nodes.filter(({ type }) =>
    CATALOGUE.get(type)?.output.gives.includes('figure'),
  );
  if (plots.length === 0) {
    throw new Problem('The graph has no plot, and a .pmi describes one.', 'Add a plot node.', {
      file: input,
    });
  }
  const name = baseName(output);
  const stem = withoutExtension(name);
  const exports = plots.map((plot) => {
    const own = plots.length === 1 ? name : `${stem}_${plot.id}${name.slice(stem.length)}`;
    const added = withPmiExport(graph, plot.id, own);
    graph = added.graph;
    return added.id;
  });
  return Evaluation.during(args, async (evaluation) => {
    const settled = await evaluation.settle(graph, exports);
    tell(args, await evaluation.write(settled, folderOf(output) || '.'));
  });
}

export const convert: Command = {
  usage: 'convert IN OUT',
  help: 'Turn a .pmi into a graph, or each plot of a graph into a .pmi.',
  options: ['workers', 'json'],
  async run(args) {
    const [input, output, extra] = args.positionals.map(withSlashes);
    if (input !== undefined && output !== undefined && extra === undefined) {
      const isJson = (path: string): boolean => /\.json$/i.test(path);
      if (isPmiFile(input) && isJson(output)) return toGraph(await pastLinks(input), output, args);
      if (isJson(input) && isPmiFile(output)) return toPmi(await pastLinks(input), output, args);
    }
    throw new UsageError(
      'This command takes a .pmi and a graph, in either order.',
      `Write convert NAME.pmi NAME${GRAPH_SUFFIX}, or the other way round.`,
    );
  },
};
