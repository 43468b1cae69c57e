import type { Diagnostic } from '../data/diagnostics';
import { nearestName } from '../data/names';
import { setParams } from '../graph/edits';
import { nodeNamed, type Graph } from '../graph/graph';
import { Findings, type PmiItem } from './document';
import { Fields } from './fields';
import { globalSettings } from './globals';
import { COLOUR_KEYS, SUBKEYS, takesOf, usualKey, type Takes } from './keywords';
import { itemsOf } from './parse';
import { printItem } from './print';

/** Values as text, by key. A flag is YES or NO, and a word is one of its key's `words`. */
export type Defaults = Readonly<Record<string, string>>;

export interface DefaultsKey {
  readonly key: string;
  readonly label: string;
  /** What applies while it is not set. */
  readonly usual: string;
  readonly takes: Takes;
}

/** The keys of POSTMINI_DEFAULTS.DAT. It may also hold any other subkey of GLOBAL. */
export const DEFAULTS_KEYS: readonly DefaultsKey[] = (
  [
    ['DEFAULT_FONT', 'Font', 'helvetica'],
    ['TEXT_SCALE', 'Text size', '1'],
    ['LINEWIDTH_SCALE', 'Line width', '1'],
    ['PLOT_SCALE_FACTOR', 'Plot size', '1'],
    ['AUTOSCALE', 'Always autoscale', 'NO'],
    ['LENGTH_UNIT_NAME_AND_SCALE', 'Length unit, and its size in cm', 'microns 1e-4'],
    ['COLORMAP_TYPE', 'Colour map', 'automatic'],
    ['SOLID_CONTOUR_LINES', 'Solid contour lines', 'NO'],
    ['OXIDE_FILL', 'Colour materials that have no data', 'YES'],
    ['HIDDEN_LINE_METHOD', 'Hidden-line method', 'device'],
    ['3D_VIEW', 'Eye: radius, azimuth, polar angle', '8 -45 45'],
    ['Z_COLORMAP_MINIMUM', 'Bottom of a surface’s colours', 'automatic'],
    ['Z_COLORMAP_MAXIMUM', 'Top of a surface’s colours', 'automatic'],
    ['HARDCOPY', 'Hardcopy device', 'automatic'],
    ['HC_ORIENTATION', 'Orientation', 'automatic'],
    ['HC_SCALE_FACTOR', 'Hardcopy scale', '1'],
    ['WRITE_PMIFILE', '-batch also writes postmini.pmi', 'NO'],
    ...COLOUR_KEYS.map((key, index) => [key, `Colour ${index}`, 'from the table'] as const),
  ] as const
).map(([key, label, usual]) => ({ key, label, usual, takes: takesOf('GLOBAL', key)! }));

const nameInFile = (key: string): string =>
  DEFAULTS_KEYS.find((each) => usualKey(each.key) === usualKey(key))?.key ?? usualKey(key);

export const defaultItems = (defaults: Defaults): PmiItem[] =>
  Object.entries(defaults).map(([key, value]) => ({ key, value }));

/** A line that is wrong is left out, with a warning: a stale defaults file must not stop all work. */
export function parseDefaults(
  text: string,
  file: string,
): { defaults: Defaults; warnings: Diagnostic[] } {
  const findings = new Findings(file);
  const defaults: Record<string, string> = {};
  for (const item of itemsOf(text, () => 'GLOBAL', findings)) {
    const takes = takesOf('GLOBAL', item.key);
    if (!takes) {
      const nearest = nearestName(item.key, Object.keys(SUBKEYS.GLOBAL).map(nameInFile));
      findings.warn(
        item,
        `There is no default ${item.key}.`,
        nearest && `Did you mean ${nearest}?`,
      );
      continue;
    }
    const value = new Fields('GLOBAL', { items: [item] }, findings).value(usualKey(item.key));
    if (value === undefined) continue;
    const isWord = takes.kind === 'word' && typeof value === 'string';
    const answer = value ? 'YES' : 'NO';
    defaults[nameInFile(item.key)] = takes.kind === 'flag' ? answer : isWord ? value : item.value;
  }
  return { defaults, warnings: findings.list('errors', 'warnings') };
}

export function printDefaults(defaults: Defaults): string {
  return defaultItems(defaults)
    .filter(({ key, value }) => key !== 'SOLID_CONTOUR_LINES' || value !== 'NO')
    .map((item) => (item.key === 'SOLID_CONTOUR_LINES' ? item.key : printItem(item)))
    .map((line) => `${line}\n`)
    .join('');
}

/** Writes the defaults into these nodes as ordinary settings. What a node sets already stays. */
export function withDefaults(graph: Graph, nodeIds: Iterable<string>, defaults: Defaults): Graph {
  const global = new Fields('GLOBAL', { items: defaultItems(defaults) }, new Findings());
  return [...nodeIds].reduce((changed, id) => {
    const { type, params } = nodeNamed(changed, id);
    const isOwn = (name: string): boolean =>
      name in params || (name === 'colours' && ('colourMap' in params || 'format' in params));
    const unset = Object.entries(globalSettings(type, global)).filter(([name]) => !isOwn(name));
    return setParams(changed, id, Object.fromEntries(unset));
  }, graph);
}
