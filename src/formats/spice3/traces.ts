import { typedNumber } from '../../data/text';
import type { Analysis, Trace } from '../circuit/run';
import { DENSITY, spellingOf, unitOfSignal, viewOf } from '../circuit/spellings';
import { isKnownUnit } from '../../data/units';
import type { Block } from './block';
import type { Header, Variable } from './header';

const UNITS = new Map(
  Object.entries({
    time: 's',
    frequency: 'Hz',
    voltage: 'V',
    current: 'A',
    device_current: 'A',
    subckt_current: 'A',
    power: 'W',
    'voltage-density': `V${DENSITY}`,
    'current-density': `A${DENSITY}`,
    impedance: 'Ohm',
    admittance: 'S',
    capacitance: 'F',
    charge: 'C',
    decibel: 'dB',
    temperature: '°C',
    gain: '1',
  }),
);

/** Turns a plot's columns into traces, mending them in place. Gives the count of nan and inf too. */
export function tracesOf(
  header: Header,
  block: Block,
  analysis: Analysis,
  hasAxis: boolean,
): { traces: Trace[]; missing: number } {
  let missing = 0;
  const traces = header.variables.map((variable, at): Trace => {
    const { name, type, length } = variable;
    const isAxis = at === 0 && hasAxis;
    const { values, imaginary: stored } = block.columns[at]!;
    const imaginary = isAxis || isRealInDisguise(variable, stored) ? undefined : stored;
    for (let row = 0; row < values.length; row++) {
      if (row < length && Number.isFinite(values[row]! + (imaginary?.[row] ?? 0))) continue;
      if (row < length) missing++;
      values[row] = NaN;
      if (imaginary) imaginary[row] = NaN;
    }
    if (isAxis && header.writer === 'ltspice' && type === 'time') restoreTimes(values, header);

    const unit = unitOf(variable, header, analysis);
    return {
      name,
      values,
      imaginary,
      unit,
      spelling: isAxis ? undefined : spellingFor(variable, unit),
      parameter: /^param/i.test(type),
    };
  });
  return { traces, missing };
}

/** LTspice marks compressed points with a minus sign, and counts from the start of saving. */
function restoreTimes(times: Float64Array, { fields }: Header): void {
  const offset = typedNumber(fields.get('offset') ?? '') ?? 0;
  for (let row = 0; row < times.length; row++) times[row] = Math.abs(times[row]!) + offset;
}

/** A complex plot stores decibels, phases and parameters as complex too. Their sign must survive. */
function isRealInDisguise({ name, type }: Variable, imaginary?: Float64Array): boolean {
  if (!imaginary?.every((part) => part === 0)) return false;
  const isView = viewOf({ name, values: imaginary }) !== undefined;
  const isSignal = /^(voltage|\w*current|V|A|pole|zero)$/.test(type) || unitOfSignal(name) !== '';
  return isView || !isSignal;
}

function unitOf({ name, type }: Variable, { writer, fields }: Header, analysis: Analysis) {
  // Spectre gives the unit itself.
  if (writer === 'spectre' && (isKnownUnit(type) || type.includes('Hz'))) return type;
  const unit = UNITS.get(type.toLowerCase());
  if (unit === 's' || unit === 'Hz') return unit;
  // ngspice calls these voltages, and prints phases in radians or degrees without saying which.
  if (analysis === 'tf' && !type.startsWith('param')) return /impedance/i.test(name) ? 'Ohm' : '';
  if (analysis === 'pz' || analysis === 'sens' || type === 'phase') return '';
  if (analysis === 'ac' && /^(db|phase)$/.test(viewOf({ name, values: NONE })?.view ?? ''))
    return /^[vi]?db/i.test(name) ? 'dB' : '';
  if (!analysis.endsWith('noise')) return unit;
  const title = fields.get('plotname') ?? '';
  // Older writers store squares, of volts or of amperes.
  if (title.includes('^2')) return '';
  return /density/i.test(title) && (unit === 'V' || unit === 'A') ? unit + DENSITY : unit;
}

const NONE = new Float64Array();

/** Xyce and Spectre give a voltage its node's bare name, and Spectre a source's current as V1:p. */
function spellingFor({ name }: Variable, unit?: string): string | undefined {
  if (spellingOf({ name, values: NONE }).includes('(')) return undefined;
  if (unit === 'V') return `v(${name})`;
  return unit === 'A' && name.endsWith(':p') ? `i(${name.slice(0, -2)})` : undefined;
}
