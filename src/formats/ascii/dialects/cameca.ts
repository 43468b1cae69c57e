import type { Curve, Fact, Quantity } from '../../../data/dataset';
import { quote } from '../../text/lines';
import { Block } from '../block';
import { splitText } from '../cells';
import { textFact } from '../facts';
import { unitAsWritten, withoutEmptyEnd } from '../header';
import { curveOf, hasAmounts, quantitiesOf, type Heading } from '../quantities';
import { ChosenLines, type Source } from '../source';
import { startsLikeNumber } from '../spellings';
import type { Dialect } from './dialect';
import { checkCount, damaged, someOf, StrictRows, tableOf } from './rows';

/** One block for each species. */
export const camecaBlocks: Dialect = {
  name: 'CAMECA SIMS',
  signatures: [/^ELEMENT[ \t]+\S.*\s+\d+ points/m],
  read: readBlocks,
};

/** The species side by side. */
export const camecaTable: Dialect = {
  name: 'CAMECA SIMS',
  signatures: [/^\*\*\* DATA START \*\*\*/m],
  read: readTable,
};

const WHAT = 'a CAMECA depth profile';

/** Atoms are counted, so that the integral of a profile is a dose in cm^-2. */
const unitOf = (text: string): string => unitAsWritten(text.replace(/\bat(oms?)?\s*\//i, '1/'));

const signal = (name: string, unit: string): Heading => ({ name, unit, hints: { scale: 'log' } });

interface Species {
  readonly name: string;
  readonly block: Block;
  readonly line: number;
  points: number;
  units: readonly string[];
}

function readBlocks(source: Source): Curve[] {
  const lines = new ChosenLines(source);
  const rows = new StrictRows(source, 'blanks');
  const facts: Fact[] = [];
  const all: Species[] = [];
  while (lines.next()) {
    const text = lines.text().trim();
    const [, name] = /^ELEMENT\s+(.+)/.exec(text) ?? [];
    const species = all.at(-1);
    if (name) all.push({ name, block: new Block(), line: lines.number, points: NaN, units: [] });
    else if (!species) {
      const [, key, value] = /^([^:]+):(.+)$/.exec(text) ?? [];
      if (key && value) facts.push(textFact(key.trim(), value.trim()));
    } else if (/^\d+ points$/.test(text)) species.points = parseInt(text);
    else if (text.startsWith('[')) species.units = (text.match(/\[[^\]]*\]/g) ?? []).map(unitOf);
    else if (startsLikeNumber(text)) {
      const { block, units, points } = species;
      rows.add(block, Math.max(units.length, 2), lines, { unfinished: block.rows + 1 < points });
    } else if (/[\p{L}\d]/u.test(text)) {
      source.warn({
        ...lines.place,
        cause: `Left out ${quote(text)}, which is not a row of numbers.`,
      });
    }
  }
  for (const { block, points, line } of lines.limited ? [] : all) {
    checkCount('point', block.rows, points, line + 1, source.warn);
  }
  return someOf(
    all.filter(({ block }) => block.rows > 0),
    WHAT,
    lines,
  ).map(({ name, block, units }) => {
    const [along = '', ...others] = units;
    const headings = [
      { name: along === 's' ? 'time' : 'depth', unit: along },
      ...(others.length > 0 ? others : ['']).map((unit, at) => signal(at === 0 ? name : '', unit)),
    ];
    return { ...tableOf(name, block, headings, source), facts, tags: { species: name } };
  });
}

function readTable(source: Source): Curve[] {
  const lines = new ChosenLines(source);
  while (lines.next() && !lines.text().includes('DATA START'));
  const block = new Block();
  let table: { rows: StrictRows; species: string[]; cells: string[] } | undefined;
  let [above, ended] = ['', false];
  while (!ended && lines.next()) {
    const text = lines.text();
    ended = text.includes('DATA END');
    if (ended || !/[\p{L}\d]/u.test(text)) continue;
    if (table) table.rows.add(block, table.cells.length, lines, { unfinished: true });
    else if (!/^\s*(Time|Depth) ?\[/i.test(text)) above = text;
    else {
      const separator = text.includes(';') ? ';' : '\t';
      const species = splitText(above, separator).filter(Boolean);
      const cells = withoutEmptyEnd(splitText(text, separator));
      if (!Number.isInteger(cells.length / species.length) || cells.length < 2 * species.length) {
        throw damaged(`The columns cannot be shared out among the species ${quote(above)}.`, lines);
      }
      table = { rows: new StrictRows(source, separator), species, cells };
    }
  }
  const [{ species, cells }] = someOf(table && block.rows > 0 ? [table] : [], WHAT, lines) as [
    NonNullable<typeof table>,
  ];
  if (!ended && !lines.limited) {
    source.warn({
      ...lines.place,
      cause: 'The file ends before *** DATA END ***.',
      remedy: 'Check that the file is whole.',
    });
  }
  const each = cells.length / species.length;
  const curves = species.flatMap((name, index) => {
    const headings = cells.map((cell, column): Heading => {
      const [, word = cell, unit = ''] = /^(.*?)\s*(\[.*\])$/.exec(cell) ?? [];
      if (Math.floor(column / each) !== index) return { name: cell, hidden: true };
      if (column % each === each - 1) return { ...signal(name, unitOf(unit)), aliases: [word] };
      return { name: word.toLowerCase(), unit: unitOf(unit) };
    });
    // The cells of all species are checked at once, so only the first may warn of them.
    const quantities = quantitiesOf(
      block,
      headings,
      index === 0 ? source : { ...source, warn() {} },
    );
    return quantities.some(hasAmounts) ? againstDepth(name, quantities) : [];
  });
  return someOf(curves, WHAT, lines);
}

/** The depths are empty until the crater has been measured. */
function againstDepth(name: string, quantities: readonly Quantity[]): Curve {
  const curve = curveOf(name, quantities);
  const x = quantities.find((column) => column.name === 'depth' && hasAmounts(column)) ?? curve.x;
  return { ...curve, x, current: quantities.at(-1)!.name, tags: { species: name } };
}
