import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt, columnsOf, read } from '../support';
import { rowsOf } from './support';

describe('tables that read without a warning', () => {
  it.each([
    ['mixed separators', '1 2\n3,4\n5 = 6\n7\t8\n', '1 2 / 3 4 / 5 6 / 7 8'],
    ['blanks among tabs', '1\t100 200\n2\t300 400\n', '1 100 200 / 2 300 400'],
    ['comments', 'C 9 9\nc 9 9\n! 9 9\n1 2\n# 9 9\n/* 9 9\n ; 9 9\n% 9 9\n3 4 # 9\n', '1 2 / 3 4'],
    ['.OFF and .ON', '1 2\n.OFF\n9 9\n\n\n.on\n.5 4\n', '1 2 / 0.5 4'],
    ['semicolons', 'x;y\n0;1,5\n2,25;3\n', '0 1.5 / 2.25 3'],
    ['a declared separator', 'sep=;\nx;y\n1;2,5\n', '1 2.5'],
    ['tabs and decimal commas', '0,5\t1,0e+001\n1,234\t2\n', '0.5 10 / 1.234 2'],
    ['blanks and decimal commas', ' -1,0E-12  2,5\n 3  4,25\n', '-1e-12 2.5 / 3 4.25'],
    ['quoted decimal commas', '"0,5","1,5"\n2,"3,25"\n', '0.5 1.5 / 2 3.25'],
    ['quoted text', '1,"a, ""b"", 7",2\n3,c,4\n', '1 2 / 3 4'],
    ['empty cells', 'a,b,c\n1,,3\n,5,6\n7,8,\n', '1 NaN 3 / NaN 5 6 / 7 8 NaN'],
    ['empty cells between tabs', 'a\tb\tc\n1\t\t3\n4\t5\t\n', '1 NaN 3 / 4 5 NaN'],
    ['a missing x before a semicolon', 'a; b\n1; 2\n; 4\n5; 6\n', '1 2 / NaN 4 / 5 6'],
    ['tabs as padding', 'x\ty\n1\t\t2\n3.25\t4\n', '1 2 / 3.25 4'],
    ['words for missing', '1,NaN\nnan,nan\n#N/A,4\n5,N/A\n', '1 NaN / NaN NaN / NaN 4 / 5 NaN'],
    ['Fortran exponents', '0.99D+20 1.5-187\n', '99000000000000000000 1.5e-187'],
    [
      'touching fields',
      '4.4-127-2.2+146\n-1.0E-01-1.5E-12\n',
      '4.4e-127 -2.2e+146 / -0.1 -1.5e-12',
    ],
    ['a typographic minus', '−1,−2.5e−3\n3,4\n', '-1 -0.0025 / 3 4'],
    ['no-break spaces', 'a,b\n1,\u00a02.5\n3,4\u00a0\n', '1 2.5 / 3 4'],
    ['stray NUL bytes', 'a\tb\n\x001\t2\n', '1 2'],
    ['dates', 't;a;b\n02/10/2021 07:59:34.46;1;2\n02/10/2021 07:59:35.1;3;4\n', '1 2 / 3 4'],
    ['dates between blanks', '2021-02-10 1 2\n2021-02-11 3 4\n', '1 2 / 3 4'],
    ['labels', 'wafer vt id\nA 1 2\nB 3 4\nC 5 6\n', '1 1 2 / 2 3 4 / 3 5 6'],
    ['labels and a gap', 'w,a,b\nA,,2\nB,3,4\n', '1 NaN 2 / 2 3 4'],
    ['settings and rules', 'area: 5 6\nx y\n--- ---\n1 2\nthe end\n', '1 2'],
    ['grouped digits', 'a,b\n"1,234",1\n"1,234,567.5",2\n', '1234 1 / 1234567.5 2'],
    ['grouped digits between blanks', '1,234.5 1\n2,500 2\n', '1234.5 1 / 2500 2'],
    ['points as groups', '1.234,5;1\n2.500;2\n1 200,5;3\n', '1234.5 1 / 2500 2 / 1200.5 3'],
    ['full-width digits', 'a,b\n０.５,－２\n1,3\n', '0.5 -2 / 1 3'],
    ['a note of several lines', 'a,b,note\n1,2,"see\n7,8 above"\n3,4,\n', '1 2 / 3 4'],
    ['ditto marks', 'a,b,note\n1,2,"\n3,4,"\n', '1 2 / 3 4'],
    ['complex cells', '1 (3-4j)\n2 -2\n3 NaN\n', '1 5 3 -4 / 2 2 -2 0 / 3 NaN NaN NaN'],
    ['three decimals', '1.234 2.345\n', '1.234 2.345'],
    ['a grid with single blank lines', '0 0 1\n1 0 2\n\n0 1 3\n', '0 0 1 / 1 0 2 / 0 1 3'],
    ['a sweep that runs back', '0 1\n1 2\n0 3', '0 1 / 1 2 / 0 3'],
  ])('%s', (_, text, rows) => {
    const { datasets, warnings } = read(text);
    expect(datasets.map(rowsOf)).toEqual([rows]);
    expect(warnings).toEqual([]);
  });

  it('reads back any numbers in any style', () => {
    const value = fc.double({ noNaN: true, noDefaultInfinity: true });
    const rows = fc.array(fc.tuple(value, value, value), { minLength: 1, maxLength: 6 });
    // A separator, then a decimal mark.
    const style = fc.constantFrom(' .', '\t.', ',.', ', .', ';.', ';,', '\t,', '  ,');
    fc.assert(
      fc.property(rows, style, (table, marks) => {
        const texts = table.map((row) => row.map((number) => number.toExponential()));
        const lines = texts.map((row) =>
          row.map((cell) => cell.replace('.', marks.at(-1))).join(marks.slice(0, -1)),
        );
        const { dataset, warnings } = read(`${lines.join('\n')}\n`);
        const columns = [0, 1, 2].map((column) => texts.map((row) => Number(row[column])));
        expect(Object.values(columnsOf(dataset))).toEqual(columns);
        expect(warnings).toEqual([]);
      }),
      { seed: 11, numRuns: 1000 },
    );
  });

  it('reads a long file whose first fraction comes late', () => {
    const { dataset } = read(`${'1\t2\n'.repeat(200_000)}3\t4,5\n`);
    expect([dataset.points, dataset.quantities[1].values.at(-1)]).toEqual([200_001, 4.5]);
  });
});

describe('datasets', () => {
  it.each([
    ['a repeated header', 'x y\n1 2\nx y\n3 4\n5 6\n'],
    ['a repeated header with units', 'x,y\n(s),(V)\n1,2\nx,y\n(s),(V)\n3,4\n5,6\n'],
    ['two blank lines', 'x y\n\n\n1 2\n\n\n3 4\n5 6\n\n\n'],
  ])('start at %s', (_, text) => {
    const { datasets, warnings } = read(text);
    expect(datasets.map(columnsOf)).toEqual([
      { x: [1], y: [2] },
      { x: [3, 5], y: [4, 6] },
    ]);
    expect(warnings).toEqual([]);
  });

  it.each([
    'Vg=1 V\nVd Id\n0 1\n\nVg=2 V\nVd Id\n0 3\n',
    '# T: 300\n# Vg = 1 V\n0 1\n\n\n# T: 300\n# Vg = 2 V\n0 3\n',
  ])('are tagged by a setting above each one, as in %j', (text) => {
    const { datasets, warnings } = read(text);
    expect([datasets.map(({ tags }) => tags), warnings]).toEqual([
      [{ Vg: '1 V' }, { Vg: '2 V' }],
      [],
    ]);
  });

  it('take no tag from settings that follow them', () => {
    const { datasets } = read('Vd Id\n0 1\nVt = 1\nVd Id\n0 3\nVt = 2\n');
    expect(datasets.map(({ tags }) => tags)).toEqual([{}, {}]);
  });

  it('may differ in their columns', () => {
    const { datasets, warnings } = read('x y\n1 2\n\n\nt a b\n3 4 5\n6 7 8\n');
    expect(datasets.map(rowsOf)).toEqual(['1 2', '3 4 5 / 6 7 8']);
    expect([datasets[1].current, warnings]).toEqual(['a', []]);
  });

  it('take x from the first numeric column and the current quantity from the next', () => {
    const { x, quantities, current } = read('day,v,note,i\n2021-02-10,1,ok,2\n').dataset;
    expect([x.name, x.aliases, current]).toEqual(['v', ['col2'], 'i']);
    expect(quantities[0]).toBe(x);
  });
});

describe('doubtful content', () => {
  it.each([
    ['1 2\nprobe lifted\n3 4\n', '1 2 / 3 4', /line 2: Left out 1 line.*"probe lifted"/],
    ['x y\nO.1 2\n3 4\n', '3 4', /line 2: Left out/],
    ['x y\n1 2\n3.x 4\n', '1 2', /line 3: Left out/],
    ['x,y\n1,2\n"Max",2\n', '1 2', /line 3: Left out/],
    ['300 K run\nx y z\n1 2 3\n4 5 6\n', '1 2 3 / 4 5 6', /line 1: Left out/],
    ['2\n1 2\n3 4\n', '1 2 / 3 4', /line 1: Left out/],
    ['Vg,0.1,0.2\n1,2,3\n', '1 2 3', /line 1: .*read as the names/],
    ['a,b\n1,2,3\n', '1 2 3', /line 1: .*not one name for each of 3 columns/],
    ['1 2\n3 4u\n', '1 2 / 3 NaN', /line 2: "4u" in column "col2" is not a number/],
    ['1 2u\n3 4u\n', '1 / 3', /lines 1, 2: Left out column "col2"/],
    ['1 2\n3 *****\n5 1e999\n', '1 2 / 3 NaN / 5 NaN', /lines 2, 3: .*read as missing/],
    ['1 2\n3 *\n', '1 2 / 3 NaN', /line 2: A lone \* .*missing.*--star/],
    ['1 2 3\n4 6\n7 8 9\n', '1 2 3 / 4 6 NaN / 7 8 9', /line 2: Found 2 cells/],
    ['1 2 mV\n3 4 V\n', '1 2 / 3 4', /lines 1, 2: "mV" looks like a unit/],
    ['a,b\n1,2\n***,***\n3,4\n', '1 2 / 3 4', /line 3: Left out/],
    [
      '0.1u 2 Si\n0.2u 3 Si\n',
      '1 2 / 2 3',
      /"0.1u" is not a number, so column "col1" was read as labels/,
    ],
    ['1 2\n3 9.91e37\n', '1 2 / 3 9.91e+37', /row 2 .*when a reading fails/],
    ['A 1\nB 2\nTotal 3\n', '1 1 / 2 2 / 3 3', /"Total" looks like a summary/],
    ['1 2\n.OFF\n3 4\n', '1 2', /line 2: No .ON/],
    ['v,v\n1,2\n', '1 2', /line 1: .*"v_2"/],
    ['0,5\n1,25\n', '0 5 / 1 25', /line 1: "0,5" was read as two numbers/],
    ['0.5\t1,234\n', '0.5 1234', /line 1: "1,234" was read as 1234, but could mean 1.234/],
    ['1;1.234\n', '1 1.234', /line 1: "1.234" was read as 1.234, but could mean 1234/],
  ])('warns of %j', (text, rows, message) => {
    const { datasets, warnings } = read(text);
    expect(datasets.map(rowsOf)).toEqual([rows]);
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    [
      '1\t1,234\n2\t2,345\n',
      /line 1: "1,234" could mean 1.234 or 1234. Set "Decimal mark" \(--decimal\)/,
    ],
    ['0,5;1\n1,5;1.234\n', /line 2: "1.234" could mean/],
    ['a,b\n1,2.5\n2,1,234.5\n3,4.5\n', /line 3: The row has 3 cells but the header names 2/],
    ['a,b\n1V,2A\n', /line 2: .*does not start with a plain number/],
    ['a,b\n0.5 mm,3\n', /line 2: .*does not start with a plain number/],
    ['"a,b"\n"1,2.5"\n', /line 2: .*one quoted cell/],
    ['a,b\n', /no rows of numbers/],
  ])('stops at %j', (text, message) => expect(() => read(text)).toThrow(message));

  it.each([
    ['1;1,234\n', 'comma', '1 1.234'],
    ['1;1,234\n', 'point', '1 1234'],
    ['0,5;1.234\n', 'comma', '0.5 1234'],
    ['0,5\n1,25\n', 'comma', '0.5 / 1.25'],
    ['0,5\n1,25\n', 'point', '0 5 / 1 25'],
    ['1,5 2,5\n', 'point', '1 5 2 5'],
  ])('reads %j with the decimal mark set to %s', (text, decimal, rows) => {
    const { dataset, warnings } = read(text, { decimal });
    expect([rowsOf(dataset), warnings]).toEqual([rows, []]);
  });

  it('does not lose first rows that have settings beside them', () => {
    const { warnings } = read('Points,4,,0,5\nSource,CH1,,1,6\n,,,2,7\n,,,3,8\n');
    expect(warnings).toContainEqual(expect.stringMatching(/line 1: Left out.*--label-column/));
  });

  it('makes one warning of many faults', () => {
    const { warnings } = read(`1 2\n${'3 x\n'.repeat(1000)}`);
    expect(warnings).toEqual([expect.stringMatching(/lines 2, 3, 4, 5, 6 and 995 more/)]);
  });

  it.each([' ', ',', ';'])('never gives a cut-off value silently, split by %j', (separator) => {
    const lines = ['v a b', '0.10 1.25e-12 -3.5e+01', '0.20 2.50e-11 4.5e+02'];
    const text = `${[...lines, '0.30 3.75e-10 -5.5e+03'].join('\n')}\n`.replaceAll(' ', separator);
    const whole = rowsOf(read(text).dataset).split(' / ');
    let noticed = 0;
    for (let cut = 0; cut < text.length; cut++) {
      const { refusal, dataset, warnings } = attempt(text.slice(0, cut));
      if (refusal || warnings.length > 0) noticed++;
      else expect(rowsOf(dataset), `byte ${cut}`).toBe(whole.slice(0, dataset.points).join(' / '));
    }
    expect(noticed).toBeGreaterThan(60);
  });
});
