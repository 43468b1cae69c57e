import { mapColumn, newColumn } from '../../data/columns';
import type { Field, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { NO_MATERIAL } from '../../data/materials';
import { between } from '../cells';
import { locator, valueIn, type Location } from '../locate';
import { cellsOf, materialsOfCells } from '../subset';
import { materialMatch, sameNumbers, type Pairs } from './pairs';

const MUCH_FINER = 2;
/** The part of the way from a vertex to the centre of its cell that shows which side it is on. */
const INWARD = 0.05;

const meanOver = (corners: readonly number[], values: Float64Array): number =>
  corners.reduce((sum, corner) => sum + values[corner]!, 0) / corners.length;

/** The value at the centre of each cell. */
function atCentres(field: Field, { values, onCells }: Quantity): Float64Array {
  if (onCells) return values;
  const { count, cornersOf } = cellsOf(field);
  return mapColumn(newColumn(count), (_, cell) => meanOver(cornersOf(cell), values));
}

/** Where two regions of one material meet in b, takes the one that a vertex of a has its cell in. */
function sideChooser(
  a: Field,
  locateInB: (x: number, y: number) => Location[],
): (vertex: number, sides: readonly Location[]) => Location | undefined {
  const { count, cornersOf } = cellsOf(a);
  let cellOf: Map<number, number> | undefined;
  return (vertex, sides) => {
    if (!cellOf) {
      cellOf = new Map();
      for (let cell = 0; cell < count; cell++) {
        for (const corner of cornersOf(cell)) cellOf.set(corner, cell);
      }
    }
    const corners = cellOf.has(vertex) ? cornersOf(cellOf.get(vertex)!) : [vertex];
    const inward = ({ values }: Quantity): number =>
      between(values[vertex]!, meanOver(corners, values), INWARD);
    const [inside] = locateInB(inward(a.x), inward(a.y));
    return sides.find(({ material }) => material === inside?.material);
  };
}

function sameMesh(a: Field, b: Field): boolean {
  const matches = materialMatch(a, b);
  const sameCells =
    a.cells.kind === 'mesh' && b.cells.kind === 'mesh'
      ? sameNumbers(a.cells.triangles, b.cells.triangles)
      : a.cells.kind === b.cells.kind;
  return (
    sameCells &&
    sameNumbers(a.x.values, b.x.values) &&
    sameNumbers(a.y.values, b.y.values) &&
    (a.materials?.of.every((own, vertex) => matches(own, b.materials?.of[vertex] ?? own)) ?? true)
  );
}

/**
 * Reads b at a's vertices, or at the centres of a's cells if either quantity is constant in cells.
 * The coordinates must be in the same units.
 */
export function pairFields(
  a: Field,
  ofA: Quantity,
  b: Field,
  ofB: Quantity,
  anyMaterial: boolean,
  warn: Warn,
): Pairs {
  const onCells = Boolean(ofA.onCells || ofB.onCells);
  const read = (field: Field, quantity: Quantity): Float64Array =>
    onCells ? atCentres(field, quantity) : quantity.values;
  const common = { base: a, a: read(a, ofA), onCells };
  if (sameMesh(a, b)) return { ...common, b: read(b, ofB), mismatched: 0 };

  if (b.x.values.length > MUCH_FINER * a.x.values.length) {
    warn({
      cause: "B has over twice as many points as A, and its detail between A's points is lost.",
      remedy: 'Wire the finer mesh to A.',
    });
  }
  const [xs, ys] = [read(a, a.x), read(a, a.y)];
  const owners = onCells ? materialsOfCells(a) : a.materials?.of;
  const matches = materialMatch(a, b);
  const locate = locator(b);
  const sideOf = sideChooser(a, locate);
  let mismatched = 0;
  const second = mapColumn(xs, (x, at) => {
    const found = locate(x, ys[at]!);
    const own = owners?.[at] ?? NO_MATERIAL;
    const alike = found.filter(({ material }) => matches(own, material));
    const isOnBorder = !onCells && alike.some(({ material }) => material !== alike[0]!.material);
    const chosen = (isOnBorder && a.materials ? sideOf(at, alike) : undefined) ?? alike[0];
    if (chosen || anyMaterial) return valueIn(ofB, chosen ?? found[0]);
    if (found.length > 0 && own !== NO_MATERIAL) mismatched++;
    return NaN;
  });
  return { ...common, b: second, mismatched };
}
