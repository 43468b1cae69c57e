import { Problem } from '../../data/diagnostics';
import { decodeText } from '../text/encoding';
import { isBlank } from '../text/lines';
import { Tokens } from '../text/tokens';

/**
 * As much of XML as VTK uses. A general parser would need the file as one string, and would reject
 * raw appended data; this one leaves all text where it lies.
 */
export interface Element {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: Element[];
  /** Where its tag begins, and where that ends. */
  readonly start: number;
  readonly tagEnd: number;
  /** Its own text, without the blank stretches. */
  readonly texts: { readonly start: number; readonly end: number }[];
}

const [OPEN, CLOSE, DOUBLE_QUOTE, SINGLE_QUOTE] = [60, 62, 34, 39];
const LONGEST_TAG = 1 << 16;
const DEEPEST = 64;
const ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

export const childrenNamed = (parent: Element | undefined, name: string): Element[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

export const childNamed = (parent: Element | undefined, name: string): Element | undefined =>
  childrenNamed(parent, name)[0];

export const descendants = (parent: Element): Element[] =>
  parent.children.flatMap((child) => [child, ...descendants(child)]);

export class XmlFile {
  readonly root: Element;

  constructor(readonly bytes: Uint8Array) {
    const root = childNamed(this.parse(), 'VTKFile');
    if (!root) throw new Problem('This is not a VTK file.', 'Set the type to auto.');
    this.root = root;
  }

  placeOf(offset: number): { place: string } {
    return new Tokens(this.bytes).placeOf(offset);
  }

  fault(
    { start }: Pick<Element, 'start'>,
    cause: string,
    remedy = 'Write or copy the file again.',
  ): Problem {
    return new Problem(cause, remedy, this.placeOf(start));
  }

  /** An attribute that lists exactly so many numbers. */
  numbers(
    element: Element,
    name: string,
    amount: number,
    otherwise?: readonly number[],
  ): readonly number[] {
    const text = element.attributes.get(name)?.trim();
    const values = text ? text.split(/\s+/).map(Number) : otherwise;
    if (values?.length === amount && values.every(Number.isFinite)) return values;
    const needs = amount === 1 ? 'a number' : `${amount} numbers`;
    throw this.fault(element, `<${element.name}> needs ${needs} in ${name}.`);
  }

  whole(element: Element, name: string, otherwise?: number): number {
    const [value] = this.numbers(
      element,
      name,
      1,
      otherwise === undefined ? undefined : [otherwise],
    );
    if (Number.isSafeInteger(value) && value! >= 0) return value!;
    throw this.fault(element, `<${element.name}> needs a whole number in ${name}.`);
  }

  private parse(): Element {
    const { bytes } = this;
    const top: Element = {
      name: '',
      attributes: new Map(),
      children: [],
      start: 0,
      tagEnd: 0,
      texts: [],
    };
    const open = [top];
    for (let at = 0; open.length > 1 || top.children.length === 0;) {
      const [parent, start] = [open.at(-1)!, bytes.indexOf(OPEN, at)];
      if (start < 0 && parent === top) break;
      if (start < 0) throw this.cutShort(parent.name);
      if (!bytes.subarray(at, start).every(isBlank)) parent.texts.push({ start: at, end: start });
      at = this.endOfTag(start, parent);
      const tag = decodeText(bytes, start + 1, Math.min(at - 1, start + LONGEST_TAG));
      if (/^[?!]/.test(tag)) continue;
      const name = /[^\s/]+/.exec(tag)?.[0] ?? '';
      if (tag.startsWith('/')) {
        if (name !== open.pop()!.name || parent === top)
          throw this.fault(
            { start },
            `Expected the end of <${parent.name}>, but found </${name}>.`,
          );
        continue;
      }
      const element = {
        name,
        attributes: attributesOf(tag),
        children: [],
        start,
        tagEnd: at,
        texts: [],
      };
      parent.children.push(element);
      // What follows may be raw bytes.
      if (name === 'AppendedData') break;
      if (!tag.endsWith('/')) open.push(element);
      if (open.length > DEEPEST) throw this.fault(element, 'The elements are nested too deeply.');
    }
    return top;
  }

  private endOfTag(start: number, parent: Element): number {
    const { bytes } = this;
    const isComment = bytes[start + 1] === 33 && bytes[start + 2] === 45;
    let quote = 0;
    for (let at = start + 1; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (isComment) {
        if (byte === CLOSE && bytes[at - 1] === 45 && bytes[at - 2] === 45) return at + 1;
      } else if (byte === quote) quote = 0;
      else if (quote === 0 && (byte === DOUBLE_QUOTE || byte === SINGLE_QUOTE)) quote = byte;
      else if (quote === 0 && byte === CLOSE) return at + 1;
    }
    throw this.cutShort(parent.name || 'VTKFile');
  }

  private cutShort(name: string): Problem {
    return this.fault(
      { start: this.bytes.length },
      `The file ends inside <${name}>.`,
      'Let its writer finish, or copy it again.',
    );
  }
}

function attributesOf(tag: string): Map<string, string> {
  const pairs = tag.matchAll(/(?<![\w:.-])([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
  return new Map(
    Array.from(pairs, ([, name, double, single]) => [name!, unescaped(double ?? single!)]),
  );
}

const unescaped = (text: string): string =>
  text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name!) ?? whole),
  );
