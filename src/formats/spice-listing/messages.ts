const [LINE_FEED, BLANK, COLON] = [10, 32, 58];
const OPENINGS = ['Note: ', 'Warning: ', 'Error: '].map((text) => new TextEncoder().encode(text));
/** A row, a rule or a heading. */
const TABLE_LINE = /^(\d+(\t|$)|-+$|\f?I(n(d(e(x( .*)?)?)?)?)?$)/;
const LONGEST_LINE = 4096;

/**
 * With both of its outputs in one file, ngspice's messages land wherever a buffer was flushed, even
 * inside a number. This joins such lines again, and leaves a blank line for each message.
 */
export function withoutInterruptions(bytes: Uint8Array): Uint8Array {
  let mended = bytes;
  for (let at = bytes.indexOf(COLON); at >= 0; at = bytes.indexOf(COLON, at + 1)) {
    const opening = OPENINGS.find((word) =>
      word.every((byte, index) => bytes[at + 2 - word.length + index] === byte),
    );
    if (!opening) continue;
    const message = at + 2 - opening.length;
    const [start, end] = [mended.lastIndexOf(LINE_FEED, message) + 1, lineEnd(bytes, at)];
    if (end === undefined || message - start > LONGEST_LINE) continue;
    const moved = new Uint8Array(mended.subarray(start, message));
    if (!TABLE_LINE.test(String.fromCharCode(...moved))) continue;
    if (mended === bytes) mended = new Uint8Array(bytes);
    const rejoined = end - moved.length;
    mended.fill(BLANK, start, rejoined - 1).set(moved, rejoined);
    mended[rejoined - 1] = LINE_FEED;
    at = end - 1;
  }
  return mended;
}

function lineEnd(bytes: Uint8Array, from: number): number | undefined {
  return bytes.indexOf(LINE_FEED, from) + 1 || undefined;
}
