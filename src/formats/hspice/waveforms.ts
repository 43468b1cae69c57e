import { newColumn } from '../../data/columns';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { warnUnfinished } from '../circuit/curves';
import { textFacts, type Analysis, type Run, type Trace } from '../circuit/run';
import { tagSteps, tagValue } from '../circuit/steps';
import { warnOfMissing } from '../text/missing';
import type { Header } from './header';
import type { Stream } from './stream';
import { findTables, numberAt, type Table } from './tables';

const [TIME, HERTZ] = [1, 2];
const VOLTAGE = 1;
/** By type code, for the signals whose names do not give the unit. */
const UNITS = new Map([
  [50, 'W'],
  [174, 'F'],
]);

export function readWaveforms(stream: Stream, warn: Warn): Run[] {
  const { header, axisSize, valueSize } = stream;
  const { variables } = header;
  const analysis = analysisOf(variables[0]!.code);
  const isComplex = (at: number) => analysis === 'ac' && at > 0 && variables[at]!.automatic;
  const rowSize = variables.reduce(
    (sum, _, at) => sum + (at === 0 ? axisSize : valueSize * (isComplex(at) ? 2 : 1)),
    0,
  );
  const found = findTables(stream, rowSize);
  const tables = found.filter(({ rows }) => rows > 0);
  if (tables.length === 0) {
    throw new Problem(
      'The file has a header but not one whole row.',
      'Let the simulator finish, and look for errors in its listing.',
      stream.end,
    );
  }
  if (!found.at(-1)!.finished) warnUnfinished(found.at(-1)!.rows, stream.end, warn);
  else if (tables.length !== header.tables) {
    warn({
      ...stream.end,
      cause: `The header promises ${count(header.tables, 'table')}, and the file has rows for ${tables.length}.`,
      remedy: 'Let the simulator finish, and look for errors in its listing.',
    });
  }

  let missing = 0;
  const facts = textFacts({ title: header.title, date: header.date });
  const runs = tables.map(({ start, rows }): Run => {
    let offset = start;
    const nextColumn = (size: number): Float64Array => {
      const values = newColumn(rows);
      for (let row = 0; row < rows; row++) {
        const value = numberAt(stream, offset + row * rowSize, size);
        values[row] = Number.isFinite(value) ? value : (missing++, NaN);
      }
      offset += size;
      return values;
    };
    const traces = variables.map(({ name, code, automatic }, at): Trace => {
      const isBareNode = at > 0 && automatic && code === VOLTAGE && !/^v\(/i.test(name);
      return {
        name,
        values: nextColumn(at === 0 ? axisSize : valueSize),
        imaginary: isComplex(at) ? nextColumn(valueSize) : undefined,
        unit: UNITS.get(code),
        spelling: isBareNode ? `v(${name})` : undefined,
      };
    });
    return { analysis, traces, tags: {}, facts };
  });
  warnOfMissing(missing, warn);
  return header.sweeps.length > 0
    ? tagSteps(
        runs,
        tables.map((table) => sweepTags(header, table)),
      )
    : tagSteps(runs);
}

function analysisOf(axisCode: number): Analysis {
  if (axisCode === TIME) return 'tran';
  return axisCode === HERTZ ? 'ac' : 'dc';
}

/** The prefix "0:" only says that the source is in the main circuit. */
function sweepTags({ sweeps }: Header, { sweepValues }: Table): Run['tags'] {
  const names = sweeps.slice(sweeps.length - sweepValues.length);
  return Object.fromEntries(
    names.map((name, at) => [name.replace(/^0:/, ''), tagValue(sweepValues[at]!)]),
  );
}
