import type { ImageFormat } from '../data/images';
import { setParams } from '../graph/edits';
import type { Graph } from '../graph/graph';
import type { Params } from '../graph/params';
import type { Defaults } from './defaults';
import { Findings } from './document';
import { Fields } from './fields';
import { parsePmi } from './parse';

/** POSTMINI turns only a sheet of paper; its other devices are always upright. */
const isSheet = (format: unknown): boolean => format === 'ps' || format === 'pdf';

export const imageExportsOf = ({ nodes }: Graph) =>
  nodes.filter(({ type }) => type === 'image-export');

/** A command file's own, which its graph lacks if its device has no sheet. Another device may have one. */
export function orientationIn(text: string): string | undefined {
  const findings = new Findings();
  const globals = parsePmi(text, findings).sections.filter(({ keyword }) => keyword === 'GLOBAL');
  const items = globals.flatMap((section) => section.items);
  return new Fields('GLOBAL', { items }, findings).text('HC_ORIENTATION');
}

/** With no device, a graph exports a PNG, which has no sheet to turn. */
export function forApp(defaults: Defaults): Defaults {
  const { HC_ORIENTATION: _, ...upright } = defaults;
  return defaults.HARDCOPY ? defaults : upright;
}

/** For an image whose format is settled: another device's lack of colour does not carry over to it. */
export function defaultsForFormat(
  { HARDCOPY: device = '', HC_ORIENTATION: orientation, ...others }: Defaults,
  format: ImageFormat,
): Defaults {
  return {
    ...others,
    ...(device === { ps: 'postscript', eps: 'eps' }[format as string] && { HARDCOPY: device }),
    ...(orientation && isSheet(format) && { HC_ORIENTATION: orientation }),
  };
}

/**
 * Lays the command line's hardcopy flags over a graph's image exports. `asked` holds settings of that node,
 * and `fallback` those that apply where neither says anything.
 */
export function withHardcopy(graph: Graph, asked: Params, fallback: Params = {}): Graph {
  return imageExportsOf(graph).reduce((changed, { id, params }) => {
    const own = params as Params;
    const format = asked.format ?? own.format ?? fallback.format;
    const paper = asked.paper ?? own.paper ?? (format === 'ps' ? fallback.paper : undefined);
    const orientation = asked.orientation ?? own.orientation ?? fallback.orientation;
    return setParams(changed, id, {
      ...asked,
      format,
      paper,
      colours: asked.colours ?? (format === (own.format ?? format) ? own.colours : undefined),
      orientation: isSheet(format) || paper ? orientation : undefined,
    });
  }, graph);
}
