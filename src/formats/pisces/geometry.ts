import type { Field } from '../../data/dataset';
import { coordinate, RegionMesh, type Description } from '../../data/region-mesh';
import { contactEdges } from '../device/outline';

export const PISCES = 'pisces';

const MATERIALS = new Map([
  [1, 'silicon'],
  [2, 'GaAs'],
  [3, 'semiconductor'],
  [-1, 'oxide'],
  [-2, 'nitride'],
  [-3, 'sapphire'],
]);

export interface Shape {
  /** In µm. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** A positive code is a semiconductor. Nodes count from 0. */
  readonly regions: readonly { readonly code: number; readonly triangles: readonly number[] }[];
  /** The nodes of each contact. */
  readonly contacts: readonly ReadonlySet<number>[];
}

/** The mesh of a device, on which each of its solutions is laid. */
export class Geometry {
  readonly mesh: RegionMesh;
  private readonly bare: Field;

  constructor(private readonly shape: Shape) {
    const { x, y, regions, contacts } = shape;
    this.mesh = new RegionMesh(
      [coordinate('x', x, 'um'), coordinate('y', y, 'um')],
      regions.map(({ code, triangles }, at) => ({
        name: `region${at + 1}`,
        material: MATERIALS.get(code) ?? (code > 0 ? 'semiconductor' : 'insulator'),
        elements: triangles,
      })),
    );
    const triangles = regions.flatMap((region) => region.triangles);
    this.bare = this.mesh.dataset({
      name: 'mesh',
      format: PISCES,
      quantities: [],
      current: '',
      yDown: true,
      contacts: contacts.map((nodes, at) => ({
        name: String(at + 1),
        edges: contactEdges(triangles, (node) => nodes.has(node)),
      })),
    }) as Field;
  }

  isSemiconductor = (region: number): boolean => this.shape.regions[region]!.code > 0;

  /**
   * A node on an interface holds the semiconductor's value, so the insulator's vertex there gets
   * `beyond` instead. Nodes inside insulators keep what the file has.
   */
  ofSemiconductor(values: Float64Array, beyond: number): Float64Array {
    const { pointsOf } = this.mesh;
    const inSemiconductor = new Uint8Array(values.length);
    pointsOf.forEach((nodes, region) => {
      if (this.isSemiconductor(region)) for (const node of nodes) inSemiconductor[node] = 1;
    });
    return this.mesh.fromRegions((region) => {
      const own = this.isSemiconductor(region);
      return Float64Array.from(pointsOf[region]!, (node) =>
        own || !inSemiconductor[node] ? values[node]! : beyond,
      );
    });
  }

  field(description: Partial<Pick<Description, 'name' | 'quantities' | 'facts' | 'tags'>>): Field {
    return { ...this.bare, ...description, current: description.quantities?.[0]?.name ?? '' };
  }
}
