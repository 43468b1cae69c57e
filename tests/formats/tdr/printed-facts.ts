import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { rangeOf } from '../../../src/data/columns';
import { pickQuantity } from '../../../src/data/names';
import { integrateVolume } from '../../../src/math/volume-measures';
import { CORPUS, hasCorpus } from '../../support/files';
import { corpusReader, expectedOf, fromDisk } from '../through-reader';

const SUFFIX = '.expected.json';
const CM_PER_MICRON = 1e-4;
const ONE = ['expression', { expression: '1' }];

/** How to measure each kind of fact. `measure` gives the number after some nodes, and `data` is what was read. */
const MEASURES = [
  [/^bulk regions/, ({ data }) => data.materials.regions.length],
  [/^contacts/, ({ data }) => data.cells?.contacts?.length ?? 0],
  [/^mesh points/, ({ data }) => data.points],
  [/^tetrahedra/, ({ data }) => data.cells.corners.length / 4],
  [/^smallest first coordinate/, ({ data }) => rangeOf(data.x.values).min],
  [/^largest (first coordinate|position)/, ({ data }) => rangeOf(data.x.values).max],
  [/^largest magnitude of (\S+)/, ({ data }, name) => rangeOf(pickQuantity(data, name).values).max],
  [
    /^triangles in region (\S+),/,
    ({ data: { cells, materials } }, region) =>
      cells.triangles.filter((vertex) => materials.regions[materials.of[vertex]] === region)
        .length / 3,
  ],
  [
    /^total current at contact (\S+)/,
    async ({ data, measure }, contact) =>
      data.kind === 'curve'
        ? pickQuantity(data, `I(${contact})`).values.at(-1)
        : measure(['show', { fact: `I(${contact})` }]),
  ],
  [
    /^area of (?:region (\S+) on the|the cut) plane z = (\S+)/,
    async ({ data: { materials }, measure }, region, at) => {
      const material = materials.names[materials.regions.indexOf(region)] ?? '';
      return (await measure(plane(at), ONE, ['integrate', { material }])) / CM_PER_MICRON ** 2;
    },
  ],
  [
    /^area of region ([^\s,]+)/,
    async ({ measure }, material) =>
      (await measure(ONE, ['integrate', { material }])) / CM_PER_MICRON ** 2,
  ],
  [
    /^area-weighted mean of (\S+) on that plane/,
    async ({ measure, facts }, quantity) => {
      const cut = plane(/plane z = (\S+)/.exec(facts.map(({ what }) => what).join())[1]);
      return (
        (await measure(cut, ['integrate', { quantity }])) / (await measure(cut, ONE, ['integrate']))
      );
    },
  ],
  [
    /^volume of region (\S+)/,
    ({ data }, material) => {
      const one = { ...data.x, unit: '1', values: data.x.values.map(() => 1) };
      return (
        integrateVolume(data, one, { material }, expect.unreachable).value / CM_PER_MICRON ** 3
      );
    },
  ],
  [
    /^integral of (\S+) over region (\S+),/,
    async ({ data, measure }, quantity, material) =>
      (await measure(['integrate', { quantity, material }])) /
      CM_PER_MICRON ** (data.kind === 'curve' ? 1 : 2),
  ],
  [
    /^(\S+) (?:in region (\S+) )?at \((.*?)\)/,
    ({ measure }, quantity, material = '', place) => {
      const [x, y, z] = place.split(',').map(Number);
      const where = y === undefined ? { position: x } : { x, y };
      return measure(...(z === undefined ? [] : [plane(z)]), [
        'probe',
        { quantity, material, ...where, interpolation: 'linear' },
      ]);
    },
  ],
];

const plane = (z) => ['cut-plane', { axis: 'z', at: Number(z) }];

/** DF-ISE and TDR cases word their facts alike. */
export function describeFacts(folder) {
  const files = (hasCorpus ? readdirSync(join(CORPUS, folder)) : [])
    .filter((name) => name.endsWith(SUFFIX))
    .map((name) => `${folder}/${name.slice(0, -SUFFIX.length)}`)
    .filter((file) => expectedOf(file).facts);

  describe.skipIf(!hasCorpus)(`the facts of the ${folder} corpus`, () => {
    it('are found', () => expect(files.length).toBeGreaterThan(0));

    it.each(files)('hold for %s', async (file) => {
      const { facts } = expectedOf(file);
      const run = async (...steps) => {
        const { value, error } = await fromDisk(corpusReader(file), ...steps);
        expect(error).toBeUndefined();
        return value;
      };
      const measure = async (...steps) => (await run(...steps)).values[0];
      const context = { data: await run(), measure, facts };
      for (const { what, value } of facts) {
        const [form, take] = MEASURES.find(([each]) => each.test(what)) ?? expect.unreachable(what);
        const found = await take(context, ...form.exec(what).slice(1));
        if (what.includes('4 digits')) expect(Number(found.toPrecision(4)), what).toBe(value);
        else expect(Math.abs(found - value), what).toBeLessThanOrEqual(1e-6 * Math.abs(value));
      }
    });
  });
}
