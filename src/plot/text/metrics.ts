import { USUAL_FONT, type Font } from '../../data/styles';
import type { Face } from './faces';
import { PACKED_WIDTHS, UNITS_PER_EM } from './widths';

/** The height of digits and capitals, in ems. */
export const CAP_HEIGHT = 0.69;

const unpacked = new Map<Face, ReadonlyMap<number, number>>();

/** Unpacked on first use, so that a command pays only for the faces that it draws. */
function widthsOf(face: Face): ReadonlyMap<number, number> {
  const known = unpacked.get(face);
  if (known) return known;
  const widths = new Map<number, number>();
  let code = 0;
  for (const run of PACKED_WIDTHS[face].split(' ')) {
    const [width, length = '1'] = run.split('*');
    const end = code + Number(length);
    if (width) for (; code < end; code++) widths.set(code, parseInt(width, 36) / UNITS_PER_EM);
    code = end;
  }
  unpacked.set(face, widths);
  return widths;
}

export const faceHas = (face: Face, character: string): boolean =>
  widthsOf(face).has(character.codePointAt(0)!);

/** The face that draws a character of a font. */
export const faceFor = (character: string, font: Font): Face =>
  faceHas(font, character) ? font : 'symbols';

export const hasGlyph = (character: string, font = USUAL_FONT): boolean =>
  faceHas(faceFor(character, font), character);

/** In ems. A character that the face lacks gets a whole one, which suits most fallback fonts. */
export const advanceOf = (character: string, face: Face = USUAL_FONT): number =>
  widthsOf(face).get(character.codePointAt(0)!) ?? 1;
