import { describe, expect, it } from 'vitest';
import { Problem } from '../../src/data/diagnostics';
import { cutField } from '../../src/math/cut';
import { lineFigure } from '../../src/plot/line-figure';
import { example } from '../support/files';
import { curveItem, noWarning, quantity, readStructure } from './builders';

const plot = (items, options = {}) => lineFigure(items, options, noWarning);
const limits = ({ min, max }) => [min, max];
const labels = (figure) => figure.traces.map(({ label }) => label);

function plotWithWarnings(items, options = {}) {
  const warnings = [];
  return { figure: lineFigure(items, options, ({ cause }) => warnings.push(cause)), warnings };
}

describe('a profile through the example transistor', () => {
  const { tags, value } = readStructure(example('nmos.str'));
  const cut = (x) => ({ tags, value: cutField(value, { x }) });

  it('needs no options', () => {
    const figure = plot([cut(0.9)]);
    expect(figure.title).toBe('nmos.str, x = 0.9 µm');
    expect(figure.y).toMatchObject({
      label: 'Net doping (cm^{-3})',
      scale: 'signed-log',
      min: -1e17,
      max: 1e21,
    });
    expect(labels(figure)).toEqual(['']);
    // The deck deposits 0.12 µm of metal on 1 µm of silicon.
    expect(figure.spans).toEqual([
      { material: 'aluminum', min: expect.closeTo(-0.12, 3), max: expect.closeTo(0, 3) },
      { material: 'silicon', min: expect.closeTo(0, 3), max: expect.closeTo(1, 3) },
    ]);
  });

  it('shows materials only if wanted and the same on every curve', () => {
    expect(plot([cut(0.9), cut(1)]).spans).toHaveLength(2);
    expect(plot([cut(0.9), cut(0)]).spans).toEqual([]);
    expect(plot([cut(0.9)], { materials: false }).spans).toEqual([]);
  });

  it('labels traces by what differs', () => {
    expect(labels(plot([cut(0.9), cut(0)]))).toEqual(['x = 0.9 µm', 'x = 0 µm']);
    const figure = plot([cut(0.9)], { quantity: 'AS, b' });
    expect(labels(figure)).toEqual(['Active arsenic', 'Active boron']);
    expect(figure.y).toMatchObject({ label: 'Concentration (cm^{-3})', scale: 'log' });
  });
});

describe('ranges', () => {
  it('skip filler and round to decades', () => {
    const up = { hints: { scale: 'log', floor: 1e10 } };
    expect(limits(plot([curveItem([0, 1, 2], [1e5, 3e14, 4e19], { up })]).y)).toEqual([1e14, 1e20]);
    expect(plot([curveItem([0, 1, 2], [1e5, 1.01e10, 4e19], { up })]).y.min).toBe(1e10);
    expect(limits(plot([curveItem([0, 1], [1e5, 1e5], { up })]).y)).toEqual([1e4, 1e6]);
  });

  it('round outward, start at zero, and leave air above the data', () => {
    const figure = plot([curveItem([0.003, 2.97], [0, 1])]);
    expect([limits(figure.x), limits(figure.y)]).toEqual([
      [0, 3],
      [0, 1.1],
    ]);
  });

  it('fit y to what the x limits show, even between two samples', () => {
    const { y } = plot([curveItem([0, 10], [0, 1000])], { xMin: 1, xMax: 2 });
    expect(limits(y)).toEqual([90, 210]);
  });

  it('open up round a single point', () => {
    const { x, y } = plot([curveItem([0], [5])]);
    expect([limits(x), limits(y)]).toEqual([
      [-1, 1],
      [4.5, 5.5],
    ]);
  });

  it.each([
    [{ xMin: 2, xMax: 2 }, /x minimum, 2, is not below/],
    [{ yScale: 'log', yMin: 0 }, /y limit 0 cannot be shown on a log scale/],
    [{ yMax: NaN }, /not a finite number/],
    [{ xMin: 50 }, /leaves out all of the data/],
    [{ quantity: 'z' }, /^a\.csv: There is no quantity "z"/],
  ])('refuse %o', (options, message) => {
    const attempt = () => plot([curveItem([0, 1], [1, 2], { tags: { file: 'a.csv' } })], options);
    expect(attempt).toThrow(Problem);
    expect(attempt).toThrow(message);
  });
});

describe('values', () => {
  it('become magnitudes on a log axis, with a warning, and the input is untouched', () => {
    const item = curveItem([0, 1, 2], [-20, 0, 3], { up: { unit: 'A' } });
    const { figure, warnings } = plotWithWarnings([item], { yScale: 'log' });
    expect([...figure.traces[0].y]).toEqual([20, 0, 3]);
    expect(figure.y).toMatchObject({ label: '|q| (A)', min: 1, max: 100 });
    expect(warnings).toEqual([
      expect.stringContaining('magnitude of 1 negative value'),
      expect.stringContaining('leaves out 1 point'),
    ]);
    expect(item.value.quantities[0].values[0]).toBe(-20);
  });

  it('are converted to the units of the first curve', () => {
    const first = curveItem([1], [1], { across: { unit: 'um' }, up: { unit: 'mA' } });
    const second = curveItem([500], [2], { across: { unit: 'nm' }, up: { unit: 'A' } });
    const { traces, x } = plot([first, second]);
    expect([traces[1].x[0], traces[1].y[0], x.label]).toEqual([0.5, 2000, 'x (µm)']);
  });

  it('in unrelated units move their units to the legend, with a warning', () => {
    const items = ['V', 'A'].map((unit) => curveItem([0], [1], { up: { unit } }));
    const { figure, warnings } = plotWithWarnings(items);
    expect([figure.y.label, ...labels(figure)]).toEqual(['q', 'q (V)', 'q (A)']);
    expect(warnings).toEqual([expect.stringContaining('V, A')]);
  });

  it('that are all missing are an error, or a warning beside other curves', () => {
    const blank = curveItem([0], [NaN]);
    expect(() => plot([blank])).toThrow(/no values/);
    expect(plotWithWarnings([blank, curveItem([0], [1])]).warnings).toHaveLength(1);
  });
});

describe('names', () => {
  it('may hold commas', () => {
    const quantities = ['v(1,2)', 'a, b', 'a'].map((name, at) => quantity(name, [at]));
    const item = curveItem([0], [0], { quantities });
    const chosen = (wanted) => plot([item], { quantity: wanted }).traces.map(({ y }) => y[0]);
    expect([chosen('a, b'), chosen('a,v(1,2)')]).toEqual([[1], [2, 0]]);
  });

  it('from tags are escaped, and shared ones stay out of the legend', () => {
    const items = ['1', '2'].map((vg) => curveItem([0], [1], { tags: { file: 'a_{b}.raw', vg } }));
    const figure = plot(items);
    expect([figure.title, ...labels(figure)]).toEqual(['a_\\{b\\}.raw', 'vg = 1', 'vg = 2']);
  });

  it('that will not print as meant are reported', () => {
    const { warnings } = plotWithWarnings([curveItem([0], [1])], { title: '\\mum 深' });
    expect(warnings).toEqual([expect.stringContaining('\\mum'), expect.stringContaining('深')]);
  });
});
