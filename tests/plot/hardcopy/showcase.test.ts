import { describe, expect, it } from 'vitest';
import {
  byGhostscript,
  byPoppler,
  byUs,
  curve,
  exported,
  figureOf,
  lacksReaders,
  saved,
  tool,
  worstDifference,
} from './exporting';

const CASES = Object.values(import.meta.glob('../showcase/*.ts', { eager: true })).flatMap(
  ({ CASES }) => Object.entries(CASES),
);
const PAGE = { width: 340, height: 260, dpi: 288 };
/** Above what snapping lines to pixels changes, and below what a wrong digit does. */
const ALIKE = 72;

describe.skipIf(lacksReaders)('Ghostscript and Poppler draw what our rasteriser does', () => {
  async function compare(figure, settings) {
    const ours = await byUs(figure, settings);
    const eps = await exported(figure, { ...settings, format: 'eps' });
    const pdf = await exported(figure, { ...settings, format: 'pdf' });
    expect(worstDifference(ours, byGhostscript(eps, PAGE.dpi, 2))).toBeLessThan(ALIKE);
    expect(worstDifference(ours, byPoppler(pdf, PAGE.dpi))).toBeLessThan(ALIKE);
    // Two lines of headings, and no image below them.
    expect(
      String(tool('pdfimages', '-list', saved(pdf)))
        .trim()
        .split('\n'),
    ).toHaveLength(2);
    expect(String(eps)).not.toMatch(/\b(color)?image(mask)?\b|NaN|Infinity|undefined/);
  }

  it.each(CASES)('%s', async (_, description) => compare(await figureOf(description), PAGE));

  it.each(['monochrome', 'gray'])('a map in %s', async (colours) => {
    const map = await figureOf({
      file: ['reader', { path: 'nmos.str' }],
      map: ['contour-plot', {}, 'file'],
    });
    await compare(map, { ...PAGE, colours });
  });

  it('and the comparison would notice one wrong digit', async () => {
    const ours = await byUs(await curve({ title: 'Wafer 13' }), PAGE);
    const pdf = await exported(await curve({ title: 'Wafer 18' }), { ...PAGE, format: 'pdf' });
    expect(worstDifference(ours, byPoppler(pdf, PAGE.dpi))).toBeGreaterThan(ALIKE);
  });
});
