import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { suprem4 } from '../../src/formats/suprem4';

export const sequence = (length, make) => Array.from({ length }, (_, index) => make(index));

export const quantity = (name, values, more = {}) => ({
  name,
  aliases: [],
  unit: '',
  hints: {},
  values: Float64Array.from(values),
  ...more,
});

export function curveItem(x, y, { tags = {}, across = {}, up = {}, ...more } = {}) {
  const shown = quantity('q', y, up);
  const value = {
    kind: 'curve',
    x: quantity('x', x, across),
    quantities: [shown],
    current: shown.name,
  };
  return { tags, value: { ...value, ...more } };
}

function field(x, y, cells, valueAt, more) {
  const values = x.map((own, vertex) => valueAt(own, y[vertex]));
  const shown = quantity('q', values, more);
  return {
    kind: 'field',
    x: quantity('x', x, { unit: 'um' }),
    y: quantity('y', y, { unit: 'um' }),
    cells,
    yDown: false,
    quantities: [shown],
    current: shown.name,
  };
}

export function gridField(xs, ys, valueAt, more = {}) {
  const x = ys.flatMap(() => xs);
  const y = ys.flatMap((own) => xs.map(() => own));
  return field(x, y, { kind: 'grid', columns: xs.length, rows: ys.length }, valueAt, more);
}

/** The unit square in n × n × 2 triangles, half of them clockwise. */
export function squareMesh(n, valueAt, more = {}) {
  const x = sequence((n + 1) ** 2, (vertex) => (vertex % (n + 1)) / n);
  const y = sequence((n + 1) ** 2, (vertex) => Math.floor(vertex / (n + 1)) / n);
  const corners = sequence(n * n, (cell) => cell + Math.floor(cell / n)).flatMap((first) => [
    [first, first + 1, first + n + 2],
    [first, first + n + 1, first + n + 2],
  ]);
  return field(x, y, { kind: 'mesh', triangles: Int32Array.from(corners.flat()) }, valueAt, more);
}

export const readStructure = (path) => ({
  tags: { file: basename(path) },
  value: suprem4.read(readFileSync(path), () => {}, {})[0],
});

export function noWarning({ cause }) {
  throw new Error(`Unexpected warning: ${cause}`);
}

/** Polylines as lists of [x, y]. */
export function linesOf(polylines) {
  const lines = [[]];
  for (let at = 0; at < polylines.length; at += 2) {
    if (Number.isNaN(polylines[at])) lines.push([]);
    else lines.at(-1).push([polylines[at], polylines[at + 1]]);
  }
  return lines.filter((line) => line.length > 0);
}

const sumOverSegments = (polylines, term) =>
  linesOf(polylines)
    .flatMap((line) => line.slice(1).map((point, at) => term(line[at], point)))
    .reduce((sum, part) => sum + part, 0);

export const enclosedArea = (loops) =>
  sumOverSegments(loops, ([x0, y0], [x1, y1]) => (x0 * y1 - x1 * y0) / 2);

export const totalLength = (lines) =>
  sumOverSegments(lines, ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0));

export function surfaceArea({ x, y, triangles }) {
  let area = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = triangles.subarray(at, at + 3);
    area += ((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a])) / 2;
  }
  return area;
}
