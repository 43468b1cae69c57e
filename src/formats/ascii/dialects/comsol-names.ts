import { isKnownUnit, normalUnit } from '../../../data/units';
import { isDelimiter, splitText, type Separator } from '../cells';
import type { Heading } from '../quantities';

const BRACKETS = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const WORD = new RegExp(String.raw`(?:${BRACKETS}|\S)+`, 'g');
const BETWEEN_COMMAS = new RegExp(String.raw`(?:"[^"]*"|${BRACKETS}|, |[^,])+`, 'g');
const NAME = new RegExp(String.raw`^(.+?)(?: (${BRACKETS}))?( @ .*)?$`);

/** Long names are one blank apart, as are the parts of "u (V) @ t=1 s, k=2". */
function namesBetweenBlanks(line: string): string[] {
  return line.split(/\s{2,}|\t/).flatMap((run) => {
    const words = run.match(WORD) ?? [];
    const names: string[] = [];
    words.forEach((word, at) => {
      const last = names.at(-1);
      const startsName = /^[(@]/.test(words[at + 1] ?? '');
      const isUnitOfValue =
        /=\S+$/.test(last ?? '') && !startsName && isKnownUnit(word.replace(/,$/, ''));
      if (last && (/^[(@]/.test(word) || /[@,:]$/.test(last) || isUnitOfValue))
        names[names.length - 1] += ` ${word}`;
      else names.push(word);
    });
    return names;
  });
}

/** The names on COMSOL's last % line, if they can be split into one for each column. */
export function splitNames(
  line: string,
  separator: Separator,
  width: number,
): string[] | undefined {
  const ways = isDelimiter(separator)
    ? [
        (line.match(BETWEEN_COMMAS) ?? []).map((name) => name.replace(/^"(.*)"$/, '$1')),
        splitText(line, separator),
      ]
    : [line.split(/\s{2,}/), namesBetweenBlanks(line)];
  return ways.find(({ length }) => length === width)?.map((name) => name.trim());
}

/** The expression alone is an alias unless it heads several columns, one for each time. */
export function headingsOfNames(names: readonly string[]): Heading[] {
  const parts = names.map((name) => NAME.exec(name) ?? []);
  const uses = new Map<string | undefined, number>();
  for (const [, expression] of parts) uses.set(expression, (uses.get(expression) ?? 0) + 1);
  return names.map((name, column) => {
    const [, expression = name, unit, at = ''] = parts[column]!;
    const label = expression + at;
    const aliases = uses.get(expression) === 1 ? [expression, label] : [label];
    return { name, aliases, label, unit: normalUnit(unit?.slice(1, -1) ?? '') };
  });
}
