import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutField } from '../../src/math/cut';
import { evaluateExpression } from '../../src/math/expression';
import { integrateField } from '../../src/math/integrate';
import { plotAgainst, tableToField } from '../../src/math/table';
import {
  curveOf,
  expectClose,
  expectUnchanged,
  noWarning,
  quantity,
  tableOf,
  withWarnings,
} from '../support/meshes';

const fromRows = (rows, names = ['a', 'b', 'c', 'd']) =>
  tableOf(
    ...rows[0].map((_, column) =>
      quantity(
        names[column],
        rows.map((row) => row[column]),
      ),
    ),
  );
const GRID = [0, 1, 5].flatMap((b) => [-1, 2].map((a) => [a, b, a * b + 7, a - b]));

describe('plotAgainst', () => {
  const table = fromRows(GRID);

  it('makes a column the x and leaves the current quantity', () => {
    expect(plotAgainst(table, 'C')).toEqual({ ...table, x: table.quantities[2] });
    expect(plotAgainst(table, '')).toBe(table);
  });

  it('moves the current quantity off that column', () => {
    expect(plotAgainst(table, 'b').current).toBe('a');
  });

  it('keeps the position of a profile as a column', () => {
    const swapped = plotAgainst(curveOf([0, 1], [5, 6]), 'f');
    expect(swapped.quantities.map(({ name }) => name)).toEqual(['x', 'f']);
    expect(swapped.current).toBe('x');
  });

  it('lists the columns when the name is wrong', () => {
    expect(() => plotAgainst(table, 'volts')).toThrow('Choose from: a, b, c, d.');
  });
});

describe('tableToField', () => {
  it('finds a grid in any row order', () => {
    const orders = fc.shuffledSubarray(GRID, { minLength: GRID.length });
    fc.assert(
      fc.property(orders, (rows) => {
        const table = fromRows(rows);
        expectUnchanged(table, () => {
          const field = tableToField(table, {}, noWarning);
          expect(field).toMatchObject({
            cells: { kind: 'grid', columns: 2, rows: 3 },
            current: 'c',
            yDown: false,
          });
          const columns = [field.x, field.y, ...field.quantities];
          expect(GRID.map((_, row) => columns.map(({ values }) => values[row]))).toEqual(GRID);
        });
      }),
      { seed: 2, numRuns: 50 },
    );
  });

  it('gives the free columns to the roles that are not named', () => {
    const field = tableToField(fromRows(GRID), { x: 'b', y: '', z: 'd' }, noWarning);
    expect([field.x.name, field.y.name, field.current]).toEqual(['b', 'a', 'd']);
  });

  it('leaves the coordinates their names in expressions', () => {
    const field = tableToField(fromRows(GRID, ['x', 'y', 'z', 'w']), { x: 'y', y: 'x' }, noWarning);
    expect([...evaluateExpression(field, 'x - y - w', noWarning).values]).toEqual(Array(6).fill(0));
  });

  it.each([
    [1, 1],
    [1e-18, 1e-18],
    [1e-9, 1e20],
  ])('triangulates scattered points at scales %d and %d', (sx, sy) => {
    const points = [
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
      [0.3, 0.4],
      [0.8, 0.55],
      [0.5, 0],
    ];
    const field = tableToField(
      fromRows(points.map(([x, y]) => [x * sx, y * sy, 2 * x + 4 * y])),
      {},
      noWarning,
    );
    expect(field.cells.kind).toBe('mesh');
    expect(integrateField(field, field.quantities[0], {}, noWarning).value / sx / sy).toBeCloseTo(
      3,
      12,
    );
    const cut = cutField(field, { x: sx / 4 });
    expectClose(
      cut.quantities[0].values,
      [...cut.x.values].map((y) => 0.5 + (4 * y) / sy),
    );
  });

  it('triangulates a grid that lacks a point', () => {
    expect(tableToField(fromRows(GRID.slice(1)), {}, noWarning).cells.kind).toBe('mesh');
  });

  it('drops repeated points, with a warning only when their values differ', () => {
    expect(tableToField(fromRows([...GRID, GRID[0]]), {}, noWarning).cells.kind).toBe('grid');
    const { result, warnings } = withWarnings((warn) =>
      tableToField(fromRows([...GRID, [-1, 0, 99, 0]]), {}, warn),
    );
    expect(result.quantities[0].values[0]).toBe(7);
    expect(warnings).toEqual([expect.stringContaining('a = -1, b = 0')]);
  });

  it('warns of rows without a coordinate', () => {
    const { result, warnings } = withWarnings((warn) =>
      tableToField(fromRows([...GRID, [3, NaN, 1, 1]]), {}, warn),
    );
    expect(result.points).toBe(6);
    expect(warnings).toEqual([expect.stringMatching(/1 row .* row 7/)]);
  });

  it.each([
    ['a slanted line', [0.1, 0.2, 0.3, 0.7, 1.3].map((x) => [x, 3 * x + 0.1, 1]), {}, 'one line'],
    ['a vertical line', [1, 2, 3].map((y) => [1, y, 1]), {}, 'one line'],
    ['a horizontal line', [1, 2, 3].map((x) => [x, 1, 1]), {}, 'one line'],
    ['two points', GRID.slice(0, 2), {}, 'three points'],
    ['two columns', [[1, 2]], {}, 'three columns'],
    ['one column in two roles', GRID, { x: 'a', z: 'A' }, 'chosen twice'],
  ])('refuses %s', (_, rows, columns, words) => {
    expect(() => tableToField(fromRows(rows), columns, noWarning)).toThrow(words);
  });
});
