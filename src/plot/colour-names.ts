import { Problem } from '../data/diagnostics';
import { nearestName } from '../data/names';
import { X11_COLOURS } from './x11-colours';

/** POSTMINI's colours by number, from 0: those of line plots, and those of maps and surfaces. */
export const COLOUR_TABLES = {
  line: 'white black red green blue cyan magenta yellow lightgreen gold lightblue orange purple brown gray violet'.split(
    ' ',
  ),
  map: 'white black purple blue deepskyblue cyan green3 green yellow gold orange red'.split(' '),
} as const;

let named: ReadonlyMap<string, string> | undefined;

/** "#rrggbb" from that, "#rgb", an X11 name or a number in a table. Undefined for `none`. */
export function parseColour(
  text: string,
  table: keyof typeof COLOUR_TABLES = 'line',
): string | undefined {
  const word = text.toLowerCase().replace(/[\s_]/g, '').replace('grey', 'gray');
  if (/^(none|off|invisible)$/.test(word)) return undefined;
  if (/^#[\da-f]{6}$/.test(word)) return word;
  if (/^#[\da-f]{3}$/.test(word)) return word.replace(/\w/g, '$&$&');
  named ??= new Map(
    X11_COLOURS.trim()
      .split(/\s+/)
      .map((entry) => entry.split(':') as [string, string]),
  );
  const digits = named.get(/^\d+$/.test(word) ? (COLOUR_TABLES[table][Number(word)] ?? '') : word);
  if (digits) return `#${digits}`;
  const nearest = nearestName(word, [...named.keys()]);
  throw new Problem(
    `There is no colour "${text}".`,
    `${nearest ? `Did you mean ${nearest}? ` : ''}Write an X11 name, #rrggbb, a number from 0 to ${COLOUR_TABLES[table].length - 1}, or none.`,
  );
}
