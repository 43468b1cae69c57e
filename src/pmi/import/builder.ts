import type { Dataset } from '../../data/dataset';
import type { Item } from '../../data/values';
import type { Volume } from '../../data/volume';
import type { NodeDefinition } from '../../graph/definition';
import { addNode, connect, freeId, moveNode } from '../../graph/edits';
import { EMPTY_GRAPH, type Graph } from '../../graph/graph';
import { defaultOf, resolveParams, type Params } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { NODE_PITCH } from '../../nodes/chain';
import type { Blame, Findings } from '../document';

export type Data = Dataset | Volume;

/** A node, and the first item that it will give, if its files can be read. */
export interface Step {
  readonly id: string;
  readonly item?: Item<Data>;
}

export const PLOT_ID = 'plot';
export const IMAGE_ID = 'image';
const LONGEST_ID = 20;

function idFrom(words: string, fallback: string): string {
  const id = words
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .slice(0, LONGEST_ID)
    .replace(/^_|_$/g, '');
  if (id === '') return fallback;
  return /^\p{L}/u.test(id) && id !== PLOT_ID && id !== IMAGE_ID ? id : `${fallback}_${id}`;
}

const withoutUsual = ({ params: schema }: NodeDefinition, params: Params): Params =>
  Object.fromEntries(
    Object.entries(params).filter(([name, value]) => {
      const isEmpty = value === undefined || (typeof value === 'object' && value.length === 0);
      return !isEmpty && value !== defaultOf(schema[name]!, '');
    }),
  );

/** Grows chains from sources to one plot. Each node is tried as it is added, so its faults get a line. */
export class Builder {
  private graph: Graph = EMPTY_GRAPH;
  private readonly shared = new Map<string, Step>();

  constructor(private readonly findings: Findings) {}

  /** A node named after `words`, as far as they make a name. */
  add(type: string, words: string, params: Params, ...inputs: readonly Step[]): string {
    const isEnd = CATALOGUE.get(type)!.output.gives.some((kind) => /figure|file/.test(kind));
    const id = freeId(this.graph, isEnd ? words : idFrom(words, type.split('-')[0]!));
    const definition = CATALOGUE.get(type)!;
    const node = { id, type, params: withoutUsual(definition, params), position: { x: 0, y: 0 } };
    this.graph = addNode(this.graph, node);
    for (const input of inputs) {
      const source = this.graph.nodes.find((each) => each.id === input.id)!;
      this.graph = connect(this.graph, CATALOGUE, {
        from: { node: input.id, port: CATALOGUE.get(source.type)!.output.name },
        to: { node: id, port: Object.keys(definition.inputs)[0]! },
      });
    }
    return id;
  }

  /** Adds a node and tries it. Curves that need the same step share it, but each has its own style. */
  step(from: Step | undefined, type: string, words: string, params: Params, at: Blame): Step {
    const key = JSON.stringify([from?.id, type, params, from?.item?.value.current]);
    const known = type.endsWith('-style') ? undefined : this.shared.get(key);
    if (known) return known;
    const id = this.add(type, words, params, ...(from ? [from] : []));
    const item = this.findings.attempt(at, () => tryNode(type, params, from));
    this.shared.set(key, { id, item });
    return { id, item };
  }

  /** Each chain on a row of its own, and whatever several share level with their middle. */
  laidOut(): Graph {
    const { nodes, wires } = this.graph;
    const places = new Map<string, { column: number; row: number }>();
    let rows = 0;
    const place = (id: string, column: number): number => {
      const next = wires.filter(({ from, to }) => from.node === id && to.node !== PLOT_ID);
      const own = next.map(({ to }) => place(to.node, column + 1));
      const row = own.length > 0 ? (own[0]! + own.at(-1)!) / 2 : rows++;
      places.set(id, { column, row });
      return row;
    };
    for (const { id } of nodes) {
      if (id !== PLOT_ID && !wires.some(({ to }) => to.node === id)) place(id, 0);
    }
    const last = Math.max(...[...places.values()].map(({ column }) => column));
    for (const { id, type } of nodes) if (type.endsWith('-style')) places.get(id)!.column = last;
    places.set(PLOT_ID, { column: last + 1, row: (rows - 1) / 2 });
    places.set(IMAGE_ID, { column: last + 2, row: (rows - 1) / 2 });
    return [...places].reduce(
      (graph, [id, { column, row }]) =>
        moveNode(graph, id, { x: column * NODE_PITCH.x, y: row * NODE_PITCH.y }),
      this.graph,
    );
  }
}

/** Warnings are left to the real run. */
export function tryNode(type: string, params: Params, from?: Step): Item<Data> | undefined {
  const definition = CATALOGUE.get(type)!;
  const settings = resolveParams(definition.params, params, type);
  if (from && !from.item) return undefined;
  const tags = from?.item?.tags ?? {};
  const inputs = from?.item ? { [Object.keys(definition.inputs)[0]!]: from.item } : {};
  const made = definition.run(inputs, settings, { warn: () => {}, tags }) as Data | Item<Data>[];
  return Array.isArray(made) ? made[0] : { tags, value: made };
}
