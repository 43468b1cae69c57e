import { describe, expect, it } from 'vitest';
import { overlap } from '../../src/plot/draw/clip';
import { withoutPlateauLevels } from '../../src/plot/figure/plateaus';
import { layoutFigure } from '../../src/plot/layout';
import { evaluate } from '../nodes/evaluate';
import { textsOf, wordsOf } from '../support/scene';

const CURRENT = ['function', { expression: '2e-4*x', name: 'Id', unit: 'A' }];
const RAMP = ['function-2d', { expression: '1e-3*x', name: 'q', unit: 'V', xStep: 1, yStep: 1 }];

async function drawn(description) {
  const { value, error, warnings } = await evaluate(description);
  expect(error).toBeUndefined();
  const scene = layoutFigure(value, { width: 640, height: 480 });
  return { scene, warnings, words: textsOf(scene).map(wordsOf) };
}
const plot = (type, settings, data = RAMP) => drawn({ data, plot: [type, settings, 'data'] });

describe('a typed unit', () => {
  it.each([
    ['line-plot', { yLabel: 'I_{D} (mA)' }, CURRENT, 'y axis is labelled mA, but its data is in A'],
    ['line-plot', { yUnit: '\\mu A', yExponent: -6 }, CURRENT, 'but its data is in A'],
    ['bar-chart', { yLabel: 'Id [mA]' }, CURRENT, 'y axis is labelled mA'],
    ['contour-plot', { barLabel: 'Drop (mV)' }, RAMP, 'colour bar is labelled mV'],
    ['contour-plot', { barUnit: 'mV' }, RAMP, 'colour bar is labelled mV'],
    ['surface-plot', { zLabel: 'Drop (mV)' }, RAMP, 'z axis is labelled mV'],
  ])('of another size gives a warning: %s %j', async (type, settings, data, warning) => {
    expect((await plot(type, settings, data)).warnings).toEqual([expect.stringContaining(warning)]);
  });

  it.each(['I_{D} (A)', 'Id (arb. units)', 'Id (A/um)'])(
    'in %s is taken on trust',
    async (yLabel) => {
      expect((await plot('line-plot', { yLabel }, CURRENT)).warnings).toEqual([]);
    },
  );
});

describe('numbers on contour lines', () => {
  const LINES = { draw: 'lines', values: '0.0007', barExponent: -4 };
  const overlay = (style, settings = {}) =>
    drawn({
      data: RAMP,
      lines: ['contour-style', { ...LINES, ...style }, 'data'],
      plot: ['overlay-plot', settings, 'data', 'lines'],
    });

  it('leave out the power of ten that the bar or the key names', async () => {
    for (const { words } of [await plot('contour-plot', LINES), await overlay({})])
      expect(words).toEqual(expect.arrayContaining(['7', 'q (10^−4 V)']));
  });

  it('keep one that nothing on the page names', async () => {
    for (const { words } of [
      await plot('contour-plot', { ...LINES, colourBar: false }),
      await overlay({ name: 'Drop' }),
      await overlay({}, { key: false }),
    ]) {
      expect(words).toContain('7×10^−4');
      expect(words).not.toContain('7');
    }
  });
});

describe('a bar calls no varying quantity constant', () => {
  it('on a surface that lies outside its z limits', async () => {
    const { words } = await plot('surface-plot', { zMin: 1, zMax: 2 });
    expect(words.filter((word) => word.includes('='))).toEqual([]);
  });

  it('on a staircase with a noisy step at every level', () => {
    const levels = [1, 2, 3];
    const surface = {
      x: levels.flatMap((at) => [at, at + 1, at]),
      y: levels.flatMap(() => [0, 0, 1]),
      values: levels.flatMap((level) => [level - 1e-9, level + 1e-9, level]),
      triangles: [...Array(9).keys()],
    };
    expect(withoutPlateauLevels(levels, surface)).toEqual(levels);
  });
});

describe('a bar format', () => {
  it.each(['contour-plot', 'overlay-plot', 'surface-plot'])(
    'writes the levels of a %s',
    async (type) => {
      const settings = { values: '-0.001 0.0005', barExponent: -3, barFormat: '%+.2f' };
      const { words, warnings } = await plot(type, settings);
      expect(words).toEqual(expect.arrayContaining(['−1.00', '+0.50', 'q (10^−3 V)']));
      expect(warnings).toEqual([]);
    },
  );

  it.each([
    ['0.0015 1', '0.0015'],
    ['1 1.0001 1.0002', '1.0001'],
  ])('is set aside if it would round one of %s to another number', async (values, level) => {
    const { words, warnings } = await plot('contour-plot', { values, barFormat: '%.3f' });
    expect(words).toContain(level);
    expect(warnings).toEqual([expect.stringContaining('"%.3f" would write some levels wrongly')]);
  });
});

it.each([
  ['text', (x, y) => `text x=${x} y=${y} align=centre label="A note"`],
  ['an arrow', (x, y) => `arrow x=${x - 0.05} y=${y} x2=${x + 0.02} y2=${y + 0.01}`],
])('the legend makes way for %s', async (_, annotationAt) => {
  const targetsWith = async (annotations) => {
    const named = ['curve-style', { label: 'Drain' }, 'data'];
    const line = ['line-plot', { annotations }, 'named'];
    return (await drawn({ data: CURRENT, named, line })).scene.targets;
  };
  const [{ box: usual }] = await targetsWith([]);
  const [x, y] = [usual.left + usual.width / 2, usual.top + usual.height / 2];
  const [moved, note] = await targetsWith([annotationAt(x / 640, 1 - y / 480)]);
  expect([overlap(usual, note.box), overlap(moved.box, note.box)]).toEqual([true, false]);
});
