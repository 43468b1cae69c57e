import type { ColourScale, Figure, MapLayer } from '../../data/figure';
import type { FlatItem } from '../flatten';
import { mapMarks } from './items';
import { grayOf, lightnessOf } from './shades';

/** Black outlines and white paper both show against these. */
const [DARKEST, PALEST] = [0.34, 0.95];

/** Bands run evenly from dark to pale. By lightness, a diverging scale would give two values one gray. */
export function withGrayBands(figure: Figure, inverse: boolean): Figure {
  const regraded = <T extends { readonly colourScale: ColourScale }>(owner: T): T => {
    const { colours } = owner.colourScale;
    if (colours.length < 2) return owner;
    const grays = colours.map((_, band) =>
      grayOf(DARKEST + ((PALEST - DARKEST) * band) / (colours.length - 1)),
    );
    return {
      ...owner,
      colourScale: { ...owner.colourScale, colours: inverse ? grays.reverse() : grays },
    };
  };
  if (figure.type === 'line') return figure;
  if (figure.type === 'surface') return regraded(figure);
  const layers = (all?: readonly MapLayer[]) => all?.map(regraded);
  return { ...regraded(figure), below: layers(figure.below), above: layers(figure.above) };
}

/** Everything keeps its lightness. */
export function inGray(items: readonly FlatItem[]): FlatItem[] {
  const gray = (colour: string): string => grayOf(lightnessOf(colour));
  return mapMarks(items, (mark) => {
    if (mark.type === 'text') return { ...mark, colour: gray(mark.colour) };
    const { fill, stroke } = mark;
    return {
      ...mark,
      fill: fill && gray(fill),
      stroke: stroke && { ...stroke, colour: gray(stroke.colour) },
    };
  });
}
