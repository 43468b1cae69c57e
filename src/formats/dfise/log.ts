import { GrowingColumn, newColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { freeName } from '../device/quantities';
import { sentaurusQuantity } from '../sentaurus/names';
import { warnOfMissing } from '../text/missing';
import { suggestPlot, type Column } from './suggestion';
import type { Settings, Syntax } from './syntax';

const UNITS: readonly (readonly [RegExp, string])[] = [
  [/^(Outer|Inner)?Voltage$/, 'V'],
  [/^(Displacement|Conduction|Total|e|h)?Current$/, 'A'],
  [/^Charge$/, 'C'],
  [/^Frequency$/, 'Hz'],
  [/^(Admittance|Conductance)$/, 'S'],
  [/^Capacitance$/, 'F'],
];

/** What a column's name says of its kind, for files whose `functions` do not. */
const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^time$/i, 'Time'],
  [/^frequency$/i, 'Frequency'],
  [/^v\(.*\)$/, 'Voltage'],
  [/^i\(.*\)$/, 'Current'],
  [/^a\(.*,.*\)$/, 'Admittance'],
  [/^c\(.*,.*\)$/, 'Capacitance'],
];

const LETTERS: ReadonlyMap<string, string> = new Map([
  ['OuterVoltage', 'V'],
  ['TotalCurrent', 'I'],
  ['Charge', 'Q'],
]);

/** An xyplot file: the terminal values of a sweep, a row for each step. */
export function readLog(syntax: Syntax, info: Settings, warn: Warn): Curve {
  const names = info.get('datasets') ?? [];
  if (names.length === 0) throw syntax.fault('Info names no datasets.');
  const functions = info.get('functions');
  const numbers = readRows(syntax, names.length, warn);
  const points = numbers.length / names.length;

  const columns: Column[] = [];
  names.forEach((name, index) => {
    const values = newColumn(points);
    for (let row = 0; row < points; row++) values[row] = numbers[row * names.length + index]!;
    const space = name.lastIndexOf(' ');
    const stated = functions?.length === names.length ? functions[index] : undefined;
    const kind =
      KINDS.find(([form]) => form.test(name))?.[1] ??
      (space > 0 ? name.slice(space + 1) : (stated ?? name));
    const terminal = space > 0 ? name.slice(0, space) : (/^\w\((.*)\)$/.exec(name)?.[1] ?? '');
    const unit = UNITS.find(([kinds]) => kinds.test(kind))?.[1] ?? '';
    const taken = columns.map(({ quantity }) => quantity);
    const plain = sentaurusQuantity(freeName(name, taken), values, { kind, code: undefined, unit });
    const letter = plain.name === name && space > 0 ? LETTERS.get(kind) : undefined;
    const aliases = letter ? [`${letter}(${terminal})`] : [];
    columns.push({ kind, terminal, quantity: { ...plain, aliases } });
  });

  // In a DC sweep "time" is the fraction of the ramp. Only a transient has displacement currents.
  const transient = columns.some(
    ({ kind, quantity }) =>
      kind === 'DisplacementCurrent' && quantity.values.some((value) => Math.abs(value) > 0),
  );
  const { suggested, logarithmic } = suggestPlot(columns, transient);
  const quantities = columns.map(({ kind, quantity }): Quantity => ({
    ...quantity,
    ...(kind === 'Time' && transient && { unit: 's' }),
    ...(logarithmic.includes(quantity) && { hints: { scale: 'log' } }),
  }));
  return {
    kind: 'curve',
    name: 'log',
    format: 'dfise',
    points,
    x: quantities[0]!,
    quantities,
    current: suggested.quantities?.[0] ?? (quantities[1] ?? quantities[0]!).name,
    suggested,
  };
}

function readRows(syntax: Syntax, width: number, warn: Warn): Float64Array {
  const numbers = new GrowingColumn();
  let [closed, missing] = [false, 0];
  while (!closed && syntax.next()) {
    closed = syntax.atClosingBrace;
    // A last number with nothing after it may have lost digits.
    if (closed || syntax.unterminated) continue;
    const value = syntax.value();
    if (value === undefined) throw syntax.unexpected('a number');
    if (Number.isNaN(value)) missing++;
    numbers.push(value);
  }
  const rows = Math.floor(numbers.length / width);
  if (closed && rows * width < numbers.length) {
    throw syntax.fault(
      `The data has ${count(numbers.length, 'number')}, which do not fill rows of ${count(width, 'column')}.`,
    );
  }
  if (rows === 0)
    throw syntax.fault('The log has no rows.', 'Wait until the simulator has solved a step.');
  if (closed) syntax.finish();
  else {
    warn({
      ...syntax.place,
      cause: `The file ends without its closing brace, after ${count(rows, 'whole row')}.`,
      remedy: 'If the simulator is still running, the rest will follow.',
    });
  }
  warnOfMissing(missing, warn);
  return numbers.view().subarray(0, rows * width);
}
