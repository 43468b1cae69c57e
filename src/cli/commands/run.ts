import { existsSync } from 'node:fs';
import { Problem, type Diagnostic } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import { folderOf, joinPath } from '../../data/paths';
import { resultLine } from '../../data/summary';
import { describeTags, type Result, type Tags } from '../../data/values';
import { isReady } from '../../engine/entries';
import { OUTPUT_FOLDER } from '../../engine/exports';
import { filesParamOf, isExport, type NodeDefinition } from '../../graph/definition';
import { changeSettings, setParams } from '../../graph/edits';
import { nodeNamed, type Graph } from '../../graph/graph';
import { parseParam, resolveParams, storedPaths, type Params } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { isPmiFile } from '../../pmi/file-name';
import { asUsage, UsageError, type Arguments, type Command } from '../arguments';
import { loadDefaults } from '../defaults';
import { withSlashes } from '../disk/store';
import { loadGraph, loadPmi, pastLinks } from '../documents';
import { Evaluation, type Settled } from '../evaluation';
import { alignColumns, print, printJson } from '../terminal';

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

async function prepare(
  args: Arguments,
): Promise<{ graph: Graph; outputFolder: string; doubts: readonly Diagnostic[] }> {
  const [given, ...expanded] = args.positionals;
  if (given === undefined)
    throw new UsageError('No graph is given.', 'Name a .graph.json or a .pmi file.');
  if (expanded.length > 0 && args.all('input').length !== 1) {
    throw new UsageError(
      `"${expanded[0]}" is one argument too many.`,
      'Give data files with --input, and quote patterns.',
    );
  }
  const path = await pastLinks(given);
  const loaded = isPmiFile(given)
    ? await loadPmi(path, await loadDefaults())
    : { graph: await loadGraph(path), warnings: [] };
  const graph = withSettings(
    withInputs(loaded.graph, args.all('input'), expanded),
    args.all('set'),
  );
  return {
    graph,
    doubts: loaded.warnings,
    outputFolder: args.text('out') ?? joinPath(folderOf(path), OUTPUT_FOLDER),
  };
}

export const run: Command = {
  usage: 'run GRAPH',
  help: 'Print the measurements of a saved graph or a .pmi, and write all of its exports.',
  options: ['input', 'set', 'out', 'workers', 'json'],
  async run(args) {
    const { graph, outputFolder, doubts } = await prepare(args);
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
        for (const doubt of doubts) evaluation.report('warning', '', doubt);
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
