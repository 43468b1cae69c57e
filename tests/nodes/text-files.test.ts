import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tableToField } from '../../src/math/table';
import { tableToVolume } from '../../src/math/table-volume';
import { cutCode } from '../../src/nodes/export/file-names-by-quantity';
import { lineFile } from '../../src/nodes/export/line-file';
import { printFile } from '../../src/nodes/export/print-file';
import { cutPlane } from '../../src/nodes/transform/cut-plane';
import { read } from '../formats/support';
import { curveOf, gridField, meshField, noWarning, quantity, tableOf } from '../support/meshes';
import { latticeVolume, oxideOnSilicon } from '../support/volumes';
import { current, evaluate, FILES, pipeline } from './evaluate';
import { run } from './run';

const fullName = ({ nameInSet: { stem, suffixes, ending } }) =>
  stem + Object.values(suffixes).join('') + ending;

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
    ['y = -0.5005 µm', '0501Y'],
    ['col1 = 0.5', '0500X'],
    ['x = 2 V', '_x2'],
    ['Vg = -2.5', '_Vg-2.5'],
    ['(0, 0) to (1, 1)', ''],
  ])('codes %s as %j', (along, code) => expect(cutCode(along)).toBe(code));

  it('says what it holds, and reads back as the cut', async () => {
    const cut = ['cutline', { x: 0.9 }];
    const { value: curve } = await pipeline('nmos.str', cut);
    const { value: file } = await pipeline('nmos.str', cut, [lineFile]);
    expect(file.content.text.split('\n').slice(0, 5)).toEqual([
      '! Quantity: NET_DOPING (cm^-3)',
      '! Source file: nmos.str',
      '! Cut line: x = 0.9 um',
      '! Column 1: y (um)',
      '! Column 2: NET_DOPING (cm^-3)',
    ]);
    expect(columnsRead(file)).toEqual([[...curve.x.values], current(curve)]);
  });

  it.each([
    ['ElectrostaticPotential', ['POTENTIAL'], 'data.PSI'],
    ['holes', [], 'data.HCONC'],
    ['JX_N', [], 'data.JL_E'],
    ['JY_T', [], 'data.JY_T'],
    ['B_INACTIVE', [], 'data.B_INACTIVE'],
    ['abs(I)', [], 'data.abs_I.dat'],
  ])('of %s, also called %j, is %s', (name, aliases, file) => {
    const curve = tableOf(quantity('x', [0]), quantity(name, [1], { aliases }));
    expect(written(lineFile, curve).name).toBe(file);
  });

  it('has two even columns in microns, with both sides of an interface and a row for a gap', () => {
    const profile = curveOf(
      [-12.3, 0, 0, 35, 70],
      [1e15, 2e15, -3.25e20, NaN, 1e-3],
      ['oxide', 'oxide', 'silicon', '', 'silicon'],
    );
    const file = written(lineFile, {
      ...profile,
      x: { ...profile.x, unit: 'nm' },
      along: 'y = 50 nm',
    });
    expect(file.name).toBe('data0050Y.f.dat');
    expect(file.content.text).toBe(
      [
        '! Quantity: f',
        '! Cut line: y = 50 nm',
        '! Column 1: x (um)',
        '! Column 2: f',
        '  -1.2300E-02   1.0000E+15',
        '   0.0000E+00   2.0000E+15',
        '   0.0000E+00  -3.2500E+20',
        '   3.5000E-02          NaN',
        '   7.0000E-02   1.0000E-03\n',
      ].join('\n'),
    );
    expect(columnsRead(file)).toEqual([[-0.0123, 0, 0, 0.035, 0.07], current(profile)]);
  });

  it('makes one file for each structure of a pattern', async () => {
    const files = { 'a.str': FILES['nmos.str'], 'b.str': FILES['nmos.str'] };
    const graph = {
      in: ['reader', { path: '*.str' }],
      cut: ['cutline', { x: 1.1 }, 'in'],
      out: [lineFile, {}, 'cut'],
    };
    const { values } = await evaluate(graph, files);
    expect(values.map(fullName)).toEqual(['a1100X.DCONC', 'b1100X.DCONC']);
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
    expect(values.map(fullName)).toEqual(['runs_dataset1.b.dat', 'runs_dataset2.b.dat']);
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
        '!               0.0000E+00   1.0000E+00   2.5000E+00',
        '  -1.0000E+00  -3.0000E+00  -1.0000E+00   2.0000E+00',
        '   4.0000E+00   1.2000E+01   1.4000E+01   1.7000E+01\n',
      ].join('\n'),
    );
  });

  it('reads back as the rows of the array, or from a list as the same field', () => {
    const field = gridField([0, 1 / 3, 2.5], [-1, 4], (x, y) =>
      x + y ? Math.exp(60 * x * y) : NaN,
    );
    const values = current(field);
    expect(columnsRead(written(printFile, field))).toEqual([
      [-1, 4],
      ...[0, 1, 2].map((i) => [values[i], values[i + 3]]),
    ]);
    const { content } = written(printFile, field, { layout: 'list' });
    const again = tableToField(read(content.text).dataset, {}, noWarning);
    expect([again.cells, again.x.values, again.y.values, current(again)]).toEqual([
      field.cells,
      field.x.values,
      field.y.values,
      values,
    ]);
  });

  it('lists a volume so that it reads back as one, and names the plane of a cut', () => {
    const volume = latticeVolume(
      [
        [0, 1 / 3],
        [0, 1, 2],
        [-1, 4],
      ],
      (x, y, z) => (x + z ? x - y * z : NaN),
      { materialAt: oxideOnSilicon },
    );
    const again = tableToVolume(read(written(printFile, volume).content.text).dataset, noWarning);
    expect([again.cells, again.z.values, current(again)]).toEqual([
      volume.cells,
      volume.z.values,
      current(volume),
    ]);
    const { value: field } = run(cutPlane, { at: 0.5 }, volume);
    expect(written(printFile, field).content.text).toContain('! Cut plane: z = 0.5 um\n');
  });

  it('lists every vertex of a mesh as x, y and value, under its material', async () => {
    const { value: field } = await pipeline('nmos.str');
    const { value: file } = await pipeline('nmos.str', [printFile]);
    expect(file.name).toBe('nmos.DCONC');
    const { names, of } = field.materials;
    const order = [...of.keys()].toSorted((a, b) => of[a] - of[b]);
    expect(columnsRead(file)).toEqual(
      [field.x.values, field.y.values, current(field)].map((column) =>
        order.map((at) => column[at]),
      ),
    );
    const groups = file.content.text
      .split('! Material: ')
      .slice(1)
      .map((part) => part.trim().split('\n'));
    expect(groups.map(([name, ...rows]) => [name, rows.length])).toEqual(
      names.map((name, index) => [name, of.filter((at) => at === index).length]),
    );
    expect(groups[0][1].trim().split(/ +/)).toHaveLength(3);
  });

  it('puts the values of cells at their centres', () => {
    const grid = written(printFile, withCells(gridField([0, 2, 6], [0, 4], plane), [7, 8]));
    expect(grid.content.text).toMatch(/^! +1\.0+E\+00 +4\.0+E\+00\n/m);
    expect(columnsRead(grid)).toEqual([[2], [7], [8]]);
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
