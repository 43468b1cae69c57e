import {
  gridLines,
  type Curve,
  type Dataset,
  type Field,
  type Grid,
  type Quantity,
} from '../../data/dataset';
import { bareName, columnHeading, headingOf } from '../../data/names';
import { conversionFactor } from '../../data/units';
import type { Tags } from '../../data/values';
import { PLANE_FACT, coordinatesOf, type Volume } from '../../data/volume';
import { cellWriter, rowWriter } from './number-columns';
import { printedPoints } from '../../math/printed-points';

const comment = (text: string): string => `! ${text.replace(/[\p{Cc}\p{Cf}\s]+/gu, ' ').trim()}`;

/** Older programs read only ASCII. */
const plainMicro = (text: string): string => text.replaceAll(' µ', ' u');

const columnNotes = (headings: readonly string[]): string[] =>
  headings.map((heading, index) => comment(`Column ${index + 1}: ${heading}`));

function underHeader(
  data: Dataset | Volume,
  quantity: Quantity,
  tags: Tags,
  body: readonly string[],
): string {
  const origin = Object.entries(tags).filter(([tag]) => tag !== 'name' || !('file' in tags));
  const along = data.kind === 'curve' ? data.along : undefined;
  const plane = data.facts?.find(({ name }) => name === PLANE_FACT)?.value;
  const notes = [
    `Quantity: ${columnHeading(quantity)}${quantity.parts ? ', magnitude' : ''}`,
    ...origin.map(([tag, value]) => `Source ${tag}: ${value}`),
    ...(plane === undefined ? [] : [plainMicro(`Cut plane: ${plane}`)]),
    ...(along === undefined ? [] : [plainMicro(`Cut line: ${along}`)]),
    ...(quantity.onCells ? ['Positions: the centres of the cells'] : []),
  ];
  return `${[...notes.map(comment), ...body].join('\n')}\n`;
}

/** Position and value. A position that is a length is in microns. */
export function lineText(curve: Curve, quantity: Quantity, tags: Tags): string {
  const { x } = curve;
  const toMicrons = conversionFactor(x.unit, 'um');
  const position = cellWriter(x.values, Math.round(Math.log10(toMicrons ?? 1)));
  const value = cellWriter(quantity.values);
  return underHeader(curve, quantity, tags, [
    ...columnNotes([headingOf(bareName(x), toMicrons ? 'um' : x.unit), columnHeading(quantity)]),
    ...Array.from(x.values, (at, row) => position(at) + value(quantity.values[row]!)),
  ]);
}

const midpoints = (lines: Float64Array): Float64Array =>
  lines.subarray(1).map((end, index) => (lines[index]! + end) / 2);

function gridArray(field: Field, grid: Grid, { values, onCells }: Quantity): string[] {
  const lines = gridLines(field, grid);
  const [xs, ys] = onCells ? [midpoints(lines.xs), midpoints(lines.ys)] : [lines.xs, lines.ys];
  const [side, cell] = [cellWriter(ys), cellWriter([...xs, ...values])];
  const cells = (row: Float64Array): string => Array.from(row, cell).join('');
  return [
    comment(`Across: ${columnHeading(field.x)}`),
    comment(`Down: ${columnHeading(field.y)}`),
    '!'.padEnd(side(0).length) + cells(xs),
    ...Array.from(
      ys,
      (y, j) => side(y) + cells(values.subarray(j * xs.length, (j + 1) * xs.length)),
    ),
  ];
}

/** Materials head their rows as comments, so that a row holds nothing but numbers. */
function pointList(data: Dataset | Volume, quantity: Quantity): string[] {
  const { places, groups } = printedPoints(data, quantity);
  const write = rowWriter([...places, quantity.values]);
  return [
    ...columnNotes([...coordinatesOf(data), quantity].map(columnHeading)),
    ...groups.flatMap(({ material, rows }) => [
      ...(material === undefined ? [] : [comment(`Material: ${material}`)]),
      ...rows.map(write),
    ]),
  ];
}

/** One quantity with its coordinates: a 2D grid as an array unless `asList`, else a row a point. */
export function printText(
  data: Dataset | Volume,
  quantity: Quantity,
  tags: Tags,
  asList: boolean,
): string {
  const body =
    data.kind === 'field' && data.cells.kind === 'grid' && !asList
      ? gridArray(data, data.cells, quantity)
      : pointList(data, quantity);
  return underHeader(data, quantity, tags, body);
}
