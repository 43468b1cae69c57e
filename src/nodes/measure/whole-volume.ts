import { Problem } from '../../data/diagnostics';
import { bareName } from '../../data/names';
import type { Result } from '../../data/values';
import { coordinatesOf, type Volume } from '../../data/volume';
import type { ValuesOf } from '../../graph/params';
import type { VolumeOptions } from '../../math/volume-measures';
import type { scopeParams } from './scope';

/** Limits are for curves and fields, and must not be ignored on a volume. */
export function volumeScope(settings: ValuesOf<typeof scopeParams>): VolumeOptions {
  const { material, from, to, x0, y0, x1, y1 } = settings;
  if ([from, to, x0, y0, x1, y1].every((limit) => limit === undefined)) return { material };
  throw new Problem(
    'A volume is measured whole or by material, so it takes no limits.',
    'Clear them, or cut a plane first (--plane z=0.5).',
  );
}

export const placeIn = (volume: Volume, place: readonly number[]): Pick<Result, 'at'> => ({
  at: coordinatesOf(volume).map((axis, index) => ({
    name: bareName(axis),
    value: place[index]!,
    unit: axis.unit,
  })),
});
