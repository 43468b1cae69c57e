import { expect, test } from 'vitest';
import { expandPatterns, tagFiles } from '../../src/engine/glob';
import { memoryFiles } from '../support/graphs';

const PATHS = [
  'a.str',
  '.b.str',
  'run[1].str',
  'run1.str',
  'lot (2)/w1/out.str',
  'lot (2)/w10/out.str',
  'lot (2)/w2/out.str',
];
const { list } = memoryFiles(Object.fromEntries(PATHS.map((path) => [path, ''])));
const WAFERS = ['lot (2)/w1/out.str', 'lot (2)/w2/out.str', 'lot (2)/w10/out.str'];

test.each([
  [['?.str'], ['a.str']],
  [['{a,run1}.str'], ['a.str', 'run1.str']],
  [['run[1].str'], ['run[1].str']],
  [['[a].str'], ['[a].str']],
  [['[a-c].*'], ['a.str']],
  [['lot (2)/*/out.str'], WAFERS],
  [['lot (*)/*/out.str'], WAFERS],
  [['**/out.str'], WAFERS],
  [
    ['run1.str', 'a*', 'a.str'],
    ['run1.str', 'a.str'],
  ],
])('%j expands', async (patterns, paths) => {
  expect(await expandPatterns(patterns, list)).toEqual(paths);
});

test('hidden files stay out of a pattern', async () => {
  expect(await expandPatterns(['*.str'], list)).not.toContain('.b.str');
});

test('files of one name are told apart by their folders, and by their extensions', () => {
  expect(tagFiles(WAFERS)[2]).toEqual({ file: 'w10/out.str', name: 'w10_out' });
  expect(tagFiles(['a.dat', 'a.csv']).map(({ name }) => name)).toEqual(['a.dat', 'a.csv']);
});
