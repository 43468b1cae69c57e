import { mapColumn } from '../../data/columns';
import type { Field, Quantity } from '../../data/dataset';
import { standardQuantity } from '../../data/standard-names';
import { cellSlopes } from './slopes';

const MICRONS_PER_CM = 1e4;

/** The standard quantities for a vector's components and its magnitude. */
export function vectorQuantities(
  parts: readonly Float64Array[],
  codeOf: (part: string) => string,
  onCells = true,
): Quantity[] {
  const [xs, ys, zs] = parts;
  const size = mapColumn(xs!, (x, row) => Math.hypot(x, ys?.[row] ?? 0, zs?.[row] ?? 0));
  return [...parts, size].map((values, at) => {
    const code = codeOf(values === size ? 'MAG' : 'XYZ'.charAt(at));
    return { ...standardQuantity(code, values, { code }), ...(onCells && { onCells }) };
  });
}

export interface CurrentRules {
  /** Whether the material of this number in the device's list carries current. */
  readonly conducts: (material: number) => boolean;
  /** x is a radius, and the current potential is in A instead of A/µm. */
  readonly cylindrical?: boolean;
  /** The one carrier that makes up the whole current. */
  readonly carrier?: 'N' | 'P';
}

/**
 * JX_T, JY_T and JMAG_T on a mesh in µm, and the same for a sole carrier. They are constant in each
 * triangle, so the current through any line is exactly the change of the current potential along it.
 */
export function currentDensity(
  device: Field,
  currentPotential: Float64Array,
  { conducts, cylindrical, carrier }: CurrentRules,
): Quantity[] {
  const { x, cells, materials } = device;
  const triangles = cells.kind === 'mesh' ? cells.triangles : [];
  const conducting = materials!.names.map((_, material) => conducts(material));
  // The circumference halfway between a triangle's radii is exact for a uniform axial current.
  const widthOf = (cell: number): number => {
    if (!cylindrical) return 1;
    const radii = [0, 1, 2].map((corner) => x.values[triangles[3 * cell + corner]!]!);
    return Math.PI * Math.abs(Math.min(...radii) + Math.max(...radii));
  };
  const density = (slopes: Float64Array, sign: number): Float64Array =>
    mapColumn(slopes, (slope, cell) =>
      conducting[materials!.of[triangles[3 * cell]!]!]
        ? // Adding zero turns -0 into 0.
          (sign * slope * MICRONS_PER_CM ** 2) / widthOf(cell) + 0
        : 0,
    );
  const [alongX, alongY] = cellSlopes(device, currentPotential);
  const parts = [density(alongY!, 1), density(alongX!, -1)];
  return (carrier ? ['T', carrier] : ['T']).flatMap((suffix) =>
    vectorQuantities(parts, (part) => `J${part}_${suffix}`),
  );
}
