import { printDefaults } from './defaults';
import { usualKey } from './keywords';

export const DEFAULTS_FILE = 'POSTMINI_DEFAULTS.DAT';

export const isDefaultsFile = (name: string): boolean => name.toUpperCase() === DEFAULTS_FILE;

/** A defaults file as it was found. */
export interface DefaultsFile {
  readonly path: string;
  readonly text: string;
  readonly fingerprint: string;
}

/** An item, which a quote or `\;` does not end. */
const ITEM = /(?:'[^']*'|\\.|[^;!])+/g;
const BEFORE_REMARK = /^(?:'[^']*'|\\.|[^!])*/;

const keyOf = (item: string): string => usualKey(/^\s*(\w*)/.exec(item)![1]!.toUpperCase());

/** Sets one key in a file's text, or with no value removes it. All else stays as it was written. */
export function withDefault(text: string, key: string, value: string | undefined): string {
  const printed = value === undefined ? '' : printDefaults({ [key]: value }).trim();
  const isOld = (item: string): boolean => keyOf(item) === usualKey(key);
  const lineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
  const lines = text === '' ? [] : text.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
  let isPlaced = printed === '';
  const edited = lines.flatMap((line) => {
    const [code] = BEFORE_REMARK.exec(line)!;
    const items = code.match(ITEM) ?? [];
    if (line.trimStart().startsWith('#') || !items.some(isOld)) return line;
    isPlaced = true;
    const kept = items.map((item) => (isOld(item) ? printed : item.trim())).filter(Boolean);
    return [kept.join('; '), line.slice(code.length)].filter(Boolean).join(' ') || [];
  });
  return [...edited, ...(isPlaced ? [] : [printed])].map((line) => line + lineEnd).join('');
}
