import { expect, it } from 'vitest';
import { evaluate, FILES } from './evaluate';

const FAMILY = ['function', { expression: 'p*x', family: true, pStart: 1, pStop: 2, pStep: 1 }];

/** A source, then each step fed by the one before, then a line plot. */
function plotted(source, steps, files = FILES) {
  const all = [...steps, ['line-plot', {}]].map((step, at) => [`n${at + 1}`, [...step, `n${at}`]]);
  return evaluate({ n0: source, ...Object.fromEntries(all) }, files);
}
const styled = (...styles) =>
  plotted(
    FAMILY,
    styles.map((style) => ['curve-style', style]),
  );
const labelsOf = ({ value }) => value.traces.map(({ label }) => label);

it('travels through other nodes, and a later style changes only what it sets', async () => {
  const { value } = await plotted(FAMILY, [
    ['curve-style', { colour: 'red', line: 'dotted', yAxis: 'right', markerColour: '4' }],
    ['expression', { expression: 'y^2' }],
    ['scale', { multiply: 2 }],
    ['sort', {}],
    ['curve-style', { line: 'dash_dot', width: 2 }],
  ]);
  const look = { colour: '#ff0000', markerColour: '#0000ff', line: 'dash_dot', width: 2 };
  expect(value.traces).toMatchObject([look, look]);
  expect(value.y2.max).toBeGreaterThanOrEqual(800);
});

it('puts tags into the label, and leaves subscripts alone', async () => {
  expect(labelsOf(await styled({ label: 'V_{p} = {p}, n^{{p}}' }))).toEqual([
    'V_{p} = 1, n^{1}',
    'V_{p} = 2, n^{2}',
  ]);
});

it("keeps a tag's text as text", async () => {
  const files = { 'a_{b}.csv': FILES['line.csv'] };
  const made = await plotted(
    ['reader', { path: '*.csv' }],
    [['curve-style', { label: '{file}' }]],
    files,
  );
  expect(labelsOf(made)).toEqual(['a_\\{b\\}.csv']);
});

it('reports a tag that the curve lacks, and a colour that does not exist', async () => {
  const last = (style) => evaluate({ f: FAMILY, style: ['curve-style', style, 'f'] });
  expect((await last({ label: '{Vg}' })).warnings[0]).toContain('uses {Vg}');
  expect((await last({ colour: 'purpel' })).error).toContain('Did you mean purple?');
  expect((await last({ colour: 'none', marker: 'none' })).warnings[0]).toContain('neither a line');
});

it('leaves a curve that is not shown out of the plot and its limits', async () => {
  const { value } = await evaluate({
    table: ['reader', { path: 'line.csv' }],
    volts: ['curve-style', { quantity: 'V' }, 'table'],
    amps: ['curve-style', { quantity: 'I', shown: false }, 'table'],
    plot: ['line-plot', {}, 'volts', 'amps'],
  });
  expect(value.traces.map(({ y }) => [...y])).toEqual([[5, 6, 7]]);
  expect(value.y.min).toBeGreaterThan(4);
  expect((await styled({ shown: false })).error).toContain('Every curve is left out');
});

it.each([
  ['breaks rising sweeps', [0, 1, 2, 0, 1, 2], [0, 1, 2, NaN, 0, 1, 2]],
  ['breaks falling sweeps', [0, -1, -2, 0, -1, -2], [0, -1, -2, NaN, 0, -1, -2]],
  ['keeps a loop joined', [0, 1, 2, 1, 0], [0, 1, 2, 1, 0]],
])('hiding the retrace %s', async (_, given, drawn) => {
  const files = { 's.dat': `V I\n${given.map((x, row) => `${x} ${row}\n`).join('')}` };
  const steps = [['curve-style', { sweeps: true }]];
  const { value, warnings } = await plotted(['reader', { path: 's.dat' }], steps, files);
  expect([[...value.traces[0].x], warnings]).toEqual([drawn, []]);
});

it('draws the errors of x and y that the reader was given, unless told not to', async () => {
  const files = { 'e.csv': 'V,I,dV,dI\n1,10,0.5,2\n2,20,0.25,3\n' };
  const reader = ['reader', { path: 'e.csv', errors: 'V = dV; I = dI' }];
  const [{ xErrors, yErrors }] = (await plotted(reader, [], files)).value.traces;
  expect([...xErrors.low, ...yErrors.high]).toEqual([0.5, 1.75, 12, 23]);
  const off = await plotted(reader, [['curve-style', { errorBars: false }]], files);
  expect(off.value.traces[0].yErrors).toBeUndefined();
});
