import type { Field, Quantity } from '../../data/dataset';
import type { ContourFigure } from '../../data/figure';
import { canonicalMaterial, isSemiconductor, materialsPresent } from '../../data/materials';
import { cellMaterials, fieldShape, type MaterialChoice } from '../../math/contour/surface';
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

/** The materials in which a quantity means something: not those where it is missing or filler. */
export function materialsMapped(field: Field, quantity: Quantity): MaterialChoice {
  const present = materialsPresent(field.materials);
  const { netDoping, semiconductorOnly } = quantity.hints;
  const isConfined = (netDoping || semiconductorOnly) && present.some(isSemiconductor);
  const covered = present.length > 1 ? materialsWithValues(field, quantity) : undefined;
  const blank = field.materials?.names.map(
    (name) => (isConfined && !isSemiconductor(name)) || covered?.has(name) === false,
  );
  return (material) => !blank?.[material];
}

/** Some materials as areas to paint in their own colours. */
export function solidsOf(field: Field, wanted: MaterialChoice): ContourFigure['solids'] {
  const names = field.materials?.names ?? [];
  return materialsPresent(field.materials)
    .filter((material) => wanted(names.indexOf(material)))
    .map((material) => ({
      material,
      surface: fieldShape(field, (index) => names[index] === material),
    }));
}
