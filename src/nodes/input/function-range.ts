import { newColumn } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { count, shortNumber } from '../../data/text';
import { normalUnit } from '../../data/units';

export const MOST_POINTS = 5_000_000;

export interface Steps {
  readonly start: number;
  readonly stop: number;
  readonly step: number;
  readonly length: number;
}

export const startParam = (variable: string, value: number) =>
  ({
    kind: 'number',
    label: `${variable} from`,
    help: `The first ${variable}.`,
    default: value,
    leadsPair: true,
  }) as const;

export const stopParam = (variable: string, value: number) =>
  ({
    kind: 'number',
    label: `${variable} to`,
    help: `The last ${variable}, if a whole number of steps reaches it.`,
    default: value,
  }) as const;

export const stepParam = (variable: string, intervals: number) =>
  ({
    kind: 'number',
    label: `${variable} step`,
    help: `From one ${variable} to the next; negative if ${variable} falls.`,
    placeholder: `${intervals} steps`,
    leadsPair: true,
  }) as const;

export const unitParam = (variable: string) =>
  ({
    kind: 'text',
    label: `${variable} unit`,
    help: `The unit that ${variable} is in.`,
    placeholder: 'none',
  }) as const;

/** Counts the values before any is made, so that a mistyped step cannot exhaust the memory. */
export function planSteps(
  variable: string,
  [start, stop, given]: readonly [number, number, number | undefined],
  intervals: number,
): Steps {
  if (start === stop) return { start, stop, step: 0, length: 1 };
  const step = given ?? Number(((stop - start) / intervals).toPrecision(15));
  const steps = (stop - start) / step;
  if (step === 0 || !(steps > 0)) {
    throw new Problem(
      `Steps of ${shortNumber(step)} never take ${variable} from ${shortNumber(start)} to ${shortNumber(stop)}.`,
      `Give a ${stop > start ? 'positive' : 'negative'} step.`,
    );
  }
  const rounding = 1e-14 * Math.max(Math.abs(start), Math.abs(stop));
  if (Math.abs(step) < 10 * rounding && steps <= MOST_POINTS) {
    throw new Problem(
      `Steps of ${shortNumber(step)} are too fine to tell one ${variable} from the next.`,
      `Use a larger step, or measure ${variable} from its start.`,
    );
  }
  const whole = Math.abs(steps - Math.round(steps)) <= rounding / Math.abs(step) + 1e-9;
  const last = whole ? Math.round(steps) : Math.floor(steps);
  return { start, stop: whole ? stop : start + last * step, step, length: last + 1 };
}

export function checkSize(points: number, most: number, what: string): void {
  if (points <= most) return;
  const asked = points < 1e12 ? count(points, what) : `over a trillion ${what}s`;
  throw new Problem(
    `These steps make ${asked}, and the limit is ${count(most, what)}.`,
    'Use a larger step or a shorter range.',
  );
}

export function checkSpan(variable: string, { length }: Steps): void {
  if (length > 1) return;
  throw new Problem(
    `The range holds only one value of ${variable}.`,
    'Widen the range, or use a smaller step.',
  );
}

const decimalsOf = (value: number): number => {
  const [digits = '', exponent] = value.toExponential().split('e');
  return Math.max((digits.split('.')[1] ?? '').length - Number(exponent), 0);
};

/** In whole decimal units where it can, so that -0.3 + 3 × 0.1 is 0 and `x > 0` is false there. */
export function stepValues({ start, stop, step, length }: Steps): Float64Array {
  const decimals = Math.max(decimalsOf(start), decimalsOf(step));
  const scale = Number(`1e${decimals}`);
  const [first, stride] = [Math.round(start * scale), Math.round(step * scale)];
  const isDecimal = Math.abs(first) + Math.abs(stride) * length < 1e15;
  // Powers of ten above 1e22 are themselves rounded.
  const fromUnits = (units: number): number =>
    decimals <= 22 ? units / scale : Number(`${units}e-${decimals}`);
  const values = newColumn(length);
  for (let index = 0; index < length; index++) {
    values[index] = isDecimal ? fromUnits(first + index * stride) : start + index * step;
  }
  if (!isDecimal) values[length - 1] = stop;
  return values;
}

export const variableColumn = (name: string, unit: string, values: Float64Array): Quantity => ({
  name,
  aliases: [],
  unit: normalUnit(unit),
  values,
  hints: {},
});
