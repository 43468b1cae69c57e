import { describe, expect, it } from 'vitest';
import { FONTS } from '../../../src/data/styles';
import { toPixel } from '../../../src/plot/axis';
import { contourFigure } from '../../../src/plot/contour-figure';
import { pageOf } from '../../../src/plot/hardcopy/page';
import { toPdf } from '../../../src/plot/hardcopy/pdf';
import { layoutFigure } from '../../../src/plot/layout';
import { renderFile } from '../../../src/plot/render';
import { escapeMathmode } from '../../../src/plot/text/mathmode';
import { noWarning, sequence, squareMesh } from '../builders';
import {
  byGhostscript,
  byPoppler,
  curve,
  described,
  distilled,
  exported,
  lacksReaders,
  pixelOf,
  press,
  saved,
  tool,
} from './exporting';

const asPdf = async (figure, settings) => {
  const bytes = await exported(figure, settings);
  return saved(settings.format === 'pdf' ? bytes : distilled(bytes));
};
const textOf = (path) => String(tool('pdftotext', '-raw', path, '-'));

describe.skipIf(lacksReaders).each(['pdf', 'eps', 'ps'])('%s', (format) => {
  it('keeps Greek, Cyrillic and symbols as text', async () => {
    const figure = await curve({ title: '\\nabla\\psi\\oint\\Omega Ток', xLabel: 'Office µm' });
    const text = textOf(await asPdf(figure, { format }));
    expect(text.replaceAll(' ', '')).toContain('∇ψ∮ΩТок');
    expect(text).toContain('Office µm');
  });

  it('keeps hostile labels as text', async () => {
    const title = ') show quit ( \\051 %%EOF endstream >> ET';
    const figure = await curve({ title: escapeMathmode(title), xLabel: 'a\r%%Page: 2 2\u0004' });
    expect(textOf(await asPdf(figure, { format }))).toContain(title);
    const file = String(await exported(figure, { format }));
    expect(file.match(/%%EOF/g)).toHaveLength(1);
    expect(file).not.toContain('%%Page: 2');
  });

  it('holds more characters than one PostScript font can', async () => {
    const letters = [0x100, 0x140, 0x410, 0x1ea0, 0x1ed0].map((first) =>
      String.fromCodePoint(...sequence(40, (at) => first + at)),
    );
    const figure = await curve({ title: letters[0], subtitles: letters.slice(1) });
    const text = textOf(await asPdf(figure, { format }));
    for (const line of letters) expect(text.normalize('NFKC')).toContain(line.normalize('NFKC'));
  });

  it('embeds a subset of each font that it uses, and of no other', async () => {
    const figure = await curve({ font: 'times', title: '{\\Courier\\bf a} \\nabla' });
    const fonts = String(tool('pdffonts', await asPdf(figure, { format })))
      .trim()
      .split('\n')
      .slice(2);
    expect(
      fonts.map((line) => /\+([\w-]+) .* yes +yes +\w+ +\d+ +\d+$/.exec(line)[1]).sort(),
    ).toEqual(['Cousine-Bold', 'DejaVuSans', 'Tinos-Regular']);
    expect((await exported(figure, { format })).length).toBeLessThan(40_000);
  });
});

describe.skipIf(lacksReaders)('bands', () => {
  const figure = contourFigure({ tags: {}, value: squareMesh(23, (x) => x) }, {}, noWarning);
  const size = { width: 400, height: 300 };
  const { frame } = layoutFigure(figure, size);
  const bands = figure.colourScale.colours.map((colour) => [
    ...Buffer.from(colour.slice(1), 'hex'),
  ]);

  it.each([
    ['pdf', byPoppler],
    ['eps', byGhostscript],
  ])('show no paper between them or their triangles in %s', async (format, draw) => {
    const image = draw(await exported(figure, { ...size, format }), 96);
    const [from, to] = [0.03, 0.97].map((place) => toPixel(frame, { x: place, y: place }));
    // Paper would bring in more blue than any band has.
    const bluest = Math.max(...bands.map(([, , blue]) => blue));
    const blues = sequence(Math.floor(to.x - from.x), (x) =>
      sequence(Math.floor(from.y - to.y), (y) => pixelOf(image, from.x + x, to.y + y)[2]),
    );
    expect(Math.max(...blues.flat())).toBeLessThanOrEqual(bluest + 1);
    // Each band is an upright stripe, so a column has one colour.
    for (const column of blues) expect(Math.max(...column) - Math.min(...column)).toBeLessThan(3);
  });
});

describe.skipIf(lacksReaders)('the page', () => {
  const pageSize = (path) =>
    /Page size: +([\d.]+) x ([\d.]+)/.exec(tool('pdfinfo', path)).slice(1).map(Number);

  it('has the printed size or the paper', async () => {
    const figure = await curve();
    expect(pageSize(await asPdf(figure, { format: 'pdf', size: '3.5x2.5in' }))).toEqual([252, 180]);
    expect(pageSize(await asPdf(figure, { format: 'eps', size: '3.5x2.5in' }))).toEqual([252, 180]);
    expect(pageSize(await asPdf(figure, { format: 'pdf', paper: 'legal' }))).toEqual([1008, 612]);
    expect(pageSize(await asPdf(figure, { format: 'ps', paper: 'legal' }))).toEqual([612, 1008]);
  });

  it.each([
    [{ format: 'eps' }, [0, 0, 600, 450]],
    [{ format: 'ps' }, [81, 96, 531, 696]],
    [
      { format: 'ps', paper: 'A', orientation: 'portrait', aspect: 1, scale: 0.5 },
      [171, 261, 441, 531],
    ],
    // The figure's right is the sheet's top, and its top the sheet's left.
    [{ format: 'ps', size: '4x3in', xOffset: 0.25, yOffset: 0.25 }, [45, 450, 261, 738]],
    [{ format: 'eps', size: '4x3in', xOffset: 0.25, yOffset: 0.25 }, [450, 351, 738, 567]],
  ])('of %j has the bounding box %j, which the ink fills', async (settings, box) => {
    const frame = 'box x=0 y=0 x2=1 y2=1';
    const bytes = await exported(await curve({ annotations: [frame] }), settings);
    expect(String(bytes)).toContain(`\n%%BoundingBox: ${box.join(' ')}\n`);
    const measured = tool(
      'sh',
      '-c',
      'gs -q -dBATCH -dNOPAUSE -sDEVICE=bbox "$0" 2>&1',
      saved(bytes),
    );
    const ink = /HiResBoundingBox: (.*)/.exec(measured)[1].split(' ');
    ink.forEach((side, at) => expect(Number(side)).toBeCloseTo(box[at], 0));
  });

  it('can be one of several in a PDF', async () => {
    const figures = await Promise.all(['First', 'Second'].map((title) => curve({ title })));
    const pages = figures.map((figure) => pageOf(described(figure, {})));
    const pdf = await toPdf(pages, new Map([['helvetica', await press.loadFace('helvetica')]]));
    expect(textOf(saved(pdf))).toMatch(/First[^]*\f[^]*Second/);
  });
});

it.each(['pdf', 'ps', 'png'])('%s loads only the faces of its figure', async (format) => {
  const asked = [];
  const watching = {
    loadFace: (face) => (asked.push(face), press.loadFace(face)),
    rasterise: (svg, faces, encode) => (asked.push(...faces), press.rasterise(svg, faces, encode)),
  };
  await renderFile(
    described(await curve({ font: FONTS[2], title: '\\nabla' }), { format }),
    watching,
  );
  expect(new Set(asked)).toEqual(new Set(['symbols', 'times_bold']));
});

it('PostScript is short lines of ASCII, and no vector file holds a date', async () => {
  const figure = await curve({ title: 'µ'.repeat(70) });
  const postScript = String(await exported(figure, { format: 'ps' }));
  expect(postScript).not.toMatch(/[^ -~\n]|.{256}/);
  expect(postScript + String(await exported(figure, { format: 'pdf' }))).not.toContain('Date');
});
