import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { integrateField } from '../../../src/math/integrate';
import { integrateVolume } from '../../../src/math/volume-measures';
import { evaluate } from '../../nodes/evaluate';
import { attempt, columnsOf, encode, read } from '../support';
import {
  CAPACITOR,
  CAPACITOR_DATA,
  datasetText,
  gridText,
  logText,
  PROFILES,
  TRANSFER,
} from './sample';

const GRID = gridText(CAPACITOR);
const DATA = datasetText(CAPACITOR, CAPACITOR_DATA);
const LOG = logText(TRANSFER);

const withGrid = (text) => ({ companions: [{ path: 'in.grd', bytes: encode(text) }] });
const onGrid = (grid, datasets) => read(datasetText(grid, datasets), withGrid(gridText(grid)));
const valuesOf = (data, name) => [...pickQuantity(data, name).values];
const inSquareMicrons = (field, quantity, material) =>
  integrateField(field, quantity, { material }, expect.unreachable).value / 1e-8;
const ones = ({ x }) => ({ ...x, unit: '1', values: x.values.map(() => 1) });

describe('a DF-ISE grid with its dataset', () => {
  it('shares values out by ascending vertex, and keeps repeated names apart by region', () => {
    const { dataset, warnings } = onGrid(CAPACITOR, CAPACITOR_DATA);
    expect(warnings).toEqual([]);
    expect(dataset).toMatchObject({ points: 6, yDown: true, current: 'DopingConcentration' });
    expect(dataset.x).toMatchObject({
      unit: 'um',
      hints: { assumedUnit: "Sentaurus's convention" },
    });
    expect(valuesOf(dataset, 'POTENTIAL')).toEqual(
      [...dataset.x.values].map((x, at) => x - 3 * dataset.y.values[at]),
    );
    expect(valuesOf(dataset, 'NET_DOPING')).toEqual([-1e16, 3e16, 3e16, -1e16, NaN, NaN, NaN, NaN]);
    expect(dataset.facts).toEqual([{ name: 'Mesh', value: 'in.grd', unit: '' }]);
    expect(valuesOf(dataset, 'EMAG')).toEqual([5, 5, 5, 5, 13, 13, 13, 13]);
    expect(pickQuantity(dataset, 'EY')).toMatchObject({ name: 'ElectricField_y', unit: 'V/cm' });
    expect(inSquareMicrons(dataset, pickQuantity(dataset, 'POTENTIAL'), 'oxide')).toBeCloseTo(
      1.75,
      12,
    );
    expect(
      dataset.cells.contacts.map(({ name, edges }) => [
        name,
        [...edges].map((at) => dataset.y.values[at]),
      ]),
    ).toEqual([['gate', [-0.5, -0.5]]]);
  });

  it('keeps a stored magnitude beside its vector', () => {
    const stored = { name: 'ElectricField', validity: ['bulk'], values: [6, 6, 6, 6] };
    const { dataset } = onGrid(CAPACITOR, [...CAPACITOR_DATA, stored]);
    expect(
      ['EMAG', 'ElectricField-Vector', 'EX'].map((name) => valuesOf(dataset, name)[0]),
    ).toEqual([6, 5, 3]);
  });

  it("counts a contact's vertices where the validity names it", () => {
    const { dataset } = onGrid(CAPACITOR, [
      { name: 'T', validity: ['gate', 'bulk'], values: [0, 1, 2, 3, 4, 5] },
    ]);
    expect(valuesOf(dataset, 'T').slice(0, 4)).toEqual([0, 2, 3, 5]);
  });

  it('gives both halves of a rectangle its value, and warns where the order is in doubt', () => {
    const cells = (validity) =>
      onGrid(CAPACITOR, [{ name: 'S', location: 'element', validity, values: [1, 2, 7] }]);
    const { dataset, warnings } = cells(['bulk', 'gate oxide']);
    expect([valuesOf(dataset, 'S'), dataset.quantities[0].onCells, warnings]).toEqual([
      [1, 2, 7, 7],
      true,
      [],
    ]);
    expect(cells(['gate oxide', 'bulk']).warnings).toEqual([
      expect.stringMatching(/ascending element number/),
    ]);
  });

  it('points y up when the oxide lies above', () => {
    const vertices = CAPACITOR.vertices.map(([x, y]) => [x, -y]);
    expect(read(gridText({ ...CAPACITOR, vertices })).dataset).toMatchObject({
      yDown: false,
      quantities: [],
    });
  });

  it('reads a 1D grid as a curve', () => {
    const line = {
      vertices: [[2], [0], [1]],
      elements: [
        [1, 2, 0],
        [1, 1, 2],
        [0, 1],
      ],
      regions: { all: ['Silicon', 0, 1], top: ['Contact', 2] },
    };
    const { dataset } = onGrid(line, [
      { name: 'eDensity', validity: ['all'], values: [30, 10, 20] },
    ]);
    expect([[...dataset.x.values], valuesOf(dataset, 'ELECTRONS')]).toEqual([
      [0, 1, 2],
      [10, 20, 30],
    ]);
  });

  it('fills an outline that has a hole', () => {
    const square = (low, high) => [
      [low, low],
      [high, low],
      [high, high],
      [low, high],
    ];
    const { dataset } = read(
      gridText({
        type: 'boundary',
        vertices: [...square(1, 2), ...square(0, 4)],
        edges: [
          [0, 1],
          [1, 2],
          [2, 3],
          [3, 0],
          [4, 5],
          [5, 6],
          [6, 7],
          [7, 4],
        ],
        elements: [
          [4, 8, -4, -3, -2, -1, 4, 6, 5, 7],
          [4, 4, 0, 1, 2, 3],
        ],
        regions: { ring: ['Oxide', 0], wire: ['Silicon', 1] },
      }),
    );
    expect(['ring', 'wire'].map((name) => inSquareMicrons(dataset, ones(dataset), name))).toEqual([
      expect.closeTo(15, 9),
      expect.closeTo(1, 9),
    ]);
  });

  it.each([
    ['tetrahedron', 5, ['012', '014', '024', '124'], 1, 0.75],
    ['pyramid', 6, ['0132', '014', '134', '324', '204'], 2, 0.75],
    ['prism', 7, ['012', '456', '0154', '1265', '2046'], 3, 1.5],
    ['brick', 8, ['0132', '4576', '0154', '2376', '0264', '1375'], 6, 1.5],
  ])('fills a %s', (_, code, loops, size, meanZ) => {
    const vertices = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [bits & 1, bits & 2, (bits >> 2) * 3]);
    const edges = [];
    const faces = loops.map((loop) => [
      loop.length,
      ...Array.from(loop, (corner, at) => edges.push([corner, loop.at(at - 1)]) - 1),
    ]);
    const elements = [[code, ...faces.map((_, face) => (face % 2 ? face : -face - 1))]];
    const { dataset } = read(
      gridText({ vertices, edges, faces, elements, regions: { all: ['Silicon', 0] } }),
    );
    const integral = (quantity) =>
      integrateVolume(dataset, { ...quantity, unit: '1' }, {}, expect.unreachable).value / 1e-12;
    expect([integral(ones(dataset)), integral(dataset.z)]).toEqual([
      expect.closeTo(size, 9),
      expect.closeTo(size * meanZ, 9),
    ]);
  });

  it('warns of a shifted origin, of unlisted elements and of data on edges', () => {
    const grid = { ...CAPACITOR, translate: '1 0 0', regions: { bulk: ['Silicon', 1, 2] } };
    const { warnings } = onGrid(grid, [
      { name: 'Flux', location: 'edge', validity: ['bulk'], values: [1] },
    ]);
    expect(warnings.join('\n')).toMatch(
      /^in.grd: .*transformation.*\nin.grd: No region lists 1 element.*\nin.dat: .*not read: Flux/,
    );
  });

  it.each([
    [
      'Vertices (6)',
      'Vertices (6000000)',
      /^in.grd, line \d+: The file promises 12,000,000 numbers/,
    ],
    ['Vertices (6)', 'Vertices (5)', /^in.grd, line 19: Expected "}", but found "2"/],
    [' 2 -3 3 4', ' 2 -9 3 4', /^in.grd, line \d+: Expected an edge number.*-8 to 7/],
    [' 2 -3 3 4', ' 2 5 3 4', /^in.grd, element 2: A triangle has 5 corners/],
    [' 2 -3 3 4', ' 5 0 0 0 0', /type of an element in 2D, but found "5"/],
    [
      'Region ("bulk")',
      'Region ("body")',
      /^in.dat, line \d+: .*region "bulk", which the grid does not have/,
    ],
    ['Values (4)', 'Values (5) { 0 } Values (4)', /Expected the values of DopingConcentration/],
    ['[ "bulk" ]', '[ "bulk" "gate" ]', /has 4 numbers, but its regions need 6/],
    ['Region ("gate")', 'Region ("bulk")', /^in.grd, line \d+: The grid has two regions "bulk"/],
    ['DF-ISE text', 'DF-ISE binary', /binary DF-ISE/],
  ])('says what is wrong when %j becomes %j', (from, to, message) => {
    expect(attempt(DATA.replace(from, to), withGrid(GRID.replace(from, to))).refusal).toMatch(
      message,
    );
  });
});

describe('finding the grid', () => {
  const wide = gridText({ ...CAPACITOR, vertices: CAPACITOR.vertices.map(([x, y]) => [5 * x, y]) });
  const unfit = GRID.replace('nb_vertices = 6', 'nb_vertices = 7');
  const open = (files, settings = {}) =>
    evaluate(
      { in: ['reader', { path: 'n1_des.dat', ...settings }] },
      { 'n1_des.dat': DATA, ...files },
    );

  it.each([
    ['the same stem', { 'n1_des.grd': wide, 'n1_msh.grd': GRID }, {}],
    ['_msh for _des', { 'n1_msh.grd.gz': gzipSync(wide), 'n2_msh.grd': GRID }, {}],
    ['the only one of its size', { 'n1_des.grd': unfit, 'other.grd': wide }, {}],
    ['the one that is named', { 'n1_des.grd': GRID, 'other.grd': wide }, { with: ['other.grd'] }],
  ])('takes %s', async (_, files, settings) => {
    expect(Math.max(...(await open(files, settings)).value.x.values)).toBe(10);
  });

  it('asks when none or several fit', async () => {
    expect((await open({})).error).toMatch(/needs a DF-ISE grid with 6 vertices and 4 elements/);
    expect((await open({ 'a.grd': GRID, 'b.grd': wide })).error).toMatch(
      /More than one.*a.grd, b.grd/,
    );
  });
});

describe('an xyplot log', () => {
  const suggestion = (columns) => read(logText(columns)).dataset.suggested;

  it('keeps its columns, with units and short names, and suggests the transfer curve', () => {
    const { dataset, warnings } = read(LOG);
    expect([dataset.format, dataset.points, dataset.x.name, dataset.x.unit, warnings]).toEqual([
      'dfise',
      11,
      'time',
      '',
      [],
    ]);
    expect(valuesOf(dataset, 'V(top gate)')).toEqual(TRANSFER.time);
    expect(
      ['V(drain)', 'I(drain)', 'Q(top gate)'].map((name) => pickQuantity(dataset, name).unit),
    ).toEqual(['V', 'A', 'C']);
    expect(dataset.suggested).toEqual({
      against: 'top gate OuterVoltage',
      quantities: ['drain TotalCurrent'],
    });
    expect(pickQuantity(dataset).hints.scale).toBe('log');
  });

  it('suggests a family where one voltage steps and another restarts', () => {
    const drain = [0, 1, 2, 0, 1, 2, 0, 1, 2];
    const columns = {
      'g OuterVoltage': [3, 3, 3, 6, 6, 6, 9, 9, 9],
      'd OuterVoltage': drain,
      'd TotalCurrent': drain,
    };
    expect(suggestion(columns)).toEqual({
      against: 'd OuterVoltage',
      quantities: ['d TotalCurrent'],
      family: 'g OuterVoltage',
    });
  });

  it('tells the ramped voltage from one that answers to it', () => {
    const columns = {
      time: [0, 0.1, 0.4, 1],
      'out OuterVoltage': [5, 4.9, 1, 0],
      'in OuterVoltage': [0, 0.2, 0.8, 2],
    };
    expect(suggestion(columns).against).toBe('in OuterVoltage');
  });

  it('plots a pulse against time, in seconds', () => {
    const pulse = [0, 0, 1, 1, 0, 0];
    const { dataset } = read(
      logText({
        time: [0, 1, 2, 3, 4, 5],
        'a OuterVoltage': pulse,
        'a DisplacementCurrent': pulse,
        'a TotalCurrent': pulse,
      }),
    );
    expect([dataset.x.unit, dataset.suggested]).toEqual(['s', { quantities: ['a TotalCurrent'] }]);
  });

  it('suggests C-V at one frequency, and C-f at one bias', () => {
    const rest = {
      'a(G,G)': [0, 0, 0],
      'c(D,D)': [1, 1, 1],
      'c(G,D)': [1, 1, 1],
      'c(G,G)': [1, 2, 3],
    };
    const { dataset } = read(logText({ frequency: [1e6, 1e6, 1e6], 'v(G)': [0, 1, 2], ...rest }));
    expect(dataset.suggested).toEqual({ against: 'v(G)', quantities: ['c(G,G)'] });
    expect(dataset.quantities.map(({ unit }) => unit).join()).toBe('Hz,V,S,F,F,F');
    expect(suggestion({ frequency: [1, 10, 100], 'v(G)': [1, 1, 1], ...rest }).against).toBe(
      'frequency',
    );
  });

  it('gives only whole rows of a run in progress, wherever it stops', () => {
    const whole = valuesOf(read(LOG).dataset, 'top gate Charge');
    for (let end = LOG.length - 400; end < LOG.length - 2; end++) {
      const { dataset, warnings } = read(LOG.slice(0, end));
      expect(valuesOf(dataset, 'top gate Charge')).toEqual(whole.slice(0, dataset.points));
      expect(warnings).toEqual([
        expect.stringMatching(/^in.dat, line \d+: .*after \d+ whole rows/),
      ]);
    }
  });

  it.each([
    [LOG.replace(/\}\n$/, '1\n}\n'), /100 numbers, which do not fill rows of 9 columns/],
    [LOG.replace('1.50000000000000e+0', '1,5'), /line 10: Expected a number, but found "1,5"/],
    [LOG + LOG, /line 22: Expected the end of the file/],
    [LOG.slice(0, LOG.indexOf('Data {') + 9), /has no rows/],
  ])('refuses damage, case %#', (text, message) => expect(attempt(text).refusal).toMatch(message));
});

describe('a .plx file', () => {
  it('joins profiles on the same positions', () => {
    const { datasets, dataset } = read(PROFILES);
    expect(datasets.map(columnsOf)).toEqual([
      { x: [0, 0.5, 1], BTotal: [1e15, 2e15, 3e15], NetActive: [1e18, 1e16, -3e15] },
    ]);
    expect([
      dataset.format,
      dataset.x.unit,
      dataset.current,
      pickQuantity(dataset, 'B_CHEM').unit,
    ]).toEqual(['dfise', 'um', 'NetActive', 'cm^-3']);
  });

  it('keeps apart profiles on other positions, and both sides of a border', () => {
    expect(read('"A"\r\n0 1\r\n0 2 # oxide\r\n\r\n\r\n"B"\r\n5 6').datasets.map(columnsOf)).toEqual(
      [
        { x: [0, 0], A: [1, 2] },
        { x: [5], B: [6] },
      ],
    );
  });

  it('names a bad line, and leaves out a last one that is cut', () => {
    expect(attempt(PROFILES.replace('0.5\t2e15', '0.5 2e15 7')).refusal).toMatch(
      /line 4: Expected a quoted name, or/,
    );
    expect(read(`${PROFILES}1.5`).warnings).toEqual([
      expect.stringMatching(/line 11: The last line/),
    ]);
  });

  it.each(['"run 3"\n1 2 3\n4 5 6\n', '"x" "y"\n1 2\n3 4\n', '"run 3"\n1 2\n3 4\nend of run\n'])(
    'leaves the table %j to the column reader',
    (text) => {
      expect(read(text).dataset.format).toBe('ascii');
    },
  );
});

it('gives a result or a Problem for any damage', () => {
  const texts = [GRID, DATA, LOG, PROFILES];
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.constantFrom(...'{}[]()="#-019 \nx'.split(''), '', 'nan', '1e99'),
  );
  let refused = 0;
  fc.assert(
    fc.property(
      fc.nat(3),
      fc.array(edit, { maxLength: 3 }),
      fc.option(fc.nat(), { freq: 2 }),
      (which, edits, cut) => {
        let text = texts[which];
        for (const [at, length, put] of edits)
          text = text.slice(0, at % text.length) + put + text.slice((at % text.length) + length);
        text = text.slice(0, cut === null ? undefined : cut % text.length);
        const { refusal, datasets } =
          which === 0
            ? attempt(DATA, withGrid(text))
            : attempt(text, { type: 'dfise', ...withGrid(GRID) });
        if (refusal) refused++;
        expect(refusal?.startsWith('in.') ?? datasets.length > 0).toBe(true);
      },
    ),
    { seed: 4, numRuns: 1500 },
  );
  expect(refused).toBeGreaterThan(100);
});
