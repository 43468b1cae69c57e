import { expect } from 'vitest';
import { toColumn, toIndices } from '../../src/data/columns';
import { NO_MATERIAL } from '../../src/data/materials';

export const quantity = (name, values, extra = {}) => ({
  name,
  aliases: [],
  unit: '1',
  hints: {},
  values: toColumn(values),
  ...extra,
});

/** `steps` + 1 evenly spaced values. */
export const spaced = (from, to, steps) =>
  Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);

/** A field in µm whose one quantity is `f`. Each vertex is [x, y, value]. */
export function fieldOf(vertices, cells, extra = {}) {
  const column = (index) => vertices.map((vertex) => vertex[index]);
  return {
    kind: 'field',
    name: 'test',
    format: 'test',
    points: vertices.length,
    x: quantity('x', column(0), { unit: 'um' }),
    y: quantity('y', column(1), { unit: 'um' }),
    quantities: [quantity('f', column(2))],
    current: 'f',
    cells,
    yDown: false,
    ...extra,
  };
}

export const meshOf = (vertices, triangles, extra = {}) =>
  fieldOf(vertices, { kind: 'mesh', triangles: toIndices(triangles) }, extra);

export function gridField(xs, ys, f) {
  const vertices = ys.flatMap((y) => xs.map((x) => [x, y, f(x, y)]));
  return fieldOf(vertices, { kind: 'grid', columns: xs.length, rows: ys.length });
}

/**
 * Rectangles split in two, on alternating diagonals. `materialAt` is asked at each rectangle's
 * centre, and leaves a hole by returning nothing. `f` takes x, y and the material.
 */
export function meshField(xs, ys, f, materialAt = (_x, _y) => 'silicon') {
  const [vertices, triangles, names, of] = [[], [], [], []];
  const numbers = new Map();
  function vertex(i, j, material) {
    const key = `${i} ${j} ${material}`;
    if (!numbers.has(key)) {
      if (!names.includes(material)) names.push(material);
      numbers.set(key, vertices.length);
      vertices.push([xs[i], ys[j], f(xs[i], ys[j], material)]);
      of.push(names.indexOf(material));
    }
    return numbers.get(key);
  }
  for (let j = 0; j < ys.length - 1; j++) {
    for (let i = 0; i < xs.length - 1; i++) {
      const material = materialAt((xs[i] + xs[i + 1]) / 2, (ys[j] + ys[j + 1]) / 2);
      if (!material) continue;
      const [a, b] = [vertex(i, j, material), vertex(i + 1, j, material)];
      const [c, d] = [vertex(i + 1, j + 1, material), vertex(i, j + 1, material)];
      triangles.push(...((i + j) % 2 ? [a, b, d, b, d, c] : [a, b, c, a, c, d]));
    }
  }
  return meshOf(vertices, triangles, { materials: { names, of: toIndices(of) } });
}

/** Stretches along x, rotates, scales and shifts a point. */
export const motion =
  ({ angle = 0, stretch = 1, scale = 1, shift = 0 }) =>
  ({ x, y }) => ({
    x: scale * (shift + stretch * x * Math.cos(angle) - y * Math.sin(angle)),
    y: scale * (stretch * x * Math.sin(angle) + y * Math.cos(angle) - shift),
  });

export function moved(field, move) {
  const points = [...field.x.values].map((x, vertex) => move({ x, y: field.y.values[vertex] }));
  const coordinate = (axis) => ({ ...field[axis], values: toColumn(points.map((p) => p[axis])) });
  return { ...field, x: coordinate('x'), y: coordinate('y') };
}

/** A profile in µm whose one quantity is `f`. A row with no material is a gap. */
export function curveOf(xs, values, rowMaterials, extra = {}) {
  const names = [...new Set(rowMaterials)].filter(Boolean);
  const of = rowMaterials?.map((name) => (name ? names.indexOf(name) : NO_MATERIAL));
  return {
    kind: 'curve',
    name: 'test',
    format: 'test',
    points: xs.length,
    x: quantity('x', xs, { unit: 'um' }),
    quantities: [quantity('f', values, extra)],
    current: 'f',
    ...(of && { materials: { names, of: toIndices(of) } }),
  };
}

/** A table against its first column. */
export function tableOf(...quantities) {
  return {
    kind: 'curve',
    name: 'test',
    format: 'test',
    points: quantities[0].values.length,
    x: quantities[0],
    quantities,
    current: (quantities[1] ?? quantities[0]).name,
  };
}

export const noWarning = ({ cause }) => expect.fail(`Unexpected warning: ${cause}`);

/** Runs `work` with a `warn`, and gives its result with the text of each warning. */
export function withWarnings(work) {
  const warnings = [];
  const result = work(({ cause, remedy = '' }) => warnings.push(`${cause} ${remedy}`.trim()));
  return { result, warnings };
}

export function expectClose(actual, expected, tolerance = 1e-12) {
  expect(actual.length).toBe(expected.length);
  expected.forEach((value, index) => {
    if (Number.isNaN(value)) expect(actual[index]).toBeNaN();
    else expect(Math.abs(actual[index] - value)).toBeLessThanOrEqual(tolerance);
  });
}

/** Shared memory survives structuredClone uncopied, so columns are compared as text. */
export function expectUnchanged(input, work) {
  const snapshot = () => JSON.stringify(input);
  const before = snapshot();
  work();
  expect(snapshot()).toBe(before);
}
