import { rangeOf } from '../../../data/columns';
import type { Curve } from '../../../data/dataset';
import { Problem } from '../../../data/diagnostics';
import { count } from '../../../data/text';
import { normalUnit } from '../../../data/units';
import { quote } from '../../text/lines';
import { Block } from '../block';
import type { Separator } from '../cells';
import { textFact } from '../facts';
import type { Heading } from '../quantities';
import { Row } from '../row';
import { ChosenLines, type Source } from '../source';
import { headingsOfNames, splitNames } from './comsol-names';
import type { Dialect } from './dialect';
import { checkCount, damaged, someOf, StrictRows, tableOf } from './rows';

export const comsol: Dialect = {
  name: 'COMSOL',
  signatures: [/^"?% *Version"?[:,;\t]["\s]*COMSOL/m, /^"?% *Model"?[:,;\t].*\.mph/m],
  read,
};

const KEY =
  /^(Model|Version|Date|Dimension|Nodes|Elements|Expressions|Description|Length unit|Table)"?[:,;\t]\s*(.*?)[,;\s]*$/;
const PERCENT = 37;
const MOST_SUGGESTED = 12;
const STRAIGHT = 1e-5;

interface Preamble {
  readonly values: Map<string, string>;
  nodesLine: number;
  names?: { readonly text: string; readonly place: string };
}

function read(source: Source): Curve[] {
  const lines = new ChosenLines(source);
  const preamble = readPreamble(lines);
  const { values, nodesLine } = preamble;
  const first = lines.text();
  const separator = ([';', '|', ','] as const).find((mark) => first.includes(mark)) ?? 'runs';
  const row = new Row(source.bytes, separator);
  row.read(lines);
  const dimension = Number(values.get('Dimension'));
  const nodes = Number(values.get('Nodes'));
  const rows = new StrictRows(source, separator);
  const block = new Block();
  do {
    if (lines.bytes[lines.start] === PERCENT)
      throw damaged(`${quote(lines.text())} stands among the rows.`, lines);
    if (lines.bytes.subarray(lines.start, lines.end).every((byte) => byte <= 32)) continue;
    rows.add(block, row.filled, lines, { unfinished: block.rows + 1 < nodes });
  } while (lines.next());
  someOf(block.rows > 0 ? [block] : [], 'a COMSOL export', lines);
  if (!lines.limited) checkCount('row', block.rows, nodes, nodesLine, source.warn);

  const headings = headingsOf(preamble, separator, row.filled, source);
  const curve = tableOf(values.get('Description') || 'table', block, headings, source);
  const facts = ['Model', 'Version', 'Date', 'Description', 'Table'].flatMap((key) =>
    values.get(key) ? textFact(key, values.get(key)!) : [],
  );
  return [{ ...withShape(curve, dimension), facts }];
}

/** The points of a 2D or 3D model fill a region, unless they were taken along a cut line. */
function withShape(curve: Curve, dimension: number): Curve {
  const current = curve.quantities[dimension]?.name;
  if (current && dimension === 1) {
    const [expression] = current.split(' @ ');
    const times = curve.quantities.filter(({ name }) => name.startsWith(`${expression} @ `));
    const quantities = times.slice(0, MOST_SUGGESTED).map(({ name }) => name);
    return times.length > 1 ? { ...curve, suggested: { quantities } } : curve;
  }
  if (!current || (dimension !== 2 && dimension !== 3)) return curve;
  const axes = curve.quantities.slice(0, dimension);
  const spans = axes.map(({ values }) => {
    const { min = 0, max = 0 } = rangeOf(values) ?? {};
    return max - min;
  });
  const span = Math.max(...spans);
  const longest = axes[spans.indexOf(span)]!;
  const along = longest.values;
  const far = along.findIndex((value) => Math.abs(value - along[0]!) >= span / 2);
  const isLine = axes.every(({ values }) => {
    const slope = (values[far]! - values[0]!) / (along[far]! - along[0]!) || 0;
    const offLine = (value: number, row: number): number =>
      Math.abs(value - values[0]! - slope * (along[row]! - along[0]!));
    return values.every((value, row) => offLine(value, row) <= STRAIGHT * span);
  });
  const suggested = isLine ? { against: longest.name } : ({ coordinates: dimension } as const);
  return { ...curve, current, suggested };
}

/** Stops at the first row. */
function readPreamble(lines: ChosenLines): Preamble {
  const preamble: Preamble = { values: new Map(), nodesLine: 0 };
  while (lines.next()) {
    const text = lines.text().trim();
    const [, comment] = /^"?%\s*(.*)$/s.exec(text) ?? [];
    if (comment === undefined && /\d|NaN/.test(text)) return preamble;
    if (!comment) continue;
    if (/^(Grid|Coordinates)\W*$/.test(comment)) {
      throw new Problem(
        `This is COMSOL's ${comment.startsWith('Grid') ? 'Grid' : 'Sectionwise'} export, which is not read.`,
        'Export it again with the data format Spreadsheet, or as VTK.',
        lines.place,
      );
    }
    const [, key, value = ''] = KEY.exec(comment) ?? [];
    if (key) preamble.values.set(key, value.replace(/^"(.*)"$/, '$1'));
    if (key === 'Nodes') preamble.nodesLine = lines.number;
    preamble.names = key ? undefined : { text: comment, ...lines.place };
  }
  return someOf<Preamble>([], 'a COMSOL export', lines)[0]!;
}

function headingsOf(
  { values, names: line }: Preamble,
  separator: Separator,
  width: number,
  { warn }: Source,
): Heading[] {
  const names = line && splitNames(line.text, separator, width);
  if (line && !names) {
    warn({
      place: line.place,
      cause: `${quote(line.text)} is not one name for each of ${count(width, 'column')}, so they are called col1, col2 and so on.`,
      remedy: 'Export the data as CSV, where commas keep the names apart.',
    });
  }
  const lengthUnit = normalUnit(values.get('Length unit') ?? '');
  const headings = headingsOfNames(names ?? Array<string>(width).fill(''));
  return headings.map((heading, column) => {
    // The x of an exported graph may be a voltage or a time, whatever the model's length unit.
    const isCoordinate =
      column < Number(values.get('Dimension')) && /^([xyzr]|col\d|)$/i.test(heading.name);
    if (!isCoordinate) return heading;
    return { ...heading, unit: lengthUnit, hints: lengthUnit ? {} : { assumedUnit: '' } };
  });
}
