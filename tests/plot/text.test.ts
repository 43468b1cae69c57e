import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  escapeMathmode,
  parseMathmode,
  plainText,
  unitMathmode,
} from '../../src/plot/text/mathmode';
import { FACE_FILES } from '../../src/plot/text/faces';
import { advanceOf, faceHas } from '../../src/plot/text/metrics';
import { decadeLabels, evenLabels } from '../../src/plot/text/numbers';
import { typeset } from '../../src/plot/text/typeset';

const require = createRequire(import.meta.url);
const open = (face) => require('fontkit').openSync(require.resolve(FACE_FILES.get(face)));
const font = open('helvetica');

describe('font metrics', () => {
  it.each([...FACE_FILES.keys()])('match the file of %s for every code point', (face) => {
    const file = open(face);
    const codes = new Set(file.characterSet);
    const wrong = [];
    for (let code = 0; code < 0x20000; code++) {
      const character = String.fromCodePoint(code);
      const ours = faceHas(face, character)
        ? advanceOf(character, face) * file.unitsPerEm
        : undefined;
      const real =
        codes.has(code) && file.hasGlyphForCodePoint(code)
          ? file.glyphForCodePoint(code).advanceWidth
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

  const faces = (source, base?) =>
    typeset(source, 10, Infinity, base).runs.map(({ text, face }) => `${text}:${face}`);

  it('takes the symbols that a font lacks from another face, one by one', () => {
    expect(faces('\\nabla V\\oint\\int', 'times')).toEqual([
      '∇:symbols',
      'V:times',
      '∮:symbols',
      '∫:times',
    ]);
  });

  it('switches style and family up to the closing brace', () => {
    expect(faces('a{\\bf b{\\it c\\Times d}e}f')).toEqual([
      'a:helvetica',
      'b:helvetica_bold',
      'c:helvetica_bold_oblique',
      'd:times_bold_italic',
      'e:helvetica_bold',
      'f:helvetica',
    ]);
    expect(faces('V_{\\rm th}x\\Courier y\\Helvetica z', 'times_italic')).toEqual([
      'V:times_italic',
      'th:times',
      'x:times_italic',
      'y:courier_oblique',
      'z:helvetica_oblique',
    ]);
  });

  it('has the widths of the PostScript fonts', () => {
    // From Adobe's metrics, in thousandths of an em.
    const width = (source) => typeset(source, 1000).width;
    expect(['\\Times a', '\\Times\\bf a', '\\Courier i', '\\bf r'].map(width)).toEqual(
      [444, 500, 600, 389].map((each) => expect.closeTo(each, 0)),
    );
  });

  it('sets Unicode scripts as it does typed ones', () => {
    expect(typeset('10¹⁸ cm⁻³ SiO₂', 10)).toEqual(typeset('10^{18} cm^{-3} SiO_{2}', 10));
  });

  it('writes numbers with true minus signs and powers of ten', () => {
    expect(evenLabels([-0.5, 0, 0.5, 1])).toEqual(['−0.5', '0.0', '0.5', '1.0']);
    expect(evenLabels([0, 5e-7, 1.5e-6])).toEqual(['0', '5.0×10^{−7}', '1.5×10^{−6}']);
    expect(decadeLabels([-1e16, 0, 2e16])).toEqual(['−10^{16}', '0', '2×10^{16}']);
    expect(decadeLabels([0.1, 1, 10])).toEqual(['0.1', '1', '10']);
  });
});
