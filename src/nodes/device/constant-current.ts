import type { Warn } from '../../data/diagnostics';
import { shortNumber, withUnit } from '../../data/text';
import type { ValuesOf } from '../../graph/params';
import { leadingPair, optionalNumber } from '../common-params';
import { checkPositive, describeCurrent, warnOfForeignUnit, type GateSweep } from './gate-sweep';

const size = (label: string, help: string) => ({ ...optionalNumber(label, help, '1'), min: 0 });

export const criterionParams = {
  current: {
    kind: 'number',
    label: 'Current (A)',
    help: 'The magnitude that marks the threshold, before it is multiplied by W/L.',
    default: 1e-7,
    min: 0,
  },
  width: leadingPair(size('W (µm)', 'The gate width. It cancels for a current per width.')),
  length: size('L (µm)', 'The gate length.'),
} as const;

/** The current that marks the threshold, in the unit of the data, and how it came about. */
export function criterionOf(
  sweep: GateSweep,
  { current, width, length }: ValuesOf<typeof criterionParams>,
  warn: Warn,
): { level: number; text: string } {
  checkPositive({ current, width, length });
  warnOfForeignUnit(sweep, warn);
  const isPerWidth = sweep.settingUnit === 'A/um';
  const [w, l] = [isPerWidth ? 1 : (width ?? 1), length ?? 1];
  const level = ((current * w) / l) * sweep.perSetting;
  const scaling = isPerWidth
    ? ` (${withUnit(current, 'A')} × W/L per width, L = ${withUnit(l, 'um')})`
    : ` (${withUnit(current, sweep.settingUnit)} × W/L, W/L = ${shortNumber(w)}/${shortNumber(l)})`;
  const isScaled = width !== undefined || length !== undefined;
  return { level, text: describeCurrent(sweep, level) + (isScaled ? scaling : '') };
}
