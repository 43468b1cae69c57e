import { GrowingColumn, toColumn } from '../../data/columns';
import type { Curve, Quantity, QuantityHints } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { logCurve } from '../device/log';
import { isCutShort } from '../text/cut-short';
import { Tokens } from '../text/tokens';
import { PISCES } from './geometry';

/** Every number of a log is written with an exponent. */
const MODEL = '1.0E+00';

const AC_PARTS = [
  ['G', 'Conductance', 'S/um'],
  ['C', 'Capacitance', 'F/um'],
  ['Y', 'Admittance', 'S/um'],
] as const;

const column = (
  name: string,
  label: string,
  unit: string,
  values: Float64Array,
  hints: QuantityHints = {},
): Quantity => ({ name, aliases: [], label, unit, values, hints });

const appliedBias = (contact: number, values: Float64Array): Quantity =>
  column(`VA${contact}`, `Applied bias VA${contact}`, 'V', values);

const upTo = (last: number): number[] => Array.from({ length: last }, (_, at) => at + 1);

/** Makes sure that a row ends with its line, so that a lost number cannot shift the later ones. */
function readLine(tokens: Tokens, length: number): number[] {
  const values = upTo(length).map(() => tokens.number('a row of the log'));
  if (isCutShort(tokens, MODEL)) throw tokens.unexpected('a whole number');
  const { end } = tokens;
  if (
    tokens.next() &&
    !tokens.bytes.subarray(end, tokens.start).some((byte) => byte === 10 || byte === 13)
  ) {
    throw new Problem(
      `This row or the one above does not have the ${count(length, 'number')} that line 1 calls for.`,
      'Write or copy the file again.',
      tokens.place,
    );
  }
  tokens.back();
  return values;
}

/** The rows as `width` columns. A row that the end of the file cuts off is left out, with a warning. */
function readRows(
  tokens: Tokens,
  width: number,
  readRow: () => number[],
  warn: Warn,
): Float64Array[] {
  const columns = upTo(width).map(() => new GrowingColumn());
  while (tokens.next()) {
    const { start } = tokens;
    tokens.back();
    try {
      readRow().forEach((value, at) => columns[at]!.push(value));
    } catch (error) {
      if (!(error instanceof Problem) || !tokens.unterminated) throw error;
      tokens.start = start;
      warn({
        ...tokens.place,
        cause: 'The last row is incomplete, so it is left out.',
        remedy: 'The simulator may still be writing the file.',
      });
    }
  }
  if (columns[0]!.length === 0) warn({ cause: 'The log has no rows yet.' });
  return columns.map((each) => toColumn(each.view()));
}

function open(bytes: Uint8Array): { tokens: Tokens; contacts: number[] } {
  const tokens = new Tokens(bytes, { punctuation: '*' });
  return { tokens, contacts: upTo(tokens.whole('the number of contacts', 1, 10)) };
}

export function readIvLog(bytes: Uint8Array, warn: Warn): Curve {
  const { tokens, contacts } = open(bytes);
  const { length } = contacts;
  const columns = readRows(tokens, 1 + 3 * length, () => readLine(tokens, 1 + 3 * length), warn);
  const time = column('TIME', 'Time', 's', columns[0]!);
  const ports = contacts.map((n) => ({
    voltage: column(`V${n}`, `Voltage V${n}`, 'V', columns[n]!),
    applied: appliedBias(n, columns[length + n]!),
    response: column(`I${n}`, `Current I${n}`, 'A/um', columns[2 * length + n]!),
  }));
  const groups = (['voltage', 'applied', 'response'] as const).flatMap((part) =>
    ports.map((port) => port[part]),
  );
  return logCurve({
    format: PISCES,
    name: 'I-V log',
    quantities: [time, ...groups],
    ports,
    clocks: [time],
  });
}

export function readAcLog(bytes: Uint8Array, warn: Warn): Curve {
  const { tokens, contacts } = open(bytes);
  const { length } = contacts;
  // A row is the amplitude, the frequency and the biases, then a span for each contact to be driven.
  const spanOf = (driven: number): number => 2 + length + (driven - 1) * 3 * length;
  const width = spanOf(length + 1);
  const readBlock = (): number[] => {
    if (tokens.word('a block') !== '*') throw tokens.unexpected('the "*" that starts a block');
    const lines = tokens.whole('the number of driven contacts', 0, length);
    const row = [...readLine(tokens, 2 + length), ...Array<number>(width - spanOf(1)).fill(NaN)];
    for (let line = 0; line < lines; line++) {
      const driven = tokens.whole('the driven contact', 1, length);
      row.splice(spanOf(driven), 3 * length, ...readLine(tokens, 3 * length));
    }
    return row;
  };
  const columns = readRows(tokens, width, readBlock, warn);

  const driven = contacts.filter((j) => columns[spanOf(j)]!.some((value) => !Number.isNaN(value)));
  const responses = AC_PARTS.flatMap(([letter, label, unit], part) =>
    driven.flatMap((j) =>
      contacts.map((i) => {
        const name = `${letter}${i}${j}`;
        return column(name, `${label} ${name}`, unit, columns[spanOf(j) + part * length + i - 1]!);
      }),
    ),
  );
  const frequency = column('FREQ', 'Frequency', 'Hz', columns[1]!, { scale: 'log' });
  const ports = contacts.map((n) => ({
    applied: appliedBias(n, columns[1 + n]!),
    response: responses.find(({ name }) => name === `C${n}${n}`),
  }));
  const quantities = [
    frequency,
    ...ports.map(({ applied }) => applied),
    ...responses,
    column('AMPLITUDE', 'Signal amplitude', 'V', columns[0]!),
  ];
  return logCurve({ format: PISCES, name: 'AC log', quantities, ports, clocks: [frequency] });
}
