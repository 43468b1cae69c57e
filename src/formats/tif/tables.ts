import { GrowingColumn, newColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { logCurve, type Port } from '../device/log';
import { isCutShort } from '../text/cut-short';
import type { TaggedLines } from '../text/tagged-lines';
import { DAMAGED } from './records';
import { TIF } from './structure';

const SYMBOLS: readonly (readonly [RegExp, string])[] = [
  [/\bvolts?\b/gi, 'V'],
  [/\bamp(ere)?s?\b/gi, 'A'],
  [/\bsec(ond)?s?\b/gi, 's'],
  [/\bhertz\b/gi, 'Hz'],
  [/\bfarads?\b/gi, 'F'],
  [/\b(siemens|mhos?)\b/gi, 'S'],
  [/\bcoul(omb)?s?\b/gi, 'C'],
  [/\bkelvins?\b/gi, 'K'],
  [/\bmicrons?\b/gi, 'um'],
  [/^(none|blnk|blank|-)$/gi, ''],
];

const inSymbols = (unit: string): string =>
  SYMBOLS.reduce((text, [word, symbol]) => text.replace(word, symbol), unit);

interface Table {
  readonly name: string;
  readonly names: string[];
  readonly units: string[];
  readonly numbers: GrowingColumn;
  /** How many numbers each "dd" record has, and its line. */
  readonly records: { readonly size: number; readonly line: number }[];
}

function portsOf(quantities: readonly Quantity[]): Port[] {
  const named = (name: string): Quantity | undefined =>
    quantities.find((quantity) => quantity.name.toLowerCase() === name);
  const electrodes = quantities.flatMap(
    ({ name }) => /^(?:va?|i)(\(.+\)|\d+)$/.exec(name.toLowerCase())?.[1] ?? [],
  );
  return [...new Set(electrodes)].map((electrode) => ({
    applied: named(`va${electrode}`),
    voltage: named(`v${electrode}`),
    response: named(`i${electrode}`),
  }));
}

/** The tables of an X-Y file, such as a MEDICI log. */
export class TableRecords {
  private readonly tables: Table[] = [];
  private lastNumber = '';

  constructor(
    private readonly lines: TaggedLines,
    private readonly warn: Warn,
  ) {}

  /** Takes the current line, if it is one of a table's. */
  take(): boolean {
    const { lines, tables } = this;
    const { tag } = lines;
    if (!['ds', 'di', 'du', 'dd'].includes(tag)) return false;
    if (
      tag === 'ds' ||
      tables.length === 0 ||
      (tag === 'di' && tables.at(-1)!.numbers.length > 0)
    ) {
      const name = (tag === 'ds' && lines.words().join(' ')) || 'log';
      tables.push({ name, names: [], units: [], numbers: new GrowingColumn(), records: [] });
    }
    const table = tables.at(-1)!;
    if (tag === 'di') table.names.push(...lines.words());
    else if (tag === 'du') table.units.push(...lines.words());
    else if (tag === 'dd') this.takeNumbers(table);
    return true;
  }

  curves(): Curve[] {
    const named = this.tables.filter(({ names }) => names.length > 0);
    return named.map((table) => this.curveOf(table, table === this.tables.at(-1)));
  }

  private takeNumbers({ names, numbers, records }: Table): void {
    const { lines } = this;
    const { tokens, line } = lines;
    if (names.length === 0)
      throw new Problem('No "di" line above names these numbers.', DAMAGED, lines.place);
    const before = numbers.length;
    while (lines.more()) {
      tokens.next();
      const value = tokens.value();
      if (tokens.unterminated && (value === undefined || isCutShort(tokens, this.lastNumber))) {
        if (numbers.length % names.length === 0) this.warnOfCut(lines.line);
        break;
      }
      if (value === undefined) throw tokens.unexpected('a number');
      numbers.push(value);
      if (numbers.length % names.length === 0) this.lastNumber = tokens.text();
    }
    records.push({ size: numbers.length - before, line });
  }

  private warnOfCut(line: number): void {
    this.warn({
      place: `line ${line}`,
      cause: 'The last row is incomplete, so it is left out.',
      remedy: 'The simulator may still be writing the file.',
    });
  }

  /** Rows may run over several records, but one that ends inside a record shows a lost number. */
  private checkRows({ names, records }: Table, isLast: boolean): void {
    const width = names.length;
    const inRecords = records.some(({ size }) => size === width);
    let filled = 0;
    records.forEach(({ size, line }, at) => {
      filled = (filled + size) % width;
      const isEnd = at === records.length - 1;
      if (filled === 0 || !(inRecords || isEnd)) return;
      if (isEnd && isLast && size < width) return this.warnOfCut(line);
      throw new Problem(
        `The numbers up to here do not fill rows of the ${count(width, 'column')} that the "di" line names.`,
        DAMAGED,
        { place: `line ${line}` },
      );
    });
  }

  private curveOf(table: Table, isLast: boolean): Curve {
    const { names, units } = table;
    this.checkRows(table, isLast);
    const numbers = table.numbers.view();
    const rows = Math.floor(numbers.length / names.length);
    if (rows === 0) this.warn({ cause: `The table "${table.name}" has no rows yet.` });
    const hasUnits = units.length === names.length;
    if (units.length > 0 && !hasUnits) {
      this.warn({
        cause: `The table "${table.name}" has ${count(units.length, 'unit')} for ${count(names.length, 'column')}, so none is used.`,
      });
    }
    const quantities = names.map((name, at): Quantity => {
      const values = newColumn(rows);
      for (let row = 0; row < rows; row++) values[row] = numbers[row * names.length + at]!;
      return {
        name: names.indexOf(name) === at ? name : `${name}_${at + 1}`,
        aliases: [`col${at + 1}`],
        unit: hasUnits ? inSymbols(units[at]!) : '',
        values,
        hints: {},
      };
    });
    const clocks = quantities.filter(({ name }) => /^(time|freq(uency)?)$/i.test(name));
    return logCurve({
      format: TIF,
      name: table.name,
      quantities,
      ports: portsOf(quantities),
      clocks,
    });
  }
}
