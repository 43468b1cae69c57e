import type { Field } from '../../data/dataset';
import { canonicalMaterial, isSemiconductor } from '../../data/materials';
import { between, cellMaterialReader, forEachCell } from '../cells';
import type { Ruler } from './ruler';

/** Where the line meets a cell's outline: a fraction of the way from one vertex to another. */
export interface Crossing {
  readonly position: number;
  readonly from: number;
  readonly to: number;
  readonly fraction: number;
}

/** The part of the line in one cell, or along one of its edges. */
export interface Chord {
  readonly cell: number;
  readonly corners: readonly number[];
  readonly material: number;
  readonly entry: Crossing;
  readonly exit: Crossing;
  /** Two cells share a line along their edge; the higher rank is read. */
  readonly rank: number;
}

/** The positions for which a chord is read. */
export interface Stretch {
  readonly chord: Chord;
  readonly start: number;
  readonly end: number;
}

export function findChords(
  field: Field,
  { offsetOf, positionOf }: Ruler,
  only?: readonly number[],
): Chord[] {
  const materialOf = cellMaterialReader(field);
  const preferences = field.materials?.names.map(preferenceFor) ?? [];
  const crossing = (from: number, to: number): Crossing => {
    const fraction = from === to ? 0 : offsetOf(from) / (offsetOf(from) - offsetOf(to));
    return { from, to, fraction, position: between(positionOf(from), positionOf(to), fraction) };
  };

  const chords: Chord[] = [];
  forEachCell(
    field,
    (corners, cell) => {
      let lowest = Infinity;
      let highest = -Infinity;
      for (const corner of corners) {
        const offset = offsetOf(corner);
        lowest = Math.min(lowest, offset);
        highest = Math.max(highest, offset);
      }
      if (!(lowest <= 0 && highest >= 0 && lowest < highest)) return;

      const crossings: Crossing[] = [];
      corners.forEach((a, k) => {
        const b = corners[(k + 1) % corners.length]!;
        // Always from the negative side, so that both cells of an edge get the same bits.
        if (offsetOf(a) === 0) crossings.push(crossing(a, a));
        else if (offsetOf(a) < 0 && offsetOf(b) > 0) crossings.push(crossing(a, b));
        else if (offsetOf(a) > 0 && offsetOf(b) < 0) crossings.push(crossing(b, a));
      });
      crossings.sort((p, q) => p.position - q.position);
      const [entry, exit] = [crossings[0]!, crossings.at(-1)!];
      if (!(entry.position < exit.position)) return;
      const material = materialOf(corners);
      const rank = 2 * (preferences[material] ?? 0) + (highest > 0 ? 1 : 0);
      chords.push({ cell, corners: [...corners], material, entry, exit, rank });
    },
    only,
  );
  return chords;
}

/** Along an interface, people want the substrate rather than what lies on it. */
export function preferenceFor(material: string): number {
  if (!isSemiconductor(material)) return 0;
  return canonicalMaterial(material) === 'polysilicon' ? 1 : 2;
}

/** Lays chords end to end within the line's limits. Neighbours share their position exactly. */
export function chainChords(chords: readonly Chord[], { limits, tolerance }: Ruler): Stretch[] {
  const clip = (position: number): number =>
    position <= limits.min + tolerance
      ? limits.min
      : position >= limits.max - tolerance
        ? limits.max
        : position;
  const ends = chords.flatMap(({ entry, exit }) => [clip(entry.position), clip(exit.position)]);
  const stops: number[] = [];
  const stopOf = new Map<number, number>();
  for (const position of Float64Array.from(ends).sort()) {
    if (stops.length === 0 || position - stops.at(-1)! > tolerance) stops.push(position);
    stopOf.set(position, stops.length - 1);
  }

  const owners = stops.map((): Chord | undefined => undefined);
  chords.forEach((chord, index) => {
    const last = stopOf.get(ends[2 * index + 1]!)!;
    for (let stop = stopOf.get(ends[2 * index]!)!; stop < last; stop++) {
      if (chord.rank > (owners[stop]?.rank ?? -1)) owners[stop] = chord;
    }
  });

  const stretches: Stretch[] = [];
  owners.forEach((chord, stop) => {
    if (!chord) return;
    const start = owners[stop - 1] === chord ? stretches.pop()!.start : stops[stop]!;
    stretches.push({ chord, start, end: stops[stop + 1]! });
  });
  return stretches;
}
