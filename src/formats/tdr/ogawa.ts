import { decompress } from 'fzstd';
import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { decodeText } from '../text/encoding';
import { quote } from '../text/lines';
import { decodeNumbers, Group, RECOPY, type Numbers, type NumberType } from './tree';

const [FINISHED_AT, ROOT_AT] = [5, 8];
const [TOP_OBJECT, SETTINGS] = [2, 3];
const [NESTED, SCALAR] = [0, 1];
const STRING = 12;
const OWN_METADATA = 255;
const KNOWN_FILTERS = { compression_filter: 'ODC-1', encryption_filter: 'none' };
const NUMBER_TYPES: readonly (NumberType | undefined)[] = [
  ...(['uint8', 'uint8', 'int8', 'uint16', 'int16', 'uint32', 'int32', 'uint64', 'int64'] as const),
  undefined,
  'float32',
  'float64',
];

const damaged = (cause: string, offset: number): Problem =>
  new Problem(cause, RECOPY, { place: `byte ${offset}` });

/** Reads a span of the file from front to back. */
class Span {
  constructor(
    private readonly file: Uint8Array,
    public at: number,
    private readonly end: number,
  ) {}

  get left(): number {
    return this.end - this.at;
  }

  take(size = this.left): Uint8Array {
    if (size < 0 || size > this.left) {
      throw this.end === this.file.length
        ? damaged(
            `The file is cut short or damaged: it needs more than its ${count(this.end, 'byte')}.`,
            this.end,
          )
        : damaged('An entry is longer than the record that holds it.', this.at);
    }
    return this.file.subarray(this.at, (this.at += size));
  }

  unsigned(size: number): number {
    return this.take(size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }

  /** With its length, of `width` bytes, before it. */
  text(width: number): string {
    return decodeText(this.take(this.unsigned(width)));
  }
}

/** The container's own two things: a group lists entries, and a blob holds bytes. */
class Entry {
  constructor(
    private readonly file: Uint8Array,
    readonly offset: number,
    private readonly isBlob: boolean,
  ) {}

  entries(): Entry[] {
    const list = this.body(false, 8);
    return Array.from({ length: list.left / 8 }, () => {
      const [offset, top] = [list.unsigned(7), list.unsigned(1)];
      return new Entry(this.file, offset + (top & 127) * 2 ** 56, top > 127);
    });
  }

  blob(): Span {
    return this.body(true, 1);
  }

  private body(asBlob: boolean, itemSize: number): Span {
    const { file, offset } = this;
    if (offset === 0) return new Span(file, 0, 0);
    if (this.isBlob !== asBlob) throw damaged('The index of the file is damaged.', offset);
    const rest = new Span(file, offset, file.length);
    rest.take(rest.unsigned(8) * itemSize);
    return new Span(file, offset + 8, rest.at);
  }
}

interface Property {
  readonly kind: number;
  readonly type: number;
  readonly entry: Entry;
}

/** The last entry of a group describes the others, in order. */
function described<T>(
  entries: readonly Entry[],
  describe: (headers: Span, entry: Entry) => [string, T],
): Map<string, T> {
  const headers = entries.at(-1)?.blob();
  return new Map(entries.slice(0, -1).map((entry) => describe(headers!, entry)));
}

function objectHeader(headers: Span, entry: Entry): [string, Entry] {
  const name = headers.text(4);
  if (headers.unsigned(1) === OWN_METADATA) headers.text(4);
  return [name, entry];
}

function propertyHeader(headers: Span, entry: Entry): [string, Property] {
  const info = headers.unsigned(4);
  const [kind, width] = [info & 3, 1 << ((info >> 2) & 3)];
  // The count of samples, then which of them differ: a TDR has only one.
  if (kind !== NESTED) headers.take(width * (1 + 2 * ((info >> 9) & 1) + ((info >> 8) & 1)));
  const name = headers.text(width);
  if (((info >> 20) & 255) === OWN_METADATA) headers.text(width);
  return [name, { kind, type: (info >> 4) & 15, entry }];
}

function unpacked(blob: Span): Uint8Array {
  if (blob.left === 0) return new Uint8Array();
  const start = blob.at;
  const size = blob.unsigned(8);
  const packed = blob.take();
  let bytes: Uint8Array | undefined;
  try {
    bytes = decompress(packed);
  } catch {
    // Its codes say nothing that the message below does not.
  }
  if (bytes?.length !== size) throw damaged('A compressed array is damaged.', start);
  return bytes;
}

class OgawaGroup extends Group {
  private readonly properties: ReadonlyMap<string, Property>;
  private readonly objects: ReadonlyMap<string, Entry>;

  constructor(path: string, [properties, ...objects]: readonly Entry[]) {
    super(path);
    this.properties = described(properties?.entries() ?? [], propertyHeader);
    this.objects = described(objects, objectHeader);
  }

  child(name: string): OgawaGroup | undefined {
    const [object, property] = [this.objects.get(name), this.properties.get(name)];
    const entries = object?.entries() ?? (property?.kind === NESTED && [property.entry]);
    return entries ? new OgawaGroup(`${this.path}/${name}`, entries) : undefined;
  }

  protected value(name: string): Numbers | string | undefined {
    const property = this.properties.get(name);
    // An array with attributes of its own is wrapped in a set of the same name.
    const { kind, type, entry } =
      (property?.kind === NESTED ? this.child(name)!.properties.get(name) : property) ?? {};
    const blob = kind === NESTED ? undefined : entry?.entries()[0]?.blob();
    if (!blob) return undefined;
    const bytes = kind === SCALAR ? blob.take() : unpacked(blob);
    if (type === STRING) return decodeText(bytes).split('\0')[0];
    const numberType = NUMBER_TYPES[type!];
    const numbers = numberType && decodeNumbers(bytes, numberType);
    if (!numbers) throw damaged(`"${name}" holds no numbers of a known type.`, entry!.offset);
    return numbers;
  }
}

export function openOgawa(bytes: Uint8Array): Group {
  if (bytes[FINISHED_AT] === 0)
    throw damaged('Its writer has not finished this file.', FINISHED_AT);
  const rootOffset = new Span(bytes, ROOT_AT, bytes.length).unsigned(8);
  const root = new Entry(bytes, rootOffset, false).entries();
  const [top, settings] = [root[TOP_OBJECT], root[SETTINGS]];
  if (!top || !settings) throw damaged('The index of the file is damaged.', rootOffset);
  const text = decodeText(settings.blob().take());
  for (const [filter, known] of Object.entries(KNOWN_FILTERS)) {
    const used = new RegExp(`${filter}=([^;\\0]*)`).exec(text)?.[1];
    if (used === known) continue;
    throw used === undefined
      ? new Problem(
          'This is an Alembic file, but not a TDR.',
          'Export the data as columns of text.',
        )
      : new Problem(
          `The file's ${filter.replace('_', ' ')} is ${quote(used)}, and only "${known}" can be read.`,
          'Save it again with the default settings and no encryption.',
        );
  }
  return new OgawaGroup('', top.entries());
}
