import { toIndices } from '../../data/columns';
import type { Warn } from '../../data/diagnostics';
import type { Volume } from '../../data/volume';
import { weldPoints } from '../contour/topology';
import type { Frame } from './frame';
import { flattenNoisyFaces } from './noisy-faces';
import { findPolygons, type Corner } from './polygons';
import type { Section } from './section';
import { countFacesOnce } from './shared-faces';

/** The polygons in which the plane meets the cells, as triangles that share their vertices. */
export function meshSection(volume: Volume, frame: Frame, warn: Warn): Section | undefined {
  const crossings: Corner[] = [];
  const materials: number[] = [];
  const numbers = new Map<string, number>();
  const vertexAt = (corner: Corner, material: number): number => {
    const key = `${corner.from} ${corner.to} ${material}`;
    if (!numbers.has(key)) {
      numbers.set(key, crossings.length);
      crossings.push(corner);
      materials.push(material);
    }
    return numbers.get(key)!;
  };

  const triangles: number[] = [];
  const solids: number[] = [];
  const offsets = flattenNoisyFaces(volume, frame.offsets, frame.noise);
  const polygons = countFacesOnce(volume, findPolygons(volume, { ...frame, offsets }), warn);
  if (polygons.length === 0) return undefined;
  for (const { corners, material, solid } of polygons) {
    const vertices = corners.map((corner) => vertexAt(corner, material));
    for (let k = 2; k < vertices.length; k++) {
      triangles.push(vertices[0]!, vertices[k - 1]!, vertices[k]!);
      solids.push(solid);
    }
  }
  const pointOf = weldPoints(
    Float64Array.from(crossings, ({ x }) => x),
    Float64Array.from(crossings, ({ y }) => y),
  );
  return {
    cells: { kind: 'mesh', triangles: toIndices(triangles), pointOf: toIndices(pointOf) },
    crossings,
    materials,
    solids,
  };
}
