import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { example } from '../support/files';
import { attempt, columnsOf, read } from './support';

const ROWS = Array.from({ length: 20_000 }, (_, row) => `${row} ${(row * 7919) % 10_007}\n`).join(
  '',
);

test('a packed structure reads as the plain one does', () => {
  const plain = readFileSync(example('nmos.str'));
  expect(columnsOf(read(gzipSync(plain)).dataset)).toEqual(columnsOf(read(plain).dataset));
});

test('members that follow one another are one file', () => {
  const packed = Buffer.concat([gzipSync('1 2\n'), gzipSync('3 4\n')]);
  expect(columnsOf(read(packed).dataset)).toEqual({ col1: [1, 3], col2: [2, 4] });
});

test('a file that stops early gives only rows that are whole, and says so', () => {
  const packed = gzipSync(ROWS);
  for (let cut = 0; cut < 12; cut++) {
    const { dataset, warnings } = read(packed.subarray(0, (packed.length >> 1) + cut));
    const { col1, col2 } = columnsOf(dataset);
    expect(col2).toEqual(col1.map((row) => (row * 7919) % 10_007));
    expect(warnings.join()).toContain('stops early');
  }
});

test('a changed digit is found by the check sum', () => {
  const packed = gzipSync('1 2\n3 4\n', { level: 0 });
  packed[packed.indexOf('3 4')] = '7'.charCodeAt(0);
  expect(attempt(packed).refusal).toMatch(/^in.dat, near byte \d+: The gzip data is damaged/);
});
