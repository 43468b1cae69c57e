import { newColumn, newIndices } from '../../data/columns';
import { Problem } from '../../data/diagnostics';
import type { Materials } from '../../data/materials';
import { INCOMPLETE, type Records } from './records';

const GAS = 0;
const MATERIAL_NAMES =
  'gas oxide nitride silicon polysilicon oxynitride aluminum photoresist GaAs'.split(' ');

const materialName = (code: number): string => MATERIAL_NAMES[code] ?? `material${code}`;
const damaged = (cause: string, line: number): Problem =>
  new Problem(cause, INCOMPLETE, { place: `line ${line}` });

/** The file's nodes, less the gas ones, as the vertices of a mesh. */
export interface Vertices {
  readonly pointCount: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly pointOf: Int32Array;
  /** The row of each vertex in the value columns. */
  readonly nodeOf: Int32Array;
  readonly materials: Materials;
  /** Two vertices an element in 1D, three in 2D. */
  readonly elements: Int32Array;
}

export function linkVertices(records: Records): Vertices {
  const points = records.points.view();
  const nodes = records.nodes.view();
  const pointCount = points.length / 4;
  requireSections(records);
  const rowOfPoint = indexPoints(points);

  const kept: number[] = [];
  for (let node = 0; node < nodes.length / 3; node++) {
    if (nodes[node * 3 + 1] !== GAS) kept.push(node);
  }
  const x = newColumn(kept.length);
  const y = newColumn(kept.length);
  const pointOf = newIndices(kept.length);
  const nodeOf = newIndices(kept.length);
  const materialOf = newIndices(kept.length);
  const codes: number[] = [];
  // The vertices at one point form a short linked list.
  const firstAt = new Int32Array(pointCount).fill(-1);
  const nextAtPoint = new Int32Array(kept.length);
  const vertexAt = (point: number, code: number): number => {
    let vertex = firstAt[point]!;
    while (vertex >= 0 && codes[materialOf[vertex]!] !== code) vertex = nextAtPoint[vertex]!;
    return vertex;
  };

  kept.forEach((node, vertex) => {
    const [id, code, line] = [nodes[node * 3]!, nodes[node * 3 + 1]!, nodes[node * 3 + 2]!];
    const point = rowOfPoint(id, line);
    if (vertexAt(point, code) >= 0) {
      throw damaged(`Point ${id} has a second set of ${materialName(code)} values.`, line);
    }
    if (!codes.includes(code)) codes.push(code);
    x[vertex] = points[point * 4 + 1]!;
    y[vertex] = points[point * 4 + 2]!;
    pointOf[vertex] = point;
    nodeOf[vertex] = node;
    materialOf[vertex] = codes.indexOf(code);
    nextAtPoint[vertex] = firstAt[point]!;
    firstAt[point] = vertex;
  });

  const rows = records.elements.view();
  const corners = records.dimension + 1;
  const elements = newIndices((rows.length / 5) * corners);
  for (let element = 0; element < rows.length / 5; element++) {
    const [region, line] = [rows[element * 5]!, rows[element * 5 + 4]!];
    const code = records.materialOfRegion.get(region);
    if (code === undefined) throw damaged(`No "r" line defines region ${region}.`, line);
    for (let corner = 0; corner < corners; corner++) {
      const id = rows[element * 5 + 1 + corner]!;
      const vertex = vertexAt(rowOfPoint(id, line), code);
      if (vertex < 0) {
        throw damaged(
          `The file ends without the ${materialName(code)} values of point ${id}, which line ${line} needs.`,
          records.lastLine,
        );
      }
      elements[element * corners + corner] = vertex;
    }
  }
  const materials = { names: codes.map(materialName), of: materialOf };
  return { pointCount, x, y, pointOf, nodeOf, materials, elements };
}

function requireSections(records: Records): void {
  const sections = [
    [records.points, 'points ("c" lines)'],
    [records.elements, 'elements ("t" lines)'],
    [records.nodes, 'values ("n" lines)'],
  ] as const;
  for (const [rows, name] of sections) {
    if (rows.length === 0) throw damaged(`The file ends before any ${name}.`, records.lastLine);
  }
}

function indexPoints(points: Float64Array): (id: number, line: number) => number {
  const rowOf = new Map<number, number>();
  for (let row = 0; row < points.length / 4; row++) {
    const id = points[row * 4]!;
    if (rowOf.has(id)) throw damaged(`Point ${id} is defined twice.`, points[row * 4 + 3]!);
    rowOf.set(id, row);
  }
  return (id, line) => {
    const row = rowOf.get(id);
    if (row === undefined) throw damaged(`No "c" line defines point ${id}.`, line);
    return row;
  };
}
