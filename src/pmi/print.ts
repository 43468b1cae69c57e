import type { PmiDocument, PmiItem } from './document';

/** On one line, and in quotes if it would not read back as it stands. */
export function printValue(value: string): string {
  const text = value.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
  const isPlain = !/[;!]|^['=\s]|\s$/.test(text.replace(/\\[\\;]/g, '..'));
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

export const printItem = ({ key, value }: PmiItem): string =>
  value === '' ? key : `${key} = ${printValue(value)}`;

/** One item a line, after any lines of comment. */
export function printPmi({ sections }: PmiDocument, comments: readonly string[] = []): string {
  const lines = [
    ...comments.map((comment) => `! ${comment.replace(/\p{Cc}+/gu, ' ')}`),
    ...sections.flatMap(({ keyword, argument, items }) => [
      argument === '' ? keyword : `${keyword} ${printValue(argument)}`,
      ...items.map((item) => `  ${printItem(item)}`),
    ]),
  ];
  return lines.map((line) => `${line}\n`).join('');
}
