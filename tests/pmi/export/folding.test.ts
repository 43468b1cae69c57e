import { describe, expect, it } from 'vitest';
import { expectClose } from '../../support/meshes';
import { EXAMPLES, expectFaithful, exported, opened } from './exporting';

const grid = [0, 1, 2].flatMap((y) => [0, 1, 2].map((x) => `${x} ${y} ${2 * x + 3 * y}\n`));
const FILES = {
  ...EXAMPLES,
  'line.csv': 'depth (um),I (A),V,dI (A)\n0,1,5,0.1\n1,-2,6,0.2\n2,-4,7,0.3\n',
  'other.csv': 'depth (nm),I (mA)\n0,1000\n500,3000\n',
  'gap.dat': 'a b\n0 1\n1 *\n2 3\n',
  'runs.dat': 'a b\n0 1\n1 2\n\n\n0 10\n1 20\n',
  'grid.dat': grid.join(''),
  'math.dat': 'V_{th} 3\nV_{fb} 4\n',
  'box.dat': [0, 1].flatMap((z) => grid.map((row) => row.replace(/ (?=\S+\n)/, ` ${z} `))).join(''),
  'names.csv': 'wafer,yield\nfirst lot,3\nC,4\n',
};
const read = (path, more) => ['reader', { path, ...more }];
const [table, process] = [read('line.csv'), read('nmos.str')];
const field = read('grid.dat', { xyz: true });
const cut = (more) => ['cutline', { x: 0.9, quantity: 'AS_CHEM', ...more }];
const formula = (expression, more) => ['expression', { expression, ...more }];
const [line, map, surface] = [['line-plot'], ['contour-plot'], ['surface-plot']];

/** Each step is fed by the one before. */
const chain = (...steps) =>
  exported(
    Object.fromEntries(
      steps.map(([type, settings = {}], at) => [
        `n${at}`,
        [type, settings, ...(at ? [`n${at - 1}`] : [])],
      ]),
    ),
    FILES,
  );
const linesOf = ({ text }) => text.split('\n').map((each) => each.trim());

describe('what a .pmi can say stays in it', () => {
  it.each([
    [
      'a vertical cut',
      [process, cut(), line],
      'DATAFILE = ../../nmos.str; DATAFILE_TYPE = SUPREM4; DATAFILE_QUANTITY = AS_CHEM; CUT_LINE_AXIS = Y; CUT_LINE_COORD = 0.9',
    ],
    [
      'a horizontal cut',
      [process, cut({ direction: 'horizontal', x: undefined, y: 0.1 }), line],
      'CUT_LINE_AXIS = X; CUT_LINE_COORD = 0.1',
    ],
    ['a cut through the middle', [process, cut({ x: undefined }), line], 'CUT_LINE_AXIS = Y'],
    [
      'a cut along the oxide',
      [process, ['cutline', { direction: 'interface', abscissa: 'x' }], line],
      'ALONG_OXIDE',
    ],
    [
      'an integral',
      [process, ['integrate-across', { quantity: 'B' }], line],
      'INTEGRATED; INTEGRATION_DIRECTION = Y; DATAFILE_QUANTITY = B',
    ],
    [
      "a solution's mesh",
      [read('pisces/nmos_vg2.sol'), ['contour-plot', { quantity: 'ELECTRONS' }]],
      'PLOT 2D; DATAFILE_TYPE = PISCES',
    ],
    [
      'columns',
      [read('line.csv', { against: 'V' }), ['line-plot', { quantity: 'I' }]],
      'COL_X = 3; COL_Y = 2',
    ],
    ['labels', [read('names.csv'), ['bar-chart']], 'PLOT BARCHART; CHARACTER_DATA_IN_X_COL'],
    [
      'labels in mathmode',
      [read('math.dat'), ['bar-chart', { mathNames: true }]],
      'DATAFILE = ../../math.dat',
    ],
    ['error bars', [read('line.csv', { errors: 'I = dI' }), line], 'ERRORBARS; COL_Z = 4'],
    [
      'two scales',
      [table, ['scale', { multiply: 2, add: 1 }], ['scale', { multiply: 3 }], line],
      'MY = 6; AY = 3',
    ],
    [
      'a change of unit',
      [process, cut(), ['scale', { target: 'position', convert: 'nm' }], line],
      'MX = 1000; UNITS = nm',
    ],
    ['a magnitude', [table, ['scale', { abs: true, multiply: 2 }], line], 'YABS; MY = 2'],
    [
      'a shifted magnitude',
      [table, ['scale', { abs: true, add: -1 }], line],
      'Y_EXPRESSION = abs(y)-1',
    ],
    [
      'a scale and then an expression',
      [table, ['scale', { add: 1 }], formula('I^2*depth'), line],
      'Y_EXPRESSION = (y+1)**2*x',
    ],
    [
      'two expressions',
      [table, formula('V-1'), formula('1/value', { xExpression: 'x+value' }), line],
      'COL_Y = 3; Y_EXPRESSION = 1/(y-1); X_EXPRESSION = x+(y-1)',
    ],
    [
      'a derivative on a cut',
      [process, cut(), formula('deriv(AS_CHEM, position)'), line],
      'Y_EXPRESSION = deriv(y, x)',
    ],
    [
      'a thinned and sorted curve',
      [
        table,
        ['sample', { every: 2, edges: false }],
        ['scale', { target: 'position', negate: true }],
        ['sort'],
        line,
      ],
      'SAMPLE_FREQ = 2; MX = -1; SORT',
    ],
    [
      'a unit of length before a cut',
      [process, ['scale', { target: 'position', convert: 'nm' }], cut({ x: 900 }), line],
      'LENGTH_UNIT_NAME_AND_SCALE = nm 1e-7; CUT_LINE_COORD = 900',
    ],
    [
      'a constant',
      [['function', { expression: 'sin(pi*x)', xStop: 2 }], line],
      `ANALYTICAL_EXPRESSION = sin(${Math.PI}*x); ANALYTICAL_XSTEP = 0.01`,
    ],
    [
      'a family',
      [['function', { expression: 'p*x', family: true, pStart: -1, pStop: 1, pStep: 2 }], line],
      'ANALYTICAL_EXPRESSION = (-1)*x; ANALYTICAL_EXPRESSION = 1*x',
    ],
    [
      'a function of two variables',
      [['function-2d', { xStep: 1, yStep: 1 }], surface],
      'PLOT 3D; ANALYTICAL_FUNCTION_TYPE = F(X,Y)',
    ],
    [
      'a mirrored table',
      [field, ['scale', { target: 'x', multiply: -2 }], map],
      'PLOT 2D; MX = -2',
    ],
    ['a moved mesh', [process, ['scale', { target: 'y', add: 1 }], map], 'PLOT OVERLAY; AY = 1'],
    ['a negated map', [field, ['contour-plot', { negate: true }]], 'NEGATE'],
    ['a negated surface', [field, ['surface-plot', { negate: true }]], 'MZ = -1'],
  ])('%s', async (_, steps, wanted) => {
    const made = await chain(...steps);
    expect(linesOf(made)).toEqual(expect.arrayContaining(wanted.split('; ')));
    expect(made.names).toHaveLength(1);
    await expectFaithful(made);
  });
});

describe('units on a shared axis', () => {
  it('become factors, since a .pmi converts none', async () => {
    const made = await exported(
      { a: table, b: read('other.csv'), plot: ['line-plot', {}, 'a', 'b'] },
      FILES,
    );
    expect(linesOf(made)).toEqual(expect.arrayContaining(['MX = 0.001', 'MY = 0.001']));
    const { x, y } = (await opened(made.paths[0], made.files)).figure.traces[1];
    expect([...x, ...y]).toEqual([0, 0.5, 1, 3]);
  });

  it('become factors in an overlay too', async () => {
    const nm = ['scale', { target: 'position', convert: 'nm' }, 'process'];
    const made = await exported(
      { process, nm, um: ['contour-style', {}, 'process'], plot: ['overlay-plot', {}, 'nm', 'um'] },
      FILES,
    );
    expect(linesOf(made).filter((each) => each === 'MX = 1000')).toHaveLength(2);
    await expectFaithful(made);
  });
});

describe('what it cannot say goes to a column file, with the reason', () => {
  it.each([
    ['an oblique cut', [process, ['cutline', { direction: 'two-point' }], line], 'along an axis'],
    ['a cut of one material', [process, cut({ material: 'silicon' }), line], 'one material'],
    ['log interpolation', [process, cut({ interpolation: 'log' }), line], 'linearly'],
    [
      'a magnitude before a cut',
      [process, ['scale', { abs: true }], ['cutline', { x: 0.9 }], line],
      'before a cut',
    ],
    ['an integral within limits', [process, ['integrate-across', { to: 0.2 }], line], 'no limits'],
    ['two quantities', [process, cut(), formula('AS_CHEM - B'), line], 'several quantities'],
    ['an operator of our own', [table, formula('I > 0 ? 1 : 2'), line], '"?"'],
    ['random numbers', [['function', { expression: 'ran(x)', seed: 7 }], line], '"ran"'],
    ['a gap that would be read as zero', [read('gap.dat'), line], 'missing values'],
    ['one block of several', [read('runs.dat', { dataset: 2 }), line], 'one of the datasets'],
    [
      'a plane through a volume',
      [read('box.dat', { volume: true }), ['cut-plane', { at: 0.5 }], map],
      'only through MINIMOS',
    ],
    ['a falling order', [table, ['sort', { order: 'falling' }], line], 'same numbers'],
    ['a resampled curve', [table, ['resample'], line], '"n1"'],
    ['an expression under a surface', [field, formula('z**2'), surface], 'no expressions'],
    ['two quantities on a mesh', [process, formula('AS_CHEM - B'), map], 'new triangles'],
  ])('%s', async (_, steps, reason) => {
    const made = await chain(...steps);
    const plot = `n${steps.length - 1}`;
    expect(made.names).toEqual([`${plot}.pmi`, `${plot}.1.dat`]);
    expect(made.notes.join()).toContain(reason);
    expect(
      linesOf(made)
        .filter((each) => each.startsWith('!'))
        .join(),
    ).toContain(reason);
    await expectFaithful(made);
  });

  it("a value for each cell, at the cell's centre", async () => {
    const { files, notes } = await chain(field, ['gradient', {}], map);
    const rows = files['out/figures/n2.1.dat'].trim().split('\n').slice(1);
    expectClose(
      rows.flatMap((row) => row.split('\t').map(Number)),
      [0.5, 1.5].flatMap((y) => [0.5, 1.5].flatMap((x) => [x, y, Math.hypot(2, 3)])),
    );
    expect(notes.join()).toContain('stands at its centre');
  });

  it('an overlay layer in another unit, which POSTMINI would not convert', async () => {
    const layer = (path) => ['contour-style', {}, path];
    const made = await exported(
      {
        a: read('um.dat', { xyz: true }),
        b: read('nm.dat', { xyz: true }),
        one: layer('a'),
        two: layer('b'),
        plot: ['overlay-plot', {}, 'one', 'two'],
      },
      Object.fromEntries(
        ['um', 'nm'].map((unit) => [`${unit}.dat`, `x(${unit}) y(${unit}) z\n${grid.join('')}`]),
      ),
    );
    expect(made.names).toEqual(['plot.pmi', 'plot.1.dat']);
    expect(made.files['out/figures/plot.1.dat']).toMatch(
      /^x \(um\)\ty \(um\)\tz\n0\t0\t0\n0.001\t0\t2\n/,
    );
    await expectFaithful(made);
  });

  it('labels that only look like mathmode', async () => {
    const { paths, files } = await chain(read('math.dat'), ['bar-chart']);
    expect((await opened(paths[0], files)).figure.x.categories).toEqual([
      'V_\\{th\\}',
      'V_\\{fb\\}',
    ]);
  });

  it('error bars that were scaled with their curve', async () => {
    const { paths, files } = await chain(
      read('line.csv', { errors: 'I = dI' }),
      ['scale', { multiply: 10 }],
      line,
    );
    const { yErrors } = (await opened(paths[0], files)).figure.traces[0];
    expect([...yErrors.low, ...yErrors.high]).toEqual([9, -22, -43, 11, -18, -37]);
  });
});
