import type { Problem } from '../../data/diagnostics';
import { typedNumber } from '../../data/text';
import { analysisTitled } from '../circuit/analysis';
import { textFacts, type Trace } from '../circuit/run';
import { tagValue } from '../circuit/steps';
import { Rows, type Listing } from './listing';
import type { Printed } from './tables';

export const SECTION = /^[ 0]?\*{4}\s+([A-Z][A-Z -]*?)\s+TEMPERATURE\s*=\s*(\S+)\s+DEG/m;
const TABULAR = /^(DC TRANSFER CURVES?|(AC|TRANSIENT) ANALYSIS)$/;
const PAGE = /^[\f 01]*\*{4}/;
const RULE = /^[ 0]?\*{20,}\s*$/;

type Section = Omit<Printed, 'traces'>;

/** SPICE2 and its descendants, PSpice among them: each table has a page with a banner. */
export function readSpice2(listing: Listing): Printed[] {
  const tables: Printed[] = [];
  let above = '';
  let hasLine = listing.next();
  while (hasLine) {
    const { text } = listing;
    const [, name = '', temperature = ''] = SECTION.exec(text) ?? [];
    if (!TABULAR.test(name)) {
      if (!listing.isBlank) above = text;
      hasLine = listing.next();
      continue;
    }
    const analysis = analysisTitled(name)!;
    const section: Section = {
      analysis,
      facts: textFacts({ title: above.slice(1) }),
      temperature: typedNumber(temperature),
      tags: readLabel(listing),
      joinsSweeps: analysis === 'dc',
    };
    const page = readPage(listing, analysis === 'dc');
    if (page.traces) tables.push({ ...section, traces: page.traces });
    hasLine = page.hasLine;
  }
  return tables;
}

/** PSpice names a step or a statistical run between the banner and the rule. */
function readLabel(listing: Listing): Printed['tags'] {
  const tags: [string, string][] = [];
  while (listing.next() && !RULE.test(listing.text) && tags.length < 4) {
    const label = listing.text.replace(/^[ 0]?\**/, '').trim();
    const [, name, text = ''] = /(\S+)\s*=\s*(\S+)$/.exec(label) ?? [];
    const value = typedNumber(text);
    if (name) tags.push([name, value === undefined ? text : tagValue(value)]);
    else if (label !== '') tags.push(['run', label.replace(/\s+/g, ' ').toLowerCase()]);
  }
  return Object.fromEntries(tags);
}

/** Reads up to the next banner, and leaves the listing on it. A character plot gives no traces. */
function readPage(listing: Listing, isSweep: boolean): { traces?: Trace[]; hasLine: boolean } {
  let names: string[] | undefined;
  let rows: Rows | undefined;
  let state: 'heading' | 'rows' | 'over' = 'heading';
  /** SPICE2 promises a Y after the rows. */
  let isOpen = false;
  let isSpice2 = false;
  /** PSpice ends a table with any text, which is a fault only if rows come after it. */
  let stray: Problem | undefined;
  let hasLine: boolean;
  while ((hasLine = listing.next())) {
    if (listing.isBlank) continue;
    const text = listing.isNumeric ? '' : listing.text;
    if (PAGE.test(text)) break;
    if (state === 'over') continue;
    if (state === 'heading') {
      const isPlot = /^(X\s*$|[ 0]*LEGEND)/.test(text);
      names = text.match(/(?:[^\s(]|\([^)]*\))+/g) ?? undefined;
      rows = names && new Rows(names.length);
      state = isPlot || !names ? 'over' : 'rows';
    } else if (/^X\s*$/.test(text)) isOpen = isSpice2 = true;
    else if (/^(Y\s*$|\s*\(\W+\)-{3})/.test(text)) [state, isOpen] = ['over', false];
    else if (!isOpen && !startsLikeRow(listing)) stray ??= listing.notARow(rows!);
    else if (stray && listing.isNumeric) throw stray;
    else if (!stray) listing.addRow(rows!);
  }
  if (!hasLine && rows && state === 'rows' && !stray) listing.warnUnfinished(rows);
  const traces = rows?.length
    ? names!.map((name, at) => ({
        name,
        values: rows.column(at),
        unit: at === 0 && isSweep ? unitOfSource(name, isSpice2) : undefined,
      }))
    : undefined;
  return { traces, hasLine };
}

const startsLikeRow = ({ isNumeric, text }: Listing): boolean =>
  isNumeric || /^\s*(-?\d*\.\d|-$)/.test(text);

/** A source's first letter is its kind. But PSpice can also sweep a parameter, of any name. */
const unitOfSource = (name: string, isSource: boolean): string | undefined =>
  isSource || /^.[_\d]/.test(name) ? { V: 'V', I: 'A' }[name[0]!] : undefined;
