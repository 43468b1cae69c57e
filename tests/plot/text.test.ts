import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  escapeMathmode,
  parseMathmode,
  plainText,
  unitMathmode,
} from '../../src/plot/text/mathmode';
import { advanceOf, hasGlyph } from '../../src/plot/text/metrics';
import { decadeLabels, evenLabels } from '../../src/plot/text/numbers';
import { placeLabel, typeset } from '../../src/plot/text/typeset';

const require = createRequire(import.meta.url);
const font = require('fontkit').openSync(
  require.resolve('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf'),
);

describe('font metrics', () => {
  it('match the font for every code point', () => {
    const wrong = [];
    for (let code = 0; code < 0x20000; code++) {
      const character = String.fromCodePoint(code);
      const ours = hasGlyph(character) ? advanceOf(character) * font.unitsPerEm : undefined;
      const real = font.hasGlyphForCodePoint(code)
        ? font.glyphForCodePoint(code).advanceWidth
        : undefined;
      if (ours !== real) wrong.push(code);
    }
    expect(wrong).toEqual([]);
  });

  it('measure a line as the font sets it without kerning', () => {
    const text = 'AVA Depth (µm) −1.5×10';
    const { advanceWidth } = font.layout(text, { kern: false });
    expect(typeset(text, 20).width).toBeCloseTo((20 * advanceWidth) / font.unitsPerEm, 9);
  });
});

describe('mathmode', () => {
  it.each([
    ['V_{gs}', 'V_gs'],
    ['cm^{-3}', 'cm^−3'],
    ['\\mu m \\Delta\\omega', 'μm Δω'],
    ['\\AA\\;\\pm  1', 'Å ± 1'],
    ['\\{a\\} \\\\ \\_ \\^', '{a} \\ _ ^'],
    ['{\\bf bold} \\Times text', 'bold text'],
    ['  padded  ', 'padded'],
    ['\\nosuch x}', '\\nosuch x}'],
    ['open^{2', 'open^2'],
  ])('reads %s', (source, shown) => expect(plainText(source)).toBe(shown));

  it('makes scripts only with braces', () => {
    const scripts = (source) =>
      parseMathmode(source)
        .map(({ script }) => script)
        .join(' ');
    expect(scripts('a_b^c')).toBe('base base base base base');
    expect(scripts('a_{b}^{c}d')).toBe('base sub super base');
  });

  it('shows any escaped name as it is', () => {
    const name = fc.string({ unit: fc.constantFrom('\\', '_', '^', '{', '}', 'mu', ';', '-') });
    const holds = fc.property(name, (text) => {
      const expected = Array.from(text, (character) => ({ character, script: 'base' }));
      expect(parseMathmode(escapeMathmode(text))).toEqual(expected);
    });
    fc.assert(holds, { seed: 2, numRuns: 500 });
  });

  it('writes units', () => {
    expect(['cm^-3', 'A/um', 'cm^{2}/V', '1'].map(unitMathmode)).toEqual([
      'cm^{-3}',
      'A/µm',
      'cm^{2}/V',
      '',
    ]);
  });
});

describe('typesetting', () => {
  it('stacks a superscript over a subscript and carries on after the longer', () => {
    const [, sub, sup, rest] = typeset('N_{DD}^{+}x', 10).runs;
    expect(sup.dx).toBe(sub.dx);
    expect([Math.sign(sub.dy), Math.sign(sup.dy), rest.dy]).toEqual([1, -1, 0]);
    expect(rest.dx).toBeCloseTo(sub.dx + 2 * advanceOf('D') * sub.size, 12);
  });

  it('shortens in the middle', () => {
    const label = typeset('a_long_run_of_process_splits_07.str', 10, 90);
    expect(label.width).toBeLessThanOrEqual(90);
    expect(label.runs[0].text).toMatch(/^a_long.*….*07\.str$/);
  });

  it('draws the symbols that the font lacks', () => {
    const [text, strokes] = placeLabel(typeset('\\nabla V', 10), { x: 0, y: 0, colour: '#000000' });
    expect(text.runs.map((run) => run.text)).toEqual(['V']);
    expect(strokes.type).toBe('path');
  });

  it('writes numbers with true minus signs and powers of ten', () => {
    expect(evenLabels([-0.5, 0, 0.5, 1])).toEqual(['−0.5', '0.0', '0.5', '1.0']);
    expect(evenLabels([0, 5e-7, 1.5e-6])).toEqual(['0', '5.0×10^{−7}', '1.5×10^{−6}']);
    expect(decadeLabels([-1e16, 0, 2e16])).toEqual(['−10^{16}', '0', '2×10^{16}']);
    expect(decadeLabels([0.1, 1, 10])).toEqual(['0.1', '1', '10']);
  });
});
