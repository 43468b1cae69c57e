import type { Warn } from '../../data/diagnostics';
import { rowsFrom } from '../rows';
import { largestOf } from './samples';
import type { Transfer } from './transfer';

/** A straight line on a log plot, between two points of a transfer curve. */
export interface Chord {
  readonly drives: readonly [number, number];
  readonly currents: readonly [number, number];
}

/** Where the fall of the current towards the off state ends. */
export interface Floor {
  /** The lowest sample of the fall. */
  readonly bottom: number;
  /** The size of the current there; 0 if it falls unchecked to the end of the sweep. */
  readonly level: number;
  /** Noise and reversed leakage can steepen the curve; smooth leakage can only flatten it. */
  readonly isNoise: boolean;
}

/** A rebound by this factor ends the fall. Smaller wiggles hardly matter over a decade. */
const REBOUND = 1.5;
const FLATTER = 0.75;
const FLOOR_SAMPLES = 8;
/** Noise of a hundredth of the current changes a decade by under half a percent. */
const CLEAR_OF_NOISE = 100;
export const CLEAR_OF_FLOOR = 10;
const STEEPENING = 1.03;
const DECADE = 10 * (1 - 1e-12);

/** Drive for each decade of current. */
export const swingOf = ({ drives, currents }: Chord): number =>
  (drives[1] - drives[0]) / Math.log10(currents[1] / currents[0]);

/** Whether the lowest step of a fall is much flatter than some step above it. */
function flattens({ drive, current, top }: Transfer, bottom: number): boolean {
  const slopes = rowsFrom(bottom, top).map(
    (at) => Math.log(current[at + 1]! / current[at]!) / (drive[at + 1]! - drive[at]!),
  );
  return slopes[0]! < FLATTER * largestOf(slopes);
}

export function floorOf(transfer: Transfer): Floor {
  const { current, top } = transfer;
  let [bottom, least] = [top, current[top]!];
  while (current[bottom - 1]! > 0 && current[bottom - 1]! < least * REBOUND) {
    least = Math.min(least, current[--bottom]!);
  }
  const beyond = current.slice(Math.max(bottom - FLOOR_SAMPLES, 0), bottom);
  const isSmooth =
    beyond.length > 4 && beyond.every((own, at) => own > current[bottom - beyond.length + at + 1]!);
  if (isSmooth) return { bottom, level: beyond.at(-1)!, isNoise: false };

  const lowerHalf = Math.sqrt(least * current[top]!);
  const wiggles = current.filter(
    (own, at) => at >= bottom && at < top && own < lowerHalf && own > current[at + 1]!,
  );
  if (bottom === 0 && wiggles.length === 0) {
    return { bottom, level: flattens(transfer, bottom) ? least : 0, isNoise: false };
  }
  const level = largestOf([least, ...beyond, ...wiggles].map(Math.abs));
  return { bottom, level, isNoise: true };
}

/** From each sample above a limit to the first that is a decade higher. */
function chordsAbove({ drive, current, top }: Transfer, bottom: number, limit: number): Chord[] {
  const first = Math.max(
    bottom,
    current.findLastIndex((value, at) => at <= top && value < limit) + 1,
  );
  const chords: Chord[] = [];
  let high = first;
  for (const low of rowsFrom(first, top)) {
    while (high <= top && (high <= low || current[high]! < current[low]! * DECADE)) high++;
    if (high > top) break;
    chords.push({ drives: [drive[low]!, drive[high]!], currents: [current[low]!, current[high]!] });
  }
  return chords;
}

/** Steeper than the decade above it, and either the lowest of all or a kink below a straight part. */
function standsAlone(chord: Chord, chords: readonly Chord[]): boolean {
  const after = (own?: Chord) => own && chords.find(({ drives }) => drives[0] >= own.drives[1]);
  const [next, further] = [after(chord), after(after(chord))];
  const isLike = (lower: Chord, upper?: Chord): boolean =>
    upper !== undefined && swingOf(upper) <= STEEPENING * swingOf(lower);
  return !isLike(chord, next) && (chord === chords[0] || (!!next && isLike(next, further)));
}

/** The steepest decade above a given current, or else well above the floor that the curve shows. */
export function steepestChord(
  transfer: Transfer,
  lowest: number | undefined,
  warn: Warn,
): { chord: Chord | undefined; limit: number } {
  const { bottom, level, isNoise } = floorOf(transfer);
  let limit = lowest ?? level * (isNoise ? CLEAR_OF_NOISE : CLEAR_OF_FLOOR);
  let chords = chordsAbove(transfer, lowest === undefined ? bottom : 0, limit);
  const remedy = 'Look at the curve on a log scale, and set the lowest current or a window.';
  if (chords.length === 0 && lowest === undefined) {
    limit /= CLEAR_OF_FLOOR;
    chords = chordsAbove(transfer, bottom, limit);
    if (chords.length > 0) warn({ cause: 'The swing is measured close to the floor.', remedy });
  }
  if (chords.length === 0) return { chord: undefined, limit };

  const chord = chords.reduce((best, next) => (swingOf(next) < swingOf(best) ? next : best));
  if (standsAlone(chord, chords)) {
    warn({
      cause: 'The curve is still steepening at its lowest currents, so the swing is doubtful.',
      remedy,
    });
  }
  const farBelow = transfer.current.slice(0, bottom).filter((own) => own > 0 && own < level / 1000);
  if (lowest === undefined && farBelow.length > 2) {
    warn({ cause: 'A glitch interrupts the slope, and the part below it is left out.', remedy });
  }
  return { chord, limit };
}
