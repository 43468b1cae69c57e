/** Edge e of a triangle list runs from corner e to this corner. */
export const nextCorner = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

/** For each vertex, the first vertex at the same position. */
export function weldPoints(x: Float64Array, y: Float64Array): Int32Array {
  const columns = new Map<number, Map<number, number>>();
  const pointOf = new Int32Array(x.length);
  for (let vertex = 0; vertex < x.length; vertex++) {
    let column = columns.get(x[vertex]!);
    if (!column) columns.set(x[vertex]!, (column = new Map()));
    const first = column.get(y[vertex]!);
    if (first === undefined) column.set(y[vertex]!, vertex);
    pointOf[vertex] = first ?? vertex;
  }
  return pointOf;
}

/** For each edge, the one that runs back between the same two points; -1 on the boundary. */
export function oppositeEdges(triangles: Int32Array, pointOf: Int32Array): Int32Array {
  const opposite = new Int32Array(triangles.length).fill(-1);
  // The edges that leave a point form a short linked list.
  const firstFrom = new Int32Array(pointOf.length).fill(-1);
  const nextFrom = new Int32Array(triangles.length);
  const end = (edge: number): number => pointOf[triangles[nextCorner(edge)]!]!;
  for (let edge = 0; edge < triangles.length; edge++) {
    const from = pointOf[triangles[edge]!]!;
    let other = firstFrom[end(edge)]!;
    while (other >= 0 && (end(other) !== from || opposite[other]! >= 0)) other = nextFrom[other]!;
    if (other >= 0) {
      opposite[edge] = other;
      opposite[other] = edge;
    } else {
      nextFrom[edge] = firstFrom[from]!;
      firstFrom[from] = edge;
    }
  }
  return opposite;
}
