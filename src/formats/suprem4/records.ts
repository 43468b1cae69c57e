import { GrowingColumn } from '../../data/columns';
import { Problem, type Warn } from '../../data/diagnostics';
import { decodeText } from '../text/encoding';
import { isBlank, Lines, quote } from '../text/lines';
import { NumberScanner } from '../text/numbers';

export const INCOMPLETE =
  'The file is cut short or damaged: copy it again, or let the simulator finish writing it.';

/** The file's records, checked one by one but not yet against each other. */
export interface Records {
  dimension: number;
  /** id, x, y and line number of each point. */
  readonly points: GrowingColumn;
  readonly materialOfRegion: Map<number, number>;
  /** Region, three point ids (the last unused in 1D) and line number of each element. */
  readonly elements: GrowingColumn;
  codes: number[] | undefined;
  /** Point id, material and line number of each node. */
  readonly nodes: GrowingColumn;
  /** One column a code, one row a node. */
  values: GrowingColumn[];
  /** The words of each line that describes the run, by its letter. */
  readonly notes: Map<string, string[]>;
  lastLine: number;
}

class Fields {
  private at = 0;
  private readonly scanner: NumberScanner;

  constructor(private readonly lines: Lines) {
    this.scanner = new NumberScanner(lines.bytes);
  }

  /** Starts on the current line and returns its record letter, if it has one. */
  begin(): string {
    const { bytes, start, end } = this.lines;
    this.at = start;
    if (this.exhausted) return '';
    const letter = String.fromCharCode(bytes[this.at++]!);
    return this.at === end || isBlank(bytes[this.at]!) ? letter : '';
  }

  get exhausted(): boolean {
    while (this.at < this.lines.end && isBlank(this.lines.bytes[this.at]!)) this.at++;
    return this.at >= this.lines.end;
  }

  /** With `mayBeMissing`, the nan or inf of a run that diverged is a missing value. */
  number(what: string, mayBeMissing = false): number {
    const { bytes, end } = this.lines;
    if (this.exhausted) this.fail(`The line ends where ${what} should be.`);
    const start = this.at;
    while (this.at < end && !isBlank(bytes[this.at]!)) this.at++;
    const value = this.scanner.whole(start, this.at);
    if (Number.isFinite(value)) return value;
    const text = decodeText(bytes, start, this.at);
    if (mayBeMissing && /^[+-]?(nan|inf)/i.test(text)) return NaN;
    return this.fail(`Found ${quote(text)} where ${what} should be.`);
  }

  integer(what: string): number {
    const value = this.number(what);
    if (!Number.isInteger(value) || value < 0) this.fail(`Found ${value} where ${what} should be.`);
    return value;
  }

  fail(cause: string, remedy = INCOMPLETE): never {
    throw new Problem(cause, remedy, this.lines.place);
  }
}

/** With `strict`, for a layout that we only guess at, a surplus value is an error. */
export function readRecords(bytes: Uint8Array, warn: Warn, strict: boolean): Records {
  const lines = new Lines(bytes);
  const fields = new Fields(lines);
  const records: Records = {
    dimension: 2,
    points: new GrowingColumn(),
    materialOfRegion: new Map(),
    elements: new GrowingColumn(),
    codes: undefined,
    nodes: new GrowingColumn(),
    values: [],
    notes: new Map(),
    lastLine: 0,
  };
  while (lines.next()) {
    const letter = fields.begin();
    switch (letter) {
      case 'v':
      case 'M':
      case 'I':
        records.notes.set(letter, lines.text().trim().split(/\s+/).slice(1));
        break;
      case 'D':
        records.dimension = fields.integer('the dimension');
        if (records.dimension !== 1 && records.dimension !== 2) {
          fields.fail(`The dimension is ${records.dimension}.`, 'SUPREM-IV files are 1D or 2D.');
        }
        break;
      case 'c':
        records.points.push(fields.integer('a point number'));
        records.points.push(fields.number('the x coordinate'));
        records.points.push(records.dimension === 2 ? fields.number('the y coordinate') : 0);
        records.points.push(lines.number);
        break;
      case 'r':
        records.materialOfRegion.set(
          fields.integer('a region number'),
          fields.integer('a material code'),
        );
        break;
      case 't':
        fields.integer('an element number');
        records.elements.push(fields.integer('a region number'));
        for (let corner = 0; corner < 3; corner++) {
          records.elements.push(corner <= records.dimension ? fields.integer('a point number') : 0);
        }
        records.elements.push(lines.number);
        break;
      case 'q':
        fields.fail('The mesh has quadrilaterals.', 'Export it with triangles only.');
        break;
      case 's':
        readCodes(fields, records);
        break;
      case 'n':
        readNode(fields, records, lines.number);
        if (strict && !fields.exhausted) {
          fields.fail(
            'The line has more values than the "s" line names, so this layout is not Stanford\'s.',
            'Export the data as columns of text from the simulator.',
          );
        }
        if (!lines.terminated) checkLastValue(lines, fields, warn);
        break;
    }
  }
  records.lastLine = lines.number;
  return records;
}

function readCodes(fields: Fields, records: Records): void {
  if (records.codes) {
    fields.fail('A second list of quantities begins here.', 'Keep one structure in each file.');
  }
  records.codes = [];
  for (let left = fields.integer('the number of quantities'); left > 0; left--) {
    const code = fields.integer('a quantity code');
    if (records.codes.includes(code)) fields.fail(`Quantity code ${code} is listed twice.`);
    records.codes.push(code);
  }
  records.values = records.codes.map(() => new GrowingColumn());
}

function readNode(fields: Fields, records: Records, line: number): void {
  if (!records.codes) fields.fail('Values come before the "s" line that names them.');
  // Nodes count points from 0; every other record counts them from 1.
  records.nodes.push(fields.integer('a point number') + 1);
  records.nodes.push(fields.integer('a material code'));
  records.nodes.push(line);
  for (const column of records.values) column.push(fields.number('a value', true));
}

/** "4.99e+0" is a number too, so a file cut inside its last value would read without complaint. */
function checkLastValue(lines: Lines, fields: Fields, warn: Warn): void {
  const [before = '', last = ''] = lines.text().trimEnd().split(/\s+/).slice(-2);
  const complete = /e[+-]\d{2,}$/i;
  if (complete.test(last)) return;
  if (complete.test(before)) fields.fail(`The file ends in the middle of ${quote(last)}.`);
  warn({
    ...lines.place,
    cause: 'The file stops with no line end.',
    remedy: 'Check that it is whole.',
  });
}
