import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CORPUS, hasCorpus } from '../support/files';
import { expectDatasets } from './support';
import { corpusReader, expectedOf, fromDisk } from './through-reader';

const SUFFIX = '.expected.json';

describe.skipIf(!hasCorpus)('the corpus', () => {
  const files = (hasCorpus ? readdirSync(CORPUS, { recursive: true }) : [])
    .filter((name) => name.endsWith(SUFFIX))
    .map((name) => name.slice(0, -SUFFIX.length).replaceAll('\\', '/'));

  it('is found', () => expect(files).toContain('suprem4/nmos.str'));

  it.each(files)('reads %s', async (file) => {
    const expected = expectedOf(file);
    const { values, error } = await fromDisk(corpusReader(file, { blocks: 'separate' }));
    expect(error).toBeUndefined();
    expect(values[0].format).toBe(expected.format);
    expectDatasets(values, expected.datasets);
  });
});
