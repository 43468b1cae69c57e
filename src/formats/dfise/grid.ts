import { GrowingColumn, newColumn } from '../../data/columns';
import type { Warn } from '../../data/diagnostics';
import { warnOfTransformation } from '../sentaurus/structure';
import { settingOf, type Settings, type Syntax } from './syntax';

type Referent = 'vertices' | 'edges' | 'faces';

export interface Shape {
  readonly name: string;
  readonly dimension: number;
  readonly madeOf: Referent;
  /** Absent where each element starts with its own count. */
  readonly references?: number;
  readonly corners?: number;
}

const solid = (name: string, references?: number, corners?: number): Shape => ({
  name,
  dimension: 3,
  madeOf: 'faces',
  references,
  corners,
});

const SHAPES: ReadonlyMap<number, Shape> = new Map<number, Shape>([
  [0, { name: 'point', dimension: 0, madeOf: 'vertices', references: 1, corners: 1 }],
  [1, { name: 'segment', dimension: 1, madeOf: 'vertices', references: 2, corners: 2 }],
  [2, { name: 'triangle', dimension: 2, madeOf: 'edges', references: 3, corners: 3 }],
  [3, { name: 'rectangle', dimension: 2, madeOf: 'edges', references: 4, corners: 4 }],
  [4, { name: 'polygon', dimension: 2, madeOf: 'edges' }],
  [5, solid('tetrahedron', 4, 4)],
  [6, solid('pyramid', 5)],
  [7, solid('prism', 5)],
  [8, solid('brick', 6)],
  [10, solid('polyhedron')],
]);

/** Lists of references, one after another. */
export class Lists {
  private readonly items = new GrowingColumn();
  private readonly ends = new GrowingColumn();

  get length(): number {
    return this.ends.length;
  }

  add(length: number, next: () => number): void {
    for (let at = 0; at < length; at++) this.items.push(next());
    this.ends.push(this.items.length);
  }

  /** Gives a function from the number of a list to its items. */
  frozen(): (list: number) => Float64Array {
    const [items, ends] = [this.items.view(), this.ends.view()];
    return (list) => items.subarray(ends[list - 1] ?? 0, ends[list]);
  }
}

export interface GridRegion {
  readonly name: string;
  readonly material: string;
  readonly elements: Int32Array;
}

/** A grid as the file has it. A negative reference k is item -k - 1, reversed. */
export interface Grid {
  readonly axes: readonly Float64Array[];
  /** Two vertices each. */
  readonly edges: Int32Array;
  edgesOfFace(face: number): Float64Array;
  readonly shapes: readonly Shape[];
  referencesOf(element: number): Float64Array;
  readonly regions: readonly GridRegion[];
}

export function readGrid(syntax: Syntax, info: Settings, warn: Warn): Grid {
  const dimension = Number(settingOf(info, 'dimension'));
  if (![1, 2, 3].includes(dimension)) throw syntax.fault('Info gives no dimension of 1, 2 or 3.');
  let axes: Float64Array[] = [];
  let edges: Int32Array = new Int32Array();
  const [faces, elements] = [new Lists(), new Lists()];
  const shapes: Shape[] = [];
  const regions: GridRegion[] = [];

  const vertex = (): number => syntax.whole('a vertex number', 0, (axes[0]?.length ?? 0) - 1);
  const reference: Record<Referent, () => number> = {
    vertices: vertex,
    edges: () => syntax.whole('an edge number', -edges.length / 2, edges.length / 2 - 1),
    faces: () => syntax.whole('a face number', -faces.length, faces.length - 1),
  };
  const seen = new Set<string>();
  const counted =
    (what: string, numbers: number, read: (count: number) => void) =>
    (argument: string): void => {
      if (seen.has(what)) throw syntax.fault(`The grid lists ${what} twice.`);
      seen.add(what);
      read(syntax.countIn(argument, what, numbers));
      syntax.expect('}');
    };

  syntax.entries('the Data block', {
    CoordSystem() {
      const system = syntax.entries('the CoordSystem block');
      const numbers = (key: string): number[] => system.get(key)?.map(Number) ?? [];
      warnOfTransformation(numbers('transform'), numbers('translate'), warn);
    },
    Vertices: counted('the vertices', dimension, (count) => {
      axes = Array.from({ length: dimension }, () => newColumn(count));
      for (let at = 0; at < count; at++)
        // Adding zero turns -0 into 0.
        for (const axis of axes) axis[at] = syntax.number('a coordinate') + 0;
    }),
    Edges: counted('the edges', 2, (count) => (edges = new Int32Array(2 * count).map(vertex))),
    Faces: counted('the faces', 4, (count) => {
      for (let at = 0; at < count; at++)
        faces.add(syntax.whole("a face's count of edges", 3), reference.edges);
    }),
    Elements: counted('the elements', 2, (count) => {
      for (let at = 0; at < count; at++) {
        const shape = SHAPES.get(syntax.whole("an element's type"));
        if (!shape || shape.dimension > dimension)
          throw syntax.unexpected(`the type of an element in ${dimension}D`);
        shapes.push(shape);
        elements.add(
          shape.references ?? syntax.whole("an element's count of sides", 3),
          reference[shape.madeOf],
        );
      }
    }),
    Region(name) {
      if (regions.some((other) => other.name === name))
        throw syntax.fault(`The grid has two regions "${name}".`);
      const listed = info.get('materials')?.[info.get('regions')?.indexOf(name) ?? -1];
      const region = readRegion(syntax, name, shapes.length);
      regions.push({ ...region, material: region.material || (listed ?? '') });
    },
  });
  if (regions.length === 0 || shapes.length === 0)
    throw syntax.fault('The grid has no regions with elements.');
  syntax.finish();
  return {
    axes,
    edges,
    edgesOfFace: faces.frozen(),
    shapes,
    referencesOf: elements.frozen(),
    regions,
  };
}

function readRegion(syntax: Syntax, name: string, elementCount: number): GridRegion {
  let elements: Int32Array = new Int32Array();
  const settings = syntax.entries(`region "${name}"`, {
    Elements(argument) {
      elements = new Int32Array(syntax.countIn(argument, "a region's elements")).map(() =>
        syntax.whole('an element number', 0, elementCount - 1),
      );
      syntax.expect('}');
    },
  });
  return { name, material: settingOf(settings, 'material'), elements };
}
