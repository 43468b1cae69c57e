/**
 * The edges of a contact, as pairs of points: those of the triangles whose two ends both belong to
 * it, less the ones inside an area that it covers.
 */
export function contactEdges(
  triangles: ArrayLike<number>,
  belongs: (point: number) => boolean,
): number[] {
  const edges = new Map<string, { readonly ends: number[]; coveredSides: number }>();
  for (let at = 0; at < triangles.length; at += 3) {
    const own = [triangles[at]!, triangles[at + 1]!, triangles[at + 2]!].filter(belongs);
    const isCovered = own.length === 3;
    for (let side = 0; side < (isCovered ? 3 : own.length - 1); side++) {
      const ends = [own[side]!, own[(side + 1) % own.length]!].sort((a, b) => a - b);
      const edge = edges.get(ends.join()) ?? { ends, coveredSides: 0 };
      if (isCovered) edge.coveredSides++;
      edges.set(ends.join(), edge);
    }
  }
  return [...edges.values()].flatMap(({ ends, coveredSides }) => (coveredSides < 2 ? ends : []));
}
