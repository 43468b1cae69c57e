import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { example, fixture } from '../../support/files';
import { attempt, columnsOf, expectDatasets, read } from '../support';

/** Oxide on silicon, with the points out of order and a gas node on top. */
const LAYERS = `v SUPREM-IV.GS B.9305
D 1 2 2
c 1 0 0
c 2 1.5 0
c 3 -0.1 0
r 1 3
r 2 1
t 1 1 1 2 -1023 2 -1 -1
t 2 2 3 1 1 -1022 -1 -1
s 4 2 20 5 23
n 0 3 5.0e+20 3.0e+20 1.0e+20 1.0e+20
n 0 1 2.0e+19 2.0e+19 1.0e+19 1.0e+19
n 1 3 1.0e+15 1.0e+15 4.0e+15 4.0e+15
n 2 0 9.0e+30 9.0e+30 9.0e+30 9.0e+30
n 2 1 3.0e+18 3.0e+18 1.0e+18 1.0e+18
`;

describe('SUPREM-IV structures', () => {
  it.each(['nmos.str', 'nmos_as1e15.str', 'nmos_as2e14.str', 'npn_1d.str'])('reads %s', (name) => {
    const expected = JSON.parse(readFileSync(fixture(`printed/${name}.expected.json`), 'utf8'));
    const { datasets, warnings } = read(readFileSync(example(name)));
    expectDatasets(datasets, expected.datasets);
    expect(warnings).toEqual([]);
  });

  it('records what the deck did: its wafer, its last diffusion and its implants', () => {
    const factsOf = (name) => read(readFileSync(example(name))).dataset.facts;
    expect(factsOf('nmos.str')).toEqual([
      { name: 'simulator', value: 'SUPREM-IV.GS B.9305', unit: '' },
      { name: 'orientation', value: 100, unit: '' },
      { name: 'process_temperature', value: 950 + 273, unit: 'K' },
      { name: 'implanted', value: 'arsenic, boron, phosphorus', unit: '' },
    ]);
    expect(
      factsOf('npn_1d.str')
        .slice(2)
        .map(({ value }) => value),
    ).toEqual([1000 + 273, 'arsenic, boron']);
  });

  it.each([
    ['M 2 0.000000e+00', [111]],
    ['M 1 1.023000e+03 0.0 0.0 Inf', [110, 1023]],
    ['M 7 nan', []],
    ['I 4 0 0 1 1', ['boron']],
    ['I 4 1 1', []],
  ])('takes from the line %j only what it truly records', (line, values) => {
    expect(
      read(`${LAYERS}${line}\n`)
        .dataset.facts.slice(1)
        .map(({ value }) => value),
    ).toEqual(values);
  });

  it('does not guess at the notes of another simulator', () => {
    const { facts } = read(
      `${LAYERS.replace('SUPREM-IV.GS B.9305', 'TSUPREM-4')}M 1 300\n`,
    ).dataset;
    expect(facts).toEqual([{ name: 'simulator', value: 'TSUPREM-4', unit: '' }]);
  });

  it('keeps each triangle in one material, with depth downward', () => {
    const { cells, materials, yDown, x } = read(readFileSync(example('nmos.str'))).dataset;
    const mixed = cells.triangles.filter(
      (vertex, at) => materials.of[vertex] !== materials.of[cells.triangles[at - (at % 3)]],
    );
    expect([mixed.length, yDown, x.unit]).toEqual([0, true, 'um']);
  });

  it('orders a profile by depth, with both sides of an interface and no gas', () => {
    const { dataset } = read(LAYERS);
    const { names, of } = dataset.materials;
    expect([...dataset.x.values]).toEqual([-0.1, 0, 0, 1.5]);
    expect([...of].map((index) => names[index]).join()).toBe('oxide,oxide,silicon,silicon');
    expect(columnsOf(dataset).NET_DOPING).toEqual([2e18, 1e19, 2e20, -3e15]);
    expect(columnsOf(dataset).NET_CHEM).toEqual([2e18, 1e19, 4e20, -3e15]);
  });

  it('reads the old layout, which has no "D" line', () => {
    const points = 'c 1 0 0 0.1\nc 2 2 0 0.1\nc 3 0 3 0.1\ne 1 1 2 0\nr 1 3\nb 1\n';
    const values = 's 1 14\nn 0 3 0.1\nn 1 3 0.2\nn 2 3 0.3\n';
    const { dataset } = read(`v SUPREM-IV\n${points}t 1 1 1 2 3 -1 -1 -1\n${values}`);
    expect([...dataset.y.values]).toEqual([0, 0, 3]);
    expect(columnsOf(dataset)).toEqual({ POTENTIAL: [0.1, 0.2, 0.3] });
  });

  it.each([
    ['5.0e+20 3.0e+20', '5.0e+20 1.0e+00', /arsenic was added after the last diffusion/],
    ['5.0e+20', 'nan', /1 value of nan or inf/],
    ['SUPREM-IV.GS', 'TSUPREM-4', /line 1: .*unverified for TSUPREM-4/],
    ['SUPREM-IV.GS', 'TMA SUPREM-IV', /unverified/],
  ])('warns when %s becomes %s', (from, to, message) => {
    expect(read(LAYERS.replace(from, to)).warnings).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    ['4.0e+15 4.0e+15', '4.0e+15', /line 13: The line ends where a value/],
    ['c 2 1.5', 'c 2 1,5', /line 4: Found "1,5"/],
    ['c 2 1.5', 'c 1 1.5', /line 4: Point 1 is defined twice/],
    ['t 1 1 1 2', 't 1 1 1 7', /line 8: No "c" line defines point 7/],
    ['r 2 1', 'r 5 1', /line 9: No "r" line defines region 2/],
    ['D 1', 'D 3', /line 2: The dimension is 3/],
  ])('stops when %s becomes %s', (from, to, message) => {
    expect(() => read(LAYERS.replace(from, to))).toThrow(message);
  });

  it('refuses a TSUPREM-4 file with values that it cannot name', () => {
    const text = LAYERS.replace('SUPREM-IV.GS', 'TSUPREM-4').replace('s 4 2 20 5 23', 's 2 2 20');
    expect(() => read(text)).toThrow(/line 11: The line has more values/);
  });

  it('reads a structure of unknown origin only when asked, and warns', () => {
    const text = LAYERS.replace('SUPREM-IV.GS', 'OTHER');
    expect(() => read(text)).toThrow(/Set the type to suprem4/);
    expect(read(text, { type: 'suprem4' }).warnings).toEqual([expect.stringMatching(/unverified/)]);
  });

  it.each([
    ['a small profile', Buffer.from(LAYERS), 1],
    ['npn_1d.str', readFileSync(example('npn_1d.str')), 97],
    ['nmos.str', readFileSync(example('nmos.str')), 9973],
  ])('never reads %s short without saying so', (_, bytes, step) => {
    const whole = columnsOf(read(bytes).dataset);
    let refused = 0;
    for (let cut = bytes.length - 1; cut >= 0; cut -= bytes.length - cut < 60 ? 1 : step) {
      const { refusal, dataset, warnings } = attempt(bytes.subarray(0, cut));
      if (refusal) refused++;
      else if (warnings.length === 0) expect(columnsOf(dataset), `byte ${cut}`).toEqual(whole);
    }
    expect(refused).toBeGreaterThan(20);
  });
});
