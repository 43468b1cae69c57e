import { expect, it } from 'vitest';
import { cutline } from '../../src/nodes/transform/cutline';
import { oxideOnSilicon } from '../support/devices';
import { expectClose, gridField } from '../support/meshes';
import { pipeline } from './evaluate';
import { column, positions, rowMaterials, run } from './run';

it('follows typed points, and keeps one material of what they pass', () => {
  const settings = { direction: 'polyline', points: '1, -1; 1, 1; 2, 1', material: 'Si' };
  const { value } = run(cutline, settings, oxideOnSilicon());
  expect(positions(value)).toEqual([1, 2, 3]);
  expect(column(value, 'f')).toEqual([21, 21, 22]);
});

it.each([
  { direction: 'vertical', x: 0.5 },
  { direction: 'polyline', points: '0.5, 0; 0.5, 1' },
])('is linear unless log is asked for: %j', (line) => {
  const field = gridField([0, 1], [0, 1], (x) => 100 ** x);
  const values = (more) => column(run(cutline, { ...line, ...more }, field).value, 'f');
  expect(values({})).toEqual([50.5, 50.5]);
  expectClose(values({ interpolation: 'log' }), [10, 10]);
});

// The deck etches the gate at x = ±0.3 and opens the contacts beyond x = ±0.7.
it.each([
  [{}, 'silicon', 0.7, 0],
  [{ side: 'second' }, 'oxide', 0.7, 0],
  [{ between: 'poly' }, 'polysilicon', 0.3, 0],
  [{ between: 'silicon', against: 'aluminum' }, 'silicon', 1.1, 1],
])('finds the interface %j of a transistor', async (sides, material, reach, gaps) => {
  const { value, warnings } = await pipeline('nmos.str', [
    'cutline',
    { direction: 'interface', ...sides },
  ]);
  const xs = column(value, 'path_x').filter(Number.isFinite);
  expectClose([Math.min(...xs), Math.max(...xs)], [-reach, reach], 0.01);
  expect(rowMaterials(value).filter((name) => name !== material)).toHaveLength(gaps);
  expect(warnings).toEqual([]);
});
