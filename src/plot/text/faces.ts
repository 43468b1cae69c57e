import { FONTS, type Font } from '../../data/styles';

/** A font of the user's choice, or the one that has the symbols that those lack. */
export type Face = Font | 'symbols';

const FAMILIES = [
  ['tinos', 'Tinos'],
  ['arimo', 'Arimo'],
  ['cousine', 'Cousine'],
] as const;
const CUTS = ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'] as const;

/** Each face's file within node_modules. The three families have the widths of PostScript's own. */
export const FACE_FILES: ReadonlyMap<Face, string> = new Map<Face, string>([
  ...FONTS.map((font, at) => {
    const [[folder, family], cut] = [FAMILIES[at >> 2]!, CUTS[at & 3]!];
    return [font, `@expo-google-fonts/${folder}/${cut}/${family}_${cut}.ttf`] as const;
  }),
  ['symbols', 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf'],
]);

/** The bytes of a face's TrueType file. Each platform hands in its own. */
export type LoadFace = (face: Face) => Promise<Uint8Array>;

/** What mathmode has switched. Whatever is absent stays as in the figure's font. */
export interface FontSwitch {
  readonly family?: 'times' | 'helvetica' | 'courier';
  readonly bold?: boolean;
  readonly italic?: boolean;
}

export const isBold = (face: Face): boolean => face.includes('bold');
export const isItalic = (face: Face): boolean => /italic|oblique/.test(face);

export function switched(font: Font, change: FontSwitch): Font {
  const { family, bold = isBold(font), italic = isItalic(font) } = change;
  const regular = FONTS.indexOf(family ?? font) & ~3;
  return FONTS[regular + (bold ? 2 : 0) + (italic ? 1 : 0)]!;
}

/** The family name inside a face's file. */
export const familyOf = (face: Face): string =>
  face === 'symbols' ? 'DejaVu Sans' : FAMILIES[FONTS.indexOf(face) >> 2]![1];
