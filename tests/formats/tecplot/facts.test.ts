import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CORPUS, hasCorpus } from '../../support/files';
import { expectFacts } from '../blocks/support';
import { expectedOf } from '../through-reader';

describe.skipIf(!hasCorpus)('the facts of the corpus', () => {
  const files = (hasCorpus ? readdirSync(join(CORPUS, 'tecplot')) : [])
    .flatMap((name) => /^(.*)\.expected\.json$/.exec(name)?.[1] ?? [])
    .map((name) => `tecplot/${name}`)
    .filter((file) => expectedOf(file).facts);

  it('are there', () => expect(files.length).toBeGreaterThan(3));
  it.each(files)('hold for %s', expectFacts);
});
