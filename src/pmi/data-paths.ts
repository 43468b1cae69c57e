import { joinPath } from '../data/paths';
import { Findings } from './document';
import { parsePmi } from './parse';
import { printValue } from './print';

/** A command file's text with other DATAFILE names, by the paths that its graph has. Every line keeps its number. */
export function withDataPaths(text: string, found: ReadonlyMap<string, string>): string {
  const lines = text.split(/\r\n|[\r\n]/);
  const items = parsePmi(text, new Findings()).sections.flatMap((section) => section.items);
  for (const { key, value, line } of items) {
    const path = found.get(joinPath('', value.replace(/^"(.*)"$/, '$1').replaceAll('\\', '/')));
    if (key !== 'DATAFILE' || path === undefined) continue;
    const literal = value.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll("'", "''?");
    lines[line! - 1] = lines[line! - 1]!.replace(
      new RegExp(`(?<=DATAFILE\\s*=?\\s*)'?${literal}'?`, 'i'),
      () => printValue(path),
    );
  }
  return lines.join('\n');
}
