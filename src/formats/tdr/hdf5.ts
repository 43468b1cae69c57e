import type { Metadata } from '../../../node_modules/h5wasm/src/hdf5_util_helpers';
import { count } from '../../data/text';
import { decodeText } from '../text/encoding';
import { withHdf5File, type Ask, type Hdf5 } from './hdf5-library';
import { decodeNumbers, Group, type Numbers } from './tree';

const [INTEGER, FLOAT, STRING, COMPOUND, ENUMERATION] = [0, 1, 3, 6, 8];
/** Deflate packs no tighter than this. */
const MOST_PACKED = 1100;

interface Source {
  readonly ask: Ask;
  readonly fileSize: number;
}

/** A group, or a dataset: that has attributes too. */
class Hdf5Group extends Group {
  private readonly attributes: ReadonlySet<string>;
  private readonly members: ReadonlySet<string>;

  constructor(
    path: string,
    private readonly source: Source,
    isGroup: boolean,
  ) {
    super(path);
    const own = path || '/';
    this.attributes = new Set(source.ask(own, (hdf5, file) => hdf5.get_attribute_names(file, own)));
    this.members = new Set(
      isGroup ? source.ask(own, (hdf5, file) => hdf5.get_names(file, own, false)) : [],
    );
  }

  child(name: string): Group | undefined {
    if (!this.members.has(name)) return undefined;
    const path = `${this.path}/${name}`;
    const isGroup = this.source.ask(
      path,
      (hdf5, file) => hdf5.get_type(file, path) === hdf5.H5G_GROUP,
    );
    return new Hdf5Group(path, this.source, isGroup);
  }

  protected value(name: string): Numbers | string | undefined {
    const { path } = this;
    const member = `${path}/${name}`;
    if (this.attributes.has(name)) {
      return this.source.ask(member, (hdf5, file) =>
        this.load(hdf5, name, hdf5.get_attribute_metadata(file, path, name), {
          fill: (address) => hdf5.get_attribute_data(file, path, name, address),
          release: (address) => hdf5.reclaim_vlen_memory(file, path, name, address),
        }),
      );
    }
    if (!this.members.has(name)) return undefined;
    return this.source.ask(member, (hdf5, file) =>
      this.load(hdf5, name, hdf5.get_dataset_metadata(file, member), {
        fill: (address) => hdf5.get_dataset_data(file, member, null, null, null, address),
        release: (address) => hdf5.reclaim_vlen_memory(file, member, '', address),
      }),
    );
  }

  private load(
    hdf5: Hdf5,
    name: string,
    metadata: Metadata,
    { fill, release }: Record<'fill' | 'release', (address: bigint) => number>,
  ): Numbers | string {
    const size = metadata.size * metadata.total_size;
    const fits =
      size >= 0 && size <= Math.min(MOST_PACKED * this.source.fileSize, hdf5.MAXIMUM_MEMORY);
    const address = fits ? hdf5._malloc(Math.max(size, 4)) : 0;
    if (address === 0)
      throw this.fault(
        `"${name}" promises ${count(size, 'byte')}, which is more than can be read.`,
      );
    try {
      if (size > 0 && fill(BigInt(address)) < 0) throw new Error('HDF5 could not read the data');
      const bytes = hdf5.HEAPU8.subarray(address, address + size);
      if (metadata.type !== STRING) {
        const numbers = numbersOf(bytes, metadata);
        if (!numbers) throw this.fault(`"${name}" holds no numbers of a known type.`);
        return numbers;
      }
      if (!metadata.vlen) return decodeText(bytes).split('\0')[0]!;
      const text = hdf5.UTF8ToString(decodeNumbers(bytes, 'uint32')?.[0] ?? 0);
      release(BigInt(address));
      return text;
    } finally {
      hdf5._free(address);
    }
  }
}

/** The members of a compound, such as a vertex's x and y, come interleaved. */
function numbersOf(bytes: Uint8Array, metadata: Metadata): Numbers | undefined {
  const { type, size, signed, compound_type: compound } = metadata;
  if (type === FLOAT) return decodeNumbers(bytes, `float${size * 8}`);
  if (type === INTEGER || type === ENUMERATION)
    return decodeNumbers(bytes, `${signed ? 'int' : 'uint'}${size * 8}`);
  const members = type === COMPOUND ? (compound?.members ?? []) : [];
  const [first] = members;
  const isPlain = members.every(
    (member) =>
      member.type === first!.type &&
      member.size === first!.size &&
      member.offset % member.size === 0 &&
      member.littleEndian,
  );
  const all = first && isPlain && size % first.size === 0 ? numbersOf(bytes, first) : undefined;
  if (!all) return undefined;
  const width = members.length;
  return new Float64Array(metadata.total_size * width).map(
    (_, at) =>
      all[(Math.floor(at / width) * size + members[at % width]!.offset) / first!.size] ?? NaN,
  );
}

/** The groups are good only until `read` returns. */
export const readHdf5 = <T>(bytes: Uint8Array, read: (root: Group) => T): T =>
  withHdf5File(bytes, (ask) => read(new Hdf5Group('', { ask, fileSize: bytes.length }, true)));
