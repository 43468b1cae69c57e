import type { Curve, Fact } from '../../../data/dataset';
import { Block } from '../block';
import { splitText } from '../cells';
import { PairedCells } from '../complex-cells';
import { withoutEmptyEnd } from '../header';
import { ChosenLines, type Source } from '../source';
import { varyingTags } from '../tags';
import type { Dialect } from './dialect';
import { damaged, someOf, StrictRows, tableOf } from './rows';
import { spiceHeading } from './spice-names';

export const ltspice: Dialect = {
  name: 'LTspice',
  signatures: [/^Step Information:/m, /^\s*Freq\.\t.*\s+\S+\t(\(|[-+]?\d[.,]\d+e[-+]\d+,)/],
  read,
};

const TAB = 9;
const LETTER_S = 83;
/** Unlike in a netlist, M here is a million: a list that runs 800K, 900K goes on with 1M. */
const DECADES = new Map(
  Object.entries({
    f: -15,
    p: -12,
    n: -9,
    u: -6,
    µ: -6,
    μ: -6,
    m: -3,
    '': 0,
    k: 3,
    K: 3,
    M: 6,
    Meg: 6,
    G: 9,
    T: 12,
  }),
);

interface Run {
  readonly block: Block;
  readonly parameters: readonly Fact[];
  /** Of how many, as in "Run: 1/10". */
  readonly total: number;
}

function read(source: Source): Curve[] {
  const { bytes } = source;
  const lines = new ChosenLines(source);
  const rows = new StrictRows(source, '\t', new PairedCells(bytes));
  const runs: Run[] = [];
  let names: string[] | undefined;
  while (lines.next()) {
    let { start } = lines;
    while (start < lines.end && bytes[start]! <= 32) start++;
    if (start === lines.end) continue;
    if (bytes[start] === LETTER_S && lines.text().trim().startsWith('Step Information:')) {
      if (!names) throw damaged('No line of names stands before the first step.', lines);
      runs.push(runOf(lines.text()));
    } else if (!names) names = withoutEmptyEnd(splitText(lines.text().trim(), '\t'));
    else {
      if (runs.length === 0) runs.push(runOf(''));
      // A stepped DC sweep indents its rows, but not its names.
      const indent = bytes[lines.start] === TAB ? 1 : 0;
      rows.add(runs.at(-1)!.block, names.length, lines, { start: lines.start + indent });
    }
  }
  const filled = someOf(
    runs.filter(({ block }) => block.rows > 0),
    'an LTspice export',
    lines,
  );
  const last = runs.at(-1)!;
  if (!lines.limited && filled.length < Math.max(runs.length, last.total)) {
    source.warn({
      ...lines.place,
      cause: `The file has rows for ${filled.length} of ${Math.max(runs.length, last.total)} steps.`,
      remedy: 'Unless only those were exported, check that the file is whole.',
    });
  }
  const tags = varyingTags(filled.map(({ parameters }) => parameters));
  return filled.map(({ block, parameters }, index) => ({
    ...tableOf(
      filled.length > 1 ? `step ${index + 1}` : 'table',
      block,
      names!.map(spiceHeading),
      source,
    ),
    facts: parameters,
    tags: tags[index],
  }));
}

function runOf(line: string): Run {
  const parameters = [...line.matchAll(/([^\s=]+)=(\S+)/g)].map(
    ([, name = '', text = '']): Fact => {
      const [, digits, exponent = '0', suffix = '', degrees] =
        /^([-+]?\d*[.,]?\d+)(?:e([-+]?\d+))?(Meg|\p{L})?(°C)?$/u.exec(text) ?? [];
      const value = Number(
        `${digits?.replace(',', '.')}e${Number(exponent) + (DECADES.get(suffix) ?? NaN)}`,
      );
      return { name, value: Number.isNaN(value) ? text : value, unit: degrees ?? '' };
    },
  );
  const total = Number(/\(\w+: *\d+\/(\d+)\)/.exec(line)?.[1] ?? 0);
  return { block: new Block(), parameters, total };
}
