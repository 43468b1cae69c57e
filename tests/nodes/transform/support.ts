import { toIndices } from '../../../src/data/columns';
import { complexColumn } from '../../math/expression/support';
import { meshField, quantity, tableOf } from '../../support/meshes';

export const named = (data, name = data.current) =>
  data.quantities.find((each) => each.name === name);

export const inUnit = (data, unit) => ({
  ...data,
  quantities: data.quantities.map((each) => ({ ...each, unit })),
});

export const withColumns = (data, ...columns) => ({
  ...data,
  quantities: [...data.quantities, ...columns],
});

/** A table from columns by name, against the first. A name may end in a unit: `Id/A`. */
export const table = (columns) =>
  tableOf(
    ...Object.keys(columns).map((heading) => {
      const [name, unit = ''] = heading.split('/');
      return quantity(name, columns[heading], { unit });
    }),
  );

export const words = (name, texts) => {
  const categories = [...new Set(texts)];
  const numbers = texts.map((text) => categories.indexOf(text) + 1);
  return quantity(name, numbers, { unit: '', categories });
};

export const wordsIn = (data, name) => {
  const { values, categories } = named(data, name);
  return Array.from(values, (value) => categories[value - 1]);
};

/** Against t, with the complex z = t + 2ti in volts and a column of words. */
export const mixedTable = (ts, texts) =>
  tableOf(
    quantity('t', ts, { unit: 's' }),
    ...complexColumn(
      'z',
      ts.map((t) => [t, 2 * t]),
      { unit: 'V' },
    ),
    words('run', texts),
  );

/** f at each vertex of a field, from its coordinates and its material. */
export const atVertices = ({ x, y, materials }, f) =>
  Array.from(x.values, (at, vertex) =>
    f(at, y.values[vertex], materials?.names[materials.of[vertex]]),
  );

/** Another plane in each material, so that any mixing of the two shows. */
export const planes = (x, y, material) =>
  material === 'oxide' ? 100 - x + 5 * y : 1 + 2 * x + 3 * y;

/** Oxide above y = 0 and silicon below. */
export const stack = (xs, ys, f = planes) =>
  meshField(xs, ys, f, (_, y) => (y < 0 ? 'oxide' : 'silicon'));

/** Two regions, both of silicon, that meet at x = 1. `f` hears of "left" and "right". */
export function twoRegions(xs, ys, f) {
  const field = meshField(xs, ys, f, (x) => (x < 1 ? 'left' : 'right'));
  return { ...field, materials: { ...field.materials, names: ['silicon', 'silicon'] } };
}

/** A lattice in µm with f at its vertices and each box's number on its cells. */
export function lattice(xs, ys, zs, f, materialAt) {
  const points = zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => [x, y, z])));
  const axis = (name, at) =>
    quantity(
      name,
      points.map((point) => point[at]),
      { unit: 'um' },
    );
  const boxes = (xs.length - 1) * (ys.length - 1) * (zs.length - 1);
  const names = ['silicon', 'oxide'];
  return {
    kind: 'volume',
    name: 'test',
    format: 'test',
    points: points.length,
    x: axis('x', 0),
    y: axis('y', 1),
    z: axis('z', 2),
    cells: { kind: 'lattice', columns: xs.length, rows: ys.length, layers: zs.length },
    quantities: [
      quantity(
        'f',
        points.map((point) => f(...point)),
      ),
      quantity('box', [...Array(boxes).keys()], { onCells: true }),
    ],
    current: 'f',
    yDown: false,
    ...(materialAt && {
      materials: { names, of: toIndices(points.map((at) => names.indexOf(materialAt(...at)))) },
    }),
  };
}
