import { GrowingColumn, toColumn } from '../../data/columns';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { asSinglePoint } from '../circuit/analysis';
import { warnUnfinished } from '../circuit/curves';
import { ScaledTokens } from '../circuit/numbers';
import { textFacts, type Run } from '../circuit/run';
import { Lines } from '../text/lines';

const LAST_NAME = 'alter#';
const FINISH = 'Let the simulator finish, and look for errors in its listing.';

/** A table of .MEASURE results, whose names and rows wrap over lines at will. */
export function readMeasures(bytes: Uint8Array, warn: Warn): Run {
  const lines = new Lines(bytes);
  let preamble = '';
  while (lines.next() && /^\s*(\$|\.TITLE|$)/i.test(lines.text())) preamble += `${lines.text()}\n`;
  const tokens = new ScaledTokens(bytes);
  tokens.end = lines.start;
  const names = readNames(tokens);

  const columns = names.map(() => new GrowingColumn());
  const failed = new Set<string>();
  let [cells, failures] = [0, 0];
  let isCut = false;
  while (tokens.next()) {
    const at = cells % names.length;
    const value = tokens.value() ?? (/^failed$/i.test(tokens.text()) ? NaN : undefined);
    // The last column only counts the .ALTER runs, so nothing is lost if its digits are.
    isCut = tokens.unterminated && (value === undefined || names[at] !== LAST_NAME);
    if (isCut) break;
    if (value === undefined) throw tokens.unexpected(`a value of ${names[at]}`);
    if (names[at] === LAST_NAME && !Number.isInteger(value)) {
      throw tokens.unexpected(`the whole number that ends row ${Math.ceil(cells / names.length)}`);
    }
    if (Number.isNaN(value)) failures++;
    if (Number.isNaN(value)) failed.add(names[at]!);
    columns[at]!.push(value);
    cells++;
  }
  const rows = Math.floor(cells / names.length);
  if (rows === 0) throw new Problem('The table has not one whole row.', FINISH, tokens.place);
  if (isCut || cells % names.length > 0) warnUnfinished(rows, tokens.place, warn);
  if (failures > 0) {
    warn({
      cause: `${count(failures, 'measurement')} of ${[...failed].join(', ')} failed, and read as missing.`,
    });
  }

  const setting = (name: string) => new RegExp(`${name}\\s*=?\\s*'(.*?)'`, 'i').exec(preamble)?.[1];
  const parameters = Number(/PARAM_COUNT=(\d+)/.exec(preamble)?.[1] ?? 0);
  const run: Run = {
    analysis: 'measure',
    traces: names.map((name, at) => ({
      name,
      values: toColumn(columns[at]!.view().subarray(0, rows)),
      unit: name === 'temper' ? '°C' : undefined,
      parameter: at < parameters || name === 'temper' || name === LAST_NAME,
    })),
    tags: {},
    facts: textFacts({
      title: /^\s*\.TITLE\s*'(.*)'/im.exec(preamble)?.[1],
      simulator: `${setting('SOURCE') ?? ''} ${setting('VERSION') ?? ''}`,
    }),
  };
  return rows === 1 && parameters === 0 ? asSinglePoint(run) : run;
}

function readNames(tokens: ScaledTokens): string[] {
  const names: string[] = [];
  while (names.at(-1) !== LAST_NAME) {
    const name = tokens.word('the names of the measurements');
    // Tools that imitate HSPICE leave out its last column.
    if (name === 'failed' || Number.isFinite(Number(name))) {
      if (names.length === 0) throw tokens.unexpected('the name of a measurement');
      tokens.back();
      break;
    }
    names.push(name);
  }
  return names;
}
