import type { Fact } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { count, typedNumber } from '../../data/text';
import { analysisAlong, analysisTitled, asSinglePoint } from '../circuit/analysis';
import { textFacts, type Analysis, type Trace } from '../circuit/run';
import { DENSITY, viewOf } from '../circuit/spellings';
import { isDigit } from '../text/numbers';
import { Rows, type Listing } from './listing';
import type { Printed } from './tables';

const INDEX_CELL = 8;
const CELL = 16;
/** Plots that are made from a run, so their length is never announced. */
const RESAMPLED = /linearized|spectrum/i;
const SCALE = /^(time|freq(uency)?|(\w+-)?sweep)$/i;

interface Heading {
  readonly line: string;
  /** The two lines above it. */
  readonly title: string;
  readonly plot: string;
}

interface Table extends Heading {
  readonly rows: Rows;
  /** For each name, where its numbers are in a row. */
  readonly columns: readonly { name: string; at: number; isComplex: boolean }[];
  readonly section: number;
  readonly temperature: number | undefined;
  readonly measures: Map<Analysis | undefined, Fact[]>;
}

export function readNgspice(listing: Listing): Printed[] {
  const tables: Table[] = [];
  const announced = new Set<number>();
  let above = ['', ''];
  let heading: Heading | undefined;
  let table: Table | undefined;
  /** Nothing but rows, rules and headings has come since the last heading. */
  let isInside = false;
  let section = 0;
  let temperature: number | undefined;
  let measures: Table['measures'] = new Map();
  let measured: Fact[] | undefined;

  while (listing.next()) {
    if (listing.isBlank) continue;
    // Titles, Fourier tables and the scales of character plots are indented.
    const { bytes, start } = listing.lines;
    const index = isDigit(bytes[start]!) ? listing.numbers[0] : undefined;
    const isNumeric = listing.isNumeric && Number.isInteger(index);
    if (heading && isInside && index === 0 && isNumeric && listing.lines.terminated) {
      table = { ...heading, ...layoutOf(heading, listing), section, temperature, measures };
      tables.push(table);
      [heading, measured] = [undefined, undefined];
    }
    // Messages can fall between two rows.
    const isRow = isNumeric
      ? isInside || listing.numbers.length === table?.rows.width
      : isInside && index === table?.rows.length;
    if (table && isRow) {
      if (index !== table.rows.length && listing.lines.terminated) throw outOfTurn(listing, table);
      listing.addRow(table.rows);
      isInside = true;
      continue;
    }

    const text = listing.text.replace('\f', '');
    if (/^-{20,}\s*$/.test(text)) continue;
    if (/^Index\s/.test(text)) {
      // After a page break the heading comes alone.
      const [title = '', plot = ''] = isInside && table ? [table.title, table.plot] : above;
      heading = { line: text, title, plot };
      if (table?.line.trimEnd() !== text.trimEnd()) table = undefined;
      isInside = true;
      continue;
    }
    if (heading && isInside && /^(Note|Warning|Error): /.test(text)) continue;
    if (isInside && isNumeric && listing.lines.terminated) throw outOfTurn(listing);
    isInside = false;
    above = [above[1]!, text];

    const [, name, number] = /^(\S+)\s*=\s*(\S+)/.exec(text) ?? [];
    const value = typedNumber(number ?? '');
    if (value !== undefined) measured?.push({ name: name!, value, unit: '' });
    else if (/^\s*Measurements for /.test(text))
      measures.set(analysisTitled(text), (measured = []));
    else if (text.startsWith('No. of Data Rows')) announced.add(Number(text.split(':')[1]));
    else if (/^(Circuit:|Doing analysis)/.test(text)) {
      if (tables.at(-1)?.measures === measures) measures = new Map();
      [table, measured] = [undefined, undefined];
      temperature = typedNumber(/TEMP = (\S+)/.exec(text)?.[1] ?? '');
      section++;
    }
  }
  const last = tables.at(-1);
  const isShort =
    last && announced.size > 0 && !RESAMPLED.test(last.plot) && !announced.has(last.rows.length);
  if (last && (heading ? !table || isShort : isShort && (isInside || !listing.lines.terminated))) {
    listing.warnUnfinished(last.rows);
  }
  if (tables.some(lacksScale)) {
    listing.warn({
      cause: 'A table has no column of time or frequency, so it is shown against its row number.',
      remedy: 'Name the scale first in the print command, as in "print time v(out)".',
    });
  }
  return tables.map(printed);
}

function outOfTurn(listing: Listing, table?: Table): Problem {
  return new Problem(
    `Expected row ${table?.rows.length ?? 0} of the table, but found row ${listing.numbers[0]}.`,
    'Run the simulator again, and keep its error messages out of the listing.',
    listing.lines.place,
  );
}

/** From the first row, in which a comma joins the parts of a complex value. */
function layoutOf({ line }: Heading, listing: Listing): Pick<Table, 'rows' | 'columns'> {
  const { numbers, commas } = listing;
  const starts = numbers.map((_, at) => at).filter((at) => at > 0 && !commas[at - 1]);
  const words = line.trim().split(/\s+/).slice(1);
  // An expression can have blanks in it.
  const cells = (line.slice(INDEX_CELL).match(new RegExp(`.{1,${CELL}}`, 'g')) ?? [])
    .map((cell) => cell.trim())
    .filter(Boolean);
  const names = [words, cells].find(({ length }) => length === starts.length && length > 0);
  if (!names || commas.at(-1)) {
    throw new Problem(
      `The heading names ${count(words.length, 'column')}, but the first row has ${starts.length}.`,
      'Run the simulator again, and keep its error messages out of the listing.',
      listing.lines.place,
    );
  }
  return {
    rows: new Rows(numbers.length),
    columns: starts.map((at, column) => ({ name: names[column]!, at, isComplex: commas[at]! })),
  };
}

/** The print command leaves the scale out after `linearize` or `fft`. */
const lacksScale = ({ plot, rows, columns }: Table): boolean =>
  rows.length > 1 &&
  !SCALE.test(columns[0]!.name) &&
  /^(tran|ac|fft)$/.test(analysisTitled(plot) ?? '');

function printed(table: Table): Printed {
  const { title, plot, rows, section, temperature, measures } = table;
  const counter = lacksScale(table) ? [{ name: 'Index', at: 0, isComplex: false }] : [];
  const columns = [...counter, ...table.columns];
  const axis = columns[0]!.name;
  const analysis = analysisTitled(plot) ?? analysisAlong(axis);
  const hasAxis = rows.length > 1 || SCALE.test(axis);
  const traces = columns.map(({ name, at, isComplex }, column) => {
    const isAxis = hasAxis && column === 0;
    const imaginary = isComplex && !isAxis ? rows.column(at + 1) : undefined;
    const trace = { name, values: rows.column(at), imaginary };
    return isAxis ? trace : { ...trace, ...meaningOf(trace, analysis) };
  });
  const [name, date] = plot.trim().split(/ {2,}(.*)/);
  const facts = [...textFacts({ title, plot: name, date }), ...(measures.get(analysis) ?? [])];
  const run = { analysis, traces, tags: {}, facts };
  return {
    ...(hasAxis ? run : asSinglePoint(run)),
    section,
    temperature,
    joinsSweeps: axis.endsWith('sweep'),
  };
}

function meaningOf(trace: Trace, analysis: Analysis): Pick<Trace, 'unit' | 'spelling'> {
  const { name, values } = trace;
  if (name === 'onoise_spectrum') return { unit: `V${DENSITY}` };
  if (analysis === 'ac' && viewOf(trace)?.view === 'phase') {
    // Radians unless the deck said "set units=degrees", which the listing does not record.
    return { unit: values.some((phase) => Math.abs(phase) > 3.1416) ? 'deg' : 'rad' };
  }
  // A bare name is a node's voltage, or a vector of the user's own.
  return /^[\w.+-]+$/.test(name) && !analysis.endsWith('noise')
    ? { spelling: `v(${name})`, unit: '' }
    : {};
}
