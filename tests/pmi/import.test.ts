import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pickQuantity } from '../../src/data/names';
import { NODE_PITCH } from '../../src/nodes/chain';
import { figureToCsv } from '../../src/plot/hardcopy/csv';
import { layoutFigure } from '../../src/plot/layout';
import { keptSections } from '../../src/pmi/kept';
import { example, fixture } from '../support/files';
import { textsOf, wordsOf } from '../support/scene';
import { faultsOf, FILES, imported, importOnly } from './imported';

const TABLE = 'CURVE; DATAFILE = table.dat';
const NMOS = 'DATAFILE = nmos.str; DATAFILE_TYPE = SUPREM4';
const near = (list) => list.map((value) => expect.closeTo(value, 9));
const typesOf = ({ nodes }) => nodes.map(({ type }) => type);
const nodeOf = ({ nodes }, id) => nodes.find((node) => node.id === id);

/** An ordinary file gives neither an error nor a warning. */
async function clean(text, options) {
  const result = await imported(text, options);
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result;
}
const curvesOf = async (text, options) => (await clean(text, options)).curves;
const valuesOf = async (text) =>
  figureToCsv((await clean(text)).figure)
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split(',').slice(-3).map(Number));

describe('factors and expressions', () => {
  test('the absolute value comes first, then the factor, then the shift', async () => {
    expect(
      (await imported(`${TABLE}; AY = 1; MY = -2; YABS; AX = -1; MX = 10; XABS; SORT`)).curves,
    ).toEqual([{ x: [9, 19, 29, 39], y: [-1, -7, -17, -31] }]);
  });

  test('an expression overrides the factors of its own axis only', async () => {
    const text =
      'CURVE; DATAFILE = sweeps.dat; READ_LINES = 3; MX = 2; MY = 7; AY = 1; Y_EXPRESSION = Y + X';
    expect(await curvesOf(text)).toEqual([{ x: [0, 2, 4], y: [0, 2, 4] }]);
  });

  test('both expressions see the data as it was read, whatever its columns are called', async () => {
    const files = { 'a.dat': 'y value x position\n1 10 5 7\n2 30 6 8\n' };
    const text = 'CURVE; DATAFILE = a.dat; X_EXPRESSION = y - x; Y_EXPRESSION = x*y + y3';
    expect(await curvesOf(text, { files })).toEqual([{ x: [9, 28], y: [15, 66] }]);
  });

  test('on a vertical cut, x is the abscissa and y the value', async () => {
    const cut = 'CURVE; DATAFILE = grid.dat; CUT_LINE_AXIS = Y; CUT_LINE_COORD = 0.5';
    expect(await curvesOf(`${cut}; X_EXPRESSION = x + y; Y_EXPRESSION = y*x`)).toEqual([
      { x: near([1, 5, 9]), y: near([0, 4, 14]) },
    ]);
  });

  test('a power of ten gives no warning, and leaves no wrong unit', async () => {
    const { curves, figure } = await clean(
      'CURVE; DATAFILE = iv.csv; MY = 1e6; MX = 1000\nCURVE; DATAFILE = iv.csv; Y_EXPRESSION = y*1e6',
    );
    expect(curves.map(({ y }) => y)).toEqual([near([1, 2, 4]), near([1, 2, 4])]);
    expect(figure.y.unit).toBeUndefined();
  });

  test('curves are not converted to one unit behind their factors', async () => {
    const files = { 'nm.csv': 'd (nm),n\n100,1\n200,2\n', 'um.csv': 'd (um),n\n0.1,1\n0.2,2\n' };
    const curves = await curvesOf('CURVE; DATAFILE = um.csv\nCURVE; DATAFILE = nm.csv; MX = 1e-3', {
      files,
    });
    expect(curves.map(({ x }) => x)).toEqual([near([0.1, 0.2]), near([0.1, 0.2])]);
    const mixed = await imported('CURVE; DATAFILE = um.csv\nCURVE; DATAFILE = nm.csv', { files });
    expect(mixed.curves[1].x).toEqual([100, 200]);
    expect(mixed.warnings).toEqual([expect.stringContaining('not converted')]);
  });

  test.each([
    ['MY = 1e6', 0.1],
    ['MY = 1e6; MZ = 1e6', 0.1],
    ['Y_EXPRESSION = 1e6*y; MZ = 1e6; AZ = 0.2', 0.3],
  ])('error bars with %s have the length %d', async (items, length) => {
    const { figure } = await clean(`CURVE; DATAFILE = iv.csv; ERRORBARS; COL_Z = 3; ${items}`);
    const { low, high } = figure.traces[0].yErrors;
    expect([low[0], high[0]]).toEqual(near([1 - length, 1 + length]));
  });

  test('a field takes expressions and factors on all three axes, then NEGATE', async () => {
    const text =
      'PLOT OVERLAY\nCONTOUR; DATAFILE = grid.dat; X_EXPRESSION = 10*x; AY = 5; Z_EXPRESSION = z - x + y; MZ = 9; NEGATE';
    const rows = await valuesOf(text);
    expect(rows).toHaveLength(9);
    for (const [x, y, z] of rows) expect(z).toBeCloseTo(-(x / 10 + 4 * (y - 5)), 9);
  });
});

describe('column text', () => {
  test('a star is zero, and every block is taken', async () => {
    const files = { 'a.dat': '1 *\n2 5\n\n\n3 6\n4 7\n' };
    expect(await curvesOf('CURVE; DATAFILE = a.dat; DATAFILE_TYPE = ASCII', { files })).toEqual([
      { x: [1, 2, 3, 4], y: [0, 5, 6, 7] },
    ]);
  });

  test('blocks under repeated headers are all taken', async () => {
    const files = { 'a.dat': 'V I\n1 4\n2 5\nV I\n3 6\n4 7\n' };
    expect((await curvesOf('CURVE; DATAFILE = a.dat', { files })).flatMap(({ y }) => y)).toEqual([
      4, 5, 6, 7,
    ]);
  });

  test.each([
    ['COL_Y = 3, 4', [1, -1]],
    ['COL_Y = ALL', [10, 1, -1]],
    ['COL_X = 3; COL_Y = all; MY = 2', [2, 20, -2]],
    ['COL_Y = ALL; Y_EXPRESSION = y + x', [11, 2, 0]],
    ['COL_Y = 2 4; Y_EXPRESSION = (y2 + Y4)/2', [4.5]],
  ])('%s gives curves that start at %j', async (items, firsts) => {
    const curves = await curvesOf(`CURVE; DATAFILE = rising.dat; ${items}`);
    expect(curves.map(({ y }) => y[0])).toEqual(firsts);
  });

  test('DATAFILE_QUANTITY names a column, unless the file has no names', async () => {
    expect((await curvesOf('CURVE; DATAFILE = iv.csv; DATAFILE_QUANTITY = dId'))[0].y[0]).toBe(
      1e-7,
    );
    expect((await curvesOf(`${TABLE}; SORT; DATAFILE_QUANTITY = Current`))[0].y[0]).toBe(1);
    expect(await faultsOf('CURVE; DATAFILE = iv.csv; DATAFILE_QUANTITY = Ib')).toEqual([
      expect.stringContaining('no quantity "Ib"'),
    ]);
  });

  test('one reader serves every choice of columns', async () => {
    const rising = 'CURVE; DATAFILE = rising.dat; READ_LINES = 2';
    const { graph, curves } = await clean(
      `${rising}; COL_X = 4; COL_Y = 3\n${rising}; COL_X = 2; COL_Y = 1; X_EXPRESSION = x + y\n${rising}\n${rising}; COL_Y = ALL`,
    );
    expect(typesOf(graph).filter((type) => type === 'reader')).toHaveLength(1);
    expect(curves.slice(0, 3)).toEqual([
      { x: [-1, -2], y: [1, 2] },
      { x: [11, 102], y: [1, 2] },
      { x: [1, 2], y: [10, 100] },
    ]);
    expect(curves).toHaveLength(6);
  });

  test('rows are sampled, and sorted by z', async () => {
    expect((await curvesOf(`${TABLE}; SAMPLE_FREQ = 2`))[0].x).toEqual([3, 2]);
    expect((await imported(`${TABLE}; ZSORT; ZABS; MZ = -1`)).curves[0].x).toEqual([-1, 3, 2, 4]);
  });

  test('each sweep is a curve of its own in the numbers, and one in the picture', async () => {
    const { figure } = await clean('CURVE; DATAFILE = sweeps.dat; SWEEP; LABEL = a');
    expect(figure.traces).toHaveLength(1);
    expect(figureToCsv(figure).trim().split(/\s+/).slice(3, 6)).toEqual([
      '1,a,2,2',
      '2,a,0,0',
      '2,a,1,2',
    ]);
  });

  test('bar labels are mathmode', async () => {
    const { figure } = await clean(
      'PLOT BARCHART\nCURVE; DATAFILE = bars.dat; CHARACTER_DATA_IN_X_COL; COL_X = 1; COL_Y = 2',
    );
    const words = textsOf(layoutFigure(figure, { width: 800, height: 600 })).map(wordsOf);
    expect(words).toEqual(expect.arrayContaining(['V_th', 'I_on', 'μ_n']));
  });

  test('a SPICE listing is read under the type ASCII', async () => {
    const listing =
      '                    test\n                    DC transfer characteristic  Mon Jan  1 00:00:00  2001\n' +
      `${'-'.repeat(80)}\nIndex   v-sweep         v(1)            v(2)\n${'-'.repeat(80)}\n` +
      '0\t0.000000e+00\t1.000000e+00\t5.000000e+00\t\n1\t1.000000e+00\t2.000000e+00\t6.000000e+00\t\n';
    const { curves } = await imported(
      'CURVE; DATAFILE = a.out; DATAFILE_TYPE = ASCII; DATAFILE_QUANTITY = v(2)',
      { files: { 'a.out': listing } },
    );
    expect(curves).toEqual([{ x: [0, 1], y: [5, 6] }]);
  });
});

describe('cuts and integrals', () => {
  const { facts } = JSON.parse(readFileSync(fixture('printed/nmos.str.expected.json'), 'utf8'));
  const printed = (kind, quantity) =>
    facts.find((fact) => fact.kind === kind && fact.quantity === quantity && fact.cut?.x === 0.9);
  const drain = `CURVE; ${NMOS}; CUT_LINE_AXIS = Y; CUT_LINE_COORD = 0.9`;

  test('the junction on a cut along Y is where SUPREM printed it', async () => {
    const [{ x, y }] = await curvesOf(`${drain}; DATAFILE_QUANTITY = net_doping`);
    const at = y.findIndex((value, row) => x[row] > 0.01 && value > 0 && y[row + 1] < 0);
    const junction = x[at] + ((x[at + 1] - x[at]) * y[at]) / (y[at] - y[at + 1]);
    const { value, absTol } = printed('zero', 'NET_DOPING');
    expect(Math.abs(junction - value)).toBeLessThan(absTol);
  });

  test('a line that misses says when the other reading would hit', async () => {
    const files = { 'wide.dat': '0 0 1\n9 0 2\n0 1 3\n9 1 4\n' };
    const cut = (at) =>
      faultsOf(`CURVE; DATAFILE = wide.dat; CUT_LINE_AXIS = X\nCUT_LINE_COORD = ${at}`, { files });
    expect(await cut(5)).toEqual([
      expect.stringMatching(/line 2: .*misses.*write CUT_LINE_AXIS = Y/),
    ]);
    expect(await cut(50)).toEqual([expect.stringMatching(/line 2: (?!.*write CUT).*misses/)]);
  });

  test('an integral across a field is exact', async () => {
    const text = 'CURVE; DATAFILE = grid.dat; INTEGRATED; INTEGRATION_DIRECTION =';
    const [overY] = (await imported(`${text} Y`)).curves;
    const [overX] = (await imported(`${text} X`)).curves;
    expect(overY.y).toEqual(near(overY.x.map((x) => 4 * x + 6)));
    expect(overX.y).toEqual(near(overX.x.map((y) => 4 + 6 * y)));
    expect([overY.x.at(-1), overX.x.at(-1)]).toEqual([2, 2]);
  });

  test('the integral of 1D data runs along it, with lengths in cm', async () => {
    const files = { 'a.csv': 'd (um),n (cm^-3)\n0,1e4\n1,3e4\n2,5e4\n' };
    const { curves, figure } = await clean('CURVE; DATAFILE = a.csv; INTEGRATED', { files });
    expect(curves[0].y).toEqual(near([0, 2, 6]));
    expect(figure.y.label).toContain('cm^{-2}');
  });

  test('ALONG_OXIDE follows the silicon side of the gate oxide, against x', async () => {
    const [{ x, y }] = await curvesOf(
      `CURVE; ${NMOS}; DATAFILE_QUANTITY = NET_DOPING; ALONG_OXIDE`,
    );
    const channel = x.findIndex((at) => at >= 0);
    const [down] = await curvesOf(
      `CURVE; ${NMOS}; DATAFILE_QUANTITY = NET_DOPING; CUT_LINE_AXIS = Y; CUT_LINE_COORD = ${x[channel]}`,
    );
    expect(y[channel]).toBeLessThan(0);
    expect(down.y.some((value) => Math.abs(value / y[channel] - 1) < 1e-9)).toBe(true);
    expect(x.at(-1)).toBeGreaterThan(x[0]);
  });

  test.each([
    ['Z', 'X', (at) => at + 10 * 1.5 + 100 * 0.5],
    ['X', 'Z', (at) => 0.5 + 10 * 1.5 + 100 * at],
    ['X', 'Y', (at) => 0.5 + 10 * at + 100 * 1.5],
    ['Y', 'Z', (at) => 1.5 + 10 * 0.5 + 100 * at],
  ])('on a plane of fixed %s, a line runs along %s', async (plane, line, exact) => {
    const [{ x, y }] = await curvesOf(
      `CURVE; DATAFILE = cube.dat; DATAFILE_DIMENSION = 3; CUT_PLANE_AXIS = ${plane}; CUT_PLANE_COORD = 0.5; CUT_LINE_AXIS = ${line}; CUT_LINE_COORD = 1.5`,
    );
    expect(x).toEqual(near([0, 1, 2]));
    expect(y).toEqual(near(x.map(exact)));
  });

  test('a 1D structure needs no cut, and ignores one', async () => {
    const text = 'PLOT 1D\nCURVE; DATAFILE = npn.str; DATAFILE_QUANTITY = NET_DOPING';
    expect(await curvesOf(`${text}; CUT_LINE_AXIS = X; CUT_LINE_COORD = 0`)).toEqual(
      await curvesOf(text),
    );
  });

  test('a global length unit converts a structure, and its cut is placed in that unit', async () => {
    const text = `CURVE; ${NMOS}; DATAFILE_QUANTITY = B; CUT_LINE_AXIS = Y; CUT_LINE_COORD =`;
    const [usual] = await curvesOf(
      `GLOBAL; LENGTH_UNIT_NAME_AND_SCALE = microns 1.0E-4\n${text} 0.25`,
    );
    const [inNm] = await curvesOf(`GLOBAL; LENGTH_UNIT_NAME_AND_SCALE = nm 1e-7\n${text} 250`);
    expect(inNm.x.at(-1)).toBeCloseTo(usual.x.at(-1) * 1000, 6);
    expect(inNm.y.at(-1) / usual.y.at(-1)).toBeCloseTo(1, 9);
  });
});

describe('other sources', () => {
  const RANGE =
    'DATAFILE_TYPE = ANALYTICAL; ANALYTICAL_XSTART = 1; ANALYTICAL_XEND = 3; ANALYTICAL_XSTEP = 1';

  test('a function of x and p is a family', async () => {
    const text = `CURVE; ${RANGE}; ANALYTICAL_FUNCTION_TYPE = F(X,P); ANALYTICAL_EXPRESSION = X**P; ANALYTICAL_PSTART = 2; ANALYTICAL_PEND = 3; ANALYTICAL_PSTEP = 1; LABEL = {a}; Y_EXPRESSION = y - x`;
    const { curves, figure } = await clean(text);
    expect(curves.map(({ y }) => y)).toEqual([
      [0, 2, 6],
      [0, 6, 24],
    ]);
    expect(figureToCsv(figure)).toContain('p = 3');
  });

  test('a function of x and y is a surface', async () => {
    const rows = await valuesOf(
      `PLOT 3D\nSURFACE; ${RANGE}; ANALYTICAL_EXPRESSION = x*y; ANALYTICAL_YSTART = 0; ANALYTICAL_YEND = 1; ANALYTICAL_YSTEP = .5`,
    );
    expect(rows).toHaveLength(9);
    for (const [x, y, z] of rows) expect(z).toBe(x * y);
  });

  test('a SPICE quantity may be an expression, against another signal, in one run', async () => {
    const text = 'CURVE; DATAFILE = runs.raw; DATAFILE_TYPE = SPICE3; DATAFILE_RECORD = 2';
    expect(
      await curvesOf(
        `${text}; DATAFILE_QUANTITY = V(out,x); SPICE3_XAXIS_QUANTITY = V(x); Y_EXPRESSION = y + V(x) + x`,
      ),
    ).toEqual([{ x: [1, 3, 5], y: [1, 8, 25] }]);
    expect(
      await curvesOf(`${text}; DATAFILE_QUANTITY = v(out); SPICE3_XAXIS_QUANTITY = 2*TIME`),
    ).toEqual([{ x: [0, 2, 4], y: [0, 5, 20] }]);
  });

  const pisces = (...names) =>
    Object.fromEntries(names.map((name) => [name, readFileSync(example(`pisces/${name}`))]));
  const map = (file, quantity) =>
    `CONTOUR; DATAFILE = ${file}; DATAFILE_TYPE = PISCES; DATAFILE_QUANTITY = ${quantity}; COLOR`;
  const shown = ({ figure }) => pickQuantity(figure.field).values;

  test('a mesh gives its own quantities, or those of its one solution', async () => {
    const files = pisces('nmos.msh', 'nmos_vg2.sol');
    const solved = await clean(map('nmos_vg2.sol', 'POTENTIAL'), { files });
    expect(shown(await clean(map('nmos.msh', 'POTENTIAL'), { files }))).toEqual(shown(solved));
    expect((await clean(map('nmos.msh', 'NET_DOPING'), { files })).graph.nodes[0].params.path).toBe(
      'nmos.msh',
    );
  });

  test('several solutions on a mesh are asked about, or listed', async () => {
    const files = pisces('nmos.msh', 'nmos_vg1.sol', 'nmos_vg2.sol');
    const text = map('nmos.msh', 'POTENTIAL');
    expect(await faultsOf(text, { files })).toEqual([
      expect.stringContaining('nmos_vg1.sol, nmos_vg2.sol'),
    ]);
    const { graph } = await importOnly(text, {
      files,
      around: { choose: async (_, all) => all[1] },
    });
    expect(graph.nodes[0].params.path).toBe('nmos_vg2.sol');
  });

  test('a type that cannot be read is refused by name, and its subkeys are kept', async () => {
    const { graph, errors } = await imported(
      `${TABLE}; DATAFILE_TYPE = MINIMOS; DOPFILE_GATE_LENGTH = 0.5`,
    );
    expect(errors[0]).toMatch(/MINIMOS file, which cannot be read/);
    expect(graph.nodes.flatMap(keptSections)).toMatchObject([
      { keyword: 'CURVE', items: [{ key: 'DOPFILE_GATE_LENGTH', value: '0.5' }] },
    ]);
  });

  test('a missing file leaves the graph that it would have had', async () => {
    const text = readFileSync(example('arsenic.pmi'), 'utf8');
    const [there, missing] = [await importOnly(text), await importOnly(text, { files: {} })];
    expect(missing.graph).toEqual(there.graph);
    expect(missing.warnings[0]).toMatchObject({
      place: 'line 12',
      cause: expect.stringContaining('nmos.str'),
    });
  });

  test('data is looked for beside the file, then in the working folder, then as VMS would spell it', async () => {
    const pathOf = async (name, ...paths) => {
      const files = Object.fromEntries(paths.map((path) => [path, '1 2\n3 4\n']));
      const { graph } = await importOnly(`CURVE; DATAFILE = ${name}`, {
        files,
        around: { workingFolder: 'work' },
      });
      return graph.nodes[0].params.path;
    };
    expect(await pathOf('a.dat', 'a.dat', 'work/a.dat')).toBe('a.dat');
    expect(await pathOf('a.dat', 'work/a.dat')).toBe('work/a.dat');
    expect(await pathOf('DISK:[RUNS]A.DAT;3', 'a.dat')).toBe('a.dat');
    expect(await pathOf('sub\\a.dat', 'sub/a.dat')).toBe('sub/a.dat');
  });
});

describe('axes and styles', () => {
  const limitsOf = async (axis, curve = 'CURVE; DATAFILE = rising.dat') => {
    const { y } = (await imported(`AXIS Y; ${axis}\n${curve}`)).figure;
    return [y.min, y.max];
  };

  test.each([
    ['MIN = 2; MAX = 4; EXPONENT = 3', [2000, 4000]],
    ['MIN = 0; MAX = 2e6; EXPONENT = 6', [0, 2e6]],
    ['LOG; MIN = 1; MAX = 1e7', [1, 1e7]],
    ['LOG; MIN = 1; MAX = 100; EXPONENT = 3', [1e3, 1e5]],
    ['LOG; MIN = -1; MAX = 7', [0.1, 1e7]],
    ['LOG; MIN = 2; MAX = 6', [100, 1e6]],
    ['LOG; MIN = 0; MAX = 1e7', [expect.any(Number), 1e7]],
  ])('%s spans %j', async (axis, limits) => {
    expect(await limitsOf(axis)).toEqual(limits);
  });

  test('ticks and annotations are scaled with the limits', async () => {
    const { graph } = await clean(
      'AXIS Y; EXPONENT = 5; MAJOR_TIC = 2.5\nCURVE; DATAFILE = rising.dat\nANNOTATE MARKER; X_LOC = 2; Y_LOC = 0.3; USE_GRAPH_COORDINATES',
    );
    expect(nodeOf(graph, 'plot').params).toMatchObject({
      yMajorTick: 2.5e5,
      annotations: ['marker x=2 y=30000 on=data'],
    });
  });

  test('a colour for the page gets a warning, unless it is the usual one', async () => {
    await clean(`GLOBAL; COLOR_0 = 1 1 1; COLOR_1 = black\nCURVE; DATAFILE = rising.dat`);
    const { warnings } = await imported(
      `GLOBAL\nCOLOR_0 = black\nCOLOR_1 = 1 1 1\nCURVE; DATAFILE = rising.dat`,
    );
    expect(warnings).toEqual([
      expect.stringMatching(/line 2: The page stays white, and its text black/),
    ]);
  });

  test('the legend names each of all columns once', async () => {
    const { figure } = await clean('CURVE; DATAFILE = rising.dat; COL_Y = ALL');
    expect(figure.traces.map(({ label }) => label)).toEqual(['col2', 'col3', 'col4']);
  });

  test('colours go by the table of the kind of plot, and by COLOR_nn', async () => {
    const colours = ['2', 'userdefined3', '3', 'Dark Orange'];
    const { figure } = await clean(
      `GLOBAL; COLOR_03 = 0 0.5 1\n${colours.map((colour) => `CURVE; DATAFILE = rising.dat; COLOR = ${colour}`).join('\n')}`,
    );
    expect(figure.traces.map(({ colour }) => colour)).toEqual([
      '#ff0000',
      '#0080ff',
      '#0080ff',
      '#ff8c00',
    ]);
    const { graph } = await clean(
      'GLOBAL; COLOR_4 = navy\nCONTOUR; DATAFILE = grid.dat; COLOR\nANNOTATE MARKER; X_LOC = 0; Y_LOC = 0; MARKER_COLOR = 2',
    );
    expect(nodeOf(graph, 'plot').params).toMatchObject({
      colours: expect.stringMatching(/^purple, blue, #000080, cyan/),
      annotations: ['marker x=0 y=0 colour=purple'],
      interpolation: 'auto',
    });
  });

  test('layers of an overlay share a reader and keep their own levels', async () => {
    const { graph, figure } = await clean(
      `PLOT OVERLAY\nCONTOUR; ${NMOS}; DATAFILE_QUANTITY = B_CHEM; COLOR; VALUES = l 3 1e15 1e17\nCONTOUR; ${NMOS}; DATAFILE_QUANTITY = AS_CHEM; VALUES = 1e18\nVALUES = 1e20; AX = 2`,
    );
    expect(typesOf(graph)).toEqual([
      'reader',
      'contour-style',
      'scale',
      'contour-style',
      'overlay-plot',
      'image-export',
    ]);
    expect([figure, ...figure.above].map(({ colourScale }) => colourScale.levels)).toEqual([
      [1e15, 1e16, 1e17],
      [1e18, 1e20],
    ]);
  });
});

test('the example is a tidy graph with one reader', async () => {
  const { graph } = await clean(readFileSync(example('arsenic.pmi'), 'utf8'), { files: FILES });
  const grid = graph.nodes.map(({ id, position }) => [
    id,
    position.x / NODE_PITCH.x,
    position.y / NODE_PITCH.y,
  ]);
  expect(grid).toEqual([
    ['nmos', 0, 1],
    ['cut', 1, 0],
    ['Arsenic', 2, 0],
    ['cut2', 1, 1],
    ['Phosphorus', 2, 1],
    ['cut3', 1, 2],
    ['Boron', 2, 2],
    ['plot', 3, 1],
    ['image', 4, 1],
  ]);
});
