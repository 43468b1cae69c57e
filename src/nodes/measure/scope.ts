import type { Dataset } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import type { ValuesOf } from '../../graph/params';
import { materialParam, optionalNumber } from '../common-params';

const limit = (label: string, placeholder: string) =>
  ({ ...optionalNumber(label, 'A limit along a curve.', placeholder), onlyFor: 'curve' }) as const;
const side = (label: string) =>
  ({
    ...optionalNumber(label, 'A side of the region of a field.', 'the edge'),
    onlyFor: 'field',
  }) as const;
const anySet = (...limits: readonly (number | undefined)[]): boolean =>
  limits.some((value) => value !== undefined);

export const materialsParam = {
  ...materialParam,
  help: 'Use only this material, several with commas between them, or every `semiconductor`.',
} as const;

export const regionParams = {
  x0: side('From x'),
  x1: side('To x'),
  y0: side('From y'),
  y1: side('To y'),
} as const;

/** The part of a curve or a field that a measurement covers. */
export const scopeParams = {
  material: materialsParam,
  from: limit('From', 'the start'),
  to: limit('To', 'the end'),
  ...regionParams,
} as const;

/** Limits meant for the other kind of data must not be ignored. */
export function checkScope(
  { kind }: Dataset,
  { from, to, x0, y0, x1, y1 }: ValuesOf<typeof scopeParams>,
): void {
  if (kind === 'curve' && anySet(x0, y0, x1, y1)) {
    throw new Problem('A curve has no region.', 'Clear x0, y0, x1 and y1; use "from" and "to".');
  }
  if (kind === 'field' && anySet(from, to)) {
    throw new Problem('A field has no "from" and "to".', 'Clear them; use x0, y0, x1 and y1.');
  }
}
