// npx vitest bench --run bench/column-text.bench.ts
import { bench, describe } from 'vitest';
import { ascii } from '../src/formats/ascii';

const cellsOf = (row) => [row / 1000, Math.sin(row), Math.cos(row) * 1e-6, row % 7];
const lineOf = (_, row) =>
  cellsOf(row)
    .map((value) => value.toExponential(6))
    .join();
const bytes = new TextEncoder().encode(
  `t,a,b,c\n${Array.from({ length: 200_000 }, lineOf).join('\n')}\n`,
);

describe('a CSV file of 200,000 rows and 4 columns', () => {
  bench('the reader, with its guesses and checks', () => void ascii.read(bytes, () => {}, {}));

  bench('split and Number, with none', () => {
    const rows = new TextDecoder().decode(bytes).trimEnd().split('\n').slice(1);
    const columns = [0, 1, 2, 3].map(() => new Float64Array(rows.length));
    rows.forEach((line, row) => {
      line.split(',').forEach((cell, column) => (columns[column][row] = Number(cell)));
    });
  });
});
