import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { rangeOf } from '../../../src/data/columns';
import { CORPUS, hasCorpus } from '../../support/files';
import { expectWithin, factOf, valuesOf } from '../device/support';
import { corpusReader, expectedOf, fromDisk } from '../through-reader';

const MICRONS_PER_CM = 1e4;
const measure = async (reader, ...steps) => (await fromDisk(reader, ...steps)).value;

async function checkCurrent(reader, { value, unit }, axis, ...ends) {
  const [x1, y1, x2, y2] = ends.map(Number);
  const cut = ['cutline', { direction: 'two-point', x1, y1, x2, y2, material: 'silicon' }];
  const flow = valuesOf(await measure(reader, cut), 'CUR_POT');
  expectWithin((flow.at(-1) - flow[0]) * (axis === 'x' ? 1 : -1), value, 1e-3);
  const density = `J${axis.toUpperCase()}_T`;
  if (unit === 'A/um') {
    const { values } = await measure(reader, cut, ['integrate', { quantity: density }]);
    return expectWithin(values[0] / MICRONS_PER_CM, value, 1e-3);
  }
  // The cut starts on the axis, so its position is the radius.
  const ring = ['expression', { expression: `2*pi*position*${density}` }];
  const whole = await measure(reader, cut, ring, ['integrate']);
  expectWithin(whole.values[0], value, 1e-3);
  expect(whole.unit).toBe(unit);
}

const CHECKS = [
  [
    /^(smallest|largest) ([xy])/,
    async (reader, { value }, end, axis) => {
      const range = rangeOf((await measure(reader))[axis].values);
      expect(end === 'smallest' ? range.min : range.max).toBe(value);
    },
  ],
  [
    /^number of electrodes/,
    async (reader, { value }) => {
      const { contacts } = (await measure(reader)).cells;
      expect(contacts.filter(({ edges }) => edges.length > 0)).toHaveLength(value);
    },
  ],
  [
    /^voltage on contact (\d)/,
    async (reader, { value }, contact) => {
      expect(factOf(await measure(reader), `V${contact}`).value).toBeCloseTo(value, 4);
    },
  ],
  [
    /^total current into contact (\d)/,
    async (reader, { value, unit }, contact) => {
      const fact = factOf(await measure(reader), `I${contact}`);
      expectWithin(fact.value, value, 1e-5);
      expect(fact.unit).toBe(unit);
    },
  ],
  [
    /^POTENTIAL at x=(\S+) um, y=(\S+) um/,
    async (reader, { value }, x, y) => {
      const { values } = await measure(reader, ['probe', { x: Number(x), y: Number(y) }]);
      expect(Math.abs(values[0] - value)).toBeLessThan(2e-4);
    },
  ],
  [/^current in the \+([xy]) .* \((\S+), (\S+)\) to \((\S+), (\S+)\)/, checkCurrent],
  [
    /^integral of the stored total/,
    async (reader, { value }) => {
      const integral = ['integrate', { quantity: 'JMAG_T_STORED', material: 'silicon' }];
      const { values } = await measure(reader, ['cutline', { x: 1.02 }], integral);
      expectWithin(values[0] / MICRONS_PER_CM, value, 1e-5);
    },
  ],
];

describe.skipIf(!hasCorpus)('what PISCES printed', () => {
  const files = (hasCorpus ? readdirSync(join(CORPUS, 'pisces')) : [])
    .filter((name) => name.endsWith('.expected.json'))
    .map((name) => `pisces/${name.replace('.expected.json', '')}`)
    .filter((file) => expectedOf(file).facts);

  it.each(files)('holds for %s', async (file) => {
    for (const fact of expectedOf(file).facts) {
      const [pattern, check] = CHECKS.find(([each]) => each.test(fact.what)) ?? [];
      expect(check, fact.what).toBeDefined();
      await check(corpusReader(file), fact, ...pattern.exec(fact.what).slice(1));
    }
  });
});
