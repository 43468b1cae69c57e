import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { Problem } from '../data/diagnostics';
import { offerChoices } from '../data/names';
import { exactNumber } from '../data/text';
import type { Catalogue } from './definition';
import { addNode } from './edits';
import {
  EMPTY_GRAPH,
  nodeNamed,
  socketName,
  wireName,
  wiresInto,
  type Graph,
  type GraphNode,
  type Socket,
  type Wire,
} from './graph';
import { inputPortAt } from './wiring';

export const GRAPH_SUFFIX = '.graph.json';
const FORMAT = 'postmini-flow-graph';
const VERSION = 1;

type Fields = Readonly<Record<string, unknown>>;

export const isGraphFile = (path: string): boolean => path.toLowerCase().endsWith(GRAPH_SUFFIX);

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JSON on one line, with 1e20 written so and not as twenty-one digits. */
function oneLine(value: unknown): string {
  if (typeof value === 'number' && Number.isFinite(value)) return exactNumber(value);
  if (Array.isArray(value)) return value.length ? `[ ${value.map(oneLine).join(', ')} ]` : '[]';
  if (!isFields(value)) return JSON.stringify(value ?? null);
  const fields = Object.entries(value).map(
    ([name, each]) => `${JSON.stringify(name)}: ${oneLine(each)}`,
  );
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

/** One line a node and one a wire, in a stable order, so that a change makes a small diff. */
export function serializeGraph({ nodes, wires }: Graph): string {
  const list = (values: readonly unknown[]): string =>
    values.length ? `[\n${values.map((value) => `    ${oneLine(value)}`).join(',\n')}\n  ]` : '[]';
  const sorted = (params: Fields): Fields =>
    Object.fromEntries(Object.entries(params).sort(([a], [b]) => (a < b ? -1 : 1)));
  return `{
  "format": "${FORMAT}",
  "version": ${VERSION},
  "nodes": ${list(nodes.map(({ id, type, params, position }) => ({ id, type, params: sorted(params), position })))},
  "wires": ${list(wires.map(({ from, to }) => ({ from: socketName(from), to: socketName(to) })))}
}
`;
}

/**
 * Refuses a file whose structure is broken. Faults that the editor can show and mend (an unknown
 * type, a bad setting, a loop) load as they are and become errors of their node.
 */
export function parseGraph(text: string, file: string, catalogue: Catalogue): Graph {
  const within = <T>(place: string | undefined, read: () => T): T => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const { cause, remedy } = error.diagnostic;
      throw new Problem(cause, remedy, { file, place: error.diagnostic.place ?? place });
    }
  };
  const { nodes, wires } = within(undefined, () => readEnvelope(parseJson(text)));
  let graph = EMPTY_GRAPH;
  nodes.forEach((node, index) => {
    graph = within(`node ${index + 1}`, () => addNode(graph, readNode(node, index)));
  });
  wires.forEach((stored, index) => {
    const wire = within(`wire ${index + 1}`, () => readWire(stored, graph, catalogue));
    graph = { ...graph, wires: [...graph.wires, wire] };
  });
  return graph;
}

function parseJson(text: string): unknown {
  const json = text.replace(/^\uFEFF/, '');
  if (/^\s*[^\s{]/.test(json)) {
    throw new Problem(
      'This is not a graph.',
      `A graph is a ${GRAPH_SUFFIX} file saved by the app.`,
    );
  }
  try {
    return JSON.parse(json);
  } catch {
    // The built-in parser's messages differ between platforms and often give no position.
    const errors: ParseError[] = [];
    parse(json, errors, { disallowComments: true });
    const [first] = errors;
    const words = first && printParseErrorCode(first.error).replace(/(?<=.)(?=[A-Z])/g, ' ');
    const lines = json.slice(0, first?.offset).split(/\r\n?|\n/);
    throw new Problem(
      `This is not valid JSON${words ? `: ${words.toLowerCase()}` : ''}.`,
      'Mend it there, or restore an earlier copy.',
      { place: `line ${lines.length}, column ${lines.at(-1)!.length + 1}` },
    );
  }
}

function readEnvelope(json: unknown): { nodes: unknown[]; wires: unknown[] } {
  if (!isFields(json) || json.format !== FORMAT) {
    throw new Problem('This is not a Postmini Flow graph.', `A graph has "format": "${FORMAT}".`);
  }
  const { version, nodes, wires } = json;
  if (typeof version === 'number' && version > VERSION) {
    throw new Problem(
      `The graph is of version ${version}, and this program reads up to version ${VERSION}.`,
      'Update Postmini Flow to open it.',
    );
  }
  if (version !== VERSION) {
    throw new Problem('The graph has no valid "version".', `The only version is ${VERSION}.`);
  }
  if (!Array.isArray(nodes) || !Array.isArray(wires)) {
    throw new Problem('The graph lacks its "nodes" or its "wires".', 'Both must be lists.');
  }
  onlyFields(json, ['format', 'version', 'nodes', 'wires']);
  return { nodes, wires };
}

/** A misspelt "params" would otherwise run the node on its defaults without a word. */
function onlyFields(fields: Fields, known: readonly string[]): void {
  const stray = Object.keys(fields).find((name) => !known.includes(name));
  if (stray !== undefined) {
    throw new Problem(`"${stray}" does not belong here.`, offerChoices(stray, known));
  }
}

function readNode(stored: unknown, index: number): GraphNode {
  if (!isFields(stored) || typeof stored.id !== 'string' || typeof stored.type !== 'string') {
    throw new Problem('A node needs an "id" and a "type".', 'Give both as text.');
  }
  onlyFields(stored, ['id', 'type', 'params', 'position']);
  const { id, type, params = {}, position = { x: index * 220, y: 0 } } = stored;
  if (!isFields(params)) {
    throw new Problem('"params" is not an object.', 'Write it like { "x": 0.9 }.');
  }
  if (!isFields(position) || !Number.isFinite(position.x) || !Number.isFinite(position.y)) {
    throw new Problem('"position" is not a point.', 'Write it like { "x": 0, "y": 0 }.');
  }
  return { id, type, params, position: { x: Number(position.x), y: Number(position.y) } };
}

function readSocket(
  stored: unknown,
  graph: Graph,
  portsOf: (type: string) => string[] | undefined,
) {
  const [, node, port] = /^([^.]+)\.(.+)$/.exec(typeof stored === 'string' ? stored : '') ?? [];
  if (node === undefined || port === undefined) {
    throw new Problem('A wire needs a "from" and a "to".', 'Write each as "NODE.PORT".');
  }
  const ports = portsOf(nodeNamed(graph, node).type);
  if (ports && !ports.includes(port)) {
    throw new Problem(
      `The node "${node}" has no port "${port}" on that side.`,
      ports.length ? offerChoices(port, ports) : 'It has no inputs.',
    );
  }
  return { node, port } satisfies Socket;
}

function readWire(stored: unknown, graph: Graph, catalogue: Catalogue): Wire {
  const fields = isFields(stored) ? stored : {};
  const from = readSocket(fields.from, graph, (type) => {
    const output = catalogue.get(type)?.output;
    return output && [output.name];
  });
  const to = readSocket(fields.to, graph, (type) => {
    const inputs = catalogue.get(type)?.inputs;
    return inputs && Object.keys(inputs);
  });
  const rivals = wiresInto(graph, to.node, to.port);
  const port = inputPortAt(graph, catalogue, to);
  const repeated = rivals.some((rival) => wireName(rival) === wireName({ from, to }));
  if (repeated || (port && !port.gathers && rivals.length > 0)) {
    throw new Problem(`"${socketName(to)}" already has its wire.`, 'Remove one of the two.');
  }
  return { from, to };
}
