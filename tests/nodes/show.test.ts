import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { show } from '../../src/nodes/measure/show';
import { example } from '../support/files';
import { curveOf } from '../support/meshes';
import { evaluate } from './evaluate';
import { column, run } from './run';

function shown(fact, ...records) {
  const facts = records.map(([name, value, unit = '']) => ({ name, value, unit }));
  return run(show, { fact }, { ...curveOf([0], [1]), facts }).value;
}

describe('Show', () => {
  it('gives every number with its unit, a zero bias included', () => {
    const items = shown('', ['Vg', 0, 'V'], ['solver', 'Newton'], ['Id', -2e-5, 'A/um']);
    expect(items.map(({ tags, value }) => [tags.fact, value.values, value.unit])).toEqual([
      ['Vg', [0], 'V'],
      ['Id', [-2e-5], 'A/um'],
    ]);
  });

  it('matches a name exactly first, then in any case, and refuses a tie', () => {
    expect(shown('vg', ['Vg', 1], ['vg', 2]).values).toEqual([2]);
    expect(shown('VG', ['Vg', 1]).values).toEqual([1]);
    expect(() => shown('VG', ['Vg', 1], ['vg', 2])).toThrow(/Write one of: Vg, vg/);
  });

  it('keeps each value of a name that is recorded twice', () => {
    expect(shown('', ['V', 1], ['V', 2]).map(({ value }) => value.values)).toEqual([[1, 2]]);
  });

  it.each([
    ['Vdrian', [['Vdrain', 1]], /records no "Vdrian". Did you mean Vdrain/],
    ['solver', [['solver', 'Newton']], /records solver as "Newton"/],
    [
      'V',
      [
        ['V', 1, 'V'],
        ['V', 2, 'mV'],
      ],
      /as "1 V", "2 mV"/,
    ],
    ['V', [['V', NaN]], /no value for V/],
    ['', [['solver', 'Newton']], /no numbers beside its data \(solver: Newton\)/],
    ['', [], /no numbers beside its data\.$/],
  ])('invents no number for %j among %j', (fact, records, why) => {
    expect(shown(fact, ...records)).toMatchObject({
      values: [],
      absent: expect.stringMatching(why),
    });
  });

  it('fills a results table, one row a file, with a gap where a file lacks the fact', async () => {
    const text = readFileSync(example('npn_1d.str'), 'utf8');
    const at = (kelvin) => text.replace(/^M .*/m, `M 0 ${kelvin}`);
    const { value } = await evaluate(
      {
        input: ['reader', { path: '*.str' }],
        run: [show, {}, 'input'],
        table: ['results-table', {}, 'run'],
      },
      { 'a.str': at(1173), 'b.str': at(0), 'c.str': text },
    );
    expect(column(value, 'run_process_temperature')).toEqual([1173, NaN, 1273]);
    expect(column(value, 'run_orientation')).toEqual([100, 100, 100]);
  });
});
