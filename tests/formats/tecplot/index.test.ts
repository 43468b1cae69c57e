import { describe, expect, it } from 'vitest';
import { evaluate } from '../../nodes/evaluate';
import { expectNoCrash, integralOf, namesOf, surfaceOf, valuesOf } from '../blocks/support';
import { attempt, columnsOf, read } from '../support';
import { DIODE } from './sample';

const through = (text, type, settings) =>
  evaluate({ in: ['reader', { path: 'in.dat' }], out: [type, settings, 'in'] }, { 'in.dat': text });

/** Each is the rectangle 2 × 1 with u = x + 3y, whose integral is 5. */
const RECTANGLES = {
  'the old spelling':
    'variables=x,y,u\nzone n=4 e=2 f=fepoint et=triangle\n0 0 0\n2 0 2\n2 1 5\n0 1 3\n1 2 3\n1 3 4\n',
  'a header over several lines, with comments, commas and repeats': `# by hand
TITLE = "a \\"b\\""\nVARIABLES = "x"\n"y"\n'u'\nDATASETAUXDATA Re="100"\nZONE\n T="one", N=4,\n E=1, F=FEBLOCK,
ET=QUADRILATERAL DT=(SINGLE SINGLE DOUBLE)\n AUXDATA bias="0.5"\n0, 2*2, 0 # x\n2*0, 2*1\n0, 2D0, 5, 3\n1 2 3 4\n`,
  'quadrilaterals with a repeated node':
    'VARIABLES="X""Y""u"\nZONE NODES=4 ELEMENTS=2 DATAPACKING=POINT ZONETYPE=FEQUADRILATERAL\n0 0 0\n2 0 2\n2 1 5\n0 1 3\n1 2 3 3\n1 3 4 1\n',
  'an ordered zone with no packing stated':
    'VARIABLES = X Y u\nZONE I=2, J=2\n0 0 0\n2 0 2\n0 1 3\n2 1 5\n',
  'an ordered zone in which a falling y runs fastest':
    'VARIABLES = X Y u\nZONE I=2 K=3 F=BLOCK\n0 0 1 1 2 2\n1 0 1 0 1 0\n3 0 4 1 5 2\n',
  'a bent ordered zone':
    'VARIABLES = X Y u\nZONE I=3 J=2 F=POINT\n0 0 0 1 0 1 2 0 2\n0 1 3 0.5 1 3.5 2 1 5\n',
  'coordinates that are not first, in the plane y = 4':
    'VARIABLES = u x y z\nZONE I=2 J=2 F=POINT\n0 0 4 0\n2 2 4 0\n3 0 4 1\n5 2 4 1\n',
  'values on the cells of an ordered zone':
    'VARIABLES = r h w u\nZONE I=3 J=2 DATAPACKING=BLOCK VARLOCATION=([1,2]=NODAL, [3-4]=CELLCENTERED)\n0 1 2 0 1 2\n0 0 0 1 1 1\n9 9\n2 3\n',
  'a text and a drawing beside the zone':
    'VARIABLES = x y u\nTEXT X=1, Y=2, T="ZONE"\nZONE I=2 J=2 F=POINT\n0 0 0\n2 0 2\n0 1 3\n2 1 5\nGEOMETRY T=LINE\n1\n2\n0 0\n1 1\n',
};

const steps = (second) => `VARIABLES = x y u w
ZONE N=3 E=1 ZONETYPE=FETRIANGLE DATAPACKING=BLOCK SOLUTIONTIME=0\n0 2 0\n0 0 1\n1 1 1\n7 7 7\n1 2 3
ZONE N=3 E=1 ZONETYPE=FETRIANGLE DATAPACKING=BLOCK ${second}\n4 4 4\n`;
const SHARED = steps(
  'SOLUTIONTIME=2e-9 VARSHARELIST=([1-2]=1) PASSIVEVARLIST=[4] CONNECTIVITYSHAREZONE=1',
);
const SWEEPS =
  'VARIABLES = Vg(V), Id[A]\nZONE T="low" I=2\n0 1\n1 2\nZONE T="high"\n1 3\n0 4\n2 5\n';

describe('zones', () => {
  it.each(Object.entries(RECTANGLES))('reads %s', (_, text) => {
    const { dataset } = read(text);
    expect([dataset.format, dataset.x.unit, integralOf(dataset)]).toEqual(['tecplot', '', 2]);
    expect(integralOf(dataset, 'u')).toBeCloseTo(5, 12);
  });

  it('keeps the title and auxiliary data as facts', () => {
    const { facts } = read(Object.values(RECTANGLES)[1]).dataset;
    expect(facts.map(({ name, value }) => [name, value])).toEqual([
      ['Title', 'a "b"'],
      ['Re', 100],
      ['bias', 0.5],
    ]);
  });

  it('reads segments as a profile', () => {
    const { dataset } = read(
      'VARIABLES = "x (um)" "u"\nZONE N=3 E=2 ZONETYPE=FELINESEG DATAPACKING=BLOCK\n2 0 1\n4 0 1\n3 1\n2 3\n',
    );
    expect([dataset.x.unit, [...dataset.x.values], valuesOf(dataset, 'u')]).toEqual([
      'um',
      [0, 1, 2],
      [0, 1, 4],
    ]);
  });

  it.each([
    ['a brick', 'BRICK', ['1 2 3 4 5 6 7 8']],
    ['bricks that are wedges', 'BRICK', ['1 2 3 3 5 6 7 7', '1 3 4 4 5 7 8 8']],
    [
      'bricks that are pyramids',
      'BRICK',
      ['1 2 3 4 7 7 7 7', '1 2 6 5 7 7 7 7', '1 4 8 5 7 7 7 7'],
    ],
    ['tetrahedra', 'TETRAHEDRON', ['1 2 4 5', '2 3 4 7', '2 5 6 7', '4 5 7 8', '2 4 5 7']],
  ])('fills a cube with %s', (_, type, elements) => {
    const { dataset } =
      read(`VARIABLES = x y z u\nZONE N=8 E=${elements.length} F=FEBLOCK ET=${type}
0 1 1 0 0 1 1 0\n0 0 1 1 0 0 1 1\n4*0 4*1\n4*1 4*3\n${elements.join('\n')}\n`);
    expect(integralOf(dataset, 'u')).toBeCloseTo(2, 12);
    expect(surfaceOf(dataset)).toBeCloseTo(6, 12);
  });

  it('makes a lattice of an ordered zone, whichever index each axis follows', () => {
    const rows = [0, 1].flatMap((y) =>
      [2, 1, 0].flatMap((x) => [0, 3].map((z) => [x, y, z, x + 10 * y + 100 * z].join(' '))),
    );
    const { dataset } = read(`VARIABLES = x y z u\nZONE I=2 J=3 K=2\n${rows.join('\n')}\n`);
    expect(dataset.cells).toEqual({ kind: 'lattice', columns: 3, rows: 2, layers: 2 });
    expect(valuesOf(dataset, 'u')).toEqual([0, 1, 2, 10, 11, 12, 300, 301, 302, 310, 311, 312]);
  });

  it('reads zones of rows as tables, in their order', () => {
    const { datasets } = read(SWEEPS);
    expect(datasets.map(({ tags, block }) => [tags.zone, block])).toEqual([
      ['low', false],
      ['high', false],
    ]);
    expect(columnsOf(datasets[1])).toEqual({ 'Vg(V)': [1, 0, 2], 'Id[A]': [3, 4, 5] });
    expect(datasets[1].quantities.map(({ unit }) => unit)).toEqual(['V', 'A']);
  });

  it('numbers the variables of a file that names none', () => {
    expect(columnsOf(read('ZONE I=2\n0 1\n1 2\n').dataset)).toEqual({ V1: [0, 1], V2: [1, 2] });
  });
});

describe('several zones', () => {
  it("finds the junction and the area of DEVSIM's regions together", async () => {
    const { value: device } = await through(DIODE, 'cut-plane', {});
    expect(device).toMatchObject({
      points: 6,
      current: 'NetDoping',
      materials: { names: ['gate_layer', 'semiconductor'], regions: ['gate_layer', 'bulk'] },
    });
    const junction = await evaluate(
      {
        in: ['reader', { path: 'in.dat' }],
        cut: ['cutline', { direction: 'horizontal', y: 5e-5 }, 'in'],
        depth: ['junction-depth', { surface: 'lowest' }, 'cut'],
      },
      { 'in.dat': DIODE },
    );
    expect(junction.value.values).toEqual([expect.closeTo(5e-5, 15)]);
    const { value } = await through(DIODE, 'integrate', { quantity: 'POTENTIAL' });
    expect([value.values[0] / 1.5e-8, value.unit]).toEqual([expect.closeTo(1, 12), 'V cm^2']);
  });

  it('shares values and elements between time steps, which stay apart', async () => {
    const { values, tags } = await through(SHARED, 'integrate', { quantity: 'u' });
    expect(values.map((result, at) => [tags[at].time, result.values[0]])).toEqual([
      ['0', 1],
      ['2e-9', 4],
    ]);
    expect(namesOf(read(SHARED).datasets[1])).toEqual(['u']);
  });

  it('does not join zones that repeat one mesh without giving times', async () => {
    const { values } = await through(steps('D=(1,2,4,FECONNECT)'), 'integrate', { quantity: 'u' });
    expect(values.map((result) => result.values[0])).toEqual([1, 4]);
  });
});

describe('bad input', () => {
  it('gives the whole rows and the whole steps of a file that is still growing', () => {
    const rows = read('VARIABLES = t u\nZONE I=4\n0 1\n1 2\n2 3.');
    expect([rows.dataset.points, rows.warnings[0]]).toEqual([
      2,
      expect.stringMatching(/only 2 whole rows/),
    ]);
    const { datasets, warnings } = read(SHARED.slice(0, -3));
    expect([datasets.length, warnings]).toEqual([
      1,
      [expect.stringMatching(/stops in the step at time 2e-9/)],
    ]);
  });

  it('says which packing it guessed', () => {
    const { dataset, warnings } = read(
      'VARIABLES = x y u\nZONE I=2 J=2 ZONETYPE=ORDERED\n0 2 0 2\n0 0 1 1\n0 2 3 5\n',
    );
    expect([integralOf(dataset, 'u'), warnings]).toEqual([
      5,
      [expect.stringMatching(/line 2: .*read as BLOCK/)],
    ]);
  });

  it.each([
    [DIODE.slice(0, -12), /line 16: The file (ends|promises)/],
    [
      DIODE.replace('1 3 4', '1 3 5'),
      /line 10: Expected a node number, a whole number from 1 to 4/,
    ],
    [DIODE.replace('1 3 4', '1 3 4 2'), /line 10: The zone has more numbers/],
    [
      DIODE.replace('NODES=4', 'NODES=4000000000'),
      /line 3: The file promises 4,000,000,000 numbers/,
    ],
    [DIODE.replace('NODES=4,', ''), /line 3: The zone does not give its number of nodes/],
    [
      DIODE.replace('FETRIANGLE', 'FEPOLYGON'),
      /line 3: Zones of the type "FEPOLYGON" are not read/,
    ],
    [DIODE.replace('=BLOCK', '=POINT'), /cells need BLOCK/],
    [SWEEPS.replace('I=2', 'I=3'), /line 2: The zone needs 6 numbers, but has 4/],
    [SWEEPS.replace('1 2', '1 ***'), /line 4: Expected a number, but found "\*\*\*"/],
    [SHARED.replace(']=1', ']=2'), /zone 2, which does not come before it/],
    [`FILETYPE = SOLUTION\n${DIODE}`, /solution without its grid/],
    ['#!TDV112\u0001\0\0\0', /binary Tecplot file.*ASCII/],
  ])('names the place and the cause: %#', (text, message) => {
    expect(attempt(text).refusal).toMatch(message);
  });

  it('leaves a table with a title or a column called zone to the column reader', () => {
    expect(read('TITLE = run 3\nx zone\n0 1\n1 2\n').dataset.format).toBe('ascii');
  });

  it('gives a result or a Problem for any damage', () => {
    expectNoCrash([DIODE, SHARED, SWEEPS, ...Object.values(RECTANGLES)], 'tecplot');
  });
});
