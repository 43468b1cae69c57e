import { nearestName } from '../data/names';
import { Findings, type PmiDocument, type PmiItem, type PmiSection } from './document';
import { headingOf, MAIN_KEYWORDS, SUBKEYS, takesOf, type Heading } from './keywords';

const KEY = /^([^\s=;]*)\s*(=?)\s*/;
const QUOTED = /^'((?:[^']|'')*)'\s*(?:;|!.*|$)/s;
const COMMENT = /^[!#]/;

/** The place of the first `;` that is not mathmode's `\;`, or else the end. */
function semicolonIn(text: string, from = 0): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === ';') return at;
    if (text[at] === '\\') at++;
  }
  return text.length;
}

const isKeyword = (key: string): boolean => MAIN_KEYWORDS.includes(key);

/** A misspelt main keyword still heads its subkeys, so that one slip gives one error. */
function meantKeyword({ key, value }: PmiItem, heading: Heading | undefined): string | undefined {
  if (isKeyword(key)) return key;
  if (takesOf(heading, key)) return undefined;
  const subkeys = Object.values(SUBKEYS).flatMap(Object.keys);
  const nearest = nearestName(key, [...subkeys, ...MAIN_KEYWORDS]);
  if (nearest === undefined || !isKeyword(nearest)) return undefined;
  const takesArgument = ['PLOT', 'TITLE', 'AXIS', 'ANNOTATE'].includes(nearest);
  return takesArgument === (value !== '') ? nearest : undefined;
}

/** Whether what follows a `;` in a text that began its line is an item, and not more of the text. */
function startsItem(rest: string, heading: Heading | undefined): boolean {
  const piece = rest.slice(0, semicolonIn(rest)).trim();
  if (piece === '' || piece.startsWith('!')) return true;
  const [head, typed = '', equals] = KEY.exec(piece)!;
  const [key, value] = [typed.toUpperCase(), piece.slice(head.length)];
  if (key === 'AXIS') return /^[xyz]\b/i.test(value);
  if (key === 'PLOT' || key === 'ANNOTATE') return /^\w+$/.test(value);
  if (isKeyword(key)) return key === 'TITLE' || value === '';
  const takes = takesOf(heading, key);
  if (takes) return takes.kind !== 'flag' || equals !== '' || value === '';
  if (heading === 'TITLE') return false;
  const looksLikeKey = /^[A-Z]{2}[A-Z_\d]{2,}$/.test(typed) || /^[a-z]{3,}_[a-z_]{3,}$/.test(typed);
  const isSlip = heading && key.length > 3 && nearestName(key, Object.keys(SUBKEYS[heading]));
  return equals !== '' && (looksLikeKey || Boolean(isSlip));
}

/** Takes one item off the start of a line's rest. */
function takeItem(
  text: string,
  { line, isFirst, heading }: { line: number; isFirst: boolean; heading: Heading | undefined },
  findings: Findings,
): [PmiItem, string] {
  const [head, typed = ''] = KEY.exec(text)!;
  const [key, rest] = [typed.toUpperCase(), text.slice(head.length)];
  const quoted = QUOTED.exec(rest);
  if (quoted) {
    return [{ key, value: quoted[1]!.replaceAll("''", "'"), line }, rest.slice(quoted[0].length)];
  }
  if (/^'[^']*$/.test(rest)) {
    findings.fail({ line }, `The quote after ${key} is not closed.`, "End the text with '.");
  }
  const kind = key === 'TITLE' ? 'label' : takesOf(heading, key)?.kind;
  let end = semicolonIn(rest);
  if (kind === 'label') {
    const under = key === 'TITLE' ? key : heading;
    while (isFirst && end < rest.length && !startsItem(rest.slice(end + 1), under)) {
      end = semicolonIn(rest, end + 1);
    }
  } else if (kind !== undefined || isKeyword(key)) {
    // A VMS file name may end in its version.
    if (key === 'DATAFILE') end += /^;\d+(?=\s*(;|$))/.exec(rest.slice(end))?.[0].length ?? 0;
    const remark = rest.slice(0, end).search(kind === 'text' ? /\s!\s/ : /(^|\s)!/);
    if (remark >= 0) return [{ key, value: rest.slice(0, remark).trim(), line }, ''];
  }
  return [{ key, value: rest.slice(0, end).trim(), line }, rest.slice(end + 1)];
}

/** The items of a text in turn. `headingNow` says what the next one stands under. */
export function* itemsOf(
  text: string,
  headingNow: () => Heading | undefined,
  findings: Findings,
): Generator<PmiItem> {
  for (const [index, whole] of text.split(/\r\n|[\r\n]/).entries()) {
    const line = index + 1;
    let rest = whole.replace(/\p{Cc}/gu, ' ').trim();
    for (let isFirst = true; rest !== '' && !COMMENT.test(rest); isFirst = false) {
      const [item, after] = takeItem(rest, { line, isFirst, heading: headingNow() }, findings);
      rest = after.trim();
      if (/^\w+$/.test(item.key)) yield item;
      else if (item.key !== '' || item.value !== '') {
        findings.fail(
          item,
          `"${(item.key || item.value).slice(0, 40)}" is not a keyword.`,
          'Write KEY = value, put a text that holds ";" in single quotes, and start a comment with "!".',
        );
      }
    }
  }
}

/** Splits a command file into sections. Faults go to `findings`; with none given, they are thrown. */
export function parsePmi(text: string, findings?: Findings): PmiDocument {
  const found = findings ?? new Findings();
  const sections: (PmiSection & { items: PmiItem[] })[] = [];
  let heading: Heading | undefined;
  for (const item of itemsOf(text, () => heading, found)) {
    const { key, value, line } = item;
    const keyword = meantKeyword(item, heading);
    if (keyword) {
      if (keyword !== key)
        found.fail(item, `There is no keyword ${key}.`, `Did you mean ${keyword}?`);
      const argument = keyword === 'TITLE' ? value : value.toUpperCase().replace(/[\s,]+/g, ' ');
      sections.push({ keyword, argument, line, items: [] });
      heading = headingOf(keyword, argument);
    } else if (sections.length > 0) sections.at(-1)!.items.push(item);
    else {
      found.fail(
        item,
        `${key} stands before any main keyword.`,
        `Put it under one of: ${MAIN_KEYWORDS.join(', ')}.`,
      );
    }
  }
  if (!findings) found.throwErrors();
  return { sections };
}
