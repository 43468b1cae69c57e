import { canonicalMaterial } from '../data/materials';

export const INK = '#1a1a1a';
export const SOFT_INK = '#555555';
export const PAPER = '#ffffff';

const colours = (list: string): string[] => list.split(' ').map((digits) => `#${digits}`);

/** Okabe and Ito's colours for colour-blind readers, with a wine in place of their faint yellow. */
const DISTINCT = colours('0072b2 d55e00 009e73 cc79a7 e69f00 56b4e9 000000 882255');
/** Evenly spaced stops of viridis. */
const VIRIDIS = colours(
  '440154 482475 414487 355f8d 2a788e 21918c 22a884 44bf70 7ad151 bddf26 fde725',
);
/** Pale to dark, matched in lightness. Even the palest is plainly tinted, so the sign shows. */
const REDS = colours('fde0d6 f9b49e ef8268 d94c3d ad1f26 740a1b');
const BLUES = colours('dbe9f6 a9cde8 6eaad6 3a82c0 1a5a9e 0b3468');

/** Pale to dark, for a map beside flat materials, whose yellows and greens viridis shares. */
const PURPLES = colours('f3e5f5 ddb6e3 c384cf a253b5 772b8f 45115c');

/** None is red, blue or purple, which belong to doping. */
const MATERIALS = new Map(
  Object.entries({
    oxide: '#f2e394',
    nitride: '#7fbf7b',
    oxynitride: '#c5dd8f',
    aluminum: '#a3a3a3',
    photoresist: '#a68a3d',
    polysilicon: '#d9a066',
    silicon: '#ececec',
    gaas: '#d5e3dc',
  }),
);
const OTHER_MATERIALS = colours('4f9a7d 6f6f6f d4b83c 6b7f2a cfcfc2 2f5f46');

const channels = (colour: string): number[] =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

const hex = (parts: readonly number[]): string =>
  `#${parts.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;

export function mix(from: string, to: string, part: number): string {
  const target = channels(to);
  return hex(channels(from).map((own, at) => Math.round(own + (target[at]! - own) * part)));
}

/** "#rrggbb" from that or from "rgb(r, g, b)". */
export const hexOf = (colour: string): string =>
  colour.startsWith('#') ? colour : hex(colour.match(/\d+/g)!.map(Number));

/** As the eye sees it, from 0 to 1. */
export function brightness(colour: string): number {
  const [red, green, blue] = channels(colour) as [number, number, number];
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}

const BRIGHTEST_LINE = 0.66;

/** Darkened if need be, to show as a thin line on paper. */
export const darkEnough = (colour: string): string =>
  mix(colour, '#000000', Math.max(0, 1 - BRIGHTEST_LINE / brightness(colour)));

export function along(stops: readonly string[], fraction: number): string {
  const place = Math.min(Math.max(fraction, 0), 1) * (stops.length - 1);
  const stop = Math.min(Math.floor(place), stops.length - 2);
  return mix(stops[stop]!, stops[stop + 1]!, place - stop);
}

/** Skips the darkest of viridis, on which black outlines would vanish. */
export const sequentialColour = (fraction: number): string =>
  along(VIRIDIS, 0.12 + 0.88 * fraction);

export const purpleColour = (fraction: number): string => along(PURPLES, fraction);

export const divergingColour = (positive: boolean, strength: number): string =>
  along(positive ? REDS : BLUES, strength);

/** Traces that outnumber the distinct colours run through a ramp, in order. */
export function traceColour(index: number, count: number): string {
  return count <= DISTINCT.length
    ? DISTINCT[index]!
    : sequentialColour((0.9 * index) / (count - 1));
}

/** A colour for each material: its conventional one, or the next spare. */
export function materialColours(names: readonly string[]): Map<string, string> {
  let spare = 0;
  return new Map(
    [...new Set(names)].map((name) => [
      name,
      MATERIALS.get(canonicalMaterial(name)) ?? OTHER_MATERIALS[spare++ % OTHER_MATERIALS.length]!,
    ]),
  );
}
