import { rangeOf } from '../../data/columns';
import type { Curve, Field, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import type { NamedLines, Polylines } from '../../data/figure';
import { factorBetween } from '../../data/units';
import { escapeMathmode } from '../text/mathmode';

const NUMBER = String.raw`([-−]?[\d.]+(?:e[-+]?\d+)?)`;
const PARALLEL = new RegExp(`^(.+?) = ${NUMBER} ?([^,]*)(?:, .+ from ${NUMBER} to ${NUMBER})?`);
const OBLIQUE = new RegExp(String.raw`^\(${NUMBER}, ${NUMBER}\) to \(${NUMBER}, ${NUMBER}\)$`);

const numberOf = (text: string): number => Number(text.replace('−', '-'));

/** Where each curve was cut from a field, in that field's coordinates. */
export function cutsOn(field: Field, curves: readonly Curve[], warn: Warn): NamedLines[] {
  const distinct = new Map(curves.map((curve) => [curve.along, curve]));
  return [...distinct.values()].flatMap((curve) => {
    const lines = bentRoute(field, curve) ?? straightRoute(field, curve.along ?? '');
    if (lines) return { name: escapeMathmode((curve.along ?? '').replace(/-(?=\d)/g, '−')), lines };
    warn({
      cause: `The curve ${curve.along ?? curve.name} is not a cut through this map, so it is not drawn.`,
      remedy: 'Wire a Cutline node into Cuts.',
    });
    return [];
  });
}

/** Polylines and interface cuts hold the place of each sample. */
function bentRoute(field: Field, { quantities, x }: Curve): Polylines | undefined {
  const places = (['x', 'y'] as const).map((axis) => {
    const path = quantities.find(({ name }) => name === `path_${axis}`);
    return path && { values: path.values, factor: factorBetween(path.unit, field[axis].unit) ?? 1 };
  });
  if (places.includes(undefined)) return undefined;
  return Float64Array.from({ length: 2 * x.values.length }, (_, at) => {
    const { values, factor } = places[at % 2]!;
    return values[at >> 1]! * factor;
  });
}

/** A straight cut states its place in words, to seven digits. */
function straightRoute({ x, y }: Field, along: string): Polylines | undefined {
  const ends = OBLIQUE.exec(along);
  if (ends) return Float64Array.from(ends.slice(1), numberOf);
  const [, name, place = '', unit = '', ...limits] = PARALLEL.exec(along) ?? [];
  if (name !== x.name && name !== y.name) return undefined;
  const [fixed, running]: Quantity[] = name === x.name ? [x, y] : [y, x];
  const factor = factorBetween(unit, fixed!.unit) ?? 1;
  const { min, max } = rangeOf(running!.values)!;
  const at = numberOf(place) * factor;
  const [from, to] = [min, max].map((end, side) =>
    limits[side] ? numberOf(limits[side]) * factor : end,
  );
  return Float64Array.from(fixed === x ? [at, from!, at, to!] : [from!, at, to!, at]);
}
