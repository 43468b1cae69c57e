import type { Point } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { bareName } from '../../data/names';
import { withUnit } from '../../data/text';
import type { Result } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { currentAt, pointOn } from '../../math/device/transfer';
import { describePositions } from '../../math/rows';
import { leadingPair, optionalNumber } from '../common-params';
import { gateSweepOf, transistorParams, type GateSweep } from './gate-sweep';
import { blank, curveInput, drawnOn, eachSweep, resultOutput, tooShort } from './sweeps';

const STATES = {
  on: { name: 'On current', interpolation: 'linear', how: 'linearly' },
  off: { name: 'Off current', interpolation: 'log', how: 'logarithmically' },
} as const;

const pointOf = ({ construction }: Result): Point | undefined => construction?.points[0];

function currentIn(
  state: keyof typeof STATES,
  sweep: GateSweep,
  gate: number | undefined,
  warn: Warn,
): Result {
  const { curve, quantity, transfer } = sweep;
  const { name, interpolation, how } = STATES[state];
  const result = blank(name, quantity.unit);
  if (!transfer) return { ...result, absent: tooShort(quantity, curve) };
  const { drive, polarity } = transfer;
  const wanted = gate === undefined ? drive.at(-1)! : (gate / sweep.volts) * polarity;
  const place = describePositions(curve, [wanted * polarity]);
  const reading = currentAt(transfer, wanted, interpolation);
  if (!reading) {
    const ends = [drive[0]!, drive.at(-1)!].map((end) => withUnit(end * polarity, curve.x.unit));
    return { ...result, absent: `${place} is outside the sweep, from ${ends.join(' to ')}.` };
  }
  const { size, reversed } = reading;
  if (reversed !== 'none') {
    warn({
      cause: `The current ${reversed === 'all' ? 'flows backward at' : 'changes sign beside'} ${place}, so it is noise or another terminal's leakage; its magnitude is given.`,
    });
  }
  const point = pointOn(transfer, wanted, reversed === 'all' ? -size : size);
  return {
    ...result,
    values: [size],
    method: `Magnitude at ${bareName(curve.x)} = ${withUnit(point.x, curve.x.unit)}${gate === undefined ? ', the end of the sweep' : `, interpolated ${how}`}; ${sweep.subject}.`,
    construction: drawnOn(curve, quantity, `I_{${state}}`, [], [point]),
  };
}

function ratioOf(sweep: GateSweep, ion: Result, ioff: Result, warn: Warn): Result {
  const result = blank('On/off ratio', '1');
  const [on, off] = [pointOf(ion), pointOf(ioff)];
  if (!on || !off) return { ...result, absent: ion.absent ?? ioff.absent };
  if (off.y === 0) return { ...result, absent: 'The off current is zero.' };
  const ratio = Math.abs(on.y / off.y);
  if (ratio <= 1) {
    warn({
      cause: 'The on current is no greater than the off current.',
      remedy: 'Check the two gate voltages; they keep their signs for a p-channel device.',
    });
  }
  const corner = { x: on.x, y: off.y };
  const lines = [
    [off, corner],
    [corner, on],
  ];
  return {
    ...result,
    values: [ratio],
    method: `The current at ${withUnit(on.x, sweep.curve.x.unit)} over that at ${withUnit(off.x, sweep.curve.x.unit)}; ${sweep.subject}.`,
    construction: drawnOn(sweep.curve, sweep.quantity, 'I_{on}/I_{off}', lines),
  };
}

export const onOff = defineNode({
  type: 'on-off',
  title: 'On and off current',
  category: 'Device',
  help: 'Reads Ion and Ioff at two gate voltages. The tag `measure` is `ion`, `ioff` or `ratio`.',
  inputs: curveInput,
  output: resultOutput,
  params: {
    on: leadingPair(optionalNumber('On at (V)', 'The gate voltage, with its sign.', 'the on end')),
    off: { kind: 'number', label: 'Off at (V)', help: 'The gate voltage when off.', default: 0 },
    ...transistorParams,
  },
  heavy: false,
  caption: ({ on, off }) =>
    `${on === undefined ? 'sweep end' : withUnit(on, 'V')} and ${withUnit(off, 'V')}`,
  run: ({ curve: { value } }, settings, context) =>
    eachSweep(value, context, (curve, warn) => {
      const sweep = gateSweepOf(curve, settings, context.tags, warn);
      const ion = currentIn('on', sweep, settings.on, warn);
      const ioff = currentIn('off', sweep, settings.off, warn);
      return { ion, ioff, ratio: ratioOf(sweep, ion, ioff, warn) };
    }),
});
