import type { Ruling } from './hatch';
import { lightnessOf, type Ramp } from './shades';

/** Lengths are for a figure whose text is 14 pixels high. */
export interface Pattern {
  readonly rulings: readonly Ruling[];
  readonly width: number;
}

const ruled = (spacing: number, width: number, ...angles: number[]): Pattern => ({
  rulings: angles.map((angle) => ({ angle, spacing })),
  width,
});
const dashed = (spacing: number, width: number, angle: number, dash: number): Pattern => ({
  rulings: [{ angle, spacing, dash }],
  width,
});

/** No band looks like any of these. */
const SQUARE_ON = [
  dashed(3.6, 1.1, 0, 1.1),
  ruled(3.5, 0.6, 90),
  ruled(4.5, 0.6, 0, 90),
  ruled(3, 0.6, 0),
  dashed(5, 0.8, 90, 3),
  dashed(5, 2.2, 0, 2.2),
  ruled(4.5, 1.8, 90),
  ruled(4, 1.6, 0),
];
const SLANTED = [
  ruled(4.5, 0.7, 45),
  ruled(5, 0.6, 45, 135),
  ruled(4.5, 1.8, 135),
  dashed(4.5, 0.8, 135, 2.6),
];

/** For things that have no order, such as materials. */
export function unorderedPattern(index: number, besideBands: boolean): Pattern {
  const choices = besideBands ? SQUARE_ON : [...SQUARE_ON, ...SLANTED];
  const { rulings, width } = choices[index % choices.length]!;
  // Each further round is turned, so that no two are alike.
  const turn = 20 * Math.floor(index / choices.length);
  return { rulings: rulings.map((each) => ({ ...each, angle: each.angle + turn })), width };
}

/** Behind lines and text, which must stay easy to read. */
export const faint = ({ rulings, width }: Pattern): Pattern => ({
  rulings: rulings.map((each) => ({ ...each, spacing: each.spacing * 1.6 })),
  width: width * (rulings[0]!.dash ? 0.7 : 0.4),
});

const RISING = [60, 30];
const FALLING = [120, 150];

const slope = (angle: number, strength: number): Pattern =>
  ruled(8 * (3 / 8) ** strength, 0.35 * (1.35 / 0.35) ** strength, angle);

/**
 * Ink grows from band to band. Where a scale is palest about zero, it grows both ways from there
 * and the lines rise for positive values and fall for negative ones. Neighbours differ in slope.
 */
export function bandPatterns({ levels, colours }: Ramp): Pattern[] {
  const last = colours.length - 1;
  // The place of zero among the bands: on one of them, or halfway between two.
  const zero = levels.filter((level) => level < 0).length + (levels.includes(0) ? 0.5 : 0);
  const lightness = colours.map(lightnessOf);
  const palest = lightness.indexOf(Math.max(...lightness));
  if (zero === 0 || zero === last || Math.abs(palest - zero) > 1) {
    return colours.map((_, band) =>
      slope((band % 2 ? FALLING : RISING)[(band >> 1) % 2]!, band / last),
    );
  }
  const reach = Math.max(zero, last - zero);
  return colours.map((_, band) =>
    band === zero
      ? { rulings: [], width: 0 }
      : slope(
          (band > zero ? RISING : FALLING)[band % 2]!,
          (Math.abs(band - zero) - 0.5) / Math.max(reach - 0.5, 1),
        ),
  );
}
