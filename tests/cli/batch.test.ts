import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { postmini, scratchFolder, serve } from '../support/command';
import { DOUBLED_CSV, doubling, PMI_FILES, SQUARES } from '../support/pmi-files';

function workplace(files = {}) {
  const folder = scratchFolder({ ...PMI_FILES, ...files });
  const read = (name) => readFileSync(join(folder, name), 'latin1');
  const run = (args) => postmini(args, folder);
  /** The one file that a clean run writes. */
  async function drawn(args) {
    const { code, stdout, stderr } = await run(args);
    expect([code, stderr]).toEqual([0, '']);
    return { name: stdout.trim(), text: read(stdout.trim()) };
  }
  return { folder, read, run, drawn };
}

const hasColour = (postScript) =>
  [...postScript.matchAll(/([\d.]+) ([\d.]+) ([\d.]+) (?:rg|RG)\b/g)].some(
    ([, red, green, blue]) => red !== green || green !== blue,
  );
const boxOf = (postScript) => {
  const [left, bottom, right, top] = /%%BoundingBox: (.*)/.exec(postScript)[1].split(' ');
  return [right - left, top - bottom];
};

describe('devices', () => {
  test.each([
    ['postscript', 'fig.ps', /^%!PS-Adobe-3.0\n/, false],
    ['color_postscript', 'fig.ps', /^%!PS-Adobe-3.0\n/, true],
    ['epsf', 'fig.eps', /^%!PS-Adobe-3.0 EPSF/, false],
    ['COLOR_EPSF', 'fig.eps', /^%!PS-Adobe-3.0 EPSF/, true],
    ['png', 'fig.png', /^.PNG/],
    ['ppm', 'fig.ppm', /^P3\n/],
    ['ppmraw', 'fig.ppmraw', /^P6\n/],
    ['tiff', 'fig.tiff', /^(II\*|MM)/],
    ['svg', 'fig.svg', /<svg/],
    ['pdf', 'fig.pdf', /^%PDF/],
  ])('%s writes %s', async (device, wanted, start, isColoured) => {
    const { name, text } = await workplace().drawn(`-batch -device ${device} fig.pmi`);
    expect(name).toBe(wanted);
    expect(text.slice(0, 200)).toMatch(start);
    if (isColoured !== undefined) expect(hasColour(text)).toBe(isColoured);
  });

  test('csv gives the numbers, whatever the order and spelling of the flags', async () => {
    const { drawn } = workplace();
    for (const args of [
      'fig.pmi -o a.txt -device csv -batch',
      '-BATCH -dev=csv fig.pmi pm -o deep/er/b',
      '-estimated_npts 90000 -swap_endian --batch -o c.csv fig.pmi',
    ]) {
      const { name, text } = await drawn(args);
      expect([name, text]).toEqual([/-o (\S+)/.exec(args)[1], DOUBLED_CSV]);
    }
  });

  test("-device, then -o's extension, come before the file's own device", async () => {
    const own = doubling('squares.dat', 'GLOBAL; HARDCOPY_DEVICE = postscript');
    const { drawn, run, read } = workplace({ 'own.pmi': own });
    expect(hasColour((await drawn('-batch own.pmi -o a.ps')).text)).toBe(false);
    expect(hasColour((await drawn('-batch own.pmi -o a.eps')).text)).toBe(true);
    expect(hasColour((await drawn('-batch own.pmi -device color_postscript')).text)).toBe(true);
    expect((await run('-batch own.pmi -device csv -o a.png')).stderr).toContain('It holds CSV');
    expect(read('a.png')).toBe(DOUBLED_CSV);
  });
});

describe('the page', () => {
  // The figure fills its paper to half an inch, with an aspect of 0.77.
  test.each([
    ['', [540, 540 / 0.77]],
    ['-portrait', [540, 540 * 0.77]],
    ['-portrait -scale 0.5', [270, 270 * 0.77]],
    ['-portrait -papersize b', [720, 720 * 0.77]],
  ])('"%s" places the figure', async (flags, size) => {
    const box = boxOf((await workplace().drawn(`-batch fig.pmi ${flags}`.trim())).text);
    box.forEach((side, at) => expect(Math.abs(side - size[at])).toBeLessThan(2));
  });

  test("-portrait puts no paper around a raster image, and a file's orientation outlasts its device", async () => {
    const own = doubling('squares.dat', 'GLOBAL; HARDCOPY_DEVICE = png; HC_ORIENTATION = portrait');
    const { drawn } = workplace({ 'own.pmi': own });
    expect((await drawn('-batch -portrait -device ppmraw fig.pmi')).text).toMatch(/^P6\n1600 1200/);
    const [width, height] = boxOf((await drawn('-batch -device postscript own.pmi')).text);
    expect(width).toBeGreaterThan(height);
  });

  test('-gray and -inverse_gray take the colour out of a map, in opposite ways', async () => {
    const { drawn } = workplace();
    const maps = ['-gray', '-inverse_gray', '-scale 1'].map((flag, at) =>
      drawn(`-batch ${flag} nmos.str -o ${at}.eps`),
    );
    const texts = (await Promise.all(maps)).map(({ text }) => text);
    expect(texts.map(hasColour)).toEqual([false, false, true]);
    expect(texts[0]).not.toBe(texts[1]);
  });
});

describe('names', () => {
  test('without -o nothing is overwritten, and with it the named file is', async () => {
    const { drawn, read } = workplace({ 'fig.ps': 'old', 'fig.2.ps': 'older' });
    expect((await drawn('-batch fig.pmi')).name).toBe('fig.3.ps');
    expect([read('fig.ps'), read('fig.2.ps')]).toEqual(['old', 'older']);
    expect((await drawn('-batch fig.pmi -o fig.ps')).text).toMatch(/^%!PS/);
  });

  test('neither the command file nor its data is overwritten', async () => {
    const { run, read } = workplace();
    for (const name of Object.keys(PMI_FILES)) {
      const { code, stderr } = await run(`-batch fig.pmi -device csv -o ${name}`);
      expect([code, read(name)]).toEqual([1, PMI_FILES[name]]);
      expect(stderr).toContain('This is an input');
    }
  });

  test('data is found beside the command file, then in the working folder', async () => {
    const { folder, drawn } = workplace();
    mkdirSync(join(folder, 'figs'));
    writeFileSync(join(folder, 'figs/FAR.PMI'), doubling());
    expect(await drawn('-batch -device csv figs/FAR.PMI')).toEqual({
      name: 'FAR.csv',
      text: DOUBLED_CSV,
    });
    writeFileSync(join(folder, 'figs/squares.dat'), '1 50\n2 60\n');
    expect((await drawn('-batch -device csv figs/FAR.PMI')).text).toContain('1,twice,1,100\n');
  });

  test('one bad command file does not stop the next', async () => {
    const { run } = workplace({ 'bad.pmi': 'PLOT SIDEWAYS\n' });
    const { code, stdout } = await run('-batch -device csv bad.pmi fig.pmi');
    expect([code, stdout]).toEqual([1, 'fig.csv\n']);
  });
});

describe('data files and types', () => {
  test.each(['squares.dat', 'squares.dat a', 'squares.bin ASCII'])(
    '%s gets its starter plot',
    async (args) => {
      const { drawn } = workplace({ 'squares.bin': SQUARES });
      const { name, text } = await drawn(`-batch -device csv ${args}`);
      expect(name).toBe('squares.csv');
      expect(text).toMatch(/,1,1\n.*,2,4\n.*,3,9\n$/);
    },
  );

  test.each([
    ['a.crv2d', 0, 'MINIMOS I-V'],
    ['a.dop', 1, '2DOP'],
    ['a.useout', 1, 'USEOUT'],
  ])('the extension of %s has its old meaning', async (name, wanted, words) => {
    const { code, stderr } = await workplace({ [name]: SQUARES }).run(`-batch ${name}`);
    expect([code, stderr]).toEqual([wanted, expect.stringContaining(words)]);
  });

  test('a type abbreviates as it did, although later formats start alike', async () => {
    const { drawn, run } = workplace({ commands: doubling() });
    expect((await drawn('-batch -device csv commands pm')).text).toBe(DOUBLED_CSV);
    expect((await drawn('-batch -device svg pisces/nmos.msh pi')).name).toBe('nmos.svg');
    expect((await drawn('-batch -device svg ngspice/inverter.raw sp')).text).toContain('<svg');
    const { code, stderr } = await run('-batch squares.dat m');
    expect([code, stderr]).toEqual([1, expect.stringContaining('MINIMOS')]);
  });

  test('without -batch, the address carries the file, its type and the hardcopy flags', async () => {
    const { address } = await serve(workplace().folder, '-gray', 'squares.dat', 'a');
    const told = ['open', 'type', 'image'].map((name) => address.searchParams.getAll(name));
    expect(told).toEqual([['squares.dat'], ['ascii'], ['colours=gray']]);
  });
});

describe('faults', () => {
  test.each([
    ['-batch', 'no file to draw'],
    ['-batch fig.pmi -devise png', 'Did you mean -device?'],
    ['-batch fig.pmi -device pnng', 'Did you mean png?'],
    ['-batch fig.pmi -device', '-device needs a value'],
    ['-o -batch fig.pmi', '-o needs a value'],
    ['-batch fig.pmi -scale 2', 'from 0.1 to 1'],
    ['-batch fig.pmi -scale big', '-scale cannot be "big"'],
    ['-batch fig.pmi -papersize A9', '-papersize: '],
    ['-batch fig.pmi -gray -inverse_gray', 'exclude each other'],
    ['-batch fig.pmi -o pisces', 'not a plain file'],
    ['-batch fig.pmi -o a.jpg', 'cannot be written as .jpg'],
    ['-batch squares.dat p', 'pisces, pmi, promis'],
    ['-batch squares.dat hologram', 'no format "hologram"'],
    ['-batch fig.pmi squares.dat', 'its own data'],
    ['-batch -curv a.crv', 'CURV'],
    ['-batch nmos.graph.json', 'postmini run'],
  ])('%s is bad usage', async (args, words) => {
    const { folder, run } = workplace();
    const before = readdirSync(folder);
    const { code, stderr } = await run(args);
    expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
    expect(readdirSync(folder)).toEqual(before);
  });

  test('every error of a command file is told at once', async () => {
    const { run } = workplace({ 'bad.pmi': doubling('squares.dat', 'LINETYPE = dashd\nAXIS W\n') });
    const { code, stderr } = await run('-batch bad.pmi');
    expect(code).toBe(1);
    expect(stderr).toMatch(/bad.pmi, line 6.*Did you mean dashed.*\n.*bad.pmi, line 7/);
  });

  test('a plot that would lack a curve is not written', async () => {
    const { folder, run } = workplace({
      'two.pmi': doubling('squares.dat', 'CURVE; DATAFILE = gone.dat'),
    });
    const { code, stderr } = await run('-batch two.pmi');
    expect([code, stderr]).toEqual([1, expect.stringContaining('gone.dat')]);
    expect(existsSync(join(folder, 'two.ps'))).toBe(false);
  });

  test('a path that cannot be written is named', async () => {
    const { code, stderr } = await workplace().run('-batch fig.pmi -o squares.dat/a.ps');
    expect([code, stderr]).toEqual([1, expect.stringContaining('a part of its path is a file')]);
  });

  test('datasets that are left out of a starter plot get a warning', async () => {
    const { code, stderr } = await workplace({
      'two.dat': 'V I\n1 2\n2 3\n\n\nt C Q\n1 5 1\n2 7 1\n',
    }).run('-batch two.dat');
    expect([code, stderr]).toEqual([0, expect.stringContaining('only those of the first')]);
  });

  test("X11's flags get a note", async () => {
    const args = '-batch -display foo:0 -geometry -0+0 -device X11 fig.pmi';
    const { code, stdout, stderr } = await workplace().run(args);
    expect([code, stdout]).toEqual([0, 'fig.ps\n']);
    expect(stderr).toMatch(/X11 is a screen.*\n.*-display has no effect.*\n.*-geometry/);
  });
});
