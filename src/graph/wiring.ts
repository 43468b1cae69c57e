import type { Diagnostic } from '../data/diagnostics';
import type { ValueKind } from '../data/values';
import { adviceOnKinds, describeKinds, type Catalogue, type InputPort } from './definition';
import { findNode, upstreamOf, wiresInto, type Graph, type Socket, type Wire } from './graph';

export function inputPortAt(
  graph: Graph,
  catalogue: Catalogue,
  { node, port }: Socket,
): InputPort | undefined {
  const inputs = catalogue.get(findNode(graph, node)?.type ?? '')?.inputs ?? {};
  return Object.hasOwn(inputs, port) ? inputs[port] : undefined;
}

/** What a node can give, as far as the wires tell. Undefined for a node of unknown type. */
export function kindsGivenBy(
  graph: Graph,
  catalogue: Catalogue,
  id: string,
  visited: readonly string[] = [],
): readonly ValueKind[] | undefined {
  const output = catalogue.get(findNode(graph, id)?.type ?? '')?.output;
  if (!output?.like || visited.includes(id)) return output?.gives;
  const source = wiresInto(graph, id, output.like)[0]?.from.node;
  const passed = source && kindsGivenBy(graph, catalogue, source, [...visited, id]);
  return passed ? output.gives.filter((kind) => passed.includes(kind)) : output.gives;
}

/** Why a wire may not be added; undefined if it may. */
export function refusalOf(graph: Graph, catalogue: Catalogue, wire: Wire): Diagnostic | undefined {
  const { from, to } = wire;
  if (upstreamOf(graph, [from.node]).has(to.node)) {
    return {
      cause: `That wire would make a loop: "${from.node}" already depends on "${to.node}".`,
      remedy: 'Data flows one way; add another node instead.',
    };
  }
  const given = kindsGivenBy(graph, catalogue, from.node);
  const wanted = inputPortAt(graph, catalogue, to)?.accepts;
  if (!given || !wanted || given.some((kind) => wanted.includes(kind))) return undefined;
  return {
    cause: `"${to.node}" takes ${describeKinds(wanted)}, but "${from.node}" gives ${describeKinds(given)}.`,
    remedy: adviceOnKinds(given, wanted),
  };
}
