import type { Font, Glyph } from 'fontkit';
import { bigEndian } from './bytes';

/* Type 1 fonts from TrueType outlines. Every PostScript device takes them, and so do publishers. */

const [RLINETO, RRCURVETO, CLOSEPATH, HSBW, ENDCHAR, RMOVETO] = [5, 8, 9, 13, 14, 21];

/** Readers find a glyph's character by its name. */
function glyphName({ id, codePoints }: Glyph): string {
  if (id === 0) return '.notdef';
  const parts = codePoints.map(
    (point) => (point > 0xffff ? 'u' : 'uni') + point.toString(16).toUpperCase().padStart(4, '0'),
  );
  return parts.join('_') || `glyph${id}`;
}

/** Defines a font that has just these glyphs, by their codes from 0 to 255. */
export function type1Font(name: string, font: Font, glyphs: ReadonlyMap<number, Glyph>): string {
  const { minX, minY, maxX, maxY } = font.bbox;
  const scale = 1 / font.unitsPerEm;
  const named = new Map([font.getGlyph(0), ...glyphs.values()].map((g) => [glyphName(g), g]));
  return [
    '10 dict begin',
    `/FontName /${name} def /FontType 1 def /PaintType 0 def`,
    `/FontMatrix [${scale} 0 0 ${scale} 0 0] def /FontBBox {${minX} ${minY} ${maxX} ${maxY}} def`,
    '/Encoding 256 array def 0 1 255 {Encoding exch /.notdef put} for',
    ...[...glyphs].map(([code, glyph]) => `Encoding ${code} /${glyphName(glyph)} put`),
    '/Private << /BlueValues [] /MinFeature {16 16} /password 5839 >> def',
    '/CharStrings <<',
    ...[...named].map(([key, glyph]) => `/${key} <${encrypted(charString(glyph))}>`),
    '>> def',
    'FontName currentdict end definefont pop',
  ].join('\n');
}

function operand(value: number): number[] {
  const beyond = Math.abs(value) - 108;
  if (beyond < 0) return [value + 139];
  if (beyond < 1024) return [(value > 0 ? 247 : 251) + (beyond >> 8), beyond & 255];
  return [255, ...bigEndian(4, value)];
}

function charString({ path, advanceWidth }: Glyph): number[] {
  const bytes = [...operand(0), ...operand(advanceWidth), HSBW];
  const pen = [0, 0];
  const draw = (points: readonly number[], operator: number): void => {
    for (const [at, value] of points.entries()) {
      bytes.push(...operand(Math.round(value) - pen[at % 2]!));
      pen[at % 2] = Math.round(value);
    }
    bytes.push(operator);
  };
  for (const { command, args } of path.commands) {
    if (command === 'closePath') bytes.push(CLOSEPATH);
    else if (command === 'moveTo') draw(args, RMOVETO);
    else if (command === 'lineTo') draw(args, RLINETO);
    else if (command === 'bezierCurveTo') draw(args, RRCURVETO);
    else {
      const end = args.slice(2);
      const towardsControl = (value: number, axis: number): number => (value + 2 * args[axis]!) / 3;
      draw([...pen.map(towardsControl), ...end.map(towardsControl), ...end], RRCURVETO);
    }
  }
  return [...bytes, ENDCHAR];
}

/** The format's fixed cipher, after its four bytes of padding, as short lines of hexadecimal. */
function encrypted(plain: readonly number[]): string {
  let key = 4330;
  const digits = [0, 0, 0, 0, ...plain].map((byte) => {
    const cipher = byte ^ (key >> 8);
    key = ((cipher + key) * 52845 + 22719) & 0xffff;
    return cipher.toString(16).padStart(2, '0');
  });
  return digits.join('').replace(/.{96}(?=.)/g, '$&\n');
}
