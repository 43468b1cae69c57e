import { mapColumn, newColumn } from '../../data/columns';
import type { Field, Quantity } from '../../data/dataset';
import { standardQuantity } from '../../data/standard-names';

/**
 * Fields and currents that follow from a device's potentials. They are constant in each triangle,
 * so the current through any line is exactly the change of the current potential along it.
 * The mesh is in µm.
 */

const MICRONS_PER_CM = 1e4;

type Vector = readonly [Float64Array, Float64Array];

/** `part` gets a triangle's slopes per cm and its vertices, and gives the vector there. */
function fromSlopes(
  { x, y, cells }: Field,
  values: Float64Array,
  part: (alongX: number, alongY: number, a: number, b: number, c: number) => [number, number],
): Vector {
  const triangles = cells.kind === 'mesh' ? cells.triangles : [];
  const [xs, ys] = [x.values, y.values];
  const [inX, inY] = [newColumn(triangles.length / 3), newColumn(triangles.length / 3)];
  for (let cell = 0; cell < inX.length; cell++) {
    const [a, b, c] = [triangles[3 * cell]!, triangles[3 * cell + 1]!, triangles[3 * cell + 2]!];
    const [bx, by, cx, cy] = [xs[b]! - xs[a]!, ys[b]! - ys[a]!, xs[c]! - xs[a]!, ys[c]! - ys[a]!];
    const [toB, toC] = [values[b]! - values[a]!, values[c]! - values[a]!];
    const scale = MICRONS_PER_CM / (bx * cy - cx * by || NaN);
    const vector = part((toB * cy - toC * by) * scale, (toC * bx - toB * cx) * scale, a, b, c);
    // Adding zero turns -0 into 0.
    [inX[cell], inY[cell]] = [vector[0] + 0, vector[1] + 0];
  }
  return [inX, inY];
}

function named([inX, inY]: Vector, name: (part: string) => string): Quantity[] {
  const size = mapColumn(inX, (value, cell) => Math.hypot(value, inY[cell]!));
  return Object.entries({ X: inX, Y: inY, MAG: size }).map(([part, values]) => ({
    ...standardQuantity(name(part), values, { code: name(part) }),
    onCells: true,
  }));
}

/** EX, EY and EMAG. */
export const electricField = (device: Field, potential: Float64Array): Quantity[] =>
  named(
    fromSlopes(device, potential, (alongX, alongY) => [-alongX, -alongY]),
    (part) => `E${part}`,
  );

export interface CurrentRules {
  /** Whether the material of this number in the device's list carries current. */
  readonly conducts: (material: number) => boolean;
  /** x is a radius, and the current potential is in A instead of A/µm. */
  readonly cylindrical?: boolean;
  /** The one carrier that makes up the whole current. */
  readonly carrier?: 'N' | 'P';
}

/** JX_T, JY_T and JMAG_T, and the same for a sole carrier. */
export function currentDensity(
  device: Field,
  currentPotential: Float64Array,
  { conducts, cylindrical, carrier }: CurrentRules,
): Quantity[] {
  const xs = device.x.values;
  const conducting = device.materials!.names.map((_, material) => conducts(material));
  const density = fromSlopes(device, currentPotential, (alongX, alongY, a, b, c) => {
    if (!conducting[device.materials!.of[a]!]) return [0, 0];
    // The circumference halfway between a triangle's radii is exact for a uniform axial current.
    const width = cylindrical
      ? Math.PI * Math.abs(Math.min(xs[a]!, xs[b]!, xs[c]!) + Math.max(xs[a]!, xs[b]!, xs[c]!))
      : 1;
    return [(alongY * MICRONS_PER_CM) / width, (-alongX * MICRONS_PER_CM) / width];
  });
  return (carrier ? ['T', carrier] : ['T']).flatMap((suffix) =>
    named(density, (part) => `J${part}_${suffix}`),
  );
}
