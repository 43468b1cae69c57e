import { FONTS, LINE_TYPES, MARKER_TYPES } from '../../../src/data/styles';
import { randomFrom } from '../../support/random-meshes';

const lattice = [0, 1, 2, 3].flatMap((y) =>
  [1, 2, 3, 4].map((x) => `${x} ${y} ${x * x - y + 3}\n`),
);
export const TABLES = {
  'iv.dat': '1 2 30 0.1\n3 -1 20 0.2\n2 4 50 0.3\n4 6 10 0.2\n5 7 40 0.1\n',
  'sweeps.dat': '1 1\n2 2\n3 4\n1 2\n2 4\n3 7\n',
  'lots.dat': 'first\\;lot 3 4\nsecond 5 1\nthird 2 2\n',
  'xyz.dat': lattice.join(''),
};

/** A command file of this kind, from the manual's keywords and a few unknown ones. */
export function randomPmi(kind, seed) {
  const random = randomFrom(seed);
  const one = (...choices) => choices[Math.floor(random() * choices.length)];
  const some = (...items) => items.filter(() => random() < 0.3);
  const several = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);
  const section = (heading, ...items) => [heading, ...items.flat()].join('\n  ');
  const colour = () => one('red', 'navy', 'tomato', '4', '9', '13');
  const label = () => one('Depth', "'a; b'", 'V_{gs} \\mu', 'two\\;words');
  const isCompare = kind === 'COMPARE';

  const structure = () =>
    `DATAFILE = nmos.str; DATAFILE_TYPE = SUPREM4; DATAFILE_QUANTITY = ${one('B', 'AS_CHEM', 'NET_DOPING')}`;
  const analytical =
    'DATAFILE_TYPE = ANALYTICAL; ANALYTICAL_XSTART = 1; ANALYTICAL_XEND = 3; ANALYTICAL_XSTEP = 0.25';
  const curveSources = [
    () => [
      'DATAFILE = iv.dat; DATAFILE_TYPE = ASCII',
      one('COL_Y = 2', 'COL_Y = 3', 'COL_Y = 2 3', 'COL_Y = 2; COL_Z = 4; ERRORBARS'),
      ...some('SORT', 'SAMPLE_FREQ = 2', 'SKIP_LINES = 1'),
    ],
    () => ['DATAFILE = sweeps.dat; DATAFILE_TYPE = ASCII', ...some('SWEEP')],
    () => [
      structure(),
      one(
        'CUT_LINE_AXIS = Y; CUT_LINE_COORD = 0.9',
        'CUT_LINE_AXIS = X; CUT_LINE_COORD = 0.1',
        'ALONG_OXIDE',
        'INTEGRATED; INTEGRATION_DIRECTION = Y',
      ),
    ],
    () => [analytical, 'ANALYTICAL_FUNCTION_TYPE = F(X); ANALYTICAL_EXPRESSION = exp(-x)*sin(3*x)'],
    () => [
      analytical,
      'ANALYTICAL_FUNCTION_TYPE = F(X,P); ANALYTICAL_EXPRESSION = p*x**2; ANALYTICAL_PSTART = 1; ANALYTICAL_PEND = 2; ANALYTICAL_PSTEP = 1',
    ],
  ];
  const curve = () => {
    const source = one(...curveSources)();
    const takesOneY = !source.includes('COL_Y = 2 3');
    return section(
      'CURVE',
      source,
      some('MX = 2.5', 'AX = 1', 'MY = -3', 'AY = 0.5', 'YABS', 'XABS'),
      takesOneY && random() < 0.25 ? one('Y_EXPRESSION = abs(y)**0.5+x', 'X_EXPRESSION = x*x') : [],
      some(
        `LABEL = ${label()}`,
        `COLOR = ${colour()}`,
        `LINETYPE = ${one(...LINE_TYPES)}`,
        'LINEWIDTH = 2',
        `MARKER_TYPE = ${one(...MARKER_TYPES)}`,
        `MARKER_COLOR = ${colour()}`,
        'MARKER_SIZE = 1.5',
        'SHEEN = 3',
      ),
      isCompare ? some('XAXIS_TAG = TOP', 'YAXIS_TAG = RIGHT') : [],
    );
  };
  const bars = () =>
    section(
      'CURVE',
      'DATAFILE = lots.dat; DATAFILE_TYPE = ASCII; CHARACTER_DATA_IN_X_COL',
      `COL_Y = ${one(2, 3)}`,
      some('MY = 2', `COLOR = ${colour()}`, `LABEL = ${label()}`),
    );
  const field = () =>
    one(
      () => [
        'DATAFILE = xyz.dat; DATAFILE_TYPE = ASCII; COL_X = 1; COL_Y = 2; COL_Z = 3',
        ...some('MX = 2', 'AY = 1', 'MZ = 10', 'AZ = 1'),
      ],
      () => [
        analytical,
        'ANALYTICAL_FUNCTION_TYPE = F(X,Y); ANALYTICAL_EXPRESSION = x*y+1; ANALYTICAL_YSTART = 0; ANALYTICAL_YEND = 2; ANALYTICAL_YSTEP = 0.5',
      ],
      () => [structure()],
    )();
  const contour = () =>
    section(
      'CONTOUR',
      field(),
      some('COLOR', 'JUNCTIONS', 'GRID', 'NEGATE', 'VALUES = 2 5 1e17', 'SHEEN = 3'),
      kind === 'OVERLAY' ? some('MY = 2', 'AX = 0.5', 'Z_EXPRESSION = abs(z)+1') : [],
    );
  const data = {
    '1D': () => [curve()],
    COMPARE: () => several(3, curve),
    BARCHART: () => several(2, bars),
    '2D': () => [contour()],
    OVERLAY: () => several(2, contour),
    '3D': () => [section('SURFACE', field(), some('EYE_POSITION = 6 -60 70', 'SHEEN = 3'))],
  }[kind]();

  const isFlat = ['1D', 'COMPARE', 'BARCHART'].includes(kind);
  const axis = (name, ...more) =>
    section(
      `AXIS ${name}`,
      some(`LABEL = ${label()}`, 'UNITS = cm^{-3}', 'MINOR_TIC_FREQ = 2', 'SHEEN', ...more),
      isCompare
        ? some(
            `COLOR = ${colour()}`,
            'FORMAT = %.2e',
            'MAJOR_GRID',
            'MAJOR_GRID_LINETYPE = 2',
            'MINOR_GRID',
            'THICKNESS = 2',
            'NONUMBERING',
            'MINOR_TIC_SIZE = 1',
            'MAJOR_TIC_FACTOR = 3',
          )
        : [],
    );
  const axes = [
    kind === 'BARCHART'
      ? axis('X')
      : axis(
          'X',
          one(
            'MIN = -2; MAX = 20; MAJOR_TIC = 5',
            'AUTOSCALE',
            'EXPONENT = -1; MIN = -30; MAX = 70',
          ),
        ),
    isFlat
      ? axis('Y', one('LOG', 'ABS', 'EXPONENT = 2'))
      : axis('Y', 'MIN = -0.5', ...(kind === '3D' ? [] : ['INVERT'])),
    ...(isFlat ? [] : [axis('Z', one('LOG', 'EXPONENT = 1'))]),
  ];
  const at = () => [
    'X_LOC = 0.25; Y_LOC = 0.75',
    ...(kind === '3D' ? [] : some('USE_GRAPH_COORDINATES')),
  ];
  const to = () => [...at(), 'X_LOC2 = 0.5; Y_LOC2 = 0.9', ...some(`COLOR = ${colour()}`)];
  const annotations = some(
    section(
      'ANNOTATE TEXT',
      at(),
      `LABEL = ${label()}`,
      some('JUSTIFICATION = CENTERED', 'ORIENTATION = VERTICAL', 'SCALE = 1.5', 'CLIP', 'SHEEN'),
    ),
    section('ANNOTATE LINE', to(), some(one('ARROW', 'DOUBLE_ARROW'), 'LINETYPE = dotted')),
    section('ANNOTATE BOX', to(), some('FILLED', `INTERIOR_COLOR = ${colour()}`)),
    section('ANNOTATE MARKER', at(), some('MARKER_TYPE = plus', `MARKER_COLOR = ${colour()}`)),
    section('ANNOTATE ELLIPSE', to(), some('X_LOC3 = 0.45; Y_LOC3 = 0.8')),
  );
  const global = section(
    'GLOBAL',
    some(
      'COLOR_13 = 0.1 0.35 0.8',
      'COLOR_4 = 0.9 0.2 0.5',
      `DEFAULT_FONT = ${one(...FONTS)}`,
      'TEXT_SCALE = 1.2',
      'LINEWIDTH_SCALE = 2',
      'UNIT_DELIMITERS = []',
      'SUPPRESS_LABELS',
      'SHEEN = 3',
      `COLORMAP_TYPE = ${one('RED_BLUE', 'GRAY_SCALE')}`,
      'PLOT_SCALE_FACTOR = 0.75',
      'HARDCOPY_DEVICE = color_eps',
    ),
    random() < 0.15 ? 'HIDDEN_LINE_METHOD = HISTOGRAM' : [],
    random() < 0.15 ? 'LENGTH_UNIT_NAME_AND_SCALE = nm 1e-7' : [],
  );
  const titles = some(`TITLE ${label()}`, ...(isCompare ? ['TITLE Second'] : []));
  return `${[`PLOT ${kind}`, global, ...titles, ...axes, ...data, ...annotations].join('\n')}\n`;
}
