import { describe, expect, it } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import {
  expectSurvivesDamage,
  expectWithin,
  factOf,
  fortranFile,
  valuesOf,
} from '../device/support';
import { attempt, columnsOf, encode, read } from '../support';
import {
  asText,
  MESH,
  meshRecords,
  SOLUTION,
  solutionRecords,
  TEXT_MESH,
  TEXT_SOLUTION,
} from './slab';

const on = (mesh = MESH) => ({
  companions: [{ path: 'slab.msh', bytes: typeof mesh === 'string' ? encode(mesh) : mesh }],
});
const solved = (settings, mesh = MESH) =>
  read(fortranFile(solutionRecords(settings)), on(mesh)).dataset;
const namesOf = ({ quantities }) => quantities.map(({ name }) => name);
const inOxide = (values) => values.slice(0, 4);
const inSilicon = (values) => values.slice(4);
const expectAll = (values, expected) =>
  values.forEach((value) => expectWithin(value, expected, 1e-9));

describe('a PISCES mesh', () => {
  it("has the deck's coordinates in µm, its materials and its contacts", () => {
    const { dataset, warnings } = read(MESH);
    expect(dataset).toMatchObject({
      format: 'pisces',
      points: 9,
      current: 'NET_DOPING',
      yDown: true,
    });
    expect([...new Set(dataset.y.values)]).toEqual([-0.1, 0, 1.2]);
    expect(dataset.materials.names).toEqual(['oxide', 'silicon']);
    const heights = dataset.cells.contacts.map(({ edges }) =>
      Array.from(edges, (at) => dataset.y.values[at]),
    );
    expect(heights).toEqual([Array(4).fill(-0.1), Array(4).fill(1.2)]);
    expect(warnings).toEqual([]);
  });

  it('keeps the doping of interface nodes out of the oxide', () => {
    expect(valuesOf(read(MESH).dataset, 'DOPING').map(Math.sign)).toEqual([
      ...Array(6).fill(0),
      ...Array(6).fill(-1),
    ]);
  });

  it('does not pass off a mobility as the total doping', () => {
    expect(namesOf(read(MESH).dataset)).toEqual(['NET_DOPING', 'TOTAL_DOPING']);
    expect(namesOf(read(fortranFile(meshRecords({ total: 450 }))).dataset)).toEqual(['NET_DOPING']);
  });

  it.each([
    ['big-endian', fortranFile(meshRecords(), false)],
    ['with short indices', fortranFile(meshRecords({ index: 's' }))],
    ['as text', TEXT_MESH],
    [
      'as wrapped text with D exponents',
      TEXT_MESH.replace(/((?: +\S+){5}) /g, '$1\r\n ').replaceAll('E', 'D'),
    ],
    ['as text with commas and repeats', TEXT_MESH.replaceAll('  0  0  0  ', ',3*0,')],
    ['as text with a blank title', TEXT_MESH.replace('slab', '')],
    ['as UTF-16', Buffer.from(`\uFEFF${TEXT_MESH}`, 'utf16le')],
  ])('is the same %s', (_, content) => {
    const [plain, other] = [read(MESH).dataset, read(content).dataset];
    expect([other.x, other.y, other.cells]).toEqual([plain.x, plain.y, plain.cells]);
    expect(valuesOf(other).map(Math.fround)).toEqual(valuesOf(plain));
  });

  it.each([
    [MESH.subarray(0, 300), /byte 108: The file ends before the end of the nodes/],
    [fortranFile(meshRecords({ corner: 10 })), /byte 512: .*node 10, but the mesh has 9 nodes/],
    [
      TEXT_MESH.replace(' 9  8  6', ' 900000  900000  6'),
      /line 3: The file promises 9,900,000 numbers/,
    ],
    [
      TEXT_MESH.replace(/\n 1  1  0\S+/, '\n 1  1  0.  2  1  0.'),
      /line 5: The record of the contact nodes/,
    ],
  ])('says where it is damaged (%#)', (content, message) => {
    expect(attempt(content).refusal).toMatch(message);
  });
});

describe('a PISCES solution', () => {
  it('has its biases as tags, and its biases and currents as facts', () => {
    const dataset = solved();
    expect(dataset.tags).toEqual({ V1: '1.5 V', V2: '0.12 V', VA2: '0 V' });
    expect(
      ['V2', 'VA2', 'I1', 'Temperature', 'Mesh'].map((name) => factOf(dataset, name)),
    ).toMatchObject([
      { value: 0.12, unit: 'V' },
      { value: 0, unit: 'V' },
      { value: 6e-6, unit: 'A/um' },
      { value: 350, unit: 'K' },
      { value: 'slab.msh' },
    ]);
  });

  it('derives the field from the potential, in every material', () => {
    const dataset = solved();
    expect(dataset.current).toBe('POTENTIAL');
    expectAll(valuesOf(dataset, 'EX'), -0.5e4);
    expectAll(valuesOf(dataset, 'EY'), 2e4);
    expectAll(valuesOf(dataset, 'EMAG'), Math.hypot(0.5e4, 2e4));
  });

  it('derives a steady current from the current potential, in the semiconductor only', () => {
    const dataset = solved();
    expectAll(inSilicon(valuesOf(dataset, 'JX_T')), 200);
    expectAll(inSilicon(valuesOf(dataset, 'JY_T')), 300);
    expect(inOxide(valuesOf(dataset, 'JMAG_T'))).toEqual([0, 0, 0, 0]);
    expect(namesOf(dataset)).not.toContain('JX_N');
    expect(pickQuantity(dataset, 'CUR_POT').hints.semiconductorOnly).toBe(true);
  });

  it('lets a transient current cross the oxide, and gives none of it to a carrier', () => {
    const dataset = solved({ time: 2e-9, carriers: 1, stored: [2, 2, 0, 1, 3, 5, 0] });
    expectAll(valuesOf(dataset, 'JY_T'), 300);
    expect(dataset.tags.time).toBe('2e-9 s');
    expect(namesOf(dataset)).not.toContain('JX_N');
  });

  it.each([
    ['JX_N', 'JX_P', [2, 2, 0, 0, 2, 5, 0]],
    ['JY_P', 'JY_N', [2, 0, 2, 0, 2, 5, 0]],
  ])('gives %s and not %s when that carrier alone was solved', (given, lacking, stored) => {
    const dataset = solved({ carriers: 1, stored });
    expect(valuesOf(dataset, given)).toEqual(valuesOf(dataset, given.replace(/.$/, 'T')));
    expect(namesOf(dataset)).not.toContain(lacking);
  });

  it('spreads a cylindrical current round the axis', () => {
    // 500 A/cm² down the axis puts this many amperes within the radius x.
    const dataset = solved({ cylindrical: 1, flow: ({ x }) => -500 * Math.PI * (x * 1e-4) ** 2 });
    expectAll(inSilicon(valuesOf(dataset, 'JY_T')), 500);
    expect([factOf(dataset, 'I1').unit, pickQuantity(dataset, 'CUR_POT').unit]).toEqual(['A', 'A']);
  });

  it('takes the symmetry of a difference from the volume of its mesh', () => {
    const revolved = fortranFile(meshRecords({ size: (Math.PI * 2e-4 ** 2 * 1.3e-4) / 9 }));
    const unitOn = (mesh) => factOf(solved({ difference: true }, mesh), 'I1').unit;
    expect([unitOn(MESH), unitOn(revolved)]).toEqual(['A/um', 'A']);
  });

  it('offers the stored magnitudes apart, and says when they are components', () => {
    expect(valuesOf(solved(), 'JMAG_N_STORED').at(-1)).toBe(2);
    expect(pickQuantity(solved(), 'JMAG_T_STORED').label).not.toMatch(/component/);
    const signed = solved({ stored: [-3, -2, -1, 0, -3, 5, 0] });
    expect(pickQuantity(signed, 'JMAG_T_STORED').label).toMatch(/one component/);
  });

  it('may end before its currents or before its current potential', () => {
    const endingAt = (end) => read(fortranFile(solutionRecords().slice(0, end)), on());
    expect(namesOf(endingAt(10).dataset).at(-1)).toBe('EMAG');
    expect(namesOf(endingAt(-1).dataset)).toContain('NET_RECOMB');
    expect(namesOf(endingAt(-1).dataset)).not.toContain('JX_T');
    expect([10, -1].flatMap((end) => endingAt(end).warnings)).toEqual([]);
    expect(() => endingAt(14)).toThrow(
      /byte \d+: The file ends before the end of the nodal currents/,
    );
  });

  it('is the same big-endian and as text', () => {
    const columns = columnsOf(solved());
    expect(columnsOf(read(fortranFile(solutionRecords(), false), on()).dataset)).toEqual(columns);
    const { dataset } = read(TEXT_SOLUTION, on());
    expect(columns).toMatchObject(columnsOf(dataset));
    expect(dataset.tags).toEqual(solved().tags);
    const cylinder = asText(solutionRecords({ cylindrical: 1 }).slice(0, 10));
    expect(factOf(read(cylinder, on(TEXT_MESH)).dataset, 'I1').unit).toBe('A');
  });

  it('reads values that diverged as missing, with a warning', () => {
    const { dataset, warnings } = read(
      fortranFile(solutionRecords({ flow: () => Infinity })),
      on(),
    );
    expect(valuesOf(dataset, 'CUR_POT').every(Number.isNaN)).toBe(true);
    expect(warnings).toEqual([expect.stringMatching(/9 values of nan or inf/)]);
  });

  it('refuses a mesh of other materials, and blames a damaged mesh on its own file', () => {
    expect(() => solved({}, fortranFile(meshRecords({ oxide: 1 })))).toThrow(/other materials/);
    expect(() => solved({}, MESH.subarray(0, 600))).toThrow(/^slab.msh, byte 512/);
  });
});

describe('UTPISCES', () => {
  it("is read with a warning where Stanford's layout fits", () => {
    const { dataset, warnings } = read(MESH, { type: 'UTPISCES' });
    expect(columnsOf(dataset)).toEqual(columnsOf(read(MESH).dataset));
    expect(warnings).toEqual([expect.stringMatching(/unverified for UTPISCES/)]);
  });

  it('is refused with its record lengths where it does not', () => {
    const records = meshRecords();
    const wider = fortranFile(records.with(2, records[2].concat(records[1])));
    expect(() => read(wider, { type: 'utpisces' })).toThrow(
      /428 bytes, where PISCES writes 396 or 342/,
    );
    const retitled = fortranFile(records.with(0, 'slab'.padEnd(80)));
    expect(() => read(retitled, { type: 'utpisces' })).toThrow(
      /records have 80, 32, 396, 512 bytes/,
    );
  });
});

describe('an IGGI geometry', () => {
  const POINTS = ['0.00000E+00 0.00000E+00', '2.00000E+00 0.00000E+00', '0.00000E+00 5.00000E-01'];
  const IGGI = `${POINTS.map((point) => `c ${point} 0\n`).join('')}p\nb 1\nr 2 0.0\nb 3\ne\nb 1\nb 2\nt 1 2 3 1\nd\n`;

  it('is a mesh in µm without quantities', () => {
    const { dataset } = read(IGGI);
    expect([...dataset.y.values]).toEqual([0, 0, 0.5]);
    expect(dataset).toMatchObject({ quantities: [], materials: { names: ['GaAs'] } });
    expect([...dataset.cells.contacts[0].edges]).toEqual([0, 1]);
  });

  it('is incomplete without its last line', () => {
    expect(() => read(IGGI.slice(0, -2))).toThrow(/line 11: The file ends before its closing/);
  });

  it('survives damage', () => expectSurvivesDamage(IGGI, { type: 'pisces' }));
});

it.each([
  ['binary mesh', MESH, {}],
  ['text mesh', TEXT_MESH, {}],
  ['binary solution', SOLUTION, on()],
  ['text solution', TEXT_SOLUTION, on()],
])('a damaged %s gives data or a message', (_, content, options) => {
  expectSurvivesDamage(content, { ...options, type: 'pisces' });
});
