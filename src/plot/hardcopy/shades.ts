import type { SceneItem } from '../scene';

/** Red, green and blue, from 0 to 1. */
export const channelsOf = (colour: string): number[] =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);

/** From 0 for black to 1 for white. */
export function lightnessOf(colour: string): number {
  const [red, green, blue] = channelsOf(colour);
  return 0.299 * red! + 0.587 * green! + 0.114 * blue!;
}

export const grayOf = (lightness: number): string =>
  `#${Math.round(lightness * 255)
    .toString(16)
    .padStart(2, '0')
    .repeat(3)}`;

export function isNeutral(colour: string): boolean {
  const channels = channelsOf(colour);
  return Math.max(...channels) - Math.min(...channels) < 0.03;
}

/** The colours of a scale's bands, and the levels between them, both rising. */
export interface Ramp {
  readonly levels: readonly number[];
  readonly colours: readonly string[];
}

/** A colour bar has the colours of its field, so whatever goes by colour keeps the two alike. */
export const rampsOf = (items: readonly SceneItem[]): Ramp[] =>
  items.flatMap((item) => {
    if (item.type === 'clip') return rampsOf(item.items);
    return item.type === 'field' && item.levels.length > 0 ? item : [];
  });
