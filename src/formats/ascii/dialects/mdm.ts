import type { Curve, Fact } from '../../../data/dataset';
import { typedNumber } from '../../../data/text';
import { quote, type Lines } from '../../text/lines';
import { isDigit } from '../../text/numbers';
import { Block } from '../block';
import { recordedFact } from '../facts';
import type { Heading } from '../quantities';
import { ChosenLines, type Source } from '../source';
import { startsLikeNumber } from '../spellings';
import { mainResponse } from '../suggest';
import { varyingTags } from '../tags';
import type { Dialect } from './dialect';
import { checkCount, damaged, someOf, StrictRows, tableOf } from './rows';

export const mdm: Dialect = {
  name: 'IC-CAP MDM',
  signatures: [/^[ \t]*BEGIN_(HEADER|DB)\b/m],
  read,
};

const UNITS = new Map(
  Object.entries({
    V: 'V',
    I: 'A',
    C: 'F',
    F: 'Hz',
    T: 's',
    R: 'Ohm',
    G: 'S',
    S: '1',
    Y: 'S',
    Z: 'Ohm',
  }),
);

class Header {
  readonly units = new Map<string, string>();
  readonly outputs = new Set<string>();
  readonly values: Fact[] = [];
  /** In one block, and of blocks. NaN where a sweep is of a kind that we cannot count. */
  rows = NaN;
  blocks = NaN;
  line = 0;
  private section = '';
  private isCountable = true;

  add(text: string, line: number): void {
    const [name = '', kind = '', ...rest] = text.split(/\s+/);
    if (name.startsWith('ICCAP_') || name === 'USER_INPUTS') this.section = name;
    else if (this.section === 'ICCAP_VALUES') {
      const value = text.slice(name.length).trim().replace(/^"|"$/g, '');
      if (value) this.values.push(recordedFact(name, value));
    } else if (this.section === 'ICCAP_OUTPUTS') {
      this.units.set(name, UNITS.get(kind) ?? '');
      this.outputs.add(name);
    } else if (this.section === 'ICCAP_INPUTS') {
      this.units.set(name, UNITS.get(kind) ?? '');
      if (!this.line) [this.line, this.blocks] = [line, this.isCountable ? 1 : NaN];
      this.addSweep(rest);
    } else [this.isCountable, this.blocks] = [false, NaN];
  }

  private addSweep(words: readonly string[]): void {
    const at = words.findIndex((word) => /^(LIN|LIST|CON|SYNC)$/.test(word));
    if (words[at] === 'CON' || words[at] === 'SYNC') return;
    const points = at < 0 ? NaN : Number(words[at + (words[at] === 'LIN' ? 4 : 2)]);
    if (at >= 0 && words[at + 1] === '1') this.rows = points;
    else this.blocks *= points;
  }
}

interface DataBlock {
  readonly line: number;
  readonly held: Fact[];
  readonly block: Block;
  names?: readonly string[];
}

function read(source: Source): Curve[] {
  const { warn } = source;
  const lines = new ChosenLines(source);
  const rows = new StrictRows(source, 'runs');
  const header = new Header();
  const blocks: DataBlock[] = [];
  let inHeader = false;
  let open: DataBlock | undefined;
  while (lines.next()) {
    if (open?.names && isRow(lines)) {
      rows.add(open.block, open.names.length, lines, { unfinished: true });
      continue;
    }
    const text = lines.text().trim();
    if (text === '' || text.startsWith('!')) continue;
    const [word, name = '', ...value] = text.split(/\s+/);
    if (word === 'BEGIN_HEADER' || word === 'END_HEADER') inHeader = word === 'BEGIN_HEADER';
    else if (word === 'BEGIN_DB') {
      if (open) throw damaged(`The block from line ${open.line} has no END_DB.`, lines);
      blocks.push((open = { line: lines.number, held: [], block: new Block() }));
      inHeader = false;
    } else if (inHeader) header.add(text, lines.number);
    else if (open && word === 'END_DB') open = undefined;
    else if (open && /^(ICCAP|USER)_VAR$/.test(word!)) {
      const given = value.join(' ');
      open.held.push({
        name,
        value: typedNumber(given) ?? given,
        unit: header.units.get(name) ?? '',
      });
    } else if (open && !open.names && text.startsWith('#')) {
      open.names = text.slice(1).trim().split(/\s+/);
    } else if (open?.names && lines.terminated) rows.add(open.block, open.names.length, lines);
    else if (lines.terminated && (blocks.length > 0 || startsLikeNumber(text))) {
      throw damaged(
        `${quote(text)} is not expected ${open ? 'before the # line of names' : 'outside BEGIN_DB and END_DB'}.`,
        lines,
      );
    }
  }
  const filled = someOf(
    blocks.filter(({ block }) => block.rows > 0),
    'an IC-CAP MDM file',
    lines,
  );
  if (!lines.limited) {
    if (open) {
      warn({
        ...lines.place,
        cause: `The file ends in the block from line ${open.line}, with no END_DB.`,
        remedy: 'Check that the file is whole.',
      });
    }
    const odd = blocks.find((each) => each !== open && each.block.rows !== header.rows);
    if (odd) checkCount('row', odd.block.rows, header.rows, odd.line, warn);
    checkCount('block', blocks.length, header.blocks, header.line, warn);
  }
  const tags = varyingTags(filled.map(({ held }) => held));
  return filled.map(({ block, names = [], held }, index) => ({
    ...withOutputs(tableOf(`block ${index + 1}`, block, headingsOf(names, header), source), header),
    facts: [...held, ...header.values.filter(({ name }) => !held.some((own) => own.name === name))],
    tags: tags[index],
  }));
}

function isRow({ bytes, start, end }: Lines): boolean {
  let at = start;
  while (at < end && bytes[at]! <= 32) at++;
  return at < end && (isDigit(bytes[at]!) || '+-.'.includes(String.fromCharCode(bytes[at]!)));
}

/** R:S(1,1) and I:S(1,1) are the parts of S(1,1), an element of the output S. */
function headingsOf(names: readonly string[], { units }: Header): Heading[] {
  return names.map((written) => {
    const [, part, whole = written] = /^([RI]):(.+)$/.exec(written) ?? [];
    const other = names.indexOf(`${part === 'R' ? 'I' : 'R'}:${whole}`);
    const unit = units.get(whole) ?? units.get(outputOf(whole)) ?? '';
    if (!part || other < 0) return { name: written, unit };
    return part === 'R' ? { name: whole, unit, imaginary: other } : { name: written, hidden: true };
  });
}

const outputOf = (name: string): string => name.replace(/\(\d+,\d+\)$/, '');

function withOutputs(curve: Curve, header: Header): Curve {
  const outputs = curve.quantities.filter(({ name }) => header.outputs.has(outputOf(name)));
  const main = mainResponse(curve.x, outputs) ?? outputs[0];
  if (!main || main === curve.x) return curve;
  const matrix = outputs.filter(({ name }) => outputOf(name) === outputOf(main.name));
  return {
    ...curve,
    current: main.name,
    suggested: { quantities: matrix.map(({ name }) => name) },
  };
}
