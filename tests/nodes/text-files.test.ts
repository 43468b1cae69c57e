import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutCode } from '../../src/nodes/export/file-names-by-quantity';
import { lineFile } from '../../src/nodes/export/line-file';
import { printFile } from '../../src/nodes/export/print-file';
import { read } from '../formats/support';
import { gridField, meshField, noWarning, quantity, tableOf } from '../support/meshes';
import { current, pipeline } from './evaluate';

function written(node, value, settings = {}, tags = {}) {
  const inputs = { [Object.keys(node.inputs)[0]]: { value, tags } };
  return node.run(inputs, { name: '', quantity: '', ...settings }, { warn: noWarning, tags });
}

function columnsRead({ content }) {
  const { datasets, warnings } = read(content.text);
  expect([datasets.length, warnings]).toEqual([1, []]);
  return datasets[0].quantities.map(({ values }) => [...values]);
}

const twoColumns = (name, xs, ys) => ({
  ...tableOf(quantity('x', xs), quantity(name, ys)),
  current: name,
});

describe('a LINE file', () => {
  it.each([
    [{ x: 0.9 }, {}, 'nmos0900X.DCONC'],
    [{ direction: 'horizontal', y: -0.05 }, { quantity: 'potential' }, 'nmos0050Y.PSI'],
    [{ x: 0.9, quantity: 'AS_CHEM' }, {}, 'nmos0900X.AS_CHEM'],
    [{ direction: 'two-point' }, {}, 'nmos.DCONC'],
    [{ x: 0.9 }, { name: 'cuts/{name}_0.9' }, 'cuts/nmos_0.9.DCONC'],
    [{ x: 0.9 }, { name: 'drain.txt' }, 'drain.txt'],
  ])('of the cut %j with %j is %s', async (cut, settings, name) => {
    const { value } = await pipeline('nmos.str', ['cutline', cut], [lineFile, settings]);
    expect(value.name).toBe(name);
  });

  it.each([
    ['x = 1.25 µm', '1250X'],
    ['X (nm) = 50 nm', '0050X'],
    ['z = 12.5', '12500Z'],
    ['y = 1e-4 cm, x from 0 to 1 cm', '1000Y'],
    ['x = 2 V', ''],
    ['Vg = 2', ''],
  ])('codes %s as %j', (along, code) => expect(cutCode(along)).toBe(code));

  it('says what it holds, and reads back as the cut', async () => {
    const cut = ['cutline', { x: 0.9 }];
    const { value: curve } = await pipeline('nmos.str', cut);
    const { value: file } = await pipeline('nmos.str', cut, [lineFile]);
    expect(file.content.text.split('\n').slice(0, 5)).toEqual([
      '! Quantity: NET_DOPING (cm^-3)',
      '! Source file: nmos.str',
      '! Cut line: x = 0.9 µm',
      '! Column 1: y (um)',
      '! Column 2: NET_DOPING (cm^-3)',
    ]);
    expect(columnsRead(file)).toEqual([[...curve.x.values], current(curve)]);
  });

  it('keeps every bit of any numbers, and their gaps', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const cell = fc.oneof(finite, fc.constantFrom(NaN, 1.234, 1000, 0));
    const rows = fc.array(fc.tuple(cell, cell), { maxLength: 12 });
    fc.assert(
      fc.property(rows, fc.tuple(finite, finite), rows, (before, whole, after) => {
        const [xs, ys] = [0, 1].map((k) => [...before, whole, ...after].map((row) => row[k]));
        expect(columnsRead(written(lineFile, twoColumns('f', xs, ys)))).toEqual([xs, ys]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each(['a\n7 8\r9 9', 'a\u2028v ATLAS', '\n.OFF', '<VTKFile', '../../up', 'bat', 'save'])(
    'keeps the name %j as text',
    (name) => {
      const curve = { ...twoColumns(name, [0, 1], [2, 3]), along: name };
      const file = written(lineFile, curve, {}, { file: name });
      expect(columnsRead(file).flat()).toEqual([0, 1, 2, 3]);
      expect(file.name).toMatch(/^data\.\w+\.dat$/);
    },
  );

  it('tells the datasets of a file apart, and stays in the output folder', async () => {
    const { values } = await pipeline('runs.dat', [lineFile]);
    expect(values.map(({ nameInSet }) => nameInSet)).toEqual([
      'runs_dataset1.b.dat',
      'runs_dataset2.b.dat',
    ]);
    const { error } = await pipeline('line.csv', [lineFile, { name: '../out.dat' }]);
    expect(error).toMatch(/not a plain name/);
  });
});

describe('a PRINT file', () => {
  const plane = (x, y) => 2 * x + 3 * y;
  const withCells = (field, values) => ({
    ...field,
    quantities: [quantity('f', values, { onCells: true })],
  });

  it('shows a grid as an array, x across and y down', () => {
    expect(written(printFile, gridField([0, 1, 2.5], [-1, 4], plane)).content.text).toBe(
      [
        '! Quantity: f',
        '! Across: x (um)',
        '! Down: y (um)',
        '!          0e+0    1e+0  2.5e+0',
        '  -1e+0   -3e+0   -1e+0    2e+0',
        '   4e+0  1.2e+1  1.4e+1  1.7e+1\n',
      ].join('\n'),
    );
  });

  it('lists every vertex of a mesh with its material', async () => {
    const { value: field } = await pipeline('nmos.str');
    const { value: file } = await pipeline('nmos.str', [printFile]);
    expect(file.name).toBe('nmos.DCONC');
    expect(columnsRead(file)).toEqual([[...field.x.values], [...field.y.values], current(field)]);
    const { names, of } = field.materials;
    expect(file.content.text.match(/(?<=^ .* )\w+$/gm)).toEqual([...of].map((at) => names[at]));
  });

  it('puts the values of cells at their centres', () => {
    const grid = written(printFile, withCells(gridField([0, 2, 6], [0, 4], plane), [7, 8]));
    expect(grid.content.text).toMatch(/^! +1e\+0 +4e\+0\n +2e\+0 +7e\+0 +8e\+0\n$/m);
    const mesh = written(printFile, withCells(meshField([0, 3], [0, 3], plane), [7, 8]));
    const [xs, ys, values] = columnsRead(mesh);
    expect([xs.toSorted((a, b) => a - b), ys[0] + ys[1], values]).toEqual([[1, 2], 3, [7, 8]]);
  });

  it('prints a 1D structure as two columns', async () => {
    const { value: curve } = await pipeline('npn.str');
    const { value: file } = await pipeline('npn.str', [printFile]);
    expect(file.name).toBe('npn.DCONC');
    expect(columnsRead(file)).toEqual([[...curve.x.values], current(curve)]);
  });
});
