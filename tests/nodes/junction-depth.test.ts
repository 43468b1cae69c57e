import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { resolveParams } from '../../src/graph/params';
import { junctionDepth } from '../../src/nodes/measure/junction-depth';
import { readStructure, withRepeatedNames } from '../support/devices';
import { CORPUS, example, fixture, hasCorpus } from '../support/files';
import { curveOf, meshField, noWarning, spaced } from '../support/meshes';
import { pipeline } from './evaluate';
import { run } from './run';

const SUFFIX = '.expected.json';
const hints = { netDoping: true, floor: 1e-3 };
const profile = (xs, values, materials = xs.map(() => 'silicon')) =>
  curveOf(xs, values, materials, { hints });
const measure = (data, settings = {}) => run(junctionDepth, settings, data);
const depth = (data, settings) => {
  const { value, warnings } = measure(data, settings);
  expect(warnings).toEqual([]);
  return value.values;
};

function checkPrinted(folder, pathOf) {
  for (const file of readdirSync(folder).filter((name) => name.endsWith(`.str${SUFFIX}`))) {
    const name = file.slice(0, -SUFFIX.length);
    const { facts = [] } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
    const vertical = facts.filter(
      ({ cut, material }) => cut?.y === undefined && ['silicon', 'gaas'].includes(material),
    );
    for (const surface of vertical.filter(({ kind }) => kind === 'layer_start')) {
      const x = surface.cut?.x;
      const zeros = vertical.filter(({ kind, cut }) => kind === 'zero' && cut?.x === x);
      it(`${name} has ${zeros.length} at x = ${x ?? 'any'}`, () => {
        const data = { value: readStructure(pathOf(name)) };
        const nth = (n) => {
          const settings = resolveParams(junctionDepth.params, { x, nth: n }, 'node');
          return junctionDepth.run({ data }, settings, { warn: noWarning });
        };
        zeros.forEach((zero, at) => {
          const error = nth(at + 1).values[0] - (zero.value - surface.value);
          expect(Math.abs(error)).toBeLessThanOrEqual(zero.absTol + surface.absTol);
        });
        expect(nth(zeros.length + 1).values).toEqual([]);
      });
    }
  }
}

describe('the junctions that SUPREM printed', () => {
  describe('for the examples', () => checkPrinted(fixture('printed'), example));
  describe.skipIf(!hasCorpus)('for the corpus', () => {
    const folder = join(CORPUS, 'suprem4');
    if (hasCorpus) checkPrinted(folder, (name) => join(folder, name));
  });
});

describe('junction depth', () => {
  it('is where a Gaussian meets the background', () => {
    const xs = spaced(0, 1, 4000);
    const doping = xs.map((x) => 1e20 * Math.exp(-((x / 0.1) ** 2)) - 1e16);
    expect(depth(profile(xs, doping))).toEqual([expect.closeTo(0.1 * Math.sqrt(Math.log(1e4)), 6)]);
  });

  it.each([1, -1])('starts below oxide and polysilicon, with y pointing %d', (down) => {
    const layers = (_, y) => ['oxide', 'polysilicon', 'silicon'][Math.floor(down * y) - 5];
    const doping = (x, y, name) => (name === 'silicon' ? 7.25 + x / 2 - down * y : down * y - 6.5);
    const ys = [5, 6, 7, 8].map((y) => down * y);
    const mesh = meshField([0, 1], ys, doping, layers);
    const field = { ...mesh, yDown: down > 0, quantities: [{ ...mesh.quantities[0], hints }] };
    expect(depth(field)).toEqual([0.5]);
    expect(depth(field, { x: 0 })).toEqual([0.25]);
    expect(depth(field, { material: 'poly' })).toEqual([0.5]);
    expect(measure(field, { x: 1 }).value.at).toEqual([
      { name: 'y', value: down * 7.75, unit: 'um' },
    ]);
  });

  it('counts from the surface or from the bottom', () => {
    const npn = profile([1, 2, 3], [1, -1, 3]);
    expect([1, 2, -1, -2].flatMap((nth) => depth(npn, { nth }))).toEqual([0.5, 1.25, 1.25, 0.5]);
    expect(depth(npn, { surface: 'highest' })).toEqual([0.75]);
    expect(depth(profile([3, 2, 1], [3, -1, 1]))).toEqual([0.5]);
    expect(measure(npn, { nth: 3 }).value).toMatchObject({
      values: [],
      absent: 'f has only 2 junctions in the silicon.',
    });
  });

  it('finds an abrupt junction between two regions', () => {
    const regions = ['silicon 1', 'silicon 1', 'silicon 2', 'silicon 2'];
    expect(depth(withRepeatedNames(profile([1, 3, 3, 4], [5, 5, -1, -1], regions)))).toEqual([2]);
  });

  it('takes no touch of zero, filler or buried oxide for a junction', () => {
    const soi = ['silicon', 'silicon', 'oxide', 'oxide', 'silicon', 'silicon'];
    for (const data of [
      profile([0, 1, 2], [1, 0, 1]),
      profile([0, 1, 2], [1, 1e-4, -1e-4]),
      profile([0, 1, 1, 2, 2, 3], [1, 1, 1, -1, -1, -1], soi),
    ]) {
      expect(measure(data).value).toMatchObject({
        values: [],
        absent: 'f has no junction in the silicon.',
      });
    }
    const oxide = profile([0, 1], [1, -1], ['oxide', 'oxide']);
    expect(measure(oxide).value.absent).toContain('no known semiconductor');
  });

  it.each([
    ['undoped layer', profile([0, 1, 2, 3], [1, 0, 0, -1]), 1],
    ['missing in places', profile([0, 1, 2, 3], [1, NaN, 1, -1]), 2.5],
    ['lower layer', profile([0, 1, 2, 3], [1, 0, 1, -1], ['Si', 'oxide', 'Si', 'Si']), 2.5],
    ['no materials', curveOf([1, 2], [1, -1], undefined, { hints }), 0.5],
    ['covers the other end', profile([0, 1, 1, 2], [1, -1, 0, 0], ['Si', 'Si', 'ox', 'ox']), 0.5],
  ])('warns of "%s"', (doubt, data, expected) => {
    expect(measure(data)).toMatchObject({
      value: { values: [expected] },
      warnings: [expect.stringContaining(doubt)],
    });
  });

  it('is the same after the profile is flipped and resampled', async () => {
    const cut = ['cutline', { x: 0.9 }];
    const flip = ['scale', { target: 'x', negate: true }];
    const { value, error } = await pipeline(
      'nmos.str',
      cut,
      flip,
      ['resample', { points: 5000, edges: true }],
      ['junction-depth'],
    );
    expect(error).toBeUndefined();
    expect(value.values).toEqual([expect.closeTo(0.199, 3)]);
  });

  it('refuses what is no signed depth profile', () => {
    expect(() => measure(curveOf([0, 1], [1, -1]))).toThrow('known to be the net doping');
    expect(() => measure(profile([0, 1, 0], [1, -1, 1]))).toThrow('turns back');
    const folded = curveOf([0, 1], [1, 1], undefined, { hints: { folded: true } });
    expect(() => measure(folded, { quantity: 'f' })).toThrow('lost its sign');
  });
});
