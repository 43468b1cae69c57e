import { flatten, type FlatItem } from '../flatten';
import type { Scene } from '../scene';
import { mapMarks } from './items';
import { grayOf, lightnessOf, rampsOf } from './shades';

/** Black outlines and white paper both show against these. */
const [DARKEST, PALEST] = [0.25, 0.94];

/**
 * Bands run evenly from dark to pale, since the lightness of a spectrum or a diverging scale
 * would give two values one gray. Everything else keeps its lightness.
 */
export function inGray(scene: Scene, inverse: boolean): FlatItem[] {
  const bands = new Map(
    rampsOf(scene.items).flatMap(({ colours }) =>
      colours.map((colour, band) => {
        const share = band / (colours.length - 1);
        return [colour, grayOf(DARKEST + (PALEST - DARKEST) * (inverse ? 1 - share : share))];
      }),
    ),
  );
  const gray = (colour: string): string => grayOf(lightnessOf(colour));
  return mapMarks(flatten(scene), (mark) => {
    if (mark.type === 'text') return { ...mark, colour: gray(mark.colour) };
    const { fill, stroke } = mark;
    const filled = fill && (bands.get(fill) ?? gray(fill));
    // A stroke of the fill's colour only closes seams.
    const stroked = stroke && {
      ...stroke,
      colour: filled && stroke.colour === fill ? filled : gray(stroke.colour),
    };
    return { ...mark, fill: filled, stroke: stroked };
  });
}
