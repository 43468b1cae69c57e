import type { Field, Quantity } from '../../data/dataset';
import { between } from '../cells';
import { interpolate, type Interpolation, type Reader } from '../cells/interpolation';
import type { Chord, Crossing, Stretch } from './chords';

/** A row of a cut. One without a chord is a gap. */
export interface Sample {
  readonly position: number;
  readonly chord?: Chord;
  /** From the chord's entry (0) to its exit (1). */
  readonly fraction: number;
}

/** Two cells agree on their common edge when they differ by less than this part of its values. */
const AGREEMENT = 1e-6;
const FEWEST_STEPS_IN_RECTANGLE = 16;
const STEPS_ACROSS_GRID = 1024;

export function placeSamples(
  field: Field,
  stretches: readonly Stretch[],
  tolerance: number,
): Sample[] {
  const samples: Sample[] = [];
  for (const { chord, start, end } of stretches) {
    const first = sampleAt(chord, start, tolerance);
    const previous = samples.at(-1);
    if (previous && previous.position < start) {
      samples.push({ position: (previous.position + start) / 2, fraction: NaN }, first);
    } else if (!previous || jumps(field, previous, first)) {
      samples.push(first);
    }
    const steps = stepsAlong(field, chord);
    for (let step = 1; step <= steps; step++) {
      samples.push(sampleAt(chord, between(start, end, step / steps), tolerance));
    }
  }
  return samples;
}

function sampleAt(chord: Chord, position: number, tolerance: number): Sample {
  const [gone, left] = [position - chord.entry.position, chord.exit.position - position];
  const atAnEnd = Math.min(gone, left) <= tolerance;
  return { position, chord, fraction: atAnEnd ? Number(left < gone) : gone / (gone + left) };
}

function jumps(field: Field, before: Sample, after: Sample): boolean {
  if (before.chord!.material !== after.chord!.material) return true;
  const { from, to } = after.chord!.entry;
  return field.quantities.some((quantity) => {
    const [a, b] = [valueAt(field, quantity, before), valueAt(field, quantity, after)];
    if (a === b || Object.is(a, b)) return false;
    if (quantity.onCells) return true;
    const size = Math.max(...[a, quantity.values[from]!, quantity.values[to]!].map(Math.abs));
    return !(Math.abs(a - b) <= AGREEMENT * size);
  });
}

/** A bilinear function is a parabola along an oblique line, and straight along any other. */
function stepsAlong({ cells }: Field, chord: Chord): number {
  if (cells.kind === 'mesh') return 1;
  const [s0, t0] = placeInRectangle(chord, chord.entry);
  const [s1, t1] = placeInRectangle(chord, chord.exit);
  const alongDiagonal = Math.max(
    FEWEST_STEPS_IN_RECTANGLE,
    STEPS_ACROSS_GRID / Math.max(cells.columns, cells.rows),
  );
  return Math.max(1, Math.ceil(alongDiagonal * Math.sqrt(Math.abs((s1 - s0) * (t1 - t0)))));
}

function placeInRectangle({ corners }: Chord, { from, to, fraction }: Crossing): [number, number] {
  const across = (vertex: number): number => Number(vertex === corners[1] || vertex === corners[2]);
  const down = (vertex: number): number => Number(vertex === corners[2] || vertex === corners[3]);
  return [between(across(from), across(to), fraction), between(down(from), down(to), fraction)];
}

export function valueAt(
  field: Field,
  { values, onCells }: Quantity,
  { chord, fraction }: Sample,
  interpolation: Interpolation = 'linear',
): number {
  if (!chord) return NaN;
  if (onCells) return values[chord.cell]!;
  return interpolate(values, (read) => blendAlong(field, chord, fraction, read), interpolation);
}

function blendAlong(field: Field, chord: Chord, fraction: number, read: Reader): number {
  const onEdge = (from: number, to: number, part: number): number =>
    between(read(from), read(to), part);
  const { entry, exit, corners } = chord;
  if (field.cells.kind === 'mesh' || fraction === 0 || fraction === 1) {
    return between(
      onEdge(entry.from, entry.to, entry.fraction),
      onEdge(exit.from, exit.to, exit.fraction),
      fraction,
    );
  }
  const [s0, t0] = placeInRectangle(chord, entry);
  const [s1, t1] = placeInRectangle(chord, exit);
  const s = between(s0, s1, fraction);
  return between(
    onEdge(corners[0]!, corners[1]!, s),
    onEdge(corners[3]!, corners[2]!, s),
    between(t0, t1, fraction),
  );
}
