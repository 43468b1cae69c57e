import { bareName } from '../../data/names';
import { multiplyUnits } from '../../data/units';
import { defineNode } from '../../graph/definition';
import { steepestTangent } from '../../math/device/tangent';
import { pointOn } from '../../math/device/transfer';
import { gateSweepOf, transistorParams } from './gate-sweep';
import { blank, curveInput, drawnOn, eachSweep, resultOutput, tooShort } from './sweeps';

const CONDUCTANCES = new Map([
  ['A', 'S'],
  ['A/um', 'S/um'],
]);

export const transconductance = defineNode({
  type: 'transconductance',
  title: 'Transconductance',
  category: 'Device',
  help: 'Finds the peak of gm, the slope of drain current against gate voltage, and where it is.',
  inputs: curveInput,
  output: resultOutput,
  params: transistorParams,
  heavy: false,
  caption: () => 'peak gm',
  run: ({ curve: { value } }, settings, context) =>
    eachSweep(value, context, (curve, warn) => {
      const sweep = gateSweepOf(curve, settings, context.tags, warn);
      const { transfer, quantity, settingUnit } = sweep;
      const unit = CONDUCTANCES.get(settingUnit) ?? multiplyUnits(settingUnit, 'V', -1);
      const result = blank('Peak transconductance', unit);
      if (!transfer) return { ...result, absent: tooShort(quantity, curve) };
      const tangent = steepestTangent(transfer.drive, transfer.current, 'gm', warn);
      if (!tangent) return { ...result, absent: 'The current never rises towards the on state.' };
      const { x, y, slope, intercept } = tangent;
      const peak = pointOn(transfer, x, y);
      const line = [intercept, transfer.drive.at(-1)!].map((drive) =>
        pointOn(transfer, drive, slope * (drive - intercept)),
      );
      return {
        ...result,
        values: [slope / sweep.perSetting / sweep.volts],
        at: [{ name: bareName(curve.x), value: peak.x, unit: curve.x.unit }],
        method: `Greatest slope at a sample, by three-point differences without smoothing; ${sweep.subject}.`,
        construction: drawnOn(curve, quantity, 'g_{m}', [line], [peak]),
      };
    }),
});
