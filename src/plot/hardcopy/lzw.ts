const [CLEAR, END, FIRST_FREE, TABLE_FULL] = [256, 257, 258, 4094];

/** TIFF's kind of LZW. The function that it gives reuses one table for all the strips of an image. */
export function lzwCompressor(): (bytes: Uint8Array) => Uint8Array {
  // The code of each known string followed by each byte, or 0.
  const longer = new Uint16Array(4096 * 256);
  const entries: number[] = [];

  return (bytes) => {
    const packed = new Uint8Array(2 * bytes.length + 8);
    let [end, pending, pendingBits, next] = [0, 0, 0, FIRST_FREE];
    const put = (code: number): void => {
      const bits = 32 - Math.clz32(next);
      pending = (pending << bits) | code;
      for (pendingBits += bits; pendingBits >= 8;) packed[end++] = pending >> (pendingBits -= 8);
    };
    const clear = (): void => {
      put(CLEAR);
      for (const entry of entries.splice(0)) longer[entry] = 0;
      next = FIRST_FREE;
    };

    clear();
    let string = bytes[0]!;
    for (let at = 1; at < bytes.length; at++) {
      const entry = (string << 8) | bytes[at]!;
      if (longer[entry]) {
        string = longer[entry];
        continue;
      }
      put(string);
      entries.push(entry);
      longer[entry] = next++;
      if (next === TABLE_FULL) clear();
      string = bytes[at]!;
    }
    put(string);
    // A reader adds an entry for the last string too, which may widen the final code.
    next++;
    put(END);
    if (pendingBits > 0) packed[end++] = pending << (8 - pendingBits);
    return packed.slice(0, end);
  };
}
