import {
  gridLines,
  type Curve,
  type Dataset,
  type Field,
  type Grid,
  type Mesh,
  type Quantity,
} from '../../data/dataset';
import { columnHeading } from '../../data/names';
import type { Tags } from '../../data/values';

type Rows = readonly (readonly string[])[];

const comment = (text: string): string => `! ${text.replace(/[\p{Cc}\p{Cf}\s]+/gu, ' ').trim()}`;

/** Every digit, and in a form that no reader takes for thousands, as it might 1.234. */
const numberText = (value: number): string =>
  Number.isFinite(value) ? value.toExponential() : 'NaN';

function aligned(rows: Rows): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  return rows.map((row) => row.map((cell, column) => cell.padStart(widths[column]! + 2)).join(''));
}

const columnNotes = (headings: readonly string[]): string[] =>
  headings.map((heading, index) => comment(`Column ${index + 1}: ${heading}`));

function curveLines({ x, along }: Curve, quantity: Quantity): string[] {
  const rows = Array.from(x.values, (at, row) => [at, quantity.values[row]!].map(numberText));
  return [
    ...(along === undefined ? [] : [comment(`Cut line: ${along}`)]),
    ...columnNotes([x, quantity].map(columnHeading)),
    ...aligned(rows),
  ];
}

const midpoints = (lines: Float64Array): Float64Array =>
  lines.subarray(1).map((end, index) => (lines[index]! + end) / 2);

function gridArray(field: Field, grid: Grid, { values, onCells }: Quantity): string[] {
  const lines = gridLines(field, grid);
  const [xs, ys] = onCells ? [midpoints(lines.xs), midpoints(lines.ys)] : [lines.xs, lines.ys];
  const rows = Array.from(ys, (y, j) =>
    [y, ...values.subarray(j * xs.length, (j + 1) * xs.length)].map(numberText),
  );
  const [top = '', ...body] = aligned([['', ...Array.from(xs, numberText)], ...rows]);
  return [
    comment(`Across: ${columnHeading(field.x)}`),
    comment(`Down: ${columnHeading(field.y)}`),
    `!${top.slice(1)}`,
    ...body,
  ];
}

function meshList(field: Field, { triangles }: Mesh, quantity: Quantity): string[] {
  const { x, y, materials } = field;
  const words = materials?.names.map((name) => name.replace(/[^\p{L}\d]+/gu, '_'));
  const rows = Array.from(quantity.values, (value, index) => {
    const vertices = quantity.onCells ? [...triangles.subarray(3 * index, 3 * index + 3)] : [index];
    const centre = ({ values }: Quantity): number =>
      vertices.reduce((sum, vertex) => sum + values[vertex]!, 0) / vertices.length;
    const numbers = [centre(x), centre(y), value].map(numberText);
    return materials ? [...numbers, words?.[materials.of[vertices[0]!]!] ?? 'none'] : numbers;
  });
  const headings = [x, y, quantity].map(columnHeading);
  return [...columnNotes(materials ? [...headings, 'material'] : headings), ...aligned(rows)];
}

function bodyOf(dataset: Dataset, quantity: Quantity): string[] {
  if (dataset.kind === 'curve') return curveLines(dataset, quantity);
  const { cells } = dataset;
  return cells.kind === 'grid'
    ? gridArray(dataset, cells, quantity)
    : meshList(dataset, cells, quantity);
}

/** One quantity with its coordinates, under a header of comments. */
export function printedText(dataset: Dataset, quantity: Quantity, tags: Tags): string {
  const origin = Object.entries(tags).filter(([tag]) => tag !== 'name' || !('file' in tags));
  const lines = [
    comment(`Quantity: ${columnHeading(quantity)}`),
    ...origin.map(([tag, value]) => comment(`Source ${tag}: ${value}`)),
    ...(quantity.onCells ? [comment('Positions: the centres of the cells')] : []),
    ...bodyOf(dataset, quantity),
  ];
  return `${lines.join('\n')}\n`;
}
