import { beforeAll, expect, it } from 'vitest';
import { curve, described } from './exporting';

let figure;
beforeAll(async () => void (figure = await curve()));

const inches = (...pixels) => pixels.map((length) => Number((length / 96).toFixed(2)));

it.each([
  ['A', 8.5, 11],
  ['legal', 8.5, 14],
  ['B', 11, 17],
  ['C', 17, 22],
  ['D', 22, 34],
  ['E', 34, 44],
  ['comp', 11, 14],
  ['A0', 33.11, 46.81],
  ['A1', 23.39, 33.11],
  ['A2', 16.54, 23.39],
  ['A3', 11.69, 16.54],
  ['A4', 8.27, 11.69],
  ['A5', 5.83, 8.27],
  ['B4', 10.12, 14.33],
  ['B5', 7.17, 10.12],
])('%s paper is %d by %d inches, and the figure fills it to half an inch', (paper, short, long) => {
  const { sheet, width, height } = described(figure, { paper, orientation: 'portrait' });
  expect(inches(sheet.width, sheet.height, sheet.left)).toEqual([short, long, 0.5]);
  expect(height / width).toBeCloseTo(0.77, 12);
  const turned = described(figure, { paper }).sheet;
  expect(inches(turned.width, Math.min(turned.left, turned.top))).toEqual([long, 0.5]);
});

it.each([
  [{}, [8.33, 6.25]],
  [{ aspect: 1 }, [8.33, 8.33]],
  [{ size: '10.16 cm' }, [4, 3]],
  [{ size: '216pt', aspect: 2 }, [3, 6]],
  [{ size: '127 × 50.8 MM', paper: 'A4' }, [5, 2]],
])('%j lays the figure out at %j inches', (settings, expected) => {
  const { width, height } = described(figure, settings);
  expect(inches(width, height)).toEqual(expected);
});

it('a size in pixels shrinks to fit a PostScript page, and a printed size warns instead', () => {
  expect(described(figure, { format: 'ps', width: 1920, height: 600 }).sheet.scale).toBe(0.5);
  const warnings = [];
  const { sheet } = described(figure, { format: 'ps', size: '20x6in' }, ({ cause }) =>
    warnings.push(cause),
  );
  expect([sheet.scale, warnings]).toEqual([1, ['Part of the figure lies off the paper.']]);
});

it.each([
  [{ size: '85' }, /not a printed size.*85mm/],
  [{ size: '1.2.3in' }, /not a printed size/],
  [{ size: '8mm' }, /from 27 mm/],
  [{ size: '3x2in', aspect: 1 }, /fixes the aspect/],
  [{ size: '30mm', aspect: 0.1 }, /too flat/],
  [{ yOffset: -1 }, /whole figure off the paper/],
  [{ paper: 'A0', dpi: 600, format: 'tiff' }, /TIFF would exceed 200 megapixels/],
])('%j is refused', (settings, message) => {
  expect(() => described(figure, settings)).toThrow(message);
});
