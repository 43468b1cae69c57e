import { describe, expect, it } from 'vitest';
import { columnsOf, read } from '../support';

describe('a last row with no line end', () => {
  const above = Array.from({ length: 10 }, (_, row) => `${row} 1.25E-09 4.50E-12\n`).join('');
  const last = '10 1.25E-09 4.50E-12';

  it('is left out, with a warning, where it stops short of what a program prints', () => {
    for (let length = 1; length < last.length; length++) {
      const { dataset, warnings } = read(above + last.slice(0, length));
      expect(dataset.points).toBe(10);
      expect(warnings).toEqual([expect.stringMatching(/line 11: .*left out/)]);
    }
  });

  it('is kept when it is whole', () => {
    expect(read(above + last)).toMatchObject({ dataset: { points: 11 }, warnings: [] });
  });

  it('is kept, with a doubt, in a table that may have been typed', () => {
    const { dataset, warnings } = read('1 1.5e-10\n2 2.5e-10\n3 1.2e-9');
    expect(columnsOf(dataset).col2).toEqual([1.5e-10, 2.5e-10, 1.2e-9]);
    expect(warnings).toEqual([expect.stringContaining('may be cut short')]);
  });

  it('is doubted in a .plx profile', () => {
    const profile = '"Boron"\n0 1.5e+17\n1 2.5e+17';
    expect(read(profile).warnings).toEqual([]);
    expect(read(profile.slice(0, -1)).warnings).toEqual([expect.stringContaining('cut short')]);
  });
});
