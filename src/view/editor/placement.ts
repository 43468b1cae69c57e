import type { Point } from '../../data/dataset';
import { addNode, freeId } from '../../graph/edits';
import type { Graph } from '../../graph/graph';
import { CATALOGUE } from '../../nodes/catalogue';
import { NODE_PITCH } from '../../nodes/chain';
import { withNewNodeDefaults } from '../state/defaults';
import { edit, graph } from '../state/document';
import { select, selectedNode } from '../state/selection';

/** As the style sheet has it, for a node with no error to show. */
export const NODE_SIZE = { x: 164, y: 74 } as const;

/** Where each kind of node usually stands in a graph that runs left to right. */
const COLUMNS = { Input: 0, Transform: 2, Measure: 2, Device: 2, Plot: 3, Export: 3 } as const;

export const nodeIdAt = (target: EventTarget | null): string | undefined =>
  target instanceof Element ? target.closest<HTMLElement>('.node')?.dataset.node : undefined;

/** To the right of the selected node, else under all of them; then down to the first free place. */
function freePlace({ nodes }: Graph, type: string): Point {
  const beside = selectedNode()?.position;
  const xs = nodes.map(({ position }) => position.x);
  const ys = nodes.map(({ position }) => position.y);
  if (nodes.length === 0) return { x: 0, y: 0 };
  const column = COLUMNS[CATALOGUE.get(type)!.category];
  const place = beside
    ? { x: beside.x + NODE_PITCH.x, y: beside.y }
    : { x: Math.min(...xs) + column * NODE_PITCH.x, y: Math.max(...ys) + NODE_PITCH.y };
  const taken = (): boolean =>
    nodes.some(
      ({ position }) =>
        Math.abs(position.x - place.x) < NODE_SIZE.x + 10 &&
        Math.abs(position.y - place.y) < NODE_SIZE.y + 20,
    );
  while (taken()) place.y += NODE_PITCH.y / 3;
  return place;
}

export function placeNode(type: string, at = freePlace(graph(), type)): void {
  const id = freeId(graph(), type);
  const position = { x: Math.round(at.x), y: Math.round(at.y) };
  edit((old) => withNewNodeDefaults(addNode(old, { id, type, params: {}, position }), old));
  select(id);
}
