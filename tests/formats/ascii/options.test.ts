import { describe, expect, it } from 'vitest';
import { read } from '../support';
import { PLAIN } from './sample';
import { factsOf, headingsOf, rowsOf } from './support';

describe('overriding a guess', () => {
  it.each([
    ['0,5\n1,25\n', { separator: 'comma' }, '0 5 / 1 25'],
    ['0,5\n1,25\n', { separator: 'semicolon' }, '0.5 / 1.25'],
    ['1\t\t2\n3\t4\t5\n', { separator: 'tab' }, '1 NaN 2 / 3 4 5'],
    ['1,,2\n3,4,\n', { separator: 'blanks' }, '1 2 / 3 4'],
    ['9 9\n8 8\n1 2\n# 7\n3 4\n5 6\n', { skipLines: 2, readLines: 3 }, '1 2 / 3 4'],
    ['1 *\n3 4\n', { star: 'zero' }, '1 0 / 3 4'],
    ['1 *\n3 4\n', { star: 'missing' }, '1 NaN / 3 4'],
    ['x y\n1 2\n\n\n3 4\nx y\n5 6\n', { newTable: 'never' }, '1 2 / 3 4 / 5 6'],
    ['1 2\n\n3 4\n', { newTable: 'blank-line' }, '1 2 | 3 4'],
    ['0,300,400\n1,2,3\n', { nameLine: 1 }, '1 2 3'],
    ['# a b\n1 2\n\n\n# a b\n3 4\n', { nameLine: 1 }, '1 2 | 3 4'],
  ])('reads %j with %j', (text, options, rows) => {
    const { datasets, warnings } = read(text, options);
    expect([datasets.map(rowsOf).join(' | '), warnings]).toEqual([rows, []]);
  });

  it.each([
    ['# Vg (V)  Id (A)\n# by hand\n1 2\n', { nameLine: 1 }, 'Vg (V):V Id (A):A'],
    ['C V\n1 2\n', { nameLine: 1 }, 'C: V:'],
    ['C depth dose\n1 2\n', { nameLine: 1 }, 'depth: dose:'],
    ['a,b\nV,mA\nfirst,second\n1,2\n', { nameLine: 1 }, 'a:V b:mA'],
    ['a,b\nnote\nwafers,-\n1,2\n', { nameLine: 1, unitLine: 3 }, 'a:wafers b:'],
    ['a,b\n\n1,Torr\n1,2\n', { unitLine: 3 }, 'a:1 b:Torr'],
    ['run,four\nV,A\n1,2\n', { unitLine: 0 }, 'V: A:'],
    ['two words\n1 2\n', { nameLine: 0 }, 'col1: col2:'],
    ['a b\n9 9\n1 2\n', { nameLine: 1, skipLines: 2 }, 'a: b:'],
  ])('heads %j with %j', (text, options, headings) => {
    const { dataset, warnings } = read(text, options);
    expect([headingsOf(dataset), rowsOf(dataset), warnings]).toEqual([headings, '1 2', []]);
  });

  it.each([
    [{ nameLine: 9 }, /no line 9: the file has 6 lines.*"Name line" \(--name-line\)/],
    [{ nameLine: 1 }, /line 1: "Run 4" does not have one cell for each of 2 columns/],
    [{ skipLines: 6 }, /no rows of numbers.*"Skip lines" \(--skip-lines\)/],
    [{ separator: 'bar' }, /no rows of numbers.*--separator/],
  ])('explains why %j cannot be', (options, message) => {
    expect(() => read(PLAIN, options)).toThrow(message);
  });
});

describe('labels', () => {
  it('are the x of a table that has only one column of numbers', () => {
    const { dataset, warnings } = read('C a remark\nCMOS 3.2\nN\\;well 1.5\nBi\\;CMOS=4\n');
    expect(dataset.x.categories).toEqual(['CMOS', 'N\\;well', 'Bi\\;CMOS']);
    expect([rowsOf(dataset), dataset.current, warnings]).toEqual([
      '1 3.2 / 2 1.5 / 3 4',
      'col2',
      [],
    ]);
  });

  it('may be any column, and may look like numbers', () => {
    const { dataset, warnings } = read('vt,node,id\n0.5,180,1\n0.4,FinFET,2\n', { labelColumn: 2 });
    expect([dataset.x.categories, dataset.current, warnings]).toEqual([
      ['180', 'FinFET'],
      'vt',
      [],
    ]);
  });

  it('are not looked for when the column is set to 0', () => {
    expect(() => read('a 1\nb 2\n', { labelColumn: 0 })).toThrow(/no rows.*--label-column/);
  });
});

describe('code pages', () => {
  const headed = (...name) => Buffer.concat([Buffer.from(name), Buffer.from(',y\n1,2\n')]);
  it.each([
    ['windows-1251', headed(0xc2, 0xf0, 0xe5, 0xec, 0xff), 'Время'],
    ['gbk', headed(0xb5, 0xe7, 0xd1, 0xb9), '电压'],
    ['shift_jis', headed(0x93, 0x64, 0x88, 0xb3), '電圧'],
  ])('%s is asked for, and then read', (encoding, bytes, name) => {
    expect(read(bytes).warnings).toEqual([expect.stringMatching(/line 1: .*--encoding/)]);
    const { dataset, warnings } = read(bytes, { encoding });
    expect([dataset.x.name, rowsOf(dataset), warnings]).toEqual([name, '1 2', []]);
  });

  it('yield to a byte-order mark, and say when they do not fit', () => {
    expect(read('\uFEFFµ,y\n1,2\n', { encoding: 'gbk' }).dataset.x.name).toBe('µ');
    expect(read(headed(0xb5), { encoding: 'utf-8' }).warnings[0]).toMatch(/not valid utf-8/);
  });
});

describe('the facts of a table', () => {
  it('say what was guessed, what was set, and which lines were set aside', () => {
    const text = `T = 300 K\n# note\n${PLAIN}.OFF\n9;9\n.ON\nlifted\n2;3\n`;
    expect(factsOf(read(text, { decimal: 'comma' }).dataset)).toEqual({
      T: '300 K',
      Dialect: 'plain (detected)',
      Encoding: 'UTF-8 (detected)',
      Separator: 'semicolon (detected)',
      'Decimal mark': 'comma (set)',
      'Name line': '4 (detected)',
      'Unit line': '5 (detected)',
      'Rows from': 'lines 6 to 13',
      'Text set aside': 'lines 1, 3, the first: "T = 300 K"',
      'Rows left out': 'line 12: "lifted"',
      Comments: 'line 2: "# note"',
      'Switched off': 'line 10: "9;9"',
    });
  });

  it('point to names in a comment', () => {
    expect(factsOf(read('\n# Vg Id\n1 2\n').dataset)['Name line']).toMatch(/--name-line\) to 2$/);
  });
});

describe('the suggested plot', () => {
  const family = (row) => [1, 2].flatMap((g) => [0, 1, 2, 3].map((d) => `${row(d, g)}\n`)).join('');
  it.each([
    [`Vd Vg Id\n${family((d, g) => `${d} ${g} ${d * g}`)}`, { quantities: ['Id'], family: 'Vg' }],
    [
      `Vg Vd Id\n${family((d, g) => `${g} ${d} ${d * g}`)}`,
      { against: 'Vd', quantities: ['Id'], family: 'Vg' },
    ],
    [family((d, g) => `${d} ${d * g}`), { family: true }],
    ['DrainI,GateV\n1e-9,0\n1e-6,1\n1e-4,2\n', { against: 'GateV', quantities: ['DrainI'] }],
    [
      'Index,t (s),U (V),J (mA)\n1,0,0,0\n2,3,1,1\n3,4,2,9\n',
      { against: 'U (V)', quantities: ['J (mA)'] },
    ],
    ['wafer vt id\nA 1 2\nB 3 4\nD 5 6\n', { against: 'wafer', quantities: ['vt'] }],
    [`x y z\n${family((d, g) => `${d} ${g} ${d * g}`)}`, undefined],
    ['0 0 1\n9 1 2\n4 7 3\n9 2 1\n0 5 2\n6 3 3\n2 8 1\n', undefined],
    ['V I\n0 0\n1 1\n2 4\n1 2\n0 0\n', undefined],
  ])('for %j', (text, suggested) => expect(read(text).dataset.suggested).toEqual(suggested));
});

describe('text formats of unknown layout', () => {
  it.each(['iv.crv2d', 'IV.CRV3D', 'ring.spo'])(
    '%s is read with a warning if it is plain',
    (file) => {
      const { dataset, warnings } = read('a run\nUD ID\n0 1\n1 2\n', { file });
      expect([rowsOf(dataset), warnings]).toEqual([
        '0 1 / 1 2',
        [expect.stringMatching(/no such file has been checked/)],
      ]);
    },
  );

  it.each([
    '0 1\n1 2 3\n2 3\n',
    '0 1\n1 2M\n',
    '1\n2\n',
    'R1 1 0 5\nR2 2 0 6\nR3 3 0 7\n',
    'words\n',
  ])('%j is refused by name', (text) =>
    expect(() => read(text, { file: 'a.spo' })).toThrow(/DECSpice listing.*--type/),
  );

  it('is read as far as it goes once the type is given', () => {
    expect(read('0 1\n1 2M\n', { file: 'a.crv2d', type: 'ascii' }).dataset.points).toBe(2);
  });
});
