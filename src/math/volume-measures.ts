import type { Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { materialFilter } from '../data/materials';
import { count } from '../data/text';
import { coordinatesOf, type Volume } from '../data/volume';
import { materialCorner } from './cells';
import { finishIntegral, type Integral } from './integrate/total';
import { Extremes } from './minmax';
import { describeVolume, forEachSolid, meanAt } from './volume-cells';

export interface VolumeOptions {
  readonly material?: string;
}

function forEachSolidOf(
  volume: Volume,
  material: string,
  visit: (corners: readonly number[], cell: number) => void,
): void {
  const kept = materialFilter(volume, material);
  const decisive = materialCorner(volume);
  forEachSolid(volume, (corners, cell) => {
    if (!material || kept(decisive(corners))) visit(corners, cell);
  });
}

function sizeOf({ x, y, z, cells }: Volume, corners: readonly number[]): number {
  const step = ({ values }: Quantity, k: number): number =>
    values[corners[k]!]! - values[corners[0]!]!;
  if (cells.kind === 'lattice') return step(x, 7) * step(y, 7) * step(z, 7);
  const term = (a: number, b: number, c: number): number =>
    step(x, a) * (step(y, b) * step(z, c) - step(y, c) * step(z, b));
  return Math.abs(term(1, 2, 3) + term(2, 3, 1) + term(3, 1, 2)) / 6;
}

/** Exact: the mean of a linear or trilinear function over its cell is the mean at the corners. */
export function integrateVolume(
  volume: Volume,
  quantity: Quantity,
  { material = '' }: VolumeOptions,
  warn: Warn,
): Integral {
  let [sum, used, missing] = [0, 0, 0];
  forEachSolidOf(volume, material, (corners, cell) => {
    const size = sizeOf(volume, corners);
    if (size === 0) return;
    const mean = quantity.onCells ? quantity.values[cell]! : meanAt(quantity, corners);
    if (Number.isFinite(size) && Number.isFinite(mean)) {
      sum += size * mean;
      used++;
    } else missing++;
  });
  if (used === 0 && missing > 0) {
    throw new Problem(
      `${quantity.name} has a missing value in every cell to be integrated.`,
      'Choose another quantity or material.',
    );
  }
  if (used === 0) {
    throw new Problem(`The ${material || 'device'} fills no volume.`, describeVolume(volume));
  }
  if (missing > 0) {
    warn({
      cause: `The integral of ${quantity.name} leaves out ${count(missing, 'cell')} with a missing value.`,
    });
  }
  return finishIntegral(sum, quantity, coordinatesOf(volume), warn);
}

/** A linear or trilinear function has its extremes at vertices. A cell's value is at its centre. */
export function volumeExtremes(
  volume: Volume,
  quantity: Quantity,
  { material = '' }: VolumeOptions,
  warn: Warn,
): Extremes {
  const { x, y, z } = volume;
  const { values, onCells } = quantity;
  const extremes = new Extremes();
  const offered = new Uint8Array(x.values.length);
  let missing = 0;
  forEachSolidOf(volume, material, (corners, cell) => {
    if ((onCells ? [cell] : corners).some((row) => !Number.isFinite(values[row]))) missing++;
    if (onCells) {
      extremes.offer(values[cell]!, meanAt(x, corners), meanAt(y, corners), meanAt(z, corners));
      return;
    }
    for (const vertex of corners) {
      if (offered[vertex]) continue;
      offered[vertex] = 1;
      extremes.offer(values[vertex]!, x.values[vertex]!, y.values[vertex]!, z.values[vertex]!);
    }
  });
  if (extremes.min && missing > 0) {
    warn({
      cause: `${quantity.name} is missing or infinite in ${count(missing, 'cell')}; only its other values are compared.`,
    });
  }
  return extremes;
}
