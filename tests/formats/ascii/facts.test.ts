import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CORPUS, hasCorpus } from '../../support/files';
import { corpusReader, expectedOf, fromDisk } from '../through-reader';

const SUFFIX = '.expected.json';

/** For each kind of fact, how our nodes measure it, and to how many decimals it was printed. */
const MEASURES = [
  [
    /^(?:stepped source|ICCAP_VAR) (\w+) \w+ the (first|last) dataset/,
    async (reader, fact, which) => {
      const { values } = await fromDisk(reader, ['show', { fact }]);
      return values.at(which === 'first' ? 0 : -1).values[0];
    },
    12,
  ],
  [
    /^number of columns/,
    async (reader) => {
      const { value } = await fromDisk(reader);
      return value.quantities.filter(({ name }) => !/^(real|imag)\(/.test(name)).length;
    },
    12,
  ],
  [
    /^Voltage where (\w+) crosses zero/,
    async (reader, quantity) => (await fromDisk(reader, ['find', { quantity }])).value.values[0],
    5,
  ],
  [
    /^curves when split/,
    async (reader) => (await fromDisk(reader, ['split-sweep'])).values.length,
    12,
  ],
];

describe.skipIf(!hasCorpus)('what the corpus of column text records', () => {
  const facts = (hasCorpus ? readdirSync(join(CORPUS, 'ascii')) : [])
    .filter((name) => name.endsWith(SUFFIX))
    .map((name) => `ascii/${name.slice(0, -SUFFIX.length)}`)
    .flatMap((file) =>
      (expectedOf(file).facts ?? []).map(({ what, value }) => [file, what, value]),
    );

  it('is found', () => expect(facts.length).toBeGreaterThan(10));

  it.each(facts)('%s: %s', async (file, what, value) => {
    const [pattern, measure, decimals] = MEASURES.find(([known]) => known.test(what));
    const measured = await measure(corpusReader(file), ...pattern.exec(what).slice(1));
    expect(measured).toBeCloseTo(value, decimals);
  });
});
