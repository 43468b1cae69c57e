type WideEncoding = { readonly width: 2 | 4; readonly littleEndian: boolean };

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

function wideEncodingOf(bytes: Uint8Array): WideEncoding | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return { width: 4, littleEndian: true };
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return { width: 4, littleEndian: false };
  if (startsWith(bytes, 0xff, 0xfe)) return { width: 2, littleEndian: true };
  if (startsWith(bytes, 0xfe, 0xff)) return { width: 2, littleEndian: false };
  // Without a mark, UTF-16 shows as a zero in nearly every other byte and in none between.
  const head = bytes.subarray(0, 400);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2]! += byte === 0 ? 1 : 0));
  const most = head.length * 0.4;
  if (zeros[1]! > most && zeros[0] === 0) return { width: 2, littleEndian: true };
  if (zeros[0]! > most && zeros[1] === 0) return { width: 2, littleEndian: false };
  return undefined;
}

function narrowWide(bytes: Uint8Array, { width, littleEndian }: WideEncoding): Uint8Array {
  if (width === 2) return transcode(bytes, littleEndian ? 'utf-16le' : 'utf-16be');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [narrow, encoder] = [new Uint8Array(bytes.length), new TextEncoder()];
  let length = 0;
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    const character = String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
    length += encoder.encodeInto(character, narrow.subarray(length)).written;
  }
  return narrow.subarray(0, length);
}

/** The Unicode encoding that the start of a file shows, and whether a byte-order mark says so. */
export function unicodeEncodingOf(
  bytes: Uint8Array,
): { name: string; marked: boolean } | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return { name: 'utf-8', marked: true };
  const wide = wideEncodingOf(bytes);
  const marked = bytes.subarray(0, 4).includes(0xfe);
  return wide && { name: `utf-${wide.width * 8}${wide.littleEndian ? 'le' : 'be'}`, marked };
}

const PIECE_BYTES = 1 << 22;

/** To UTF-8 piece by piece, since a string cannot hold a large file. */
export function transcode(bytes: Uint8Array, encoding: string): Uint8Array {
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    // A copy in memory of its own, which slice() would not make of a Node buffer.
    const own = new Uint8Array(bytes.subarray(at, at + PIECE_BYTES));
    pieces.push(encoder.encode(decoder.decode(own, { stream: at + PIECE_BYTES < bytes.length })));
  }
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}

/** Text bytes in which ASCII is one byte a character, with no byte-order mark. */
export function narrowText(bytes: Uint8Array): Uint8Array {
  const wide = wideEncodingOf(bytes);
  let narrow = wide ? narrowWide(bytes, wide) : bytes;
  while (startsWith(narrow, 0xef, 0xbb, 0xbf)) narrow = narrow.subarray(3);
  return narrow;
}

const utf8 = new TextDecoder('utf-8', { fatal: true });
const western = new TextDecoder('windows-1252');

/** UTF-8 where the bytes are valid as that, else the Western code page. */
export function decodeText(bytes: Uint8Array, start = 0, end = bytes.length): string {
  // Browsers refuse to decode shared memory, and the constructor always copies out of it.
  const own = new Uint8Array(bytes.subarray(start, end));
  try {
    return utf8.decode(own);
  } catch {
    return western.decode(own);
  }
}
