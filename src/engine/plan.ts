import { diagnose, Problem, type Diagnostic } from '../data/diagnostics';
import { offerChoices } from '../data/names';
import {
  describeKinds,
  filesParamOf,
  type Catalogue,
  type NodeDefinition,
} from '../graph/definition';
import { upstreamOf, wiresInto, type Graph, type GraphNode } from '../graph/graph';
import { pathsOf, resolveParams, type Params } from '../graph/params';
import { keyOf } from './entries';

interface StepBase {
  readonly id: string;
  /** Changes when an edit here or upstream could change the result. */
  readonly signature: string;
}

export interface RunnableStep extends StepBase {
  readonly definition: NodeDefinition;
  /** Without the paths, so that widening a pattern leaves the earlier files' keys alone. */
  readonly params: Params;
  /** Set for a node that reads files. */
  readonly patterns?: readonly string[];
  /** The nodes wired into each port that has any. */
  readonly sources: Readonly<Record<string, readonly string[]>>;
  /** Set for a node that needs only one item of one node at a time. */
  readonly follows?: string;
}

export interface BrokenStep extends StepBase {
  readonly error: Diagnostic;
}

export type Step = RunnableStep | BrokenStep;
export type Plan = ReadonlyMap<string, Step>;

/** Checks each node once and works out how it is driven. Runs nothing. */
export function planGraph(graph: Graph, catalogue: Catalogue): Plan {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const plan = new Map<string, Step>();
  const stepFor = (id: string): Step => {
    let step = plan.get(id);
    if (!step) {
      try {
        step = runnableStep(graph, catalogue, nodes.get(id)!, stepFor);
      } catch (thrown) {
        const error = diagnose(thrown);
        step = { id, error, signature: keyOf(id, error) };
      }
      plan.set(id, step);
    }
    return step;
  };
  for (const id of nodes.keys()) stepFor(id);
  return plan;
}

function runnableStep(
  graph: Graph,
  catalogue: Catalogue,
  { id, type, params: stored }: GraphNode,
  stepFor: (id: string) => Step,
): RunnableStep {
  const definition = catalogue.get(type);
  if (!definition) {
    throw new Problem(
      `There is no node type "${type}"; it may come from a newer version.`,
      offerChoices(type, [...catalogue.keys()]),
    );
  }
  const feeding = (port?: string) => wiresInto(graph, id, port).map(({ from }) => from.node);
  if (upstreamOf(graph, feeding()).has(id)) {
    throw new Problem('This node depends on its own output.', 'Remove one wire of the loop.');
  }
  const all = resolveParams(definition.params, stored, id);
  const ports = Object.entries(definition.inputs);
  const sources = Object.fromEntries(ports.map(([port]) => [port, feeding(port)]));
  for (const [port, { label, accepts, optional }] of ports) {
    if (optional || sources[port]!.length > 0) continue;
    throw new Problem(`Nothing is wired to "${label}".`, `Wire in ${describeKinds(accepts)}.`);
  }
  const wired = ports.filter(([port]) => sources[port]!.length > 0);
  const takesEach = wired.length === 1 && !wired[0]![1].gathers && !definition.selects;
  const filesParam = filesParamOf(definition);
  const patterns = filesParam === undefined ? undefined : pathsOf(all[filesParam]);
  if (patterns?.length === 0) throw new Problem('No file is chosen.', 'Give a path or a pattern.');
  const upstream = Object.values(sources).map((ids) => ids.map((each) => stepFor(each).signature));
  return {
    id,
    definition,
    params: filesParam === undefined ? all : { ...all, [filesParam]: [] },
    patterns,
    sources: Object.fromEntries(wired.map(([port]) => [port, sources[port]!])),
    follows: takesEach ? feeding()[0] : undefined,
    signature: keyOf(id, type, all, upstream),
  };
}

/** A node and all whose results follow from it. A broken node's error does not, whatever feeds it. */
export function dependantsOf(plan: Plan, id: string): Set<string> {
  const reached = new Set([id]);
  // A Set's iterator also visits what is added on the way.
  for (const source of reached) {
    for (const step of plan.values()) {
      if ('sources' in step && Object.values(step.sources).flat().includes(source))
        reached.add(step.id);
    }
  }
  return reached;
}
