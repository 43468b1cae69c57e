import type { Point } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { fileParamsOf, type Catalogue } from './definition';
import {
  checkNodeId,
  findNode,
  nodeNamed,
  socketName,
  wireName,
  type Graph,
  type GraphNode,
  type Socket,
  type Wire,
} from './graph';
import { pathsOf, storedPaths, unmetConditions, withDefaults, type Params } from './params';
import { inputPortAt, refusalOf } from './wiring';

/** Every edit gives a new graph, or the same one if nothing changes, or throws a Problem. */

export function freeId(graph: Graph, stem: string): string {
  let id = stem;
  for (let number = 2; findNode(graph, id); number++) id = `${stem}${number}`;
  return id;
}

function checkFree(graph: Graph, id: string): void {
  checkNodeId(id);
  if (findNode(graph, id)) {
    throw new Problem(`There is already a node "${id}".`, 'Give each node its own name.');
  }
}

export function addNode(graph: Graph, node: GraphNode): Graph {
  checkFree(graph, node.id);
  return { ...graph, nodes: [...graph.nodes, node] };
}

export function removeNode(graph: Graph, id: string): Graph {
  nodeNamed(graph, id);
  return {
    nodes: graph.nodes.filter((node) => node.id !== id),
    wires: graph.wires.filter(({ from, to }) => from.node !== id && to.node !== id),
  };
}

function changeNode(graph: Graph, id: string, change: Partial<GraphNode>): Graph {
  const old = nodeNamed(graph, id);
  const changed = { ...old, ...change };
  if (JSON.stringify(changed) === JSON.stringify(old)) return graph;
  return { ...graph, nodes: graph.nodes.map((node) => (node === old ? changed : node)) };
}

export const moveNode = (graph: Graph, id: string, { x, y }: Point): Graph =>
  changeNode(graph, id, { position: { x: Math.round(x), y: Math.round(y) } });

/** An undefined value restores the default. */
export function setParams(graph: Graph, id: string, params: Params): Graph {
  const merged = Object.entries({ ...nodeNamed(graph, id).params, ...params });
  return changeNode(graph, id, {
    params: Object.fromEntries(merged.filter(([, value]) => value !== undefined)),
  });
}

/** As a user changes settings: those that the change puts out of use are cleared with it. */
export function changeSettings(
  graph: Graph,
  catalogue: Catalogue,
  id: string,
  params: Params,
): Graph {
  const { type, params: stored } = nodeNamed(graph, id);
  const schema = catalogue.get(type)?.params ?? {};
  const applies = (name: string, settings: GraphNode['params']): boolean =>
    unmetConditions(schema[name]!, withDefaults(schema, settings, id)).length === 0;
  const outOfUse = Object.keys(schema).filter(
    (name) => applies(name, stored) && !applies(name, { ...stored, ...params }),
  );
  return setParams(graph, id, {
    ...Object.fromEntries(outOfUse.map((name) => [name, undefined])),
    ...params,
  });
}

export function renameNode(graph: Graph, id: string, newId: string): Graph {
  if (newId === id) return graph;
  checkFree(graph, newId);
  const follow = (socket: Socket): Socket =>
    socket.node === id ? { ...socket, node: newId } : socket;
  return {
    nodes: changeNode(graph, id, { id: newId }).nodes,
    wires: graph.wires.map(({ from, to }) => ({ from: follow(from), to: follow(to) })),
  };
}

/** A port that takes one wire gives up its old one. */
export function connect(graph: Graph, catalogue: Catalogue, wire: Wire): Graph {
  if (graph.wires.some((old) => wireName(old) === wireName(wire))) return graph;
  const refusal = refusalOf(graph, catalogue, wire);
  if (refusal) throw new Problem(refusal.cause, refusal.remedy);
  const kept = inputPortAt(graph, catalogue, wire.to)?.gathers
    ? graph.wires
    : graph.wires.filter(({ to }) => socketName(to) !== socketName(wire.to));
  return { ...graph, wires: [...kept, wire] };
}

export function disconnect(graph: Graph, wire: Wire): Graph {
  const wires = graph.wires.filter((old) => wireName(old) !== wireName(wire));
  return wires.length === graph.wires.length ? graph : { ...graph, wires };
}

/** Rewrites every data path, as when the graph moves to another folder. */
export function mapFilePaths(
  graph: Graph,
  catalogue: Catalogue,
  rewrite: (path: string) => string | readonly string[],
): Graph {
  return graph.nodes.reduce((mapped, { id, type, params }) => {
    const changes = fileParamsOf(catalogue.get(type))
      .filter((name) => pathsOf(params[name]).length > 0)
      .map((name) => [name, storedPaths(pathsOf(params[name]).flatMap(rewrite))] as const);
    return changes.length > 0 ? setParams(mapped, id, Object.fromEntries(changes)) : mapped;
  }, graph);
}

/** Adds all of another graph, moved by `offset`, renaming its nodes where the names are taken. */
export function appendGraph(graph: Graph, other: Graph, offset: Point): Graph {
  let added = other;
  for (const { id, position } of other.nodes) {
    added = moveNode(added, id, { x: position.x + offset.x, y: position.y + offset.y });
    if (!findNode(graph, id)) continue;
    const both = { nodes: [...graph.nodes, ...added.nodes], wires: [] };
    added = renameNode(added, id, freeId(both, id));
  }
  return { nodes: [...graph.nodes, ...added.nodes], wires: [...graph.wires, ...added.wires] };
}
