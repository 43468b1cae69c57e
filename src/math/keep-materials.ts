import { mapColumn, toIndices } from '../data/columns';
import type { Dataset, Grid } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { materialFilter, materialsPresent, NO_MATERIAL } from '../data/materials';
import { count } from '../data/text';
import type { Lattice } from '../data/volume';
import { rowsFrom, takeRows, withGaps } from './rows';
import {
  cellsOf,
  isStructured,
  materialsOfCells,
  sizesOf,
  takeLines,
  takeSimplices,
  type Spatial,
} from './subset';

type Data = Dataset | Spatial;
type MaterialChoice = (material: number) => boolean;

/** The part of the data in the listed materials or, with `drop`, in all the others. Empty keeps all. */
export function selectMaterials(data: Dataset, listed: string, drop: boolean, warn: Warn): Dataset;
export function selectMaterials(data: Data, listed: string, drop: boolean, warn: Warn): Data;
export function selectMaterials(data: Data, listed: string, drop: boolean, warn: Warn): Data {
  if (listed === '') return data;
  // What is kept must be there; what is dropped need only be a material of the device.
  if (!drop || !data.materials) materialFilter(data, listed);
  const { names, of } = data.materials!;
  const isListed = materialFilter(
    { materials: { ...data.materials!, of: toIndices([...names.keys()]) } },
    listed,
  );
  const wanted: MaterialChoice = (material) =>
    material !== NO_MATERIAL && isListed(material) !== drop;

  const owners = data.kind === 'curve' ? [...of] : materialsOfCells(data);
  const kept = rowsFrom(0, owners.length).filter((at) => wanted(owners[at]!));
  if (kept.length === 0) {
    throw new Problem(
      `${drop ? 'Dropping' : 'Keeping only'} "${listed}" leaves nothing.`,
      `The materials are: ${[...new Set(materialsPresent(data.materials))].join(', ')}.`,
    );
  }
  if (data.kind === 'curve') return takeRows(data, withGaps(kept));
  if (!isStructured(data.cells)) return takeSimplices(data, kept);
  const result = maskedAndCropped(data, data.cells, kept);
  warnOfLeftovers(result, wanted, warn);
  return result;
}

/** A grid cannot lose single cells, so what lies among the kept ones becomes missing. */
function maskedAndCropped(data: Spatial, cells: Grid | Lattice, kept: number[]): Spatial {
  const { count: cellCount, cornersOf } = cellsOf(data);
  const keptCells = new Uint8Array(cellCount);
  const keptVertices = new Uint8Array(data.x.values.length);
  for (const cell of kept) {
    keptCells[cell] = 1;
    for (const corner of cornersOf(cell)) keptVertices[corner] = 1;
  }
  const { of } = data.materials!;
  const masked = {
    ...data,
    quantities: data.quantities.map((quantity) => {
      const mask = quantity.onCells ? keptCells : keptVertices;
      return { ...quantity, values: mapColumn(quantity.values, (v, at) => (mask[at] ? v : NaN)) };
    }),
    materials: {
      ...data.materials!,
      of: toIndices(of.map((own, at) => (keptVertices[at] ? own : NO_MATERIAL))),
    },
  };
  const strides = [1, cells.columns, cells.columns * cells.rows];
  const lines = sizesOf(cells).map((size, axis) => {
    const used = new Uint8Array(size);
    keptVertices.forEach((flag, at) => (used[Math.floor(at / strides[axis]!) % size]! |= flag));
    return rowsFrom(used.indexOf(1), used.lastIndexOf(1) + 1);
  });
  return takeLines(masked, cells, lines);
}

function warnOfLeftovers(result: Spatial, wanted: MaterialChoice, warn: Warn): void {
  const { cornersOf } = cellsOf(result);
  const whole = (cell: number): boolean =>
    cornersOf(cell).every((corner) => result.materials!.of[corner] !== NO_MATERIAL);
  const left = materialsOfCells(result).filter((owner, cell) => !wanted(owner) && whole(cell));
  if (left.length === 0) return;
  warn({
    cause: `The grid still has ${count(left.length, 'cell')} of other materials, since kept cells need all of their corners.`,
    remedy: 'Name the material in the measuring node too.',
  });
}
