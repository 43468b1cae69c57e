import { UNITS_PER_EM, WIDTH_RUNS } from './arimo-widths';

/** The height of digits and capitals, in ems. */
export const CAP_HEIGHT = 0.69;

const WIDTHS = new Map(
  WIDTH_RUNS.flatMap(([first, ...widths]) =>
    widths.map((width, index) => [String.fromCodePoint(first! + index), width / UNITS_PER_EM]),
  ),
);

export const hasGlyph = (character: string): boolean => WIDTHS.has(character);

/** In ems. A character that Arimo lacks gets a whole one, which suits most fallback fonts. */
export const advanceOf = (character: string): number => WIDTHS.get(character) ?? 1;
