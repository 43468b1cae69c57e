import picomatch from 'picomatch/posix';
import { Problem } from '../../data/diagnostics';
import { baseName, folderOf } from '../../data/paths';
import { mapFilePaths } from '../../graph/edits';
import { parseGraph } from '../../graph/file';
import { CATALOGUE } from '../../nodes/catalogue';
import { holdFile, releaseHeldFiles } from '../files/workspace';
import { replaceGraph } from '../state/document';
import { showInAddress } from './address';

export const EXAMPLES = [
  {
    file: 'nmos.graph.json',
    title: 'NMOS transistor',
    help: 'A doping map, a cutline, the junction depth and the dose.',
  },
  {
    file: 'nmos_doses.graph.json',
    title: 'Three implant doses',
    help: 'One graph over three files, with their profiles overlaid.',
  },
  {
    file: 'npn.graph.json',
    title: 'Bipolar transistor in 1D',
    help: 'Dopant profiles, both junctions and the boron dose.',
  },
  {
    file: 'nmos_channel.graph.json',
    title: 'Along the channel',
    help: 'A cut under the oxide, the dose at each x, and a table of junction depths.',
  },
  {
    file: 'mosfet_model.graph.json',
    title: 'Threshold, swing and DIBL',
    help: 'Device parameters of a formula whose answers are known, drawn on its curves.',
  },
  {
    file: 'nmos_pisces.graph.json',
    title: 'A transistor in operation',
    help: 'PISCES solutions and their log: the channel current, threshold and swing.',
  },
  {
    file: 'circuits.graph.json',
    title: 'Two circuits',
    help: "An inverter's delay and an amplifier's bandwidth, from ngspice.",
  },
] as const;

const GRAPHS = import.meta.glob<string>('../../../examples/*.graph.json', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const DATA = import.meta.glob<string>('../../../examples/**/*.{str,msh,sol,log,raw}', {
  query: '?url',
  import: 'default',
  eager: true,
});

async function holdExampleData(source: string, url: string): Promise<[string, string]> {
  const name = source.replace('../../../examples/', '');
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok)
    throw new Problem('The example could not be loaded.', 'Reload the page.', { file: name });
  return [
    name,
    await holdFile(folderOf(name), baseName(name), new Uint8Array(await response.arrayBuffer())),
  ];
}

export async function openExample(file: string): Promise<void> {
  releaseHeldFiles();
  // All of the data, so that there is something to swap in.
  const held = new Map(
    await Promise.all(Object.entries(DATA).map(([source, url]) => holdExampleData(source, url))),
  );
  const graph = parseGraph(GRAPHS[`../../../examples/${file}`]!, file, CATALOGUE);
  // Where the user's own files have taken the names, a pattern would match theirs too.
  const renamed = [...held].some(([name, path]) => name !== path);
  const ownFiles = (pattern: string): string[] =>
    [...held].filter(([name]) => picomatch(pattern)(name)).map(([, path]) => path);
  replaceGraph(renamed ? mapFilePaths(graph, CATALOGUE, ownFiles) : graph, { path: file });
  showInAddress([]);
}
