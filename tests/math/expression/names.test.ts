import { describe, expect, it } from 'vitest';
import { gridField, meshField, quantity, tableOf } from '../../support/meshes';
import { complexColumn, valuesOf, warned } from './support';

const table = {
  ...tableOf(
    quantity('Vg', [1, 2], { unit: 'V', aliases: ['col1'] }),
    quantity('Id', [10, 20], { unit: 'A', aliases: ['col3'] }),
  ),
  facts: [
    { name: 'W', value: 5, unit: 'um' },
    { name: 'id', value: 999, unit: '' },
    { name: 'Drain bias', value: 0.1, unit: 'V' },
    { name: 'version', value: 'B.9305', unit: '' },
  ],
};

describe('names', () => {
  it("takes yN as the file's column N", () => {
    expect(valuesOf(table, '(Y3 + 0*y3)/y1')).toEqual([10, 10]);
    expect(() => valuesOf(table, '2*y2')).toThrow('no quantity "y2"');
  });

  it.each(['@m1[id]', 'vdd#branch', 'x1.n#2', '@m.x1.m1[gm]', 'out[3]', 'IDR(M1)', 'µ_n'])(
    'reads %s unquoted',
    (name) => expect(valuesOf(tableOf(quantity(name, [3])), `-${name}*2.`)).toEqual([-6]),
  );

  it('helps with odd names that are mistyped or need quotes', () => {
    const odd = tableOf(quantity('v-sweep', [1]), quantity('@m1[id]', [2]));
    expect(() => valuesOf(odd, '2*v-sweep')).toThrow('To mean v-sweep, put it in double quotes');
    expect(() => valuesOf(odd, '2*@m1[ib]')).toThrow('Did you mean @m1[id]?');
  });

  it('takes z as the value of a field and as a coordinate of a volume', () => {
    const field = gridField([0, 1], [0, 2], (x, y) => x + y);
    expect(warned(field, 'z*2')).toMatchObject({ name: 'f*2', values: [0, 2, 4, 6] });
    const volume = { ...field, kind: 'volume', z: quantity('depth', [5, 6, 7, 8]) };
    expect(valuesOf(volume, 'z*value')).toEqual([0, 6, 14, 24]);
  });

  it('refuses a letter that a cut plane took away', () => {
    const field = gridField([0, 1], [0, 2], () => 1);
    const plane = { ...field, y: { ...field.y, name: 'z' } };
    expect(valuesOf(plane, 'x+z')).toEqual([0, 1, 2, 3]);
    expect(() => valuesOf(plane, 'x+y')).toThrow('"y" is ambiguous');
  });

  it('uses facts and tags where no quantity has the name', () => {
    expect(warned(table, 'id/w')).toMatchObject({ values: [2, 4], unit: 'A/um' });
    expect(valuesOf(table, 'Vg - "drain bias"')).toEqual([0.9, 1.9]);
    const tags = { W: '7', temp: '1D2', vb: '-2 V', r: '1m' };
    expect(valuesOf(table, 'W*temp', { tags })).toEqual([500, 500]);
    expect(warned(table, 'Vg-vb', { tags })).toMatchObject({ values: [3, 4], unit: 'V' });
    expect(() => valuesOf(table, '2*r', { tags })).toThrow('r is the text "1m"');
    expect(() => valuesOf(table, '2*version')).toThrow('column 3: version is the text');
    expect(() => valuesOf(table, 'tmp', { tags })).toThrow('Did you mean temp?');
  });
});

describe('other inputs', () => {
  const beside = (value) => ({ others: new Map([['in2', { value, tags: { run: '4' } }]]) });
  const other = (xs, unit = 'V') =>
    tableOf(
      quantity('V', xs, { unit }),
      quantity(
        'I d',
        xs.map((x) => x * 2),
        { unit: 'A' },
      ),
      ...complexColumn(
        'v(a)',
        xs.map((x) => [0, x]),
      ),
    );
  const result = (values, extra = {}) => ({
    kind: 'result',
    name: 'Vt',
    unit: 'V',
    values,
    ...extra,
  });

  it.each([
    ['Id - in2', [8, 16]],
    ['IN2."I d"/in2.x', [2, 2]],
    ['in2.VP(a) + in2.run', [94, 94]],
    ['imag(in2.v(a))', [1, 2]],
  ])('%s', (text, expected) => {
    expect(warned(table, text, beside(other([1, 2]))).values).toEqual(expected);
  });

  it.each([
    [other([1, 2, 3]), '3 samples and not 2'],
    [other([1, 2.000001]), 'sample 2 is at V = 2.000001 V and not 2 V'],
    [other([2, 1]), 'sample 1'],
    [other([1, 2], 'mV'), 'in mV and not V'],
    [gridField([0, 1], [0, 1], () => 1), 'a field and not a curve'],
  ])('refuses other places (%#)', (value, why) => {
    expect(() => valuesOf(table, 'y-in2', beside(value))).toThrow(why);
    expect(() => valuesOf(table, 'y-in2', beside(value))).toThrow(/column 3.*Difference.*Resample/);
    expect(valuesOf(table, 'y*in2.run', beside(value))).toEqual([40, 80]);
  });

  it('tells apart the low ends of two log sweeps', () => {
    expect(() => valuesOf(other([1e-6, 1e12]), 'in2', beside(other([2e-6, 1e12])))).toThrow(
      'sample 1',
    );
  });

  it('combines fields only on one mesh', () => {
    const mesh = (f, material = 'si') => meshField([0, 1, 2], [0, 1], f, () => material);
    const own = mesh((x) => 3 * x);
    expect(valuesOf(own, 'z-in2', beside(mesh((x) => x, 'Silicon')))).toEqual(
      [...own.x.values].map((x) => 2 * x),
    );
    const rejoined = {
      ...own,
      cells: { ...own.cells, triangles: own.cells.triangles.toReversed() },
    };
    expect(() => valuesOf(own, 'z-in2', beside(rejoined))).toThrow('cells');
    expect(() => valuesOf(own, 'z-in2', beside(mesh(() => 1, 'oxide')))).toThrow('materials');
  });

  it('takes a measured number, with its unit and its place', () => {
    const vt = beside(result([0.5], { at: [{ name: 'x', value: 4, unit: 'V' }] }));
    expect(warned(table, 'y/(x - in2)', vt)).toMatchObject({ values: [20, 20 / 1.5], unit: 'A/V' });
    expect(valuesOf(table, 'x - in2.x', vt)).toEqual([-3, -2]);
    expect(warned(table, 'x - in2', beside(result([5], { unit: 'mV' }))).warnings).toEqual([
      expect.stringContaining('no conversion'),
    ]);
  });

  it('invents no number for a measurement that has none, or several', () => {
    const absent = beside(result([], { absent: 'It never crosses.' }));
    expect(() => valuesOf(table, 'x-in2', absent)).toThrow(/Vt has no value.*It never crosses/);
    expect(() => valuesOf(table, 'x-in2', beside(result([1, 2])))).toThrow('Vt has 2 values');
  });

  it('does not choose between an input and a quantity of one name', () => {
    const circuit = tableOf(quantity('t', [1]), quantity('in2', [7]));
    expect(() => valuesOf(circuit, 'in2', beside(result([2])))).toThrow('names both');
    expect(valuesOf(circuit, '"in2"*in2.value', beside(result([2])))).toEqual([14]);
  });

  it.each(['constructor', '__proto__', 'import', 'quantities', 'kind', 'length'])(
    'does not reach %s',
    (name) => {
      for (const value of [table, result([1])]) {
        for (const text of [`in2.${name}`, `in2."${name}"`, `in2.${name}(1)`, name, `V(${name})`])
          expect(() => valuesOf(table, text, beside(value))).toThrow('There is no quantity');
      }
    },
  );
});
