import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../nodes/evaluate';
import { integralOf, namesOf, surfaceOf, valuesOf } from '../blocks/support';
import { attempt, read } from '../support';
import { array, collection, SAMPLES, square, unstructured } from './sample';

const STRIP = [
  [0, 0],
  [1, 0],
  [2, 0],
  [0, 1],
  [1, 1],
  [2, 1],
];
const HALVES = [
  [9, [0, 1, 4, 3]],
  [8, [1, 2, 4, 5]],
];

const legacy = (body, title = 'a title') =>
  `# vtk DataFile Version 3.0\n${title}\nASCII\nDATASET UNSTRUCTURED_GRID
POINTS 3 double\n0 0 0\n2 0 0\n0 1 0\nCELLS 1 4\n3 0 1 2\nCELL_TYPES 1\n5\n${body}`;
const scalars = (name, values) => `SCALARS ${name} double 1\nLOOKUP_TABLE default\n${values}\n`;

const nextnano = (
  name,
  { equals = '=', xs = [0, 2] } = {},
) => `<VTKFile type${equals}"RectilinearGrid" format="ascii">
<RectilinearGrid><Piece Extent = "1 ${xs.length} 1 2 1 1"><Coordinates>
${array('X_COORDINATES', xs)}${array('Y_COORDINATES', [1, 2])}${array('Z_COORDINATES', [0])}
</Coordinates><PointData>${array(name, [...xs.keys(), ...xs.keys()])}</PointData></Piece></RectilinearGrid></VTKFile>`;

describe('cells', () => {
  it('reads lines along one axis as a profile in rising order', () => {
    const text = unstructured(
      [
        [0, 2],
        [0, 0],
        [0, 1],
      ],
      [[4, [0, 2, 1]]],
      { pointData: array('u', [4, 0, 1]) },
    );
    const { dataset } = read(text);
    expect([dataset.x.name, [...dataset.x.values], valuesOf(dataset, 'u')]).toEqual([
      'y',
      [0, 1, 2],
      [0, 1, 4],
    ]);
  });

  it('keeps y as y when the data lies in a plane of constant x', () => {
    const { dataset } = read(
      unstructured(
        STRIP.map(([z, y]) => [7, y, z]),
        HALVES,
      ),
    );
    expect([dataset.x.name, dataset.y.name, integralOf(dataset)]).toEqual(['z', 'y', 2]);
  });

  it('splits a dart along the diagonal inside it', () => {
    const dart = [
      [0, 0],
      [2, 1],
      [0, 2],
      [1, 1],
    ];
    expect(integralOf(read(unstructured(dart, [[9, [0, 1, 2, 3]]])).dataset)).toBe(1);
  });

  it('splits voxels and hexahedra so that they meet, however their points are numbered', () => {
    const places = Array.from({ length: 12 }, (_, at) => [
      at % 3,
      Math.floor(at / 3) % 2,
      Math.floor(at / 6),
    ]);
    for (const stride of [1, 5, 7, 11]) {
      const renumbered = (corners) => corners.map((corner) => (corner * stride + 3) % 12);
      const points = renumbered([...places.keys()]).reduce(
        (all, to, from) => all.with(to, places[from]),
        places,
      );
      const cells = [
        [11, renumbered([0, 1, 3, 4, 6, 7, 9, 10])],
        [12, renumbered([1, 2, 5, 4, 7, 8, 11, 10])],
      ];
      const { dataset } = read(unstructured(points, cells));
      expect(integralOf(dataset)).toBeCloseTo(2, 12);
      expect(surfaceOf(dataset)).toBeCloseTo(10, 12);
    }
  });

  it('leaves out cells of a lower dimension with a warning, and keeps cell values in step', () => {
    const text = unstructured(STRIP, [[3, [0, 1]], ...HALVES], {
      cellData: array('c', [100, 1, 2]),
    });
    const { dataset, warnings } = read(text);
    expect(integralOf(dataset, 'c')).toBe(3);
    expect(warnings).toEqual([expect.stringMatching(/without its 1 cell of a lower dimension/)]);
  });

  it('does not count the cells that another piece owns', () => {
    const text = unstructured(STRIP, HALVES, { cellData: array('vtkGhostType', [0, 1]) });
    expect(integralOf(read(text).dataset)).toBe(1);
  });

  it('follows a bent line from end to end', () => {
    const trench = [
      [1, -1],
      [0, 0],
      [2, 0],
      [1, 0],
      [5, 5],
      [6, 5],
    ];
    const { dataset } = read(
      unstructured(trench, [
        [3, [0, 2]],
        [3, [1, 3]],
        [3, [4, 5]],
        [3, [3, 0]],
      ]),
    );
    expect(valuesOf(dataset, 'x')).toEqual([2, 1, 1, 0, NaN, 5, 6]);
    expect(valuesOf(dataset)).toEqual([0, -1, 0, 0, NaN, 5, 5]);
  });

  it('sees a raised surface from above, and lists the points of a folded one', () => {
    const roof = read(
      unstructured(
        STRIP.map(([x, y]) => [x, y, x % 2]),
        HALVES,
      ),
    );
    expect([roof.dataset.current, integralOf(roof.dataset, 'z')]).toEqual(['z', 1]);
    expect(roof.warnings[0]).toMatch(/not flat/);
    const corner = read(
      unstructured(
        STRIP.map(([x, y]) => [Math.min(x, 1), y, Math.max(x, 1)]),
        HALVES,
      ),
    );
    expect([corner.dataset.kind, namesOf(corner.dataset)]).toEqual(['curve', ['x', 'y', 'z']]);
    expect(corner.warnings[0]).toMatch(/folded/);
  });

  it('keeps the jump where a grid repeats a line', () => {
    expect(
      integralOf(read(nextnano('u', { xs: [0, 1e7, 1e7, 2e7] })).dataset, 'u') / 1e-7,
    ).toBeCloseTo(3, 9);
  });
});

describe('names and writers', () => {
  it('assumes no unit for an unknown writer', () => {
    const { dataset } = read(
      legacy(`POINT_DATA 3\n${scalars('NetDoping', '1 2 3')}${scalars('a%20b', '1 2 3')}`),
    );
    expect(dataset.x).toMatchObject({ unit: '', hints: { assumedUnit: '' } });
    expect(dataset.quantities).toMatchObject([
      { unit: '', aliases: ['NET_DOPING'] },
      { name: 'a b' },
    ]);
  });

  it("takes Vela's metres, and goes on past its array without values", () => {
    const body = `CELL_DATA 1\n${scalars('region_id', '')}POINT_DATA 3\n${scalars('Electrons', '1 2 3')}`;
    const { dataset, warnings } = read(legacy(body, 'Vela TCAD output'));
    expect([dataset.x.unit, dataset.quantities.map(({ unit }) => unit)]).toEqual(['m', ['m^-3']]);
    expect(warnings).toEqual([
      expect.stringMatching(/line 15: The array region_id is declared but has no values/),
    ]);
  });

  it("takes DEVSIM's centimetres, lists its internals last, and does not call its edge average a field", () => {
    const ones = [1, 1, 1, 1];
    const arrays = {
      NodeVolume: ones,
      'Potential@n0': ones,
      ElectricField: ones,
      x: [0, 1, 1, 0],
      USRH: ones,
    };
    const { dataset } = read(square(0, arrays));
    expect(dataset.x).toMatchObject({ unit: 'cm', hints: { assumedUnit: "DEVSIM's convention" } });
    expect(namesOf(dataset)).toEqual(['USRH', 'ElectricField', 'NodeVolume', 'Potential@n0']);
    expect(dataset.quantities.flatMap(({ aliases }) => aliases)).toEqual(['NET_RECOMB']);
  });

  it("takes nextnano's units from its names, and knows its maps over energy", () => {
    const { dataset } = read(nextnano('Gamma[eV]'));
    expect([dataset.y.unit, dataset.quantities[0]]).toMatchObject([
      'nm',
      { unit: 'eV', aliases: ['Gamma'] },
    ]);
    expect(read(nextnano('DOS [1/eV/nm]')).dataset.y.unit).toBe('eV');
    expect(read(nextnano('Gain', { equals: ' = ' })).dataset.y.unit).toBe('eV');
  });

  it("reads Genius's regions, contacts, biases and vectors", () => {
    const header = `<Genius><regions><region id="0" name="bulk" material="Si"/><region id="1" name="cap" material="SiO2"/></regions>
      <boundaries><boundary id="4" name="anode" bc="OhmicContact"/><boundary id="5" name="side" bc="NeumannBoundary"/></boundaries>
      <contacts><contact name="anode" voltage="0.5" current="1e-6"/></contacts></Genius>`;
    const field = [3, 4, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0];
    const { dataset, warnings } = read(
      unstructured(STRIP, [...HALVES, [3, [0, 3]], [3, [0, 1]]], {
        header,
        pointData: array('Nd[cm-3]', [1, 2, 3, 4, 5, 6]),
        cellData:
          array('region', [0, 1, 0, 0]) +
          array('boundary', [0, 0, 4, 5]) +
          array('electrical_field[V/cm]', field, 'NumberOfComponents="3"'),
      }),
    );
    expect(dataset).toMatchObject({
      x: { unit: 'um' },
      tags: { 'V(anode)': '0.5 V' },
      materials: { names: ['Si', 'SiO2'], regions: ['bulk', 'cap'] },
      cells: { contacts: [{ name: 'anode' }] },
    });
    expect(dataset.facts).toContainEqual({ name: 'I(anode)', value: 1e-6, unit: 'A' });
    expect(['EX', 'EY', 'EMAG'].map((name) => valuesOf(dataset, name))).toEqual([
      [3, 3, 0, 0],
      [4, 4, 1, 1],
      [5, 5, 1, 1],
    ]);
    expect([valuesOf(dataset, 'DONORS').length, warnings]).toEqual([8, []]);
  });

  it('makes regions of a Material array, and tells a cell array from a point array of its name', () => {
    const cellData = array('Material', [2, 0]) + array('u', [1, 2]);
    const { dataset } = read(
      unstructured(STRIP, HALVES, { cellData, pointData: array('u', [1, 2, 3, 4, 5, 'nan']) }),
    );
    expect(dataset.materials.names).toEqual(['material 0', 'material 2']);
    expect([namesOf(dataset), valuesOf(dataset, 'u_cells')]).toEqual([
      ['u', 'Material', 'u_cells'],
      [2, 2, 1, 1],
    ]);
  });

  it('reads a base64 header that is encoded apart from its data', () => {
    const base64 = (numbers) => Buffer.from(numbers.buffer).toString('base64');
    const data = `${base64(Uint32Array.of(24))}${base64(Float32Array.of(1, 2, 3, 4, 5, 6))}`;
    const pointData = `<DataArray type='Float32' Name='a &lt; b' format='binary'>\n${data}\n</DataArray><!-- <x> -->`;
    expect(valuesOf(read(unstructured(STRIP, HALVES, { pointData })).dataset, 'a < b')).toEqual([
      1, 2, 3, 4, 5, 6,
    ]);
  });
});

describe('files that list others', () => {
  const flat = (value) => ({ u: [value, value, value, value] });
  const PARTS = {
    'a.vtu': square(0, flat(1)),
    'b.vtu': square(1, flat(2)),
    'c.vtu': square(1, flat(5)),
  };
  const integrals = async (list, files = PARTS) => {
    const graph = { in: ['reader', { path: 'list' }], sum: ['integrate', {}, 'in'] };
    const { values, tags, error } = await evaluate(graph, { list, ...files });
    return error ?? values.map((result, at) => [tags[at].time ?? tags[at].step, result.values[0]]);
  };

  it('joins the parts of each time step, even through a second list', async () => {
    const pieces =
      '<VTKFile type="PUnstructuredGrid"><PUnstructuredGrid><Piece Source="a.vtu"/><Piece Source="c.vtu"/></PUnstructuredGrid></VTKFile>';
    const list = collection([
      'timestep="0" file="a.vtu"',
      'timestep="0" part="1" file="b.vtu"',
      'timestep="1e-9" file="p.pvtu"',
    ]);
    expect(await integrals(list, { ...PARTS, 'p.pvtu': pieces })).toEqual([
      ['0', 3],
      ['1e-9', 6],
    ]);
  });

  it("reads VisIt's list", async () => {
    expect(await integrals('!NBLOCKS 2\na.vtu\nb.vtu\na.vtu\nc.vtu\n')).toEqual([
      ['1', 3],
      ['2', 6],
    ]);
  });

  it('finds a part beside the list when its folder is gone, unless two share that name', async () => {
    expect(await integrals(collection(['file="out\\a.vtu"', 'file="out/b.vtu"']))).toEqual([
      [undefined, 3],
    ]);
    expect(await integrals(collection(['file="1/a.vtu"', 'file="2/a.vtu"']))).toMatch(
      /^list: The part 1\/a.vtu is missing/,
    );
  });

  it('finds a part that was gzipped after the list was written', async () => {
    const list = collection(['file="a.vtu"']);
    const packed = { 'a.vtu.gz': new Uint8Array(gzipSync(PARTS['a.vtu'])) };
    const { values } = await evaluate({ in: ['reader', { path: 'list' }] }, { list, ...packed });
    expect(values).toMatchObject([{ format: 'vtk', points: 4 }]);
  });

  it('names the part that is at fault', async () => {
    const files = { 'a.vtu': PARTS['a.vtu'].replace('0 1 2 3', '0 1 2 4') };
    expect(await integrals(collection(['file="a.vtu"']), files)).toMatch(
      /^a.vtu, cell 1: The cell uses point 4/,
    );
    expect(await integrals(collection(['file="list"']))).toMatch(/lists itself/);
  });

  it.each(SAMPLES)('opens the sample $open', async ({ files, open }) => {
    expect((await evaluate({ in: ['reader', { path: open }] }, files)).values).toMatchObject([
      { format: 'vtk' },
    ]);
  });
});

describe('bad input', () => {
  const good = square(0, { u: [1, 2, 3, 4] });
  it.each([
    [good.slice(0, -40), /line \d+: The file ends inside <Piece>/],
    [good.replace('1 2 3 4<', '1 2 3<'), /line 8: The array u has 3 numbers, but the mesh needs 4/],
    [good.replace('1 2 3 4<', '1 2,5 3 4<'), /line 8: Expected a number of u, but found "2,5"/],
    [good.replace('>9<', '>42<'), /cell 1: General polyhedra are not read.*Tetrahedralize/],
    [good.replace('>9<', '>5<'), /A triangle has 3 points, but this one has 4/],
    ['<VTKFile type="HyperTreeGrid"></VTKFile>', /its type is "HyperTreeGrid"/],
    [
      '<VTKFile><ImageData><Piece Extent="0 9999 0 9999 0 9999"/></ImageData></VTKFile>',
      /holds no values/,
    ],
    [
      legacy('').replace('POINTS 3', 'POINTS 900000000'),
      /line 5: The file promises 2,700,000,000 numbers/,
    ],
    [
      legacy('').replace('CELLS 1 4\n3', 'CELLS 1 4\n2'),
      /line 9: The numbers after CELLS do not make 1 cell/,
    ],
    [legacy('POINT_DATA 4\n'), /line 13: POINT_DATA is for 4 points, but the mesh has 3/],
    [legacy(`POINT_DATA 3\n${scalars('u', '1 2 3 4')}`), /line 16: Expected a keyword/],
    ['<?xml version="1.0"?>\n<svg></svg>', /This is an XML or HTML document/],
  ])('names the place and the cause: %#', (text, message) => {
    expect(attempt(text).refusal).toMatch(message);
  });

  it('warns of a file that ends after its points', () => {
    expect(read(legacy('').replace(/CELLS[^]*/, '')).warnings).toEqual([
      expect.stringMatching(/no cells or values/),
    ]);
  });

  it('warns that a last number with no line end may be cut short', () => {
    expect(read(legacy('POINT_DATA 3\nSCALARS u float\n1 2 3')).warnings).toEqual([
      expect.stringMatching(/cut short/),
    ]);
  });
});
