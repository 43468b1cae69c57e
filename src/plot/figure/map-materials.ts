import type { Field, Quantity } from '../../data/dataset';
import type { ContourFigure, Surface } from '../../data/figure';
import { canonicalMaterial, isSemiconductor, materialsPresent } from '../../data/materials';
import { cellMaterials, fieldShape, fieldSurface } from '../../math/contour/surface';
import { selectMaterials } from '../../math/keep-materials';

/** Some simulators mesh the space around a wafer, which would only hide its shape. */
export function withoutGas(field: Field): Field {
  const present = materialsPresent(field.materials);
  const hasGas = present.some((name) => canonicalMaterial(name) === 'gas');
  if (!hasGas || present.length === 1 || field.cells.kind !== 'mesh') return field;
  return selectMaterials(field, 'gas', true, () => {}) as Field;
}

function materialsWithValues(
  field: Field,
  { values, onCells, hints }: Quantity,
): Set<string | undefined> {
  const { names = [], of = [] } = field.materials ?? {};
  const materialOf = onCells ? cellMaterials(field) : (vertex: number) => of[vertex]!;
  const found = new Set<string | undefined>();
  // A density that is zero throughout a material was not solved for there.
  const zeroIsNone = hints.scale === 'log' && values.some((value) => value > 0);
  const counts = (value: number): boolean => Number.isFinite(value) && !(zeroIsNone && value === 0);
  values.forEach((value, at) => counts(value) && found.add(names[materialOf(at)]));
  return found;
}

/** A quantity where it means something, and every other material as a flat colour. */
export function surfacesOf(
  field: Field,
  quantity: Quantity | undefined,
): { signed: Surface; solids: ContourFigure['solids'] } {
  const present = materialsPresent(field.materials);
  const { netDoping, semiconductorOnly } = quantity?.hints ?? {};
  const isConfined = (netDoping || semiconductorOnly) && present.some(isSemiconductor);
  const covered = quantity && present.length > 1 ? materialsWithValues(field, quantity) : undefined;
  const isSolid = (material: string): boolean =>
    !quantity || (isConfined && !isSemiconductor(material)) || covered?.has(material) === false;
  const solid = field.materials?.names.map(isSolid) ?? [];
  return {
    signed: quantity
      ? fieldSurface(field, quantity, (material) => !solid[material])
      : fieldShape(field, () => false),
    solids: present.filter(isSolid).map((material) => ({
      material,
      surface: fieldShape(field, (index) => field.materials?.names[index] === material),
    })),
  };
}
