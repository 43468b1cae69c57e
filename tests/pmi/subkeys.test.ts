import { expect, test } from 'vitest';
import { layoutFigure } from '../../src/plot/layout';
import { figureToCsv } from '../../src/plot/hardcopy/csv';
import { COLOUR_KEYS, SUBKEYS, UNREAD_SUBKEYS } from '../../src/pmi/keywords';
import { FILES, imported } from './imported';

const TABLE = 'CURVE; DATAFILE = table.dat';
const RISING = 'CURVE; DATAFILE = rising.dat';
const IV = 'CURVE; DATAFILE = iv.csv';
const BARS = `${TABLE}; ERRORBARS; COL_Z = 4`;
const NMOS = 'DATAFILE = nmos.str; DATAFILE_QUANTITY = AS_CHEM';
const GRID_CUT = 'CURVE; DATAFILE = grid.dat; CUT_LINE_AXIS = Y; CUT_LINE_COORD = 0.5';
const FUNCTION = 'DATAFILE_TYPE = ANALYTICAL; ANALYTICAL_EXPRESSION =';
const MAP = 'CONTOUR; DATAFILE = grid.dat';
const RELIEF = 'SURFACE; DATAFILE = grid.dat';

/** Rows are [what comes before, the item]. The file must draw differently with the item than without. */
const after = (base, ...items) => items.map((item) => [base, item]);

function sourceRows(heading) {
  const isCurve = heading === 'CURVE';
  const cut = isCurve ? '; CUT_LINE_AXIS = X; CUT_LINE_COORD = 1' : '';
  const grid = `${heading}; DATAFILE = grid.dat${cut}`;
  const cube = `${heading}; DATAFILE = cube.dat${cut}`;
  const range = (variable) =>
    [`START = 0.5`, `END = 1.5`, `STEP = 0.25`].map((end) => `ANALYTICAL_${variable}${end}`);
  return [
    [`${heading}; DATAFILE = blocks.dat${cut}`, 'DATAFILE_RECORD = 2'],
    ...after(
      grid.replace('X;', 'Y;'),
      'DATAFILE = steep.dat',
      'SKIP_LINES = 3',
      'READ_LINES = 6',
      'COL_Z = 4',
    ),
    ...after(grid, 'AX = 1', 'AY = 1', 'AZ = 1', 'MX = 2', 'MY = 2', 'MZ = 2'),
    ...after(grid, 'X_EXPRESSION = 2*x', 'Y_EXPRESSION = 2*y'),
    ...(isCurve ? [] : after(grid, 'COL_Y = 5', 'Z_EXPRESSION = z*z', 'NEGATE')),
    [`${heading}; DATAFILE = steep.dat; COL_Y = 2; COL_Z = 3${cut}`, 'COL_X = 4'],
    [
      `${heading}; ${NMOS}${isCurve ? '; CUT_LINE_AXIS = Y; CUT_LINE_COORD = 0.9' : ''}`,
      'DATAFILE_QUANTITY = B_CHEM',
    ],
    [`${grid}; ANALYTICAL_EXPRESSION = x*y`, 'DATAFILE_TYPE = ANALYTICAL'],
    [`${heading}; DATAFILE = cube.dat; READ_LINES = 18${cut}`, 'DATAFILE_DIMENSION = 3'],
    ...after(`${cube}; DATAFILE_DIMENSION = 3`, 'CUT_PLANE_AXIS = Y', 'CUT_PLANE_COORD = 2'),
    ...after(`${heading}; ${FUNCTION} x*y+y${cut}`, 'ANALYTICAL_EXPRESSION = x-y', ...range('X')),
    ...after(`${heading}; ${FUNCTION} x*y+y${cut.replace('X;', 'Y;')}`, ...range('Y')),
    ...(isCurve ? after(`CURVE; ${FUNCTION} x*p`, ...range('P')) : []),
    [
      `${heading}; ${FUNCTION} x; ANALYTICAL_FUNCTION_TYPE = F(X)${cut}`,
      'ANALYTICAL_FUNCTION_TYPE = F(X,Y)',
    ],
  ];
}

function annotationRows(kind, place, ...items) {
  const base = `${RISING}\nANNOTATE ${kind}; X_LOC = 0.5; Y_LOC = 0.5${place}`;
  const ties = ['', 'X_', 'Y_'].map((axis) => `USE_${axis}GRAPH_COORDINATES`);
  const ends = place.includes('LOC2')
    ? ['X_LOC2 = 0.9', 'Y_LOC2 = 0.9', 'LINETYPE = 2', 'LINEWIDTH = 3']
    : [];
  return after(
    base,
    'X_LOC = 0.3',
    'Y_LOC = 0.3',
    'CLIP',
    'COLOR = red',
    ...ties,
    ...ends,
    ...items,
  );
}
const CORNER = '; X_LOC2 = 0.7; Y_LOC2 = 0.7';

const ROWS = {
  GLOBAL: [
    ...COLOUR_KEYS.map((key, index) => [
      `${RISING}; COLOR = ${index}\nGLOBAL`,
      `${key} = 0.1 0.2 0.3`,
    ]),
    ...after(
      `${RISING}\nGLOBAL`,
      'HARDCOPY_DEVICE = color_eps',
      'HC_ORIENTATION = PORTRAIT',
      'HC_DPI = 50',
    ),
    ...after(`${RISING}\nGLOBAL`, 'HC_ASPECT_RATIO = 1', 'HC_XOFFSET = 0.01', 'HC_YOFFSET = 0.01'),
    ...after(
      `${RISING}\nGLOBAL`,
      'HC_SCALE_FACTOR = 0.5',
      'PLOT_SCALE_FACTOR = 0.5',
      'TEXT_SCALE = 1.2',
    ),
    ...after(`${RISING}\nGLOBAL`, 'LINEWIDTH_SCALE = 2', 'DEFAULT_FONT = 9', 'CURV_MODE'),
    [`${RISING}; LABEL = a\nGLOBAL`, 'SUPPRESS_LABELS'],
    [`${IV}\nGLOBAL`, 'UNIT_DELIMITERS = []'],
    ...after(`${MAP}; COLOR\nGLOBAL`, 'COLORMAP_TYPE = RED_BLUE', 'HIDDEN_LINE_METHOD = HISTOGRAM'),
    [`${MAP}\nGLOBAL; HARDCOPY_DEVICE = postscript`, 'SOLID_CONTOUR_LINES'],
    ...after(`CONTOUR; ${NMOS}; COLOR\nGLOBAL`, 'LENGTH_UNIT_NAME_AND_SCALE = nm 1e-7'),
    [
      'CONTOUR; DATAFILE = nmos.str; DATAFILE_QUANTITY = NET_DOPING; COLOR\nGLOBAL',
      'OXIDE_FILL = NO',
    ],
    ...after(
      `${RELIEF}\nGLOBAL`,
      '3D_VIEW = 8 45 45',
      'Z_COLORMAP_MINIMUM = 3',
      'Z_COLORMAP_MAXIMUM = 5',
    ),
  ],
  AXIS: [
    ...after(
      `${RISING}\nAXIS Y`,
      'LOG',
      'MAJOR_GRID',
      'MINOR_GRID',
      'NONUMBERING',
      'OMIT',
      'INVERT',
    ),
    ...after(`${RISING}\nAXIS X`, 'LABEL = a', 'UNITS = V', 'FORMAT = %.2f', 'MIN = 2', 'MAX = 5'),
    ...after(
      `${RISING}\nAXIS X`,
      'MAJOR_TIC = 2.5',
      'EXPONENT = 1',
      'MINOR_TIC_FREQ = 7',
      'COLOR = red',
    ),
    ...after(`${RISING}\nAXIS X`, 'MAJOR_TIC_FACTOR = 4', 'MINOR_TIC_SIZE = 3', 'THICKNESS = 3'),
    ...after(
      `${RISING}\nAXIS X; MAJOR_GRID; MINOR_GRID`,
      'MAJOR_GRID_LINETYPE = 2',
      'MINOR_GRID_LINETYPE = 4',
    ),
    [`${RISING}\nAXIS Y; LOG`, 'LOG_TIC_FREQ = 2'],
    [`${RISING}\nAXIS X; MAX = 3`, 'AUTOSCALE'],
    [`${TABLE}\nAXIS Y`, 'ABS'],
  ],
  CURVE: [
    ...sourceRows('CURVE'),
    ...after(TABLE, 'COL_Y = 3', 'SORT', 'ZSORT', 'XABS', 'YABS', 'ERRORBARS', 'SAMPLE_FREQ = 2'),
    ...after(
      TABLE,
      'LABEL = a',
      'COLOR = red',
      'LINEWIDTH = 3',
      'LINETYPE = dotted',
      'MARKER_TYPE = 2',
    ),
    ...after(TABLE, 'XAXIS_TAG = TOP', 'YAXIS_TAG = RIGHT', 'INTEGRATED'),
    ...after(`${TABLE}; MARKER_TYPE = plus`, 'MARKER_COLOR = red', 'MARKER_SIZE = 2'),
    ...after(BARS, 'MZ = 0.5', 'AZ = 1'),
    [`${TABLE}; ZSORT`, 'ZABS'],
    ['CURVE; DATAFILE = sweeps.dat', 'SWEEP'],
    ['PLOT BARCHART\nCURVE; DATAFILE = bars.dat', 'CHARACTER_DATA_IN_X_COL'],
    ...after(GRID_CUT, 'CUT_LINE_AXIS = X', 'CUT_LINE_COORD = 1.5', 'INTEGRATED'),
    ['CURVE; DATAFILE = grid.dat; DATAFILE_DIMENSION = 2; INTEGRATED', 'INTEGRATION_DIRECTION = X'],
    [`CURVE; ${NMOS}; CUT_LINE_AXIS = X; CUT_LINE_COORD = 0.1`, 'ALONG_OXIDE'],
    ...after(
      'CURVE; DATAFILE = runs.raw; DATAFILE_QUANTITY = v(out)',
      'SPICE3_XAXIS_QUANTITY = V(X)',
      'HSPICE_XAXIS_QUANTITY = v(x)',
    ),
  ],
  CONTOUR: [
    ...sourceRows('CONTOUR'),
    ...after(MAP, 'COLOR', 'GRID', 'VALUES = 1 2.5 7'),
    [`CONTOUR; ${NMOS}`, 'JUNCTIONS'],
  ],
  SURFACE: [...sourceRows('SURFACE'), [RELIEF, 'EYE_POSITION = 8 30 60']],
  'ANNOTATE BOX': [
    ...annotationRows('BOX', CORNER, 'FILLED'),
    [`${RISING}\nANNOTATE BOX; X_LOC = 0.5; Y_LOC = 0.5${CORNER}; FILLED`, 'INTERIOR_COLOR = red'],
  ],
  'ANNOTATE LINE': annotationRows('LINE', CORNER, 'ARROW', 'DOUBLE_ARROW'),
  'ANNOTATE TEXT': annotationRows(
    'TEXT',
    '; LABEL = a',
    'LABEL = b',
    'JUSTIFICATION = RIGHT',
    'ORIENTATION = VERTICAL',
    'SCALE = 2',
  ),
  'ANNOTATE MARKER': annotationRows(
    'MARKER',
    '',
    'MARKER_COLOR = red',
    'MARKER_TYPE = plus',
    'MARKER_SIZE = 2',
  ),
  'ANNOTATE ELLIPSE': annotationRows(
    'ELLIPSE',
    `${CORNER}; X_LOC3 = 0.7; Y_LOC3 = 0.65`,
    'X_LOC3 = 0.5',
    'Y_LOC3 = 0.5',
  ),
};

/** These steer the program and not a plot, and a field has no parameter p. */
const withoutEffect = (heading, key) =>
  key in UNREAD_SUBKEYS ||
  (heading === 'GLOBAL' && ['AUTOSCALE', 'WRITE_PMIFILE'].includes(key)) ||
  (heading !== 'CURVE' && key.startsWith('ANALYTICAL_P'));

const plane = (slope) =>
  [0, 1, 2].flatMap((y) => [0, 1, 2].map((x) => `${x} ${y} ${slope * x + y} ${x + 9}\n`)).join('');
const files = { ...FILES, 'steep.dat': plane(7), 'blocks.dat': `${plane(1)}\n\n${plane(4)}` };

const drawings = new Map();

/** What a file draws, to the last number, or else why it does not. */
async function drawing(text) {
  const { image, errors } = await imported(text, { files });
  expect(errors).toEqual([]);
  const { figure, ...page } = image;
  const scene = layoutFigure(figure, { ...page, monochrome: page.colours === 'monochrome' });
  return JSON.stringify([scene, figureToCsv(figure), page]);
}

const before = (text) => {
  if (!drawings.has(text))
    drawings.set(
      text,
      drawing(text).catch((error) => (error.all ? 'refused' : Promise.reject(error))),
    );
  return drawings.get(text);
};

test('every subkey in the table of keywords has a row', () => {
  const lacking = Object.entries(SUBKEYS).flatMap(([heading, subkeys]) => {
    const tried = (ROWS[heading] ?? []).map(([, item]) => item.split(' ')[0]);
    const keys = Object.keys(subkeys).filter((key) => !withoutEffect(heading, key));
    return keys.filter((key) => !tried.includes(key)).map((key) => `${heading} ${key}`);
  });
  expect(lacking).toEqual([]);
});

const CASES = Object.entries(ROWS).flatMap(([heading, rows]) =>
  rows.map(([base, item]) => [heading, item, base]),
);

test.each(CASES)('%s: %s changes the data or the scene', async (_, item, base) => {
  expect((await drawing(`${base}\n${item}`)) === (await before(base))).toBe(false);
});

test('a subkey that is ignored leaves the drawing as it was', async () => {
  expect(await drawing(`${RISING}\nDOPFILE_GATE_LENGTH = 1`)).toBe(await before(RISING));
});
