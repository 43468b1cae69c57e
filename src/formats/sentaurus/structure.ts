import { rangeOf } from '../../data/columns';
import type { Curve, Dataset, Fact, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { canonicalMaterial, isSemiconductor } from '../../data/materials';
import { RegionMesh, type Contact, type Region } from '../../data/region-mesh';
import { withUnit } from '../../data/text';
import type { Volume } from '../../data/volume';
import { firstToPlot } from './names';
import { joinPieces, type Piece } from './quantities';

export interface Bulk extends Region {
  /** The number of the file's element that each simplex came from. */
  readonly sources: ArrayLike<number>;
}

export interface Contents {
  readonly pieces: readonly Piece[];
  readonly facts: readonly Fact[];
  /** The names of quantities that the file has on interfaces, edges or faces. */
  readonly leftOut: ReadonlySet<string>;
}

export const NO_CONTENTS: Contents = { pieces: [], facts: [], leftOut: new Set() };

/** A mesh as DF-ISE and TDR both describe it. */
export class Structure {
  private readonly mesh: RegionMesh;

  constructor(
    private readonly coordinates: readonly Quantity[],
    readonly bulks: readonly Bulk[],
    private readonly contacts: readonly Contact[],
  ) {
    this.mesh = new RegionMesh(coordinates, bulks);
  }

  /** The points that a bulk region uses, ascending. */
  pointsOf(region: number): Int32Array {
    return this.mesh.pointsOf[region]!;
  }

  /** `yDownByConvention` holds unless the layers show which side is the top. */
  dataset(
    format: string,
    { pieces, facts, leftOut }: Contents,
    yDownByConvention: boolean,
    warn: Warn,
  ): Dataset | Volume {
    const sizes = {
      vertices: this.mesh.pointsOf.map(({ length }) => length),
      cells: this.bulks.map(({ sources }) => sources.length),
    };
    const quantities = joinPieces(pieces, sizes, warn);
    const absent = [...leftOut].filter((name) => !pieces.some((piece) => piece.name === name));
    if (absent.length > 0) {
      warn({
        cause: `Data on interfaces, edges or faces is not read: ${absent.join(', ')}.`,
        remedy: 'Export it as columns of text from Sentaurus Visual.',
      });
    }
    const unread = { name: 'Interface data not read', value: [...leftOut].join(', '), unit: '' };
    const isPlane = this.coordinates.length === 2;
    return this.mesh.dataset({
      name: 'structure',
      format,
      quantities,
      current: firstToPlot(quantities),
      facts: leftOut.size > 0 ? [...facts, unread] : facts,
      tags: biasTags(facts),
      contacts: this.contacts,
      yDown: isPlane && (this.isCoveredAtLeastY() ?? yDownByConvention),
    });
  }

  /** Oxides and metals lie on top of the semiconductor. Undefined if they stand out on both sides or neither. */
  private isCoveredAtLeastY(): boolean | undefined {
    const { values } = this.coordinates[1]!;
    const extentOf = (chosen: (material: string) => boolean) =>
      rangeOf(
        ...this.bulks.map(({ material }, region) =>
          chosen(material) ? Float64Array.from(this.pointsOf(region), (at) => values[at]!) : [],
        ),
      );
    const wafer = extentOf(isSemiconductor);
    const whole = extentOf((material) => canonicalMaterial(material) !== 'gas');
    if (!wafer || !whole) return undefined;
    const [atLeast, atMost] = [whole.min < wafer.min, whole.max > wafer.max];
    return atLeast === atMost ? undefined : atLeast;
  }
}

const biasTags = (facts: readonly Fact[]): Record<string, string> =>
  Object.fromEntries(
    facts.flatMap(({ name, value, unit }) =>
      name.startsWith('V(') && typeof value === 'number'
        ? [[name, withUnit(Number(value.toFixed(9)), unit, 9)]]
        : [],
    ),
  );

/** The outlines of solids have no cells to cut, so all that can be given is their corners. */
export function cornerTable(format: string, coordinates: readonly Quantity[], warn: Warn): Curve {
  warn({
    cause:
      'This file holds only the outlines of 3D solids, so it is read as a table of their corners.',
    remedy: 'Open the mesh that was made from it.',
  });
  const x = coordinates[0]!;
  const points = x.values.length;
  return {
    kind: 'curve',
    name: 'corners',
    format,
    points,
    x,
    quantities: coordinates,
    current: 'y',
  };
}

/** `matrix` is 3 × 3. No file that moves its points has been seen, so the rule for it is unknown. */
export function warnOfTransformation(
  matrix: ArrayLike<number>,
  shift: ArrayLike<number>,
  warn: Warn,
): void {
  const turns = Array.from(matrix).some((value, at) => value !== Number(at % 4 === 0));
  if (!turns && Array.from(shift).every((value) => value === 0)) return;
  warn({
    cause: 'The file names a transformation of its coordinates, which is not applied.',
    remedy: 'Positions are as stored; compare them with Sentaurus Visual.',
  });
}
