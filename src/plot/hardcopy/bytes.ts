export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export function concatenated(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const part of parts) {
    whole.set(part, end);
    end += part.length;
  }
  return whole;
}

/** Unsigned integers of `size` bytes each, with the most significant first. */
export const bigEndian = (size: 2 | 4, ...values: number[]): Uint8Array =>
  Uint8Array.from(
    { length: size * values.length },
    (_, at) => values[Math.floor(at / size)]! >>> (8 * (size - 1 - (at % size))),
  );

export function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
