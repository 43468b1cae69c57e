import type { ColourOptions } from '../../data/map-style';
import { COLOUR_TABLES, parseColour } from '../../plot/colour-names';
import { colourDefinition } from './colours';
import type { Subkeys } from './draft';

const OWN_MAPS = ['spectrum', 'red_blue', 'gray_scale', 'inverted_gray_scale'];
/** White and black come before the colours of the bands. */
const FIRST_BAND = 2;

/** The GLOBAL subkeys for a colour map, and the settings that they hold. */
export function colourMapSubkeys({ colourMap = 'auto', colours = '' }: ColourOptions): {
  subkeys: Subkeys;
  held: string[];
} {
  const own = colours.split(',').filter((name) => name.trim() !== '');
  if (own.length === COLOUR_TABLES.map.length - FIRST_BAND) {
    const bands = own.map((name, at) => [
      `COLOR_${at + FIRST_BAND}`,
      colourDefinition(parseColour(name, 'map') ?? '#ffffff'),
    ]);
    return { subkeys: Object.fromEntries(bands) as Subkeys, held: ['colours'] };
  }
  if (!OWN_MAPS.includes(colourMap)) return { subkeys: {}, held: [] };
  return { subkeys: { COLORMAP_TYPE: colourMap.toUpperCase() }, held: ['colourMap'] };
}
