import { expect, test } from 'vitest';
import { postmini, scratchFolder } from '../support/command';

test('deriv and integrate in -q work along the line', async () => {
  const rows = [0, 1, 2].flatMap((x) => [0, 1, 2, 3].map((y) => `${x},${y},${x * y ** 2}`));
  const folder = scratchFolder({ 'f.csv': `x,y,f\n${rows.join('\n')}\n` });
  const [slope, sum] = await Promise.all([
    postmini('find f.csv --xyz -q deriv(f,y) --x 2 --value 6 --json', folder),
    postmini('cut f.csv --xyz -q integrate(f,x) --y 2 --json', folder),
  ]);
  expect(slope.json().positions).toEqual([expect.closeTo(1.5, 12)]);
  expect(sum.json().value).toEqual([0, 2, 8]);
});
