import { rangeOf } from '../data/columns';
import { labelOf, type Curve, type Dataset, type Field, type Quantity } from '../data/dataset';
import { canonicalMaterial, isSemiconductor } from '../data/materials';
import type { Volume } from '../data/volume';
import { directionsOf } from './rows';

/** Which way is down into a wafer, and how that follows the data through a mirror or a crop. */

type Data = Dataset | Volume;
type End = 'lowest' | 'highest';

export interface Top {
  readonly axis: 'x' | 'y';
  readonly end: End;
}

/** A structure that lies on its side says so by the label of its x. */
const VERTICAL = /^(Depth|Height)\b/;
const WORDS = { lowest: 'Depth', highest: 'Height' } as const;

const opposite = (end: End): End => (end === 'lowest' ? 'highest' : 'lowest');
export const isGas = (material: string): boolean => canonicalMaterial(material) === 'gas';
const isSolid = (material: string): boolean => !isGas(material);
const isAny = (): boolean => true;

export function labelledTop({ label = '' }: Quantity): End | undefined {
  const word = VERTICAL.exec(label)?.[0];
  return word === undefined ? undefined : word === WORDS.lowest ? 'lowest' : 'highest';
}

/** The ends of an axis at which some materials reach beyond the semiconductor. */
function coveredEnds(
  { materials }: Data,
  { values }: Quantity,
  isCover: (material: string) => boolean,
): End[] {
  if (!materials?.names.some(isCover)) return [];
  const [cover, wafer] = [isCover, isSemiconductor].map((isWanted) => {
    const wanted = materials.names.map(isWanted);
    return rangeOf(values.filter((_, at) => wanted[materials.of[at]!]));
  });
  if (!cover || !wafer) return [];
  const isCovered = { lowest: cover.min < wafer.min, highest: cover.max > wafer.max };
  return (['lowest', 'highest'] as const).filter((end) => isCovered[end]);
}

/** The one end that is open to gas, unless all the layers lie at the other, as on a membrane. */
function openEnd(data: Data, axis: Quantity): End | undefined {
  const [end, another] = coveredEnds(data, axis, isGas);
  if (!end || another) return undefined;
  const layers = coveredEnds(data, axis, isSolid);
  return layers.length === 0 || layers.includes(end) ? end : undefined;
}

export function topOf(field: Field): Top {
  const labelled = labelledTop(field.x);
  if (labelled) return { axis: 'x', end: labelled };
  const sideways = openEnd(field, field.x);
  if (sideways && coveredEnds(field, field.y, isAny).length === 0) {
    return { axis: 'x', end: sideways };
  }
  return { axis: 'y', end: openEnd(field, field.y) ?? (field.yDown ? 'lowest' : 'highest') };
}

/** Layers at one end of x and at neither end of y suggest, without proving, that x is the depth. */
export const mayLieOnItsSide = (field: Field): boolean =>
  coveredEnds(field, field.x, isAny).length === 1 &&
  coveredEnds(field, field.y, isAny).length === 0;

const isStructure = ({ materials, along }: Curve): boolean => !!materials && along === undefined;

/** The row at the top of the wafer, if that is known. */
export function topRowOf(curve: Curve): Curve['top'] {
  if (curve.top || !isStructure(curve)) return curve.top;
  const end = openEnd(curve, curve.x) ?? 'lowest';
  return directionsOf(curve.x.values).falls === (end === 'highest') ? 'first' : 'last';
}

function labelledAs(axis: Quantity, end: End): Quantity {
  const rest = labelOf(axis).replace(/\b(Depth|Height)\b( ?)/, (_, __, blank) =>
    blank ? '' : axis.name,
  );
  return { ...axis, label: `${WORDS[end]} ${rest}` };
}

/** Writes down what only the gas shows, for before it is removed. */
export function withTopNoted<D extends Data>(data: D): D {
  if (data.kind === 'volume' || !data.materials?.names.some(isGas)) return data;
  if (data.kind === 'curve') return { ...data, top: topRowOf(data) };
  const { axis, end } = topOf(data);
  if (axis === 'y') return { ...data, yDown: end === 'lowest' };
  return labelledTop(data.x) ? data : { ...data, x: labelledAs(data.x, end) };
}

function isMirrored({ values: old }: Quantity, { values }: Quantity): boolean {
  const { min = NaN, max = NaN } = rangeOf(old.filter((_, at) => !Number.isNaN(values[at]))) ?? {};
  return values[old.indexOf(min)]! > values[old.indexOf(max)]!;
}

/** Data whose points have moved, with the same side of the wafer on top as before. */
export function withTopKept<D extends Data>(before: Data, after: D): D {
  if (before.kind === 'curve') {
    const top = isStructure(before) && isMirrored(before.x, after.x) && topRowOf(before);
    return top ? { ...after, top } : after;
  }
  if (after.kind === 'curve') return after;
  const end = after.x === before.x ? undefined : labelledTop(before.x);
  const x = end
    ? labelledAs(after.x, isMirrored(before.x, after.x) ? opposite(end) : end)
    : after.x;
  // Plain z(x, y) has no top, and nor has the y of a structure on its side.
  const hasTop = before.yDown || (before.materials && !labelledTop(before.x));
  const turns = hasTop && after.y !== before.y && isMirrored(before.y, after.y);
  return { ...after, x, yDown: turns ? !before.yDown : before.yDown };
}
