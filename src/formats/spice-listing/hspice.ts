import { Problem } from '../../data/diagnostics';
import { count, typedNumber } from '../../data/text';
import { analysisAlong } from '../circuit/analysis';
import { scaledNumber } from '../circuit/numbers';
import { textFacts, type Trace } from '../circuit/run';
import { tagValue } from '../circuit/steps';
import { Rows, type Listing } from './listing';
import type { Printed } from './tables';

const BANNER = /^\s*\*{6}\s.*\btnom=\s*\S+\s+temp=\s*([-+.\d]+)/;
const STEP = /^\s*\*{3}\s+(?:\w+\s+)*?(?:0:)?(\S+?)\s*=\s*(\S+)\s+\*{3}\s*$/;
const KIND = /^(?:(volt(?:age)?)|current|curr|i)(?: (r)eal| (i)mag| (m)ag| (p)hase| (db))?$/;

interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Each table lies between a line "x" and a line "y". */
export function readHspice(listing: Listing): Printed[] {
  const tables: Printed[] = [];
  let context: Pick<Printed, 'tags' | 'facts' | 'temperature'> = { tags: {}, facts: [] };
  let above = '';
  while (listing.next()) {
    if (listing.isBlank) continue;
    const { text } = listing;
    const [, temperature] = BANNER.exec(text) ?? [];
    const [, name, value = ''] = STEP.exec(text) ?? [];
    if (temperature) {
      const facts = textFacts({ title: /^\W*$/.test(above) ? '' : above });
      context = { tags: {}, facts, temperature: typedNumber(temperature) };
    } else if (name) {
      const number = scaledNumber(value);
      const tags = { ...context.tags, [name]: number === undefined ? value : tagValue(number) };
      context = { ...context, tags };
    } else if (/^x\s*$/.test(text)) {
      const traces = readTable(listing);
      if (traces) tables.push({ ...context, analysis: analysisAlong(traces[0]!.name), traces });
    }
    above = text;
  }
  return tables;
}

function readTable(listing: Listing): Trace[] | undefined {
  const heading: string[] = [];
  let rows: Rows | undefined;
  let names: Pick<Trace, 'name' | 'spelling'>[] = [];
  let isClosed = false;
  while (!isClosed && listing.next()) {
    if (listing.isBlank) continue;
    isClosed = !listing.isNumeric && /^y\s*$/.test(listing.text);
    if (isClosed) break;
    // The second line of a heading can be all node numbers, but those have no decimal point.
    if (!rows && !(listing.isNumeric && heading.length > 0 && listing.text.includes('.'))) {
      // A character plot, or an x that opens no table.
      if (heading.push(listing.text) > 2) return undefined;
      continue;
    }
    if (!rows) {
      if (!listing.lines.terminated) break;
      rows = new Rows(listing.numbers.length);
      names = namesOf(heading, rows.width, listing);
    }
    listing.addRow(rows);
  }
  if (!isClosed) listing.warnUnfinished(rows ?? new Rows(0));
  return rows && names.map((name, at) => ({ ...name, values: rows.column(at) }));
}

const wordsOf = (line: string): Word[] =>
  [...line.matchAll(/\S+/g)].map(({ 0: text, index: start }) => ({
    text,
    start,
    end: start + text.length,
  }));

/** The first line gives each column's kind, and the second its node or element if it has one. */
function namesOf([first = '', second = '']: readonly string[], width: number, listing: Listing) {
  const kinds = joinKinds(wordsOf(first), width);
  if (kinds.length !== width) {
    throw new Problem(
      `The heading names ${count(kinds.length, 'column')}, but the first row has ${width}.`,
      'Use shorter labels in .PRINT, or open the waveform file of the same run.',
      listing.lines.place,
    );
  }
  const targets = targetsOf(kinds, wordsOf(second));
  return kinds.map(({ text: kind }, at) => {
    const target = targets[at]!;
    const name = [kind, ...target].join(' ');
    if (target.length === 0) return { name };
    const [known, voltage, ...views] = KIND.exec(kind) ?? [];
    const prefix = known ? (voltage ? 'v' : 'i') + views.join('') : kind.replace(/^power$/, 'p');
    return { name, spelling: `${prefix}(${target.join(',').replace(/,+/g, ',')})` };
  });
}

/** Older releases end a node's name near the end of its kind, and newer ones start the two together. */
function targetsOf(kinds: readonly Word[], words: readonly Word[]): string[][] {
  const alignedBy = (edge: 'start' | 'end') => {
    const targets = kinds.map((): string[] => []);
    let misfit = 0;
    for (const word of words) {
      const distances = kinds.map((kind, at) =>
        at === 0 ? Infinity : Math.abs(kind[edge] - word[edge]),
      );
      const least = Math.min(...distances);
      targets[distances.indexOf(least)]!.push(word.text);
      misfit = Math.max(misfit, least);
    }
    return { targets, misfit };
  };
  const [left, right] = [alignedBy('start'), alignedBy('end')];
  return (left.misfit <= 1 && left.misfit < right.misfit ? left : right).targets;
}

/** Joins kinds of two words, such as "volt db", until there is one for each column. */
function joinKinds(words: readonly Word[], width: number): Word[] {
  const kinds = [...words];
  const isView = (word: Word): boolean => /^(real|imag|mag|phase|db)$/.test(word.text);
  for (const joins of [isView, () => true]) {
    for (let at = 2; at < kinds.length && kinds.length > width; at++) {
      const [before, word] = [kinds[at - 1]!, kinds[at]!];
      if (word.start !== before.end + 1 || !joins(word)) continue;
      kinds.splice(at - 1, 2, { ...before, text: `${before.text} ${word.text}`, end: word.end });
    }
  }
  return kinds;
}
