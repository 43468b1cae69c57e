import { unzlibSync } from 'fflate';
import { count } from '../../data/text';
import { isBlank } from '../text/lines';
import { decodeNumbers, type NumberType } from './numbers';

/** Makes the error for what is wrong with an array, such as "is cut short". */
export type Fault = (what: string, at: number) => Error;

/** The bytes of a binary array, one stretch after another. */
export interface ByteStream {
  /** Where in the file it stands. */
  readonly at: number;
  take(length: number): Uint8Array;
}

const CUT_SHORT = 'is cut short';
/** Deflate cannot pack tighter. */
const BEST_RATIO = 1032;

export class RawStream implements ByteStream {
  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
    private readonly fault: Fault,
  ) {}

  take(length: number): Uint8Array {
    if (length > this.bytes.length - this.at) throw this.fault(CUT_SHORT, this.bytes.length);
    return this.bytes.subarray(this.at, (this.at += length));
  }
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const SEXTETS = Int8Array.from({ length: 256 }, (_, byte) =>
  ALPHABET.indexOf(String.fromCharCode(byte)),
);
const [PADDING, OPEN_TAG] = [61, 60];

/** Padding may come anywhere, since writers encode a header and its data together or apart. */
export class Base64Stream implements ByteStream {
  private bits = 0;
  private bitCount = 0;

  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
    private readonly fault: Fault,
  ) {}

  take(length: number): Uint8Array {
    const { bytes } = this;
    if (length > bytes.length - this.at) throw this.fault(CUT_SHORT, bytes.length);
    const taken = new Uint8Array(length);
    let { at, bits, bitCount } = this;
    for (let filled = 0; filled < length; at++) {
      const byte = bytes[at] ?? OPEN_TAG;
      const sextet = SEXTETS[byte]!;
      if (sextet >= 0) {
        bits = (bits << 6) | sextet;
        bitCount += 6;
        if (bitCount >= 8) taken[filled++] = bits >> (bitCount -= 8);
      } else if (byte === PADDING) bitCount = 0;
      else if (!isBlank(byte))
        throw this.fault(byte === OPEN_TAG ? CUT_SHORT : 'is not valid base64', at);
    }
    [this.at, this.bits, this.bitCount] = [at, bits, bitCount];
    return taken;
  }
}

export interface Packing {
  readonly header: NumberType;
  readonly littleEndian: boolean;
  readonly compressed: boolean;
}

/** The bytes of an array's numbers. `length` is what the mesh needs, where that is known. */
export function readPayload(
  stream: ByteStream,
  { header, littleEndian, compressed }: Packing,
  length: number | undefined,
  fault: Fault,
): Uint8Array {
  const start = stream.at;
  const words = (amount: number) =>
    decodeNumbers(stream.take(amount * header.size), header, littleEndian);
  const checked = (stated: number): number => {
    if (stated === (length ?? stated) || stated === 0) return stated;
    throw fault(`has ${count(stated, 'byte')}, but the mesh needs ${length}`, start);
  };
  if (!compressed) return stream.take(checked(words(1)[0]!));

  const [blocks = 0, blockSize = 0, lastSize = 0] = words(3);
  const packed = Array.from(words(blocks), (size) => stream.take(size));
  const sizeOf = (block: number): number => (block === blocks - 1 && lastSize) || blockSize;
  if (packed.some((bytes, block) => sizeOf(block) > BEST_RATIO * bytes.length))
    throw fault('has a damaged header', start);
  const whole = new Uint8Array(checked(packed.reduce((sum, _, block) => sum + sizeOf(block), 0)));
  packed.forEach((bytes, block) => {
    const out = whole.subarray(block * blockSize, block * blockSize + sizeOf(block));
    if (!inflates(bytes, out)) throw fault('has damaged compressed data', start);
  });
  return whole;
}

/** The library does not check the sum, and a flipped bit can still give numbers. */
function inflates(packed: Uint8Array, out: Uint8Array): boolean {
  try {
    const sum = new DataView(packed.buffer, packed.byteOffset).getUint32(packed.length - 4);
    return unzlibSync(packed, { out }).length === out.length && adlerSum(out) === sum;
  } catch {
    return false;
  }
}

function adlerSum(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; low %= 65521, high %= 65521) {
    // So many bytes cannot overflow a small integer.
    for (const end = Math.min(at + 2048, bytes.length); at < end; at++) high += low += bytes[at]!;
  }
  return high * 65536 + low;
}
