import { GrowingColumn, toColumn } from '../../data/columns';
import type { Field, Quantity } from '../../data/dataset';
import type { Polylines, Surface } from '../../data/figure';
import { Chains, type Node } from './chains';
import { cellCorners } from './grid';
import { cellMaterials, keptTriangles, type MaterialChoice } from './surface';
import { nextCorner, oppositeEdges, weldPoints } from './topology';

/** A flat box around each vertex, reaching to the middles of its edges and cells. */
export function boxSurface(field: Field, quantity: Quantity, wanted: MaterialChoice): Surface {
  const { cells } = field;
  const count =
    cells.kind === 'grid' ? (cells.columns - 1) * (cells.rows - 1) : cells.triangles.length / 3;
  const materialOf = cellMaterials(field);
  const [x, y, values] = [new GrowingColumn(), new GrowingColumn(), new GrowingColumn()];
  const addQuarter = (to: GrowingColumn, from: Float64Array, ring: number[], at: number): void => {
    const own = from[ring[at]!]!;
    to.push(own);
    to.push((own + from[ring[(at + 1) % ring.length]!]!) / 2);
    to.push(ring.reduce((sum, corner) => sum + from[corner]!, 0) / ring.length);
    to.push((own + from[ring.at(at - 1)!]!) / 2);
  };
  for (let cell = 0; cell < count; cell++) {
    if (!wanted(materialOf(cell))) continue;
    const ring =
      cells.kind === 'grid'
        ? cellCorners(cells, cell)
        : Array.from(cells.triangles.subarray(cell * 3, cell * 3 + 3));
    ring.forEach((corner, at) => {
      if (!Number.isFinite(quantity.values[corner])) return;
      addQuarter(x, field.x.values, ring, at);
      addQuarter(y, field.y.values, ring, at);
      for (let each = 0; each < 4; each++) values.push(quantity.values[corner]!);
    });
  }
  const halves = [0, 1, 2, 0, 2, 3];
  const tiling = {
    x: toColumn(x.view()),
    y: toColumn(y.view()),
    triangles: Int32Array.from(
      { length: values.length * 1.5 },
      (_, at) => 4 * Math.floor(at / 6) + halves[at % 6]!,
    ),
    cellOf: (triangle: number) => triangle,
  };
  const { corners } = keptTriangles(tiling, () => true);
  return { x: tiling.x, y: tiling.y, values: toColumn(values.view()), triangles: corners };
}

/** The contours of a surface of flat triangles: for each level, the edges that step across it. */
export function stepLines(surface: Surface, levels: readonly number[]): Polylines[] {
  const { x, y, values, triangles } = surface;
  const pointOf = weldPoints(x, y);
  const opposite = oppositeEdges(triangles, pointOf);
  const beside = (edge: number): number => values[triangles[edge]!]!;
  return levels.map((level) => {
    const chains = new Chains();
    const node = (corner: number): Node => {
      const point = pointOf[triangles[corner]!]!;
      return chains.node(point, x[point]!, y[point]!);
    };
    opposite.forEach((other, edge) => {
      if (other >= 0 && beside(edge) >= level && beside(other) < level) {
        chains.link(node(edge), node(nextCorner(edge)));
      }
    });
    return chains.join();
  });
}
