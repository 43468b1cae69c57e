import { existsSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
export const example = (name) => join(ROOT, 'examples', name);
export const fixture = (name) => join(ROOT, 'tests/fixtures', name);

/** Real files with their right values. They may not be redistributed, so a clone can lack them. */
export const CORPUS = join(ROOT, '../shared/corpus');
export const hasCorpus = existsSync(CORPUS);
