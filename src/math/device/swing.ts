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
  /** The size of the current just beyond; 0 if the fall lasts to the end of the sweep. */
  readonly level: number;
  /** Noise and reversed leakage can steepen the curve; smooth leakage can only flatten it. */
  readonly isNoise: boolean;
}

/** A rebound by this factor ends the fall. Smaller wiggles hardly matter over a decade. */
const REBOUND = 1.5;
const FLOOR_SAMPLES = 8;
/** Noise of a hundredth of the current changes a decade by under half a percent. */
const CLEAR_OF_NOISE = 100;
export const CLEAR_OF_FLOOR = 10;
const DECADE = 10 * (1 - 1e-12);

/** Drive for each decade of current. */
export const swingOf = ({ drives, currents }: Chord): number =>
  (drives[1] - drives[0]) / Math.log10(currents[1] / currents[0]);

export function floorOf({ current, top }: Transfer): Floor {
  let [bottom, least] = [top, current[top]!];
  while (current[bottom - 1]! > 0 && current[bottom - 1]! < least * REBOUND) {
    least = Math.min(least, current[--bottom]!);
  }
  if (bottom === 0) return { bottom, level: 0, isNoise: false };
  const beyond = current.slice(Math.max(bottom - FLOOR_SAMPLES, 0), bottom + 1);
  const isSmooth =
    beyond.length > 5 && beyond.every((own, at) => at === 0 || own < beyond[at - 1]!);
  if (isSmooth) return { bottom, level: current[bottom - 1]!, isNoise: false };
  // Exact zeros mean that the last current above them is about the resolution of the data.
  return { bottom, level: largestOf(beyond.slice(0, -1).map(Math.abs)) || least, isNoise: true };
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
  if (chords.length === 0 && lowest === undefined && isNoise) {
    limit = level * CLEAR_OF_FLOOR;
    chords = chordsAbove(transfer, bottom, limit);
    if (chords.length > 0) warn({ cause: 'The swing is measured close to the noise.', remedy });
  }
  const [first] = chords;
  if (!first) return { chord: undefined, limit };

  const chord = chords.reduce((best, next) => (swingOf(next) < swingOf(best) ? next : best));
  const following = chords.find(({ drives }) => drives[0] >= chord.drives[1]);
  if (chord === first && (!following || swingOf(following) > 1.1 * swingOf(chord))) {
    warn({
      cause: 'The curve is still steepening at the lowest current used, so the swing is doubtful.',
      remedy,
    });
  }
  const farBelow = transfer.current.slice(0, bottom).filter((own) => own > 0 && own < level / 1000);
  if (lowest === undefined && farBelow.length > 2) {
    warn({ cause: 'A glitch interrupts the slope, and the part below it is left out.', remedy });
  }
  return { chord, limit };
}
