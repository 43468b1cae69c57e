import { Problem, type Warn } from '../../data/diagnostics';
import { withUnit } from '../../data/text';
import { defineNode } from '../../graph/definition';
import { between } from '../../math/cells';
import {
  CLEAR_OF_FLOOR,
  floorOf,
  steepestChord,
  swingOf,
  type Chord,
} from '../../math/device/swing';
import { driveAt, pointOn, type Transfer } from '../../math/device/transfer';
import { rowsFrom } from '../../math/rows';
import { leadingPair, optionalNumber } from '../common-params';
import {
  checkPositive,
  describeCurrent,
  gateSweepOf,
  neverReached,
  transistorParams,
  warnOfForeignUnit,
  type GateSweep,
} from './gate-sweep';
import { blank, curveInput, drawnOn, eachSweep, resultOutput, tooShort } from './sweeps';

/** In mV a decade: a little under kT/q ln 10 at room temperature. */
const THERMAL_LIMIT = 57;
/** The drawn line runs this many decades past each end, so that it shows beside the curve. */
const OVERHANG = 4;
const LINE_STEPS = 180;

type Found = { chord: Chord; how: string } | { absent: string };

const currentParam = (label: string, help: string, method: string, placeholder: string) =>
  ({ ...optionalNumber(label, help, placeholder), min: 0, when: { method } }) as const;

function steepest(
  sweep: GateSweep,
  transfer: Transfer,
  floor: number | undefined,
  warn: Warn,
): Found {
  if (floor) warnOfForeignUnit(sweep, warn);
  const { chord, limit } = steepestChord(transfer, floor && floor * sweep.perSetting, warn);
  const above = limit > 0 ? ` above ${describeCurrent(sweep, limit)}` : '';
  return chord
    ? { chord, how: `Steepest rise of a decade or more between samples${above}` }
    : { absent: `The current does not rise through a whole decade${above}.` };
}

function overWindow(sweep: GateSweep, transfer: Transfer, ends: number[], warn: Warn): Found {
  warnOfForeignUnit(sweep, warn);
  const [low = NaN, high = NaN] = ends.map((end) => end * sweep.perSetting).sort((a, b) => a - b);
  const [start, end] = [driveAt(transfer, low, warn), driveAt(transfer, high, warn)];
  if (start === undefined || end === undefined) {
    return { absent: neverReached(sweep, transfer, start === undefined ? low : high) };
  }
  const { level } = floorOf(transfer);
  if (low < level * CLEAR_OF_FLOOR) {
    warn({
      cause: `The window reaches down near the floor of about ${describeCurrent(sweep, level)}.`,
      remedy: 'Start it at a higher current.',
    });
  }
  const chord: Chord = { drives: [start, end], currents: [low, high] };
  return { chord, how: 'Average over a window, interpolated logarithmically' };
}

function lineThrough(transfer: Transfer, { drives, currents }: Chord) {
  const ratio = currents[1] / currents[0];
  const reach = OVERHANG / Math.log10(ratio);
  return rowsFrom(0, LINE_STEPS + 1).map((step) => {
    const part = between(-reach, 1 + reach, step / LINE_STEPS);
    return pointOn(transfer, between(...drives, part), currents[0] * ratio ** part);
  });
}

export const swing = defineNode({
  type: 'swing',
  title: 'Subthreshold swing',
  category: 'Device',
  help: 'Measures the gate voltage that changes the drain current tenfold, in mV/dec.',
  inputs: curveInput,
  output: resultOutput,
  params: {
    method: {
      kind: 'choice',
      label: 'Method',
      help: 'The `steepest` decade of the curve, or the average over a `window` of currents.',
      choices: ['steepest', 'window'],
    },
    ...transistorParams,
    floor: currentParam('Lowest current (A)', 'Less is ignored.', 'steepest', 'above the noise'),
    from: leadingPair(currentParam('From (A)', 'One end of the window.', 'window', 'required')),
    to: currentParam('To (A)', 'The other end of the window.', 'window', 'required'),
  },
  heavy: false,
  caption: ({ method }) => method,
  run({ curve: { value } }, settings, context) {
    const { method, floor, from, to } = settings;
    checkPositive({ floor, from, to });
    const ends = [...new Set([from ?? [], to ?? []].flat())];
    if (method === 'window' && ends.length < 2) {
      throw new Problem('A window needs two different currents.', 'Set "from" and "to".');
    }
    return eachSweep(value, context, (curve, warn) => {
      const sweep = gateSweepOf(curve, settings, context.tags, warn);
      const { transfer, quantity } = sweep;
      const result = blank('Subthreshold swing', 'mV/dec');
      if (!transfer) return { ...result, absent: tooShort(quantity, curve) };
      const found =
        method === 'window'
          ? overWindow(sweep, transfer, ends, warn)
          : steepest(sweep, transfer, floor, warn);
      if ('absent' in found) return { ...result, ...found };
      const { chord, how } = found;
      const millivolts = swingOf(chord) * sweep.volts * 1000;
      if (millivolts < THERMAL_LIMIT) {
        warn({
          cause: `${withUnit(millivolts, result.unit, 3)} is steeper than a MOSFET can be at room temperature.`,
          remedy: 'Unless the device is cold or of a steep-slope kind, look for noise or a jump.',
        });
      }
      const [low, high] = chord.currents.map((current) => describeCurrent(sweep, current));
      const points = chord.drives.map((own, at) => pointOn(transfer, own, chord.currents[at]!));
      return {
        ...result,
        values: [millivolts],
        method: `${how}, from ${low} to ${high}; ${sweep.subject}.`,
        construction: drawnOn(curve, quantity, 'SS', [lineThrough(transfer, chord)], points),
      };
    });
  },
});
