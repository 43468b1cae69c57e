import type { Field } from '../../data/dataset';
import { NO_MATERIAL } from '../../data/materials';
import { cellMaterialReader, forEachCell } from '../cells';
import { weldPoints } from '../contour/topology';

/** An edge at which a cell meets one of another material. */
export interface BorderEdge {
  readonly cell: number;
  readonly corners: readonly number[];
  readonly material: number;
  readonly beyond: number;
  /** Vertices of the cell. */
  readonly from: number;
  readonly to: number;
  /** 1 if the cell lies to the left on the way from one to the other, with y up; else -1. */
  readonly hand: number;
}

/** Edges end to end. A closed border ends where it starts. */
export type Border = readonly BorderEdge[];

/** Every edge between two materials, once from each side, with its cell on the left. */
function borderEdges(field: Field, pointOf: Int32Array): BorderEdge[] {
  const [xs, ys] = [field.x.values, field.y.values];
  const materialOf = cellMaterialReader(field);

  const [unseen, mixed] = [-2, -3];
  const materialAt = new Int32Array(xs.length).fill(unseen);
  forEachCell(field, (corners) => {
    const material = materialOf(corners);
    for (const corner of corners) {
      const seen = materialAt[pointOf[corner]!];
      materialAt[pointOf[corner]!] = seen === unseen || seen === material ? material : mixed;
    }
  });

  type Half = Omit<BorderEdge, 'beyond'>;
  const waiting = new Map<number, Half>();
  const edges: BorderEdge[] = [];
  function add(own: Half, other: Half): void {
    // A cell of no area has no left or right, so its neighbour tells.
    const hand = own.hand || (pointOf[own.from] === pointOf[other.from] ? -other.hand : other.hand);
    const edge = { ...own, hand, beyond: other.material };
    edges.push(hand < 0 ? turned(edge) : { ...edge, hand: 1 });
  }
  forEachCell(field, (corners, cell) =>
    corners.forEach((from, k) => {
      const to = corners[(k + 1) % corners.length]!;
      const [p, q] = [pointOf[from]!, pointOf[to]!];
      if (p === q || materialAt[p] !== mixed || materialAt[q] !== mixed) return;
      const next = corners[(k + 2) % corners.length]!;
      const hand = Math.sign(
        (xs[to]! - xs[from]!) * (ys[next]! - ys[from]!) -
          (xs[next]! - xs[from]!) * (ys[to]! - ys[from]!),
      );
      const half = { cell, corners: [...corners], material: materialOf(corners), from, to, hand };
      const key = Math.min(p, q) * xs.length + Math.max(p, q);
      const other = waiting.get(key);
      if (!other) waiting.set(key, half);
      else if (other.material !== half.material) {
        add(half, other);
        add(other, half);
      }
    }),
  );
  return edges;
}

const turned = (edge: BorderEdge): BorderEdge => ({
  ...edge,
  from: edge.to,
  to: edge.from,
  hand: -edge.hand,
});

/**
 * The borders that `wanted` picks by their two materials. Each starts at its end of least x (then
 * y), and they come in the order of their starts.
 */
export function findBorders(
  field: Field,
  wanted: (material: number, beyond: number) => boolean,
): Border[] {
  const [xs, ys] = [field.x.values, field.y.values];
  const pointOf = weldPoints(xs, ys);
  const compare = (a: number, b: number): number => xs[a]! - xs[b]! || ys[a]! - ys[b]!;
  const edges = borderEdges(field, pointOf)
    .filter(({ material, beyond }) => wanted(material, beyond))
    .sort((a, b) => compare(a.from, b.from));

  const leaving = new Map<number, BorderEdge[]>();
  const surplus = new Int32Array(xs.length);
  for (const edge of edges) {
    const point = pointOf[edge.from]!;
    leaving.set(point, [...(leaving.get(point) ?? []), edge]);
    surplus[point]!++;
    surplus[pointOf[edge.to]!]!--;
  }
  const borders: Border[] = [];
  function follow(start: number): void {
    const border: BorderEdge[] = [];
    const leave = (point: number): BorderEdge | undefined => leaving.get(point)?.pop();
    for (let edge = leave(start); edge; edge = leave(pointOf[edge.to]!)) border.push(edge);
    const [first, last] = [border[0]!, border.at(-1)!];
    const isClosed = pointOf[last.to] === start;
    const backward = isClosed ? ys[last.from]! < ys[first.to]! : compare(last.to, first.from) < 0;
    borders.push(backward ? border.map(turned).reverse() : border);
  }
  // Open borders go first, so that none is entered in its middle.
  for (const point of leaving.keys()) while (surplus[point]!-- > 0) follow(point);
  for (const [point, rest] of leaving) while (rest.length > 0) follow(point);
  return borders.sort((a, b) => compare(a[0]!.from, b[0]!.from));
}

/** Such as "oxide and silicon", for each pair of materials that share an edge. */
export function touchingMaterials(field: Field): string[] {
  const { names } = field.materials!;
  const pairs = borderEdges(field, weldPoints(field.x.values, field.y.values))
    .filter(({ material, beyond }) => material !== NO_MATERIAL && material < beyond)
    .map(({ material, beyond }) => `${names[material]} and ${names[beyond]}`);
  return [...new Set(pairs)];
}
