import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { decodeText } from '../text/encoding';
import { quote } from '../text/lines';

export interface Variable {
  readonly name: string;
  readonly type: string;
  /** How many rows it has values for, if it says. */
  readonly length: number;
}

export interface Header {
  /** By their names in lower case. A later plot inherits the title, date and writer. */
  readonly fields: ReadonlyMap<string, string>;
  readonly flags: ReadonlySet<string>;
  readonly writer: 'ltspice' | 'qspice' | 'spectre' | 'other';
  readonly variables: readonly Variable[];
  /** Zero where the simulator has not filled it in. */
  readonly points: number;
  readonly binary: boolean;
  readonly dataStart: number;
}

const [LINE_FEED, RETURN] = [10, 13];
const INHERITED = ['title', 'date', 'command'];
const REWRITE = 'Write or copy the file again.';

/** The text of a raw file, which LTspice writes in UTF-16 even where binary data follow. */
export class RawText {
  /** Bytes a character. */
  readonly width: 1 | 2;
  readonly start: number;

  constructor(readonly bytes: Uint8Array) {
    this.start = bytes[0] === 0xff && bytes[1] === 0xfe ? 2 : 0;
    this.width = bytes[this.start + 1] === 0 ? 2 : 1;
  }

  decode(start: number, end: number): string {
    return this.width === 1
      ? decodeText(this.bytes, start, end)
      : new TextDecoder('utf-16le').decode(new Uint8Array(this.bytes.subarray(start, end)));
  }

  /** Undefined if the file ends first. */
  lineAt(start: number): { text: string; next: number } | undefined {
    const { width } = this;
    for (let at = start; at + width <= this.bytes.length; at += width) {
      const code = this.codeAt(at);
      if (code !== LINE_FEED && code !== RETURN) continue;
      const isPair = code === RETURN && this.codeAt(at + width) === LINE_FEED;
      return { text: this.decode(start, at), next: at + width * (isPair ? 2 : 1) };
    }
    return undefined;
  }

  afterBlanks(start: number): number {
    let at = start;
    while (at < this.bytes.length && this.codeAt(at) <= 32) at += this.width;
    return at;
  }

  startsPlot(at: number): boolean {
    return /^(Title|Plotname):/i.test(this.decode(at, at + 9 * this.width));
  }

  private codeAt(at: number): number {
    return this.bytes[at]! + (this.width === 2 ? (this.bytes[at + 1] ?? 0) * 256 : 0);
  }
}

/** Undefined if the file ends within it. */
export function readHeader(text: RawText, start: number, before?: Header): Header | undefined {
  const fields = new Map(INHERITED.map((key) => [key, before?.fields.get(key) ?? '']));
  const variables: Variable[] = [];
  let isListing = false;
  for (let at = start, line; (line = text.lineAt(at)); at = line.next) {
    const where = { place: `byte ${at}` };
    if (isListing && /^\s*\d+\s+\S/.test(line.text)) {
      variables.push(variableOf(line.text));
      continue;
    }
    const [, name = '', rest = ''] = /^(\.param [^=]*|[^:]*)[:=](.*)$/s.exec(line.text) ?? [];
    const [key, value] = [name.trim().toLowerCase(), rest.trim()];
    if (key === 'binary' || key === 'values') {
      checkVariables(fields, variables, where);
      return {
        fields,
        flags: new Set(fields.get('flags')?.toLowerCase().split(/\s+/)),
        writer: writerOf(fields, text.width),
        variables,
        points: countIn(fields, 'No. Points', where),
        binary: key === 'binary',
        dataStart: line.next,
      };
    }
    fields.set(key, value);
    if (key !== 'variables') continue;
    isListing = true;
    if (value !== '') variables.push(variableOf(value));
  }
  return undefined;
}

function writerOf(fields: Header['fields'], width: number): Header['writer'] {
  const command = fields.get('command')!;
  if (/QSPICE/i.test(command)) return 'qspice';
  if (/LTspice|Linear Technology/i.test(command) || (command === '' && width === 2))
    return 'ltspice';
  return fields.get('variables') ? 'spectre' : 'other';
}

function variableOf(line: string): Variable {
  // Only tabs can set off a name with blanks in it, such as an expression.
  const cells = line.trim().split(/\s*\t\s*/);
  const isTabbed = cells.length > 2 && /^\d+$/.test(cells[0]!);
  const [, name = '', ...rest] = isTabbed ? cells : line.trim().split(/\s+/);
  const words = rest.join(' ').split(/\s+/);
  const sizes = words.find((word) => /^dims=\d+(,\d+)*$/.test(word))?.match(/\d+/g);
  return {
    name,
    type: words[0]!.includes('=') ? '' : words[0]!,
    length: sizes?.reduce((product, size) => product * Number(size), 1) ?? Infinity,
  };
}

function countIn(fields: Header['fields'], name: string, where: { place: string }): number {
  const text = fields.get(name.toLowerCase());
  if (text !== undefined && /^\d*$/.test(text)) return Number(text);
  throw new Problem(
    text === undefined
      ? `The header has no line "${name}:".`
      : `"${name}:" should be followed by a count, not by ${quote(text)}.`,
    REWRITE,
    where,
  );
}

function checkVariables(
  fields: Header['fields'],
  variables: readonly Variable[],
  where: { place: string },
): void {
  const promised = countIn(fields, 'No. Variables', where);
  if (promised === variables.length && promised > 0) return;
  throw new Problem(
    `The header promises ${count(promised, 'variable')} and lists ${variables.length}.`,
    REWRITE,
    where,
  );
}
