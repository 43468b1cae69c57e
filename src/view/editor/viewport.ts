import type { Point } from '../../data/dataset';
import type { GraphNode } from '../../graph/graph';
import { NODE_SIZE } from './placement';
import type { Rete } from './rete';

export const ZOOM_LIMITS = { min: 0.15, max: 2 } as const;
const MARGIN = 26;

const LEGIBLE_ZOOM = 0.55;

/** The view that shows all of the nodes, no larger than life. */
function framing(
  { area: { container } }: Rete,
  nodes: readonly GraphNode[],
): Point & { zoom: number } {
  const span = (axis: keyof Point): { middle: number; size: number } => {
    const places = nodes.map(({ position }) => position[axis]);
    const [low, high] = [Math.min(...places), Math.max(...places) + NODE_SIZE[axis]];
    return { middle: (low + high) / 2, size: high - low };
  };
  const [x, y] = [span('x'), span('y')];
  const { clientWidth: width, clientHeight: height } = container;
  const fitting = Math.min((width - 2 * MARGIN) / x.size, (height - 2 * MARGIN) / y.size, 1);
  const zoom = Math.max(fitting, ZOOM_LIMITS.min);
  return { zoom, x: width / 2 - x.middle * zoom, y: height / 2 - y.middle * zoom };
}

export async function fitNodes(rete: Rete, nodes: readonly GraphNode[]): Promise<void> {
  if (nodes.length === 0) return;
  const { zoom, x, y } = framing(rete, nodes);
  await rete.area.area.zoom(zoom);
  await rete.area.area.translate(x, y);
}

/** Brings a node into view: with all the others if they stay legible, else by panning just enough. */
export async function revealNode(
  rete: Rete,
  { position }: GraphNode,
  nodes: readonly GraphNode[],
): Promise<void> {
  const { area, container } = rete.area;
  const { x, y, k } = area.transform;
  const shift = (axis: keyof Point, room: number): number => {
    const near = area.transform[axis] + position[axis] * k;
    const far = near + NODE_SIZE[axis] * k;
    return near < 0 ? MARGIN - near : far > room ? room - MARGIN - far : 0;
  };
  const [right, down] = [shift('x', container.clientWidth), shift('y', container.clientHeight)];
  if (right === 0 && down === 0) return;
  if (framing(rete, nodes).zoom >= LEGIBLE_ZOOM) await fitNodes(rete, nodes);
  else await area.translate(x + right, y + down);
}

export async function zoomAboutCentre(
  { area: { area, container } }: Rete,
  factor: number,
): Promise<void> {
  const { x, y, k } = area.transform;
  const zoom = Math.min(Math.max(k * factor, ZOOM_LIMITS.min), ZOOM_LIMITS.max);
  const about = (offset: number, room: number): number =>
    room / 2 - ((room / 2 - offset) * zoom) / k;
  await area.zoom(zoom);
  await area.translate(about(x, container.clientWidth), about(y, container.clientHeight));
}
