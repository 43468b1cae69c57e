import { NO_COLOUR } from '../../data/annotation';
import { COLOUR_TABLES, parseColour } from '../../plot/colour-names';
import { X11_COLOURS } from '../../plot/x11-colours';

const LAST_INDEX = 15;
/** A map's table is empty from here on, and a line plot has the least use for these. */
const FIRST_SPARE = 12;

const x11Name = (colour: string): string | undefined =>
  new RegExp(`(\\w+):${colour.slice(1)}`).exec(X11_COLOURS)?.[1];

/** "#rrggbb" as red, green and blue from 0 to 1. */
export const colourDefinition = (colour: string): string =>
  colour
    .match(/\w\w/g)!
    .map((pair) => Number((parseInt(pair, 16) / 255).toFixed(4)))
    .join(' ');

/** Names colours as a `.pmi` does, giving spare places of its table to those that have no name. */
export class ColourTable {
  private readonly defined: string[] = [];

  constructor(private readonly table: keyof typeof COLOUR_TABLES) {}

  /** From "#rrggbb". */
  nameOf(colour: string | undefined): string | undefined {
    if (colour === undefined || colour === NO_COLOUR) return colour;
    const named = COLOUR_TABLES[this.table].slice(0, FIRST_SPARE);
    const name = named.find((one) => parseColour(one) === colour) ?? x11Name(colour);
    if (name) return name;
    const hasRoom = this.defined.length <= LAST_INDEX - FIRST_SPARE;
    if (hasRoom && !this.defined.includes(colour)) this.defined.push(colour);
    const place = this.defined.indexOf(colour);
    return place < 0 ? colour : String(LAST_INDEX - place);
  }

  /** The `COLOR_nn` subkeys for the names given so far. */
  definitions(): Record<string, string> {
    return Object.fromEntries(
      this.defined.map((colour, place) => [
        `COLOR_${LAST_INDEX - place}`,
        colourDefinition(colour),
      ]),
    );
  }
}
