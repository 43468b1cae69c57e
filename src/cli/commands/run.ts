import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Problem } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import { folderOf, joinPath } from '../../data/paths';
import { resultLine } from '../../data/summary';
import { describeTags, type Result, type Tags } from '../../data/values';
import { isReady } from '../../engine/entries';
import { OUTPUT_FOLDER } from '../../engine/exports';
import { FileIndex } from '../../engine/file-index';
import { decodeText, narrowText } from '../../formats/text/encoding';
import { filesParamOf, isExport, type NodeDefinition } from '../../graph/definition';
import { changeSettings, mapFilePaths, setParams } from '../../graph/edits';
import { parseGraph } from '../../graph/file';
import { nodeNamed, type Graph } from '../../graph/graph';
import { parseParam, resolveParams, storedPaths, type Params } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { asUsage, UsageError, type Arguments, type Command } from '../arguments';
import { realLocation } from '../disk/confined-folder';
import { diskStore, withSlashes } from '../disk/store';
import { Evaluation, type Settled } from '../evaluation';
import { alignColumns, print, printJson } from '../terminal';

/** Data paths start from where the graph really is, so "../data" means the same through a link. */
async function pastLinks(path: string): Promise<string> {
  const real = await realLocation(path).catch(() => resolve(path));
  return withSlashes(real === resolve(path) ? path : real);
}

async function loadGraph(path: string): Promise<Graph> {
  const store = diskStore();
  // Through the index, so that a missing file's message lists its neighbours.
  await new FileIndex(store).versionOf(path);
  const graph = parseGraph(decodeText(narrowText((await store.read(path)).bytes)), path, CATALOGUE);
  return mapFilePaths(graph, CATALOGUE, (data) => joinPath(folderOf(path), data));
}

const nodesWhere = (
  graph: Graph,
  test: (definition: NodeDefinition | undefined) => unknown,
): string[] => graph.nodes.filter(({ type }) => test(CATALOGUE.get(type))).map(({ id }) => id);

function withInputs(graph: Graph, inputs: readonly string[], expanded: readonly string[]): Graph {
  const readers = nodesWhere(graph, filesParamOf);
  const patterns = new Map<string, string[]>();
  inputs.forEach((input, index) => {
    const [, named, pattern = input] =
      (!existsSync(input) && /^([\p{L}\p{N}_-]+)=(.*)$/u.exec(input)) || [];
    const id = named ?? (readers.length === 1 ? readers[0] : undefined);
    if (id === undefined || !readers.includes(id)) {
      throw new UsageError(
        named ? `The graph has no reader "${named}".` : 'Say which reader: --input NAME=PATTERN.',
        offerChoices(named ?? '', readers),
      );
    }
    // The shell turns an unquoted pattern into its first file and further arguments.
    const paths = index === inputs.length - 1 ? [pattern, ...expanded] : [pattern];
    patterns.set(id, [...(patterns.get(id) ?? []), ...paths.map(withSlashes)]);
  });
  return [...patterns].reduce((changed, [id, paths]) => {
    const name = filesParamOf(CATALOGUE.get(nodeNamed(graph, id).type))!;
    return setParams(changed, id, { [name]: storedPaths(paths) });
  }, graph);
}

function withSettings(graph: Graph, settings: readonly string[]): Graph {
  const schemaOf = (id: string) => CATALOGUE.get(nodeNamed(graph, id).type)?.params ?? {};
  const changes = new Map<string, Params>();
  for (const setting of settings) {
    asUsage(`--set ${setting}`, () => {
      const [, id, name, text] = /^([^.=]+)\.([^=]+)=(.*)$/s.exec(setting) ?? [];
      if (!id || !name)
        throw new Problem('This is not a setting.', 'Write --set NODE.PARAM=VALUE.');
      changes.set(id, { ...changes.get(id), [name]: parseParam(schemaOf(id), name, text!) });
    });
  }
  // A node's settings change together, so their order does not matter.
  return [...changes].reduce((old, [id, params]) => {
    const changed = changeSettings(old, CATALOGUE, id, params);
    asUsage(`--set ${id}`, () => resolveParams(schemaOf(id), nodeNamed(changed, id).params, id));
    return changed;
  }, graph);
}

async function resultsOf(evaluation: Evaluation, settled: Settled) {
  const results = [];
  for (const [node, entries] of settled) {
    for (const entry of entries.filter(isReady)) {
      results.push({ node, tags: entry.tags, ...((await evaluation.load(entry)) as Result) });
    }
  }
  return results;
}

/** The file, and whatever differs among one node's results. */
const tellingTags = (tags: Tags, all: readonly { tags: Tags }[]): Tags =>
  Object.fromEntries(
    Object.entries(tags).filter(
      ([tag, value]) => tag === 'file' || all.some((other) => other.tags[tag] !== value),
    ),
  );

async function prepare(args: Arguments): Promise<{ graph: Graph; outputFolder: string }> {
  const [given, ...expanded] = args.positionals;
  if (given === undefined) throw new UsageError('No graph is given.', 'Name a .graph.json file.');
  if (expanded.length > 0 && args.all('input').length !== 1) {
    throw new UsageError(
      `"${expanded[0]}" is one argument too many.`,
      'Give data files with --input, and quote patterns.',
    );
  }
  const path = await pastLinks(given);
  const graph = withSettings(
    withInputs(await loadGraph(path), args.all('input'), expanded),
    args.all('set'),
  );
  return { graph, outputFolder: args.text('out') ?? joinPath(folderOf(path), OUTPUT_FOLDER) };
}

export const run: Command = {
  usage: 'run GRAPH',
  help: 'Print the measurements of a saved graph and write all of its exports.',
  options: ['input', 'set', 'out', 'workers', 'json'],
  async run(args) {
    const { graph, outputFolder } = await prepare(args);
    const exports = nodesWhere(graph, isExport);
    const measures = nodesWhere(graph, (definition) => definition?.output.gives.includes('result'));
    // An unknown node may be an export, so it must not pass in silence.
    const unknown = nodesWhere(graph, (definition) => !definition);
    const wanted = [...exports, ...measures, ...unknown];
    if (wanted.length === 0) {
      throw new Problem(
        'The graph neither exports nor measures anything.',
        'Wire an Image export or a Data export node to what you want written.',
        { file: args.positionals[0] },
      );
    }
    return Evaluation.during(
      args,
      async (evaluation) => {
        const settled = await evaluation.settle(graph, wanted);
        const only = (ids: readonly string[]): Settled =>
          new Map(ids.map((id) => [id, settled.get(id)!]));
        const results = await resultsOf(evaluation, only(measures));
        const files = await evaluation.write(only(exports), outputFolder);
        const { errors, warnings } = evaluation;
        if (args.has('json')) {
          const plain = results.map(({ node, tags, name, unit, values, at, method, absent }) => ({
            node,
            tags,
            name,
            unit,
            values,
            at,
            method,
            absent,
          }));
          return printJson({ results: plain, files, errors, warnings });
        }
        const rows = results.map((result) => [
          result.node,
          describeTags(
            tellingTags(
              result.tags,
              results.filter(({ node }) => node === result.node),
            ),
          ),
          [resultLine(result, Infinity), result.absent].filter(Boolean).join(': '),
        ]);
        if (rows.length > 0) print(alignColumns(rows));
        for (const file of files) print(`Wrote ${file}`);
      },
      { namesNodes: true },
    );
  },
};
