import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addNode } from '../../src/graph/edits';
import { EMPTY_GRAPH } from '../../src/graph/graph';
import { DEFAULTS_KEYS, parseDefaults, printDefaults, withDefaults } from '../../src/pmi/defaults';
import { keptSections } from '../../src/pmi/kept';
import { parsePmi } from '../../src/pmi/parse';
import { printPmi } from '../../src/pmi/print';
import { example } from '../support/files';
import { faultsOf, imported, importOnly } from './imported';

const itemsOf = (text) =>
  parsePmi(text).sections.flatMap(({ keyword, argument, items }) => [
    `${keyword}|${argument}`,
    ...items.map(({ key, value }) => `${key}|${value}`),
  ]);

function random(seed) {
  let state = seed;
  return (below) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * below);
}

test.each([
  ['axis y  left;log;Min 1;MAX=2;', ['AXIS|Y LEFT', 'LOG|', 'MIN|1', 'MAX|2']],
  ['\ufeff! note\r\n\tPLOT = 2d ! why\r', ['PLOT|2D']],
  ["CURVE; LABEL = 'it''s; so'; SORT", ['CURVE|', "LABEL|it's; so", 'SORT|']],
  ['CURVE; LABEL = a\\;b; SORT', ['CURVE|', 'LABEL|a\\;b', 'SORT|']],
  ['CURVE; LABEL = a\\\\; SORT', ['CURVE|', 'LABEL|a\\\\', 'SORT|']],
  ['CURVE\nLABEL = As; total', ['CURVE|', 'LABEL|As; total']],
  ['CURVE\nLABEL = Vd = 1; Vg = 2; COLOR = red', ['CURVE|', 'LABEL|Vd = 1; Vg = 2', 'COLOR|red']],
  ['CURVE\nLABEL = a; COLR = red', ['CURVE|', 'LABEL|a', 'COLR|red']],
  ["TITLE Ohm's law! I ; plot of May", ["TITLE|Ohm's law! I ; plot of May"]],
  ['TITLE a; AXIS X', ['TITLE|a', 'AXIS|X']],
  ['CURVE; Y_EXPRESSION = x != 1; MX = 2 ! um; really', ['CURVE|', 'Y_EXPRESSION|x != 1', 'MX|2']],
])('%j is read as %j', (text, items) => {
  expect(itemsOf(text)).toEqual(items);
});

test('any text is printed so that it reads back, on one line', () => {
  const next = random(7);
  const pieces = ["'", ';', '\\', ' ', '!', '=', '"', 'a', 'CURVE', '#', 'µ', '; LOG'];
  for (let round = 0; round < 500; round++) {
    const value = Array.from({ length: 1 + next(6) }, () => pieces[next(pieces.length)]).join('');
    const items = ['LABEL', 'Y_EXPRESSION', 'NEWER_KEY'].map((key) => ({ key, value }));
    const sections = [
      { keyword: 'TITLE', argument: value, items: [] },
      { keyword: 'CURVE', argument: '', items },
    ];
    expect(parsePmi(printPmi({ sections })).sections).toMatchObject(sections);
  }
  const broken = { keyword: 'TITLE', argument: 'a\nCURVE', items: [] };
  expect(printPmi({ sections: [broken] })).toBe('TITLE a CURVE\n');
});

test('all errors come in one pass, each with its line and the nearest word', async () => {
  const lines = [
    ['PLOT COMPAER', 'Did you mean COMPARE?'],
    ['AXIS Y LETF', 'Did you mean Y LEFT?'],
    ['MIN = low', 'MIN cannot be "low"'],
    ['CURV', 'Did you mean CURVE?'],
    ['DATAFILE = nmos.str; DATAFILE_QUANTITY = AS_CHME', 'Did you mean AS_CHEM?'],
    ['CUT_LINE_AXIS = Y; CUT_LINE_COORD = 0.9; LINETYPE = dashd', 'Did you mean dashed?'],
    ['COLOR = purpel', 'Did you mean purple?'],
    ['LINEWIDHT = 2', 'Did you mean LINEWIDTH?'],
    ['CURVE; DATAFILE = table.dat; DATAFILE_TYPE = ASCCI', 'Did you mean ASCII?'],
    ['COL_Y = 9', 'no numbers in column 9'],
    ['Y_EXPRESSION = sqr(y)', 'Did you mean sqrt?'],
    ["LABEL = 'open", 'quote after LABEL is not closed'],
    ['ANNOTATE TEKST', 'Did you mean TEXT?'],
    ['ANNOTATE LINE; X_LOC = 0; Y_LOC = 0; X_LOC2 = 1', 'has no Y_LOC2'],
  ];
  const faults = await faultsOf(lines.map(([line]) => line).join('\n'));
  expect(faults.map((fault) => fault.split(':')[0])).toEqual(
    lines.map((_, at) => `test.pmi, line ${at + 1}`),
  );
  expect(faults).toEqual(lines.map(([, words]) => expect.stringContaining(words)));
});

test.each([
  ['', 'nothing to plot'],
  ['MIN = 1\nCURVE; DATAFILE = table.dat', 'before any main keyword'],
  ['PLOT 3D\nCONTOUR; DATAFILE = grid.dat', 'takes no CONTOUR'],
  ['CURVE; COLOR = red', 'no DATAFILE'],
  ['CURVE; DATAFILE = iv.csv; Y_EXPRESSION = 2*y\nX_EXPRESSION = (x', 'line 2'],
  ['CONTOUR; DATAFILE = npn.str', 'needs 2D data'],
  ['CONTOUR; DATAFILE = grid.dat; VALUES = e 3', 'line 1'],
  ['AXIS X; LOG MIN = 1\nCURVE; DATAFILE = table.dat', 'between two subkeys'],
])('%j is refused', async (text, words) => {
  expect(await faultsOf(text)).toEqual([expect.stringContaining(words)]);
});

test('unknown subkeys warn, and are kept with their sections', async () => {
  const { graph, warnings } = await imported(
    "GLOBAL; GLOSS\nAXIS Y RIGHT; SHADOW = 2\nCURVE; DATAFILE = rising.dat; SMOOTHING = 'a; b'\nANNOTATE MARKER; X_LOC = 0; Y_LOC = 0; HALO",
  );
  expect(warnings.map((warning) => /line \d/.exec(warning)[0])).toEqual([
    'line 1',
    'line 2',
    'line 3',
    'line 4',
  ]);
  expect(graph.nodes.flatMap(keptSections)).toMatchObject([
    { keyword: 'CURVE', items: [{ key: 'SMOOTHING', value: 'a; b' }] },
    { keyword: 'GLOBAL', items: [{ key: 'GLOSS' }] },
    { keyword: 'AXIS', argument: 'Y RIGHT', items: [{ key: 'SHADOW', value: '2' }] },
    { keyword: 'ANNOTATE', argument: 'MARKER 1', items: [{ key: 'HALO' }] },
  ]);
});

test('a damaged file gives a graph that runs or errors of its own, never a crash', async () => {
  const next = random(11);
  const arsenic = readFileSync(example('arsenic.pmi'), 'utf8');
  const seeds = [
    arsenic.replaceAll(/nmos\.str; DATAFILE_TYPE = SUPREM4; DATAFILE_QUANTITY = \w+/g, 'grid.dat'),
    'PLOT BARCHART\nGLOBAL; COLOR_2 = 1 0 0; HC_DPI = 90\nAXIS Y; EXPONENT = 2; MAX = 3\nCURVE; DATAFILE = iv.csv; COL_X = 1; COL_Y = 2 3; ERRORBARS; MY = 2; ZSORT; Y_EXPRESSION = y + x',
    'PLOT OVERLAY\nAXIS Z; LOG; MIN = 1\nCONTOUR; DATAFILE = cube.dat; DATAFILE_DIMENSION = 3; CUT_PLANE_AXIS = X; COLOR; VALUES = e 3 1 5; MX = 2',
    'PLOT 3D\nSURFACE; DATAFILE_TYPE = ANALYTICAL; ANALYTICAL_EXPRESSION = x*y; ANALYTICAL_XSTEP = 1; ANALYTICAL_YSTEP = 1; EYE_POSITION = 8 20 30',
  ].map((text) => text.split(/(?=[\s;])/));
  const words = [
    ...seeds.flat(),
    ' 0',
    ' -1',
    ' 1e308',
    ' 1e-320',
    " '",
    ' constructor',
    ' __proto__',
    '\0',
    ' ALL',
  ];
  const outcomes = { ran: 0, refused: 0 };
  for (let round = 0; round < 200; round++) {
    const parts = [...seeds[round % seeds.length]];
    for (let edits = 1 + next(2); edits > 0; edits--) {
      parts.splice(next(parts.length), next(2), ...(next(3) ? [words[next(words.length)]] : []));
    }
    const text = parts.join('');
    const faults = await faultsOf(text);
    const errors = faults.length > 0 ? [] : (await imported(text)).errors;
    expect(
      [text, ...errors].filter((error) => /Unexpected failure|The setting "/.test(error)),
    ).toEqual([]);
    outcomes[faults.length > 0 ? 'refused' : 'ran']++;
  }
  expect(Math.min(outcomes.ran, outcomes.refused)).toBeGreaterThan(30);
});

const DEFAULTS = `! Mine
hc_orientation = PORTRAIT; 3d_view = 6, 30, 60
default_font courier; color_2 = 0.7 0.7 0.7
hardcopy = postscript; autoscale = yes; write_pmifile = no; oxide_fill = NO
solid_contour_lines; hidden_line_method = horizon
plot_scale_factor = 0.5; text_scale = 2; linewidth_scale = 3
z_colormap_minimum = 1; z_colormap_maximum = 4
length_unit_name_and_scale = nm 1e-7
`;

test('the defaults file is read, and printed so that it reads back', () => {
  const { defaults, warnings } = parseDefaults(DEFAULTS, 'defaults');
  expect(warnings).toEqual([]);
  expect(defaults).toMatchObject({
    HC_ORIENTATION: 'portrait',
    AUTOSCALE: 'YES',
    WRITE_PMIFILE: 'NO',
  });
  expect(DEFAULTS_KEYS.map(({ key }) => key)).toEqual(
    expect.arrayContaining(Object.keys(defaults)),
  );
  expect(parseDefaults(printDefaults(defaults), 'again').defaults).toEqual(defaults);
});

test('a wrong default is left out, with its line', () => {
  const { defaults, warnings } = parseDefaults(
    'text_scal = 2\nhardcopy = pgn\ntext_scale = 3',
    'd',
  );
  expect(defaults).toEqual({ TEXT_SCALE: '3' });
  expect(warnings).toMatchObject([
    { place: 'line 1', remedy: 'Did you mean TEXT_SCALE?' },
    { place: 'line 2' },
  ]);
});

test('defaults become ordinary settings of new nodes, below their own', () => {
  const node = (id, params = {}) => ({
    id,
    type: `${id}-${id === 'image' ? 'export' : 'plot'}`,
    params,
    position: { x: 0, y: 0 },
  });
  const graph = [
    node('surface', { polar: 10 }),
    node('contour'),
    node('image'),
    node('line'),
  ].reduce(addNode, EMPTY_GRAPH);
  const { nodes } = withDefaults(
    graph,
    ['surface', 'contour', 'image'],
    parseDefaults(DEFAULTS, 'd').defaults,
  );
  expect(nodes.map(({ params }) => params)).toMatchObject([
    {
      radius: 6,
      azimuth: 30,
      polar: 10,
      min: 1,
      max: 4,
      font: 'courier',
      textScale: 2,
      lineScale: 3,
    },
    { lineType: 'solid', materials: 'off', colours: expect.stringMatching(/^#b3b3b3, blue/) },
    { format: 'ps', colours: 'monochrome', orientation: 'portrait', width: 400, height: 300 },
    {},
  ]);
  expect(nodes[3].params).toEqual({});
});

test('a command file overrides the defaults', async () => {
  const { defaults } = parseDefaults(DEFAULTS, 'd');
  const { graph } = await importOnly(
    'GLOBAL; TEXT_SCALE = 1.5\nCURVE; DATAFILE = rising.dat; COLOR = 2',
    { defaults },
  );
  expect(graph.nodes.map(({ params }) => params)).toMatchObject([
    {},
    { colour: '#b3b3b3' },
    { textScale: 1.5, font: 'courier' },
    {},
  ]);
});
