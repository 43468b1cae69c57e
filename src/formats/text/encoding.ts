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

function decodeWide(bytes: Uint8Array, { width, littleEndian }: WideEncoding): string {
  // A copy in memory of its own, which slice() would not make of a Node buffer.
  const own = new Uint8Array(bytes);
  if (width === 2) return new TextDecoder(littleEndian ? 'utf-16le' : 'utf-16be').decode(own);
  const view = new DataView(own.buffer);
  let text = '';
  for (let at = 4; at + 4 <= own.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  }
  return text;
}

/** Text bytes in which ASCII is one byte a character, with no byte-order mark. */
export function narrowText(bytes: Uint8Array): Uint8Array {
  const wide = wideEncodingOf(bytes);
  let narrow = wide ? new TextEncoder().encode(decodeWide(bytes, wide)) : bytes;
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
