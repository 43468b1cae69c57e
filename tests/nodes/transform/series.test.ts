import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitSweep } from '../../../src/nodes/transform/split-sweep';
import { meetsCondition } from '../../../src/nodes/transform/tag-condition';
import { CORPUS, hasCorpus } from '../../support/files';
import { current, evaluate } from '../evaluate';
import { column, positions, run } from '../run';
import { mixedTable, table } from './support';

const numbered = (xs) => table({ x: xs, row: [...xs.keys()] });
const split = (data, settings = {}) => run(splitSweep, settings, data).value;
const sweepsOf = (xs, settings) =>
  split(numbered(xs), settings).map(({ value }) => positions(value));
const tagsOf = (items) => items.map(({ tags }) => tags);

const FAMILY = 'Vg (V),Vd (V),Id (A)\n0,0.05,0\n1,0.05,1\n2,0.05,2\n0,1,0\n1,1,10\n2,1,20\n';
const chain = (text, ...steps) =>
  evaluate(
    Object.fromEntries([
      ['n0', ['reader', { path: 'f.csv' }]],
      ...steps.map(([type, settings = {}], at) => [`n${at + 1}`, [type, settings, `n${at}`]]),
    ]),
    { 'f.csv': text },
  );

describe('split-sweep at reversals', () => {
  test('finds the sweeps of any family', () => {
    const gaps = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 1, maxLength: 6 });
    const scales = fc.constantFrom(1e-9, -1, 0.1, 1e9);
    fc.assert(
      fc.property(fc.array(gaps, { minLength: 2, maxLength: 4 }), scales, (all, scale) => {
        const sweeps = all.map((own) =>
          own.reduce((xs, gap) => [...xs, xs.at(-1) + gap * scale], [scale]),
        );
        expect(sweepsOf(sweeps.flat())).toEqual(sweeps);
      }),
      { seed: 4, numRuns: 200 },
    );
  });

  test.each([
    ['there and back', [0, 1, 2, 1, 0], '0 1 2 | 2 1 0'],
    ['with the turn recorded twice', [0, 1, 2, 2, 1, 0], '0 1 2 | 2 1 0'],
    ['a whole loop', [0, 1, 2, 1, 0, -1, -2, -1, 0], '0 1 2 | 2 1 0 -1 -2 | -2 -1 0'],
    ['two loops', [0, 1, 2, 1, 0, 0, 1, 2, 1, 0], '0 1 2 | 2 1 0 | 0 1 2 | 2 1 0'],
    ['back in longer steps', [0, 1, 2, 3, 4, 2, 0], '0 1 2 3 4 | 4 2 0'],
    ['there and back in decades', [1, 10, 100, 10, 1], '1 10 100 | 100 10 1'],
    ['restarts after a turn', [0, 1, 2, 1, 0, 2, 1, 0], '0 1 2 | 2 1 0 | 2 1 0'],
    ['both polarities', [1, 2, 3, -1, -2, -3], '1 2 3 | -1 -2 -3'],
    ['ever later starts', [0, 1, 2, 3, 4, 2, 3, 4, 5], '0 1 2 3 4 | 2 3 4 5'],
    ['a measured abscissa', [0.01, 1, 2, 0.02, 1, 2], '0.01 1 2 | 0.02 1 2'],
    ['a gap between sweeps', [0, 1, NaN, 0.5, 0], '0 1 | 0.5 0'],
  ])('splits %s', (_, xs, expected) => {
    expect(
      sweepsOf(xs)
        .map((sweep) => sweep.join(' '))
        .join(' | '),
    ).toBe(expected);
  });

  test('can be told what a reversal is', () => {
    expect(sweepsOf([0, 1, 2, 1, 2], { reversal: 'restart' })).toEqual([
      [0, 1, 2],
      [1, 2],
    ]);
    expect(sweepsOf([0, 1, 2, 0], { reversal: 'turn' })).toEqual([
      [0, 1, 2],
      [2, 0],
    ]);
  });

  test('tags each curve with the columns that were stepped, and shows a measured one', () => {
    const items = split(
      table({
        'Vg/V': [0, 1, 1, 0],
        'Vd/V': [0.1, 0.1, 0.3, 0.3].map(Math.fround),
        'T/K': [300, 300, 300, 300],
        'Id/A': [0, 1, 3, 0],
      }),
    );
    expect(tagsOf(items)).toEqual([
      { Vd: '0.1 V', sweep: '1', direction: 'rising' },
      { Vd: '0.3 V', sweep: '2', direction: 'falling' },
    ]);
    expect(items.map(({ value }) => current(value))).toEqual([
      [0, 1],
      [3, 0],
    ]);
  });

  test('says when there is nothing to split', () => {
    expect(run(splitSweep, {}, numbered([0, 1, 2])).warnings).toEqual([
      expect.stringContaining('one curve'),
    ]);
  });

  test('doubts an abscissa that only jitters', () => {
    const noisy = numbered([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 9.9, 11]);
    expect(run(splitSweep, {}, noisy).warnings).toEqual([expect.stringContaining('as few as 2')]);
  });

  test('gives a results table its stepped column as the abscissa', async () => {
    const { value, warnings } = await chain(
      FAMILY,
      ['split-sweep'],
      ['integrate'],
      ['results-table'],
    );
    expect([value.x.unit, positions(value), current(value), warnings]).toEqual([
      'V',
      [0.05, 1],
      [2, 20],
      [],
    ]);
  });

  test.skipIf(!hasCorpus)('agrees with the stepped column of an ngspice family', async () => {
    const text = readFileSync(join(CORPUS, 'ascii/ngspice_dc_family.txt'));
    const [auto, by] = [
      await chain(text, ['split-sweep']),
      await chain(text, ['split-sweep', { by: 'col4' }]),
    ];
    expect(auto.values.length).toBeGreaterThan(1);
    expect(auto.values.map(current)).toEqual(by.values.map(current));
    expect(auto.tags).toMatchObject(by.tags);
  });
});

describe('split-sweep by a column', () => {
  test('gathers rows wherever they are, in order of first appearance', () => {
    const items = split(table({ x: [0, 0, 1, 1], 'Vb/V': [0, -1, 0, -1], f: [1, 2, 3, 4] }), {
      by: 'vb',
    });
    expect(tagsOf(items)).toEqual([{ Vb: '0 V' }, { Vb: '-1 V' }]);
    expect(items.map(({ value }) => current(value))).toEqual([
      [1, 3],
      [2, 4],
    ]);
  });

  test('joins values that differ by rounding, or by the tolerance', () => {
    const family = (steps) => table({ x: [0, 1, 0, 1], v: steps });
    const tags = [{ v: '0.3' }, { v: '1' }];
    expect(tagsOf(split(family([0.3, 0.1 + 0.2, 1, 1]), { by: 'v' }))).toEqual(tags);
    const noisy = family([0.299, 0.301, 1.001, 0.999]);
    expect(tagsOf(split(noisy, { by: 'v', tolerance: 0.01 }))).toEqual(tags);
    expect(run(splitSweep, { by: 'v' }, noisy).warnings).toEqual([
      expect.stringContaining('tolerance'),
    ]);
  });

  test('tags by words, and keeps complex parts', () => {
    const items = split(mixedTable([1, 2, 3, 4], ['b', 'b', 'a', 'a']), { by: 'run' });
    expect(tagsOf(items)).toEqual([{ run: 'b' }, { run: 'a' }]);
    expect(column(items[1].value, 'z:im')).toEqual([6, 8]);
  });

  test('reports rows with no value, and refuses the abscissa', () => {
    const data = table({ x: [0, 1, 2], v: [1, 1, NaN] });
    expect(run(splitSweep, { by: 'v' }, data).warnings).toEqual([
      expect.stringContaining('data row 3'),
    ]);
    expect(() => split(data, { by: 'x' })).toThrow('is the abscissa');
  });

  test('can be split again, and replaces no tag', async () => {
    const loops = 'V,file,I\n0,7,0\n1,7,1\n2,7,2\n1,7,3\n0,7,4\n';
    const { tags } = await chain(loops, ['split-sweep', { by: 'file' }], ['split-sweep']);
    expect(tags).toMatchObject([
      { file: 'f.csv', file_2: '7', direction: 'rising' },
      { file: 'f.csv', file_2: '7', direction: 'falling' },
    ]);
  });
});

describe('pick', () => {
  const picked = (settings) => chain(FAMILY, ['split-sweep', { by: 'Vd' }], ['pick', settings]);

  test('keeps or excludes items, with their tags', async () => {
    const low = await picked({ tag: 'vd', value: '50 mV' });
    expect([low.values.map(current), low.tags[0].Vd]).toEqual([[[0, 1, 2]], '0.05 V']);
    const rest = await picked({ tag: 'Vd', value: '0.05', exclude: true });
    expect(rest.values.map(current)).toEqual([[0, 10, 20]]);
  });

  test.each([
    [{ tag: 'Vd', value: '2' }, 'Vd = 0.05 V'],
    [{ tag: 'Vx' }, 'No item is selected'],
    [{ value: '1' }, 'No tag is named'],
    [{ tag: 'Vd', exclude: true }, 'no value to exclude'],
    [{ tag: 'Vd', value: '> 1 A' }, 'cannot be compared'],
    [{ tag: 'Vd', value: '> 0, < 1' }, 'Write a range'],
  ])('%o is refused', async (settings, cause) => {
    expect((await picked(settings)).error).toMatch(cause);
  });

  test.each([
    ['0.100000001 V', '0.1', true],
    ['0.1 V', '100 mA', false],
    ['1e-17 A', '0', false],
    ['100000001', '100000000', false],
    ['3', '1, 3', true],
    ['13', '1, 3', false],
    ['0.5 V', '>= 500 mV', true],
    ['0.5 V', '> 0.5', false],
    ['-1 V', '< -0.5', true],
    ['-1 V', '!= -1', false],
    ['0.07 V', '50..100 mV', true],
    ['0.2 V', '50..100 mV', false],
    ['-1', '-2..0', true],
    ['nmos_1.str', 'nmos*', true],
    ['nmos_1.str', 'nmos', false],
    ['aXstr', 'a.str', false],
    ['a, b (1)', 'a, b (1)', true],
  ])('%s against %s is %s', (text, condition, expected) => {
    expect(meetsCondition(text, condition)).toBe(expected);
  });
});
