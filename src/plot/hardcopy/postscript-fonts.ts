import { create, type Font, type Glyph } from 'fontkit';
import type { Drawing } from '../flatten';
import type { Face } from '../text/faces';
import { crc32, utf8 } from './bytes';
import { runsOf } from './items';
import { noShaping } from './operators';
import { type1Font } from './type1';

interface Subset {
  readonly name: string;
  readonly glyphs: Map<number, Glyph>;
}

/** Some of a text, as codes in one font. */
export interface Encoded {
  readonly font: string;
  readonly codes: number[];
}

const FIRST_SPARE_CODE = 128;

/** Six letters that follow from the text, so that the subsets of figures in one document differ in name. */
export function subsetTag({ items }: Drawing): string {
  const hash = crc32(
    utf8(
      runsOf(items)
        .map(({ face, text }) => face + text)
        .join(),
    ),
  );
  const letter = (at: number): string =>
    String.fromCharCode(65 + (Math.floor(hash / 26 ** at) % 26));
  return [0, 1, 2, 3, 4, 5].map(letter).join('');
}

/** The glyphs of one face that a file uses. ASCII keeps its codes, so the file can be read and searched. */
export class PostScriptFace {
  private readonly font: Font;
  private readonly subsets: Subset[] = [];
  private readonly places = new Map<number, number>();
  private spares = 0;

  constructor(
    bytes: Uint8Array,
    private readonly tag: string,
  ) {
    this.font = create(bytes) as Font;
  }

  encode(text: string): Encoded[] {
    const pieces: Encoded[] = [];
    for (const glyph of this.font.layout(text, noShaping()).glyphs) {
      const place = this.places.get(glyph.id) ?? this.include(glyph);
      const { name } = this.subsets[place >> 8]!;
      if (pieces.at(-1)?.font !== name) pieces.push({ font: name, codes: [] });
      pieces.at(-1)!.codes.push(place & 255);
    }
    return pieces;
  }

  /** Each font's name and definition. Complete once all text has been encoded. */
  definitions(): (readonly [string, string])[] {
    return this.subsets
      .filter(({ glyphs }) => glyphs.size > 0)
      .map(({ name, glyphs }) => [name, type1Font(name, this.font, glyphs)]);
  }

  /** Gives 256 times the number of its subset, plus its code there. */
  private include(glyph: Glyph): number {
    const [point = 0, ...more] = glyph.codePoints;
    const isAscii = glyph.id !== 0 && more.length === 0 && point >= 32 && point < 127;
    const spare = isAscii ? 0 : this.spares++;
    const subset = Math.floor(spare / FIRST_SPARE_CODE);
    const code = isAscii ? point : FIRST_SPARE_CODE + (spare % FIRST_SPARE_CODE);
    this.subsets[subset] ??= {
      name: `${this.tag}+${this.font.postscriptName}${subset ? `-${subset + 1}` : ''}`,
      glyphs: new Map(),
    };
    this.subsets[subset].glyphs.set(code, glyph);
    this.places.set(glyph.id, subset * 256 + code);
    return subset * 256 + code;
  }
}

export type PostScriptFaces = ReadonlyMap<Face, PostScriptFace>;
