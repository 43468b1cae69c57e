import { Gunzip } from 'fflate';
import { newBytes } from '../data/columns';
import { Problem, type Warn } from '../data/diagnostics';

/** Small enough that a file made to explode is stopped soon after it passes the limit. */
const STEP = 1 << 16;
const LINE_FEED = 10;
const MOST_BYTES = 2 ** 32 - 1;

const isGzip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc & 1 ? 0xedb88320 : 0) ^ (crc >>> 1);
  return crc;
});

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = CRC_TABLE[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

interface Inflated {
  readonly bytes: Uint8Array;
  /** For each member: where it ends in the packed and in the unpacked bytes. */
  readonly ends: readonly (readonly [number, number])[];
  readonly fault?: { readonly near: number; readonly cutShort: boolean };
}

function inflate(packed: Uint8Array, enough: number): Inflated {
  const chunks: Uint8Array[] = [];
  const ends: [number, number][] = [];
  let length = 0;
  let fault: Inflated['fault'];
  const stream = new Gunzip((chunk) => void (chunks.push(chunk), (length += chunk.length)));
  stream.onmember = (offset) => void ends.push([offset, length]);
  let at = 0;
  try {
    for (; at < packed.length && length < enough; at += STEP)
      stream.push(packed.subarray(at, at + STEP));
  } catch {
    fault = { near: at, cutShort: false };
  }
  try {
    if (!fault && length < enough) stream.push(new Uint8Array(0), true);
  } catch {
    fault = { near: packed.length, cutShort: true };
  }
  if (length > MOST_BYTES)
    throw new Problem('Unpacked, the file is larger than 4 GiB.', 'Split it.');
  const bytes = newBytes(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return { bytes, ends: [...ends, [packed.length, length]], fault };
}

/** The content of a gzip file; any other file as it is. */
export function unpack(packed: Uint8Array, warn: Warn): Uint8Array {
  if (!isGzip(packed)) return packed;
  const { bytes, ends, fault } = inflate(packed, MOST_BYTES + 1);
  const damaged = (near: number): Problem =>
    new Problem('The gzip data is damaged.', 'Copy or pack the file again.', {
      place: `near byte ${near}`,
    });
  if (fault?.cutShort && bytes.length > 0) {
    warn({
      place: `byte ${packed.length}`,
      cause: 'The gzip data stops early, so only its start is read.',
      remedy: 'Let its writer finish, or copy it again.',
    });
    // A line that stops inside a number would read as another number.
    return bytes.subarray(0, bytes.lastIndexOf(LINE_FEED) + 1 || bytes.length);
  }
  if (fault) throw damaged(fault.near);
  // The library does not check the sums, and a flipped bit can still give digits.
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  ends.forEach(([end, unpackedEnd], index) => {
    const member = bytes.subarray(ends[index - 1]?.[1] ?? 0, unpackedEnd);
    if (end < 18 || view.getUint32(end - 8, true) !== crcOf(member))
      throw damaged(Math.max(end - 8, 0));
  });
  return bytes;
}

/** As much content as the start of a file gives. */
export const unpackStart = (start: Uint8Array): Uint8Array =>
  isGzip(start) ? inflate(start, STEP).bytes : start;
