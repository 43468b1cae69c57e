import { Problem } from '../../data/diagnostics';
import type { Stream } from './stream';

/** Offsets are into the stream. */
export interface Table {
  readonly sweepValues: readonly number[];
  readonly start: number;
  readonly rows: number;
  readonly finished: boolean;
}

const TERMINATOR = 1e29;

export const numberAt = ({ view, littleEndian }: Stream, at: number, size: number): number =>
  size === 4 ? view.getFloat32(at, littleEndian) : view.getFloat64(at, littleEndian);

/** The first name of a .DATA sweep has no value, and only the fit of the tables tells if it is one. */
export function findTables(stream: Stream, rowSize: number): Table[] {
  const { header, view, axisSize } = stream;
  const sweeps = header.sweeps.length;
  const readings = (sweeps > 0 ? [sweeps, sweeps - 1] : [0]).map((values) =>
    tablesWith(stream, rowSize, values),
  );
  const last = view.byteLength - axisSize;
  const isClosed = last >= 0 && isTerminator(numberAt(stream, last, axisSize));
  const fitting = readings.filter(
    (tables) =>
      !isClosed ||
      (tables.at(-1)?.finished && (tables.length === 1 || header.tables >= tables.length)),
  );
  const flaws = (tables: readonly Table[]): number =>
    tables.reduce((sum, table) => sum + turnsIn(stream, table, rowSize), 0);
  const finished = (tables: readonly Table[]) => tables.filter((table) => table.finished).length;
  const [best, other] = fitting.sort((a, b) => finished(b) - finished(a) || flaws(a) - flaws(b));
  if (best && other && finished(best) === 0 && flaws(best) === flaws(other)) {
    throw new Problem(
      'The file ends too early to tell its sweep values from its rows.',
      'Let the simulator finish the first step, or copy the file again.',
      stream.end,
    );
  }
  if (best && !best.some((table) => hidesTerminator(stream, table, rowSize))) return best;
  throw new Problem(
    'The numbers do not fall into the rows and tables that the header describes.',
    'Copy the file again, or run HSPICE with .option post_version=2001.',
    stream.end,
  );
}

/** It is about 1e30. A bound above keeps the halves of other numbers from passing for it. */
const isTerminator = (value: number): boolean => value >= TERMINATOR && value < TERMINATOR * 1000;

function tablesWith(stream: Stream, rowSize: number, sweepCount: number): Table[] {
  const { view, axisSize, valueSize } = stream;
  const tables: Table[] = [];
  for (let at = 0; at < view.byteLength; at += axisSize) {
    const start = at + sweepCount * valueSize;
    if (start > view.byteLength)
      return [...tables, { sweepValues: [], start, rows: 0, finished: false }];
    const sweepValues = Array.from({ length: sweepCount }, (_, index) =>
      numberAt(stream, at + index * valueSize, valueSize),
    );
    let finished = false;
    for (at = start; at + axisSize <= view.byteLength; at += rowSize) {
      finished = isTerminator(numberAt(stream, at, axisSize));
      if (finished || at + rowSize > view.byteLength) break;
    }
    tables.push({ sweepValues, start, rows: (at - start) / rowSize, finished });
    if (!finished) break;
  }
  return tables;
}

/** How often the axis stands still or turns round, as it does if it is really another column. */
function turnsIn(stream: Stream, { start, rows }: Table, rowSize: number): number {
  const axis = (row: number): number => numberAt(stream, start + row * rowSize, stream.axisSize);
  let turns = 0;
  for (let row = 2; row < rows; row++) {
    if (!((axis(row) - axis(row - 1)) * (axis(1) - axis(0)) > 0)) turns++;
  }
  return turns;
}

/** After lost or added numbers, a table runs on through the terminators of those that follow. */
function hidesTerminator(stream: Stream, table: Table, rowSize: number): boolean {
  const { header, axisSize, valueSize } = stream;
  if (header.tables === 1 || turnsIn(stream, table, rowSize) === 0) return false;
  const end = table.start + table.rows * rowSize;
  for (let at = table.start; at + axisSize <= end; at += valueSize) {
    if (Math.abs(numberAt(stream, at, axisSize) / 1e30 - 1) < 1e-6) return true;
  }
  return false;
}
