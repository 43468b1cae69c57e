import type { Field } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { isInsulator, materialFilter, NO_MATERIAL, substratesAmong } from '../../data/materials';
import { materialReader } from '../cells';
import { findBorders, touchingMaterials, type Border } from './borders';

export interface Sides {
  /** Materials, as in any material setting. Empty is the substrate's semiconductor. */
  readonly between?: string;
  /** Empty is every insulator that is not on the first side. */
  readonly against?: string;
  /** Which of the two is read. */
  readonly side?: 'first' | 'second';
}

export interface Interface {
  readonly borders: readonly Border[];
  /** Such as "the silicon/oxide interface". */
  readonly name: string;
  /** The materials that are read. */
  readonly inside: readonly string[];
  /** Those of the other side that they meet, such as "oxide+nitride". */
  readonly beyond: string;
  readonly isInside: (material: number) => boolean;
}

export function findInterface(field: Field, sides: Sides): Interface {
  const [first, second] = materialsOn(field, sides);
  const [inside, outside] = sides.side === 'second' ? [second, first] : [first, second];
  const nameOf = (material: number): string => field.materials!.names[material]!;
  const isInside = (material: number): boolean => inside.includes(nameOf(material));
  const borders = findBorders(
    field,
    (material, beyond) => isInside(material) && outside.includes(nameOf(beyond)),
  );
  if (borders.length === 0) {
    const pairs = touchingMaterials(field);
    throw new Problem(
      `There is no interface between ${first.join(' or ')} and ${second.join(' or ')}.`,
      pairs.length > 0 ? `These meet: ${pairs.join('; ')}.` : 'No two materials share an edge.',
    );
  }
  const met = new Set(borders.flat().flatMap((edge) => [edge.material, edge.beyond].map(nameOf)));
  const meeting = (all: readonly string[]): string => all.filter((one) => met.has(one)).join('+');
  const name = `the ${meeting(first)}/${meeting(second)} interface`;
  return { borders, name, inside, beyond: meeting(outside), isInside };
}

/** The names of the materials on the first side, and of those on the second. */
function materialsOn(field: Field, { between = '', against = '' }: Sides): [string[], string[]] {
  const { materials } = field;
  if (!materials) {
    throw new Problem(
      'The data has no materials, so it has no interface.',
      'Cut it along a line or a polyline.',
    );
  }
  const materialOf = materialReader(materials);
  const matching = (wanted: string): string[] => {
    const kept = materialFilter(field, wanted);
    const found = new Set<number>();
    materials.of.forEach((_, vertex) => kept(vertex) && found.add(materialOf(vertex)));
    found.delete(NO_MATERIAL);
    return materials.names.filter((_, material) => found.has(material));
  };
  const present = matching('');
  const remedy = `Name the two materials of the interface, from: ${present.join(', ')}.`;
  const usual = (names: string[], kind: string): string[] => {
    if (names.length > 0) return names;
    throw new Problem(`The device has no ${kind}.`, remedy);
  };

  const first = between
    ? matching(between)
    : usual(substratesAmong(present), 'semiconductor that is known by name');
  const second = against
    ? matching(against)
    : usual(
        present.filter((name) => isInsulator(name) && !first.includes(name)),
        'insulator that is known by name to put on the second side',
      );
  const twice = first.find((name) => second.includes(name));
  if (twice !== undefined) {
    throw new Problem(`Both sides of the interface include ${twice}.`, remedy);
  }
  return [first, second];
}
