import type { Dataset, DatasetBase, Quantity } from './dataset';

/** Linear in each tetrahedron. */
export interface Tetrahedra {
  readonly kind: 'tetrahedra';
  /** Four vertices a tetrahedron, all of one material. */
  readonly corners: Int32Array;
  /** The geometric point of each vertex: those of different materials can share one. */
  readonly pointOf?: Int32Array;
}

/** Trilinear in each box. Vertex (i, j, k) is number (k × rows + j) × columns + i; all axes rise. */
export interface Lattice {
  readonly kind: 'lattice';
  readonly columns: number;
  readonly rows: number;
  readonly layers: number;
}

/** 3D data. A cut plane makes a field of it, which every other node takes. */
export interface Volume extends DatasetBase {
  readonly kind: 'volume';
  readonly x: Quantity;
  readonly y: Quantity;
  readonly z: Quantity;
  readonly cells: Tetrahedra | Lattice;
  readonly yDown: boolean;
}

export function coordinatesOf(data: Dataset | Volume): Quantity[] {
  if (data.kind === 'curve') return [data.x];
  return data.kind === 'field' ? [data.x, data.y] : [data.x, data.y, data.z];
}

/** The name of the fact that says where a field was cut from its volume. */
export const PLANE_FACT = 'plane';

/** The plane and the line that some data was cut along, if any: "z = 0.5 µm, x = 1 µm". */
export function placeOf(data: Dataset): string | undefined {
  const plane = data.facts?.find(({ name }) => name === PLANE_FACT)?.value;
  return [plane, data.kind === 'curve' && data.along].filter(Boolean).join(', ') || undefined;
}
