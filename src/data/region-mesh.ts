import { mapColumn, newColumn, newIndices, toIndices } from './columns';
import type { Dataset, DatasetBase, Quantity } from './dataset';
import { Problem } from './diagnostics';
import { NO_MATERIAL, type Materials } from './materials';
import { count } from './text';
import type { Volume } from './volume';

export interface Region {
  readonly name: string;
  /** Empty if the file does not say; the name then stands for it. */
  readonly material: string;
  /** Point numbers from 0: two a segment, three a triangle or four a tetrahedron. */
  readonly elements: ArrayLike<number>;
}

export interface Contact {
  readonly name: string;
  /** Pairs of point numbers from 0. */
  readonly edges: ArrayLike<number>;
}

/** A region's values, in the order of its points or elements. Undefined where it has none. */
export type ValuesIn = (region: number) => ArrayLike<number> | undefined;

export type Description = Omit<DatasetBase, 'points' | 'materials'> & {
  readonly yDown?: boolean;
  readonly contacts?: readonly Contact[];
};

const GAP = -1;

/** Turns a file's points and regions into a dataset in which each region has vertices of its own. */
export class RegionMesh {
  /** For each region, the points that it uses, ascending. */
  readonly pointsOf: readonly Int32Array[];
  private readonly pointOf: Int32Array;
  private readonly regionOf: Int32Array;
  private readonly corners: Int32Array;

  /** One, two or three coordinates, with a value for each point, make it 1D, 2D or 3D. */
  constructor(
    private readonly coordinates: readonly Quantity[],
    private readonly regions: readonly Region[],
  ) {
    const vertexOf = new Int32Array(this.points).fill(-1);
    this.corners = newIndices(regions.reduce((sum, { elements }) => sum + elements.length, 0));
    if (this.corners.length === 0)
      throw new Problem('The mesh has no cells.', 'Save the file after meshing.');
    let [vertices, filled] = [0, 0];
    this.pointsOf = regions.map(({ name, elements }) => {
      const used: number[] = [];
      for (let at = 0; at < elements.length; at++) {
        const point = elements[at]!;
        const seen = vertexOf[point];
        if (
          seen === undefined ||
          !coordinates.every(({ values }) => Number.isFinite(values[point]))
        )
          throw this.badPoint(name, point);
        if (seen < vertices) vertexOf[point] = vertices + used.push(point) - 1;
      }
      const points = Int32Array.from(used).sort();
      for (const point of points) vertexOf[point] = vertices++;
      for (let at = 0; at < elements.length; at++)
        this.corners[filled++] = vertexOf[elements[at]!]!;
      return points;
    });
    [this.pointOf, this.regionOf] = [newIndices(vertices), newIndices(vertices)];
    this.pointsOf.reduce((first, points, region) => {
      this.pointOf.set(points, first);
      this.regionOf.fill(region, first, first + points.length);
      return first + points.length;
    }, 0);
  }

  private get points(): number {
    return this.coordinates[0]!.values.length;
  }

  /** A vertex column from one value a point, missing in the regions that `has` turns down. */
  fromPoints(
    values: ArrayLike<number>,
    has: (region: number) => boolean = () => true,
  ): Float64Array {
    const kept = this.regions.map((_, region) => has(region));
    return mapColumn(this.pointOf, (point, vertex) =>
      kept[this.regionOf[vertex]!] ? values[point]! : NaN,
    );
  }

  /** A vertex column from each region's values, in the order of `pointsOf`. */
  fromRegions(valuesIn: ValuesIn): Float64Array {
    return this.joined(
      valuesIn,
      this.pointsOf.map(({ length }) => length),
    );
  }

  /** A column for a quantity with `onCells`, from each region's values. */
  fromElements(valuesIn: ValuesIn): Float64Array {
    const corners = this.coordinates.length + 1;
    return this.joined(
      valuesIn,
      this.regions.map(({ elements }) => elements.length / corners),
    );
  }

  dataset({ yDown = false, contacts = [], ...description }: Description): Dataset | Volume {
    const { pointOf, corners } = this;
    const [x, y, z] = this.coordinates.map((axis) => ({
      ...axis,
      values: this.fromPoints(axis.values),
    }));
    const common = { ...description, points: this.points, materials: this.materials(), x: x! };
    if (!y) return this.inRows(common);
    if (z)
      return {
        ...common,
        kind: 'volume',
        y,
        z,
        yDown,
        cells: { kind: 'tetrahedra', corners, pointOf },
      };
    const cells = {
      kind: 'mesh',
      triangles: corners,
      pointOf,
      contacts: this.onVertices(contacts),
    } as const;
    return { ...common, kind: 'field', y, yDown, cells };
  }

  private materials(): Materials {
    const { regions } = this;
    return {
      names: regions.map(({ name, material }) => material || name),
      regions: regions.map(({ name }) => name),
      of: this.regionOf,
    };
  }

  private onVertices(contacts: readonly Contact[]): { name: string; edges: Int32Array }[] {
    const vertexOf = new Int32Array(contacts.length > 0 ? this.points : 0).fill(-1);
    this.pointOf.forEach((point, vertex) => (vertexOf[point] = vertex));
    return contacts.map(({ name, edges }) => {
      const ends = Array.from(edges, (point) => vertexOf[point] ?? -1);
      return {
        name,
        edges: toIndices(ends.filter((vertex, at) => vertex >= 0 && ends[at ^ 1]! >= 0)),
      };
    });
  }

  /** Segments become rows in rising position. A value that belongs to a segment needs both its ends. */
  private inRows(mesh: DatasetBase & { x: Quantity; materials: Materials }): Dataset {
    const position = mesh.x.values;
    const stepped = mesh.quantities.some(({ onCells }) => onCells);
    const segments = Array.from({ length: this.corners.length / 2 }, (_, cell) => {
      const [a, b] = [this.corners[2 * cell]!, this.corners[2 * cell + 1]!];
      return position[a]! <= position[b]!
        ? { cell, top: a, bottom: b }
        : { cell, top: b, bottom: a };
    }).sort(
      (p, q) => position[p.top]! - position[q.top]! || position[p.bottom]! - position[q.bottom]!,
    );
    const rows: number[] = [];
    const cells: number[] = [];
    const add = (vertex: number, cell: number): void => void (rows.push(vertex), cells.push(cell));
    for (const { cell, top, bottom } of segments) {
      const last = rows.at(-1);
      if (last !== undefined && position[last] !== position[top]) add(GAP, GAP);
      if (last !== top || stepped) add(top, cell);
      add(bottom, cell);
    }
    const positions = mapColumn(
      rows,
      (vertex, row) =>
        position[vertex] ?? (position[rows[row - 1]!]! + position[rows[row + 1]!]!) / 2,
    );
    return {
      ...mesh,
      kind: 'curve',
      x: { ...mesh.x, values: positions },
      quantities: mesh.quantities.map(({ onCells, values, ...quantity }) => ({
        ...quantity,
        values: mapColumn(onCells ? cells : rows, (index) => values[index] ?? NaN),
      })),
      materials: {
        ...mesh.materials,
        of: toIndices(rows.map((vertex) => this.regionOf[vertex] ?? NO_MATERIAL)),
      },
    };
  }

  private joined(valuesIn: ValuesIn, lengths: readonly number[]): Float64Array {
    const column = newColumn(lengths.reduce((sum, length) => sum + length, 0)).fill(NaN);
    lengths.reduce((first, length, region) => {
      const values = valuesIn(region);
      if (values && values.length !== length) {
        throw new Problem(
          `Region "${this.regions[region]!.name}" needs ${count(length, 'value')} of a quantity, but has ${values.length}.`,
          'Check that the data belongs to this mesh.',
        );
      }
      if (values) column.set(values, first);
      return first + length;
    }, 0);
    return column;
  }

  private badPoint(region: string, point: number): Problem {
    return new Problem(
      `A cell of region "${region}" uses point ${point + 1}, which is not among the ${count(this.points, 'point')} with coordinates.`,
      'Write or copy the file again.',
    );
  }
}

/** A coordinate. With `assumedUnit`, the file does not state its unit: see `QuantityHints`. */
export const coordinate = (
  name: string,
  values: Float64Array,
  unit: string,
  assumedUnit?: string,
): Quantity => ({
  name,
  aliases: [],
  unit,
  values,
  hints: assumedUnit === undefined ? {} : { assumedUnit },
});
