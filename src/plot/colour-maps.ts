import { interpolateCividis, interpolateMagma, interpolatePlasma } from 'd3-scale-chromatic';
import type { Range } from '../data/columns';
import { Problem } from '../data/diagnostics';
import type { ColourMap } from '../data/map-style';
import { COLOUR_TABLES, parseColour } from './colour-names';
import {
  along,
  darkEnough,
  divergingColour,
  hexOf,
  INK,
  PAPER,
  purpleColour,
  sequentialColour,
} from './colours';

/** Colours for rising levels: one for each band between and beyond them, and one for each line. */
export interface Palette {
  bands(levels: readonly number[]): string[];
  lines(levels: readonly number[]): string[];
}

type Ramp = (fraction: number) => string;

const NEUTRAL = '#f2f2f2';
/** Paler tints would not show as thin lines. */
const PALEST_LINE = 0.35;

const spread = (ramp: Ramp, count: number): string[] =>
  Array.from({ length: count }, (_, at) => ramp(count === 1 ? 0.5 : at / (count - 1)));

const fromRamp = (ramp: Ramp, lineRamp = ramp): Palette => ({
  bands: (levels) => spread(ramp, levels.length + 1),
  lines: (levels) => spread(lineRamp, levels.length).map(darkEnough),
});

/** Skips the darkest part, on which black outlines would vanish. */
function perceptual(interpolate: Ramp, darkest: number): Palette {
  const ramp: Ramp = (fraction) => hexOf(interpolate(darkest + (1 - darkest) * fraction));
  return fromRamp(ramp, (fraction) => ramp(0.8 * fraction));
}

const through = (...stops: readonly string[]): Palette =>
  fromRamp((fraction) => along(stops, fraction));

/** The colours themselves while there are enough of them, and blends beyond that. */
function fromList(list: readonly string[]): Palette {
  const pick = (count: number): string[] =>
    spread(
      (fraction) =>
        count <= list.length || list.length === 1
          ? list[Math.round(fraction * (list.length - 1))]!
          : along(list, fraction),
      count,
    );
  return { bands: (levels) => pick(levels.length + 1), lines: (levels) => pick(levels.length) };
}

/** For each size, its rank among the distinct ones, from 0 to 1. */
function ranks(sizes: readonly number[]): number[] {
  const distinct = [...new Set(sizes)].sort((a, b) => a - b);
  return sizes.map((size) =>
    distinct.length === 1 ? 0.4 : distinct.indexOf(size) / (distinct.length - 1),
  );
}

/** Red above zero and blue below. Bands equally far from zero are equally dark. */
function diverging(extent: Range, reversed: boolean): Palette {
  const tint = (positive: boolean, strength: number): string =>
    divergingColour(positive !== reversed, strength);
  return {
    bands(levels) {
      if (levels.length === 0) return [tint(extent.max >= 0, 0.4)];
      const bands = [-Infinity, ...levels].map((from, band) => {
        const to = levels[band] ?? Infinity;
        // A band that is open towards zero holds only what the data has there.
        const low = from === -Infinity && to > 0 ? Math.min(extent.min, 0) : from;
        const high = to === Infinity && from < 0 ? Math.max(extent.max, 0) : to;
        return { sign: Math.sign(Math.sign(low) + Math.sign(high)), size: Math.max(low, -high, 0) };
      });
      const strengths = ranks(bands.map(({ size }) => size));
      return bands.map(({ sign }, at) => (sign === 0 ? NEUTRAL : tint(sign > 0, strengths[at]!)));
    },
    lines: (levels) =>
      ranks(levels.map(Math.abs)).map((strength, at) =>
        levels[at] === 0 ? INK : tint(levels[at]! > 0, PALEST_LINE + (1 - PALEST_LINE) * strength),
      ),
  };
}

const SEQUENTIAL: Readonly<Record<Exclude<ColourMap, 'diverging'> | 'purples', () => Palette>> = {
  viridis: () => fromRamp(sequentialColour, (fraction) => sequentialColour(0.8 * fraction)),
  plasma: () => perceptual(interpolatePlasma, 0.08),
  magma: () => perceptual(interpolateMagma, 0.2),
  cividis: () => perceptual(interpolateCividis, 0.1),
  purples: () =>
    fromRamp(purpleColour, (fraction) => purpleColour(PALEST_LINE + (1 - PALEST_LINE) * fraction)),
  spectrum: () =>
    through('#8000ff', '#0000ff', '#00ffff', '#00ff00', '#ffff00', '#ff8000', '#ff0000'),
  red_blue: () => through('#0000ff', '#ff0000'),
  gray_scale: () => through('#303030', '#f4f4f4'),
  inverted_gray_scale: () => through('#f4f4f4', '#303030'),
  table: () => fromList(COLOUR_TABLES.map.slice(2).map((name) => parseColour(name)!)),
};

const backwards = (palette: Palette): Palette => ({
  bands: (levels) => palette.bands(levels).reverse(),
  lines: (levels) => palette.lines(levels).reverse(),
});

/** `own` is a list of colours as the user typed it, which takes the place of the map. */
export function paletteOf(
  map: ColourMap | 'purples',
  extent: Range,
  { own = '', reversed = false }: { readonly own?: string; readonly reversed?: boolean },
): Palette {
  if (!own && map === 'diverging') return diverging(extent, reversed);
  const palette = own || map === 'diverging' ? fromList(parseColours(own)) : SEQUENTIAL[map]();
  return reversed ? backwards(palette) : palette;
}

function parseColours(text: string): string[] {
  const words = text.split(text.includes(',') ? ',' : /\s+/).filter((word) => word.trim());
  if (words.length === 0) {
    throw new Problem(`"${text}" names no colours.`, 'Write a list, such as: navy, white, red');
  }
  return words.map((word) => parseColour(word.trim(), 'map') ?? PAPER);
}
