import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { integrateVolume } from '../../../src/math/volume-measures';
import { evaluate } from '../../nodes/evaluate';
import { collection, dataset, diode, geometry, region, state } from './sample';
import { hdf5Bytes, ogawaBytes } from './writers';

const run = (bytes, ...steps) =>
  evaluate(
    {
      n0: ['reader', { path: 'in.tdr' }],
      ...Object.fromEntries(
        steps.map(([type, settings], at) => [`n${at + 1}`, [type, settings, `n${at}`]]),
      ),
    },
    { 'in.tdr': bytes },
  );
const valuesOf = (data, name) => [...pickQuantity(data, name).values];
const writer = (tool) => ({
  pi: { data: Int8Array.from(Buffer.from(`;1;4;4;${tool};A-2001.01;;`)) },
});
const SQUARE_MICRON = 1e-8;

describe.each([
  ['HDF5', hdf5Bytes],
  ['Ogawa', ogawaBytes],
])('a TDR in %s', (_, write) => {
  const open = (one, ...steps) => run(write(collection([one])), ...steps);

  it('keeps each side of a region border, and leaves a region without data missing', async () => {
    const { value, warnings } = await open(diode());
    expect(warnings).toEqual([]);
    expect(value).toMatchObject({
      kind: 'field',
      format: 'tdr',
      points: 6,
      current: 'DopingConcentration',
    });
    expect(value.materials.regions).toEqual(['p side', 'n side']);
    expect(valuesOf(value, 'POTENTIAL')).toEqual(
      [...value.x.values].map((x, at) => x + 2 * value.y.values[at]),
    );
    const sides = await open(diode(), ['probe', { quantity: 'NET_DOPING', x: 1, y: 0.5 }]);
    expect(sides.value.values.toSorted((a, b) => a - b)).toEqual([-1e17, 2e16]);
    expect(valuesOf(value, 'JX_N')).toEqual([NaN, NaN, NaN, NaN, 3, 3, 3, 3]);
  });

  it('gives a vector as magnitude and components', async () => {
    const { value } = await open(diode());
    expect(
      ['eCurrentDensity', 'JMAG_N', 'eCurrentDensity_y', 'JY_N', 'eCurrentDensity-X'].map(
        (name) => valuesOf(value, name)[7],
      ),
    ).toEqual([5, 5, -4, -4, 3]);
    expect(pickQuantity(value, 'JY_N').unit).toBe('A/cm^2');
  });

  it('gives contacts, their values, and the bias as a tag', async () => {
    const { value, tags } = await open(diode());
    const [{ name, edges }] = value.cells.contacts;
    expect([
      name,
      ...[...edges].map((vertex) => [value.x.values[vertex], value.y.values[vertex]]),
    ]).toEqual(['anode', [0, 0], [0, 1]]);
    expect(value.facts).toEqual([{ name: 'V(anode)', value: 0.7, unit: 'V' }]);
    expect(tags[0]['V(anode)']).toBe('0.7 V');
  });

  it('keeps interface data out of the bulk, and warns of what is nowhere else', async () => {
    const { value, warnings } = await open(
      diode([
        dataset('DopingConcentration', 3, 'cm^-2', [7, 7]),
        dataset('Traps', 3, 'cm^-2', [1, 1]),
      ]),
    );
    expect(valuesOf(value, 'NET_DOPING')).not.toContain(7);
    expect(warnings).toEqual([expect.stringMatching(/interfaces.*not read: Traps\./)]);
  });

  it('gives an alias to one quantity only, and drops the notes of the solver', async () => {
    const { value } = await open(
      diode([
        dataset('NetActive', 0, 'cm^-3', [1, 2, 3, 4], { quantity: 'DopingConcentration' }),
        dataset('Extrapolation_eDensity', 0, 'cm^-3', [1, 2, 3, 4]),
      ]),
    );
    expect(pickQuantity(value, 'NET_DOPING').name).toBe('DopingConcentration');
    expect(value.quantities.map(({ name }) => name).join()).toMatch(
      /^(?!.*Extrapolation).*NetActive/,
    );
  });

  it('converts a 1D process result from cm, with element and tensor data', async () => {
    const onElements = { 'location type': 3 };
    const profile = geometry(
      [[2e-4], [-1e-4], [0], [0.5e-4]],
      [
        region('Silicon_1', 'Silicon', [
          [1, 3, 0],
          [1, 2, 3],
        ]),
        region('Oxide_1', 'Oxide', [[1, 1, 2]]),
      ],
      [
        dataset('BTotal', 0, 'cm^-3', [0, 4e15, 3e15], { quantity: 'BoronConcentration' }),
        dataset(
          'StressEL',
          0,
          'dyn*cm^-2',
          [
            [1, 2, 3, 4, 5, 6],
            [7, 8, 9, 10, 11, 12],
          ],
          { ...onElements, 'structure type': 5 },
        ),
      ],
      { 'unit:name': 'cm' },
    );
    const bytes = write(collection([profile], writer('Sentaurus Process')));
    const { value } = await run(bytes);
    expect([...value.x.values]).toEqual([-1, 0, 0, 0.5, 0.5, 2]);
    expect(value.x).toMatchObject({ unit: 'um', label: 'Depth x' });
    expect(valuesOf(value, 'StressEL_6')).toEqual([NaN, NaN, 12, 12, 6, 6]);
    expect(value.facts[0].value).toBe('Sentaurus Process A-2001.01');
    const dose = await run(bytes, ['integrate', { quantity: 'B_CHEM', material: 'Si' }]);
    expect(dose.value.values[0] / 4e11).toBeCloseTo(1, 12);
  });

  it('reads 3D regions that number their own vertices and hold constants', async () => {
    const own = (name, map, datasets) => ({
      ...region(name, name, [[5, 0, 1, 2, 3]]),
      'vertex index map': BigInt64Array.from(map, BigInt),
      state_0: state(datasets),
    });
    const constant = (name, more) =>
      dataset(name, 1, 'K', [], { 'number of values': 4, 'constant values': 1, ...more });
    const solid = geometry(
      [
        [0, 0, 0],
        [0, 0, -2],
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 6],
      ],
      [
        own('Silicon', [4, 0, 2, 3], [dataset('T', 0, 'K', [6, 0, 0, 0])]),
        own(
          'Oxide',
          [0, 1, 2, 3],
          [
            constant('T', { min: 1.5 }),
            constant('U', { 'structure type': 1, 'min vector': Float64Array.of(2, 3, 6) }),
          ],
        ),
      ],
      [],
      { state_0: { 'number of datasets': 3 } },
    );
    const outline = geometry([[0, 0, 0]], [region('Silicon', 'Silicon', [[10, 0]])], undefined, {
      type: 0,
    });
    const { values, value, warnings } = await run(write(collection([solid, outline])));
    expect([values.length, value.kind, warnings]).toEqual([1, 'volume', []]);
    expect(valuesOf(value, 'T').slice(0, 4)).toEqual([...value.z.values].slice(0, 4));
    expect(valuesOf(value, 'U').slice(4)).toEqual([7, 7, 7, 7]);
    const total = integrateVolume(value, pickQuantity(value, 'T'), {}, expect.unreachable).value;
    expect(total / 1e-12).toBeCloseTo(1 * 1.5 + 1.5 / 3, 12);
    const corners = await open(outline);
    expect([corners.value.points, corners.warnings]).toEqual([
      1,
      [expect.stringMatching(/only the outlines/)],
    ]);
  });

  it('fills a concave outline, and splits a quadrilateral in any order', async () => {
    const vertices = [
      [0, 0],
      [3, 0],
      [3, 2],
      [2, 2],
      [2, 1],
      [1, 1],
      [1, 2],
      [0, 2],
    ];
    const shapes = geometry(
      vertices,
      [
        region('U', 'Silicon', [[4, 8, 0, 1, 2, 3, 4, 5, 6, 7]]),
        region('plug', 'Oxide', [[3, 5, 3, 4, 6]]),
      ],
      undefined,
      { type: 0 },
    );
    const area = async (material) =>
      (await open(shapes, ['expression', { expression: '1' }], ['integrate', { material }])).value
        .values[0] / SQUARE_MICRON;
    expect([await area('U'), await area('plug')]).toEqual([
      expect.closeTo(5, 9),
      expect.closeTo(1, 9),
    ]);
  });

  it('gives a dataset for each state, and points y down when the file says so', async () => {
    const { values, tags } = await open(
      diode([], {
        state_1: state([dataset('ElectrostaticPotential', 0, 'V', [9, 9, 9, 9])]),
        'reference coordinate system': { ncsx_in_rcs: 1 },
      }),
    );
    expect(values.map((value) => [valuesOf(value, 'POTENTIAL')[0], value.yDown])).toEqual([
      [1, true],
      [9, true],
    ]);
    expect(tags.map(({ state }) => state)).toEqual(['1', '2']);
    expect((await open(diode())).value.yDown).toBe(false);
  });

  it('warns of a transformation, of nan, and of curves that it cannot read', async () => {
    const moved = diode([dataset('T', 0, 'K', [1, NaN, Infinity, 1])], {
      transformation: { b: Float64Array.of(0, 1, 0) },
    });
    const { warnings } = await run(write(collection([moved], { 'number of plots': 2 })));
    expect(warnings.join('\n')).toMatch(/2 X-Y plots[^]*transformation[^]*T holds 2 values of nan/);
  });

  it.each([
    ['another kind of file', { other: { a: 1 } }, /not a TDR/],
    ['encryption', collection([diode()], { 'encryption mode': 1 }), /encrypted/],
    ['X-Y plots alone', collection([], { 'number of plots': 1 }), /only 1 X-Y plot.*\.plt/],
    ['a tensor grid', collection([diode([], { type: 2 })]), /tensor grid/],
    [
      'a lost region',
      collection([diode([], { 'number of regions': 5 })]),
      /geometry_0: "region_4" is missing/,
    ],
    [
      'a wrong vertex count',
      collection([diode([], { 'number of vertices': 2e9 })]),
      /12 coordinates for 2,000,000,000/,
    ],
    [
      'a unit that is no length',
      collection([diode([], { 'unit:name': 'V' })]),
      /"V", is not a known length/,
    ],
    [
      'too few values',
      collection([diode([dataset('T', 0, 'K', [1, 2])])]),
      /dataset_6: T has 2 values.*needs 4/,
    ],
    [
      'an unknown element',
      collection([diode([], { region_0: region('a', 'Si', [[8, 0]]) })]),
      /elements_0: Element 0 is of type 8/,
    ],
    [
      'a cut element',
      collection([diode([], { region_0: region('a', 'Si', [[2, 0, 1]]) })]),
      /ends inside element 0/,
    ],
    [
      'a vertex that is not there',
      collection([diode([], { region_0: region('a', 'Si', [[2, 0, 1, 6]]) })]),
      /not among the 6 points/,
    ],
  ])('refuses %s', async (_, tree, message) => {
    expect((await run(write(tree))).error).toMatch(message);
  });

  it('names the byte at which a file is cut, and reads it gzipped', async () => {
    const bytes = write(collection([diode()]));
    expect((await run(bytes.subarray(0, 3000))).error).toMatch(
      /^in.tdr, byte 3000: The file is cut short/,
    );
    expect((await run(gzipSync(bytes))).value.points).toBe(6);
  });

  it('gives a result or a message for any damage, prints nothing, and then reads on', async () => {
    const printers = ['log', 'warn', 'error'].map((name) => vi.spyOn(console, name));
    const bytes = write(collection([diode()]));
    const changes = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), {
      minLength: 1,
      maxLength: 8,
    });
    let refused = 0;
    await fc.assert(
      fc.asyncProperty(
        changes,
        fc.option(fc.nat(bytes.length), { freq: 2 }),
        async (edits, cut) => {
          const damaged = Uint8Array.from(bytes);
          for (const [at, byte] of edits) damaged[at] = byte;
          const { error = '' } = await run(damaged.subarray(0, cut ?? bytes.length));
          expect(error).not.toMatch(/Unexpected failure/);
          if (error) refused++;
        },
      ),
      { seed: 4, numRuns: write === ogawaBytes ? 200 : 12 },
    );
    expect(refused).toBeGreaterThan(0);
    expect(printers.flatMap(({ mock }) => mock.calls)).toEqual([]);
    const both = await Promise.all([run(bytes.subarray(0, 3000)), run(bytes)]);
    expect(valuesOf(both[1].value, 'POTENTIAL')).toEqual([1, 0, 2, 3, 1, 5, 3, 3]);
    for (const printer of printers) printer.mockRestore();
  });
});

describe('the containers', () => {
  it('refuse an Ogawa file that is unfinished or has other filters', async () => {
    const tree = collection([diode()]);
    expect((await run(ogawaBytes(tree).fill(0, 5, 6))).error).toMatch(/has not finished/);
    expect((await run(ogawaBytes(tree, 'compression_filter=ODC-2'))).error).toMatch(
      /compression filter is "ODC-2"/,
    );
    expect((await run(ogawaBytes(tree, ''))).error).toMatch(/Alembic file, but not a TDR/);
  });

  it('refuse an HDF5 array that does not inflate, where the library only prints a complaint', async () => {
    const bytes = Buffer.from(hdf5Bytes(collection([diode()])));
    bytes[bytes.lastIndexOf(Buffer.from([0x78, 0x5e])) + 4] ^= 0xff;
    expect((await run(bytes)).error).toMatch(
      /^in.tdr, \/collection\/geometry_0\/\S+: The HDF5 data is damaged/,
    );
  });
});
