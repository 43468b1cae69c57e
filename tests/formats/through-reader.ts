import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diskStore } from '../../src/cli/disk/store';
import { CORPUS } from '../support/files';
import { evaluateOn } from '../nodes/evaluate';

export const expectedOf = (file) =>
  JSON.parse(readFileSync(join(CORPUS, `${file}.expected.json`), 'utf8'));

/** A reader on a file of the disk, then each `[type, settings]` fed by the one before. */
export function fromDisk(reader, ...steps) {
  const rest = steps.map(([type, settings = {}], at) => [`n${at + 1}`, [type, settings, `n${at}`]]);
  return evaluateOn(diskStore(), { n0: ['reader', reader], ...Object.fromEntries(rest) });
}

/** The reader's settings for a corpus file, with the companions that its expected values name. */
export function corpusReader(file, settings = {}) {
  const path = join(CORPUS, file);
  const companions = expectedOf(file).with?.map((name) => join(dirname(path), name));
  return { path, ...(companions && { with: companions }), ...settings };
}
