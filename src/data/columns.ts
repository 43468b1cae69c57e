/** Columns live in shared memory where the platform has it, so that workers read them uncopied. */
function allocate(byteLength: number): ArrayBufferLike {
  return typeof SharedArrayBuffer === 'undefined'
    ? new ArrayBuffer(byteLength)
    : new SharedArrayBuffer(byteLength);
}

export const newColumn = (length: number): Float64Array => new Float64Array(allocate(length * 8));
export const newIndices = (length: number): Int32Array => new Int32Array(allocate(length * 4));
export const newBytes = (length: number): Uint8Array => new Uint8Array(allocate(length));

export function toColumn(values: ArrayLike<number>): Float64Array {
  const column = newColumn(values.length);
  column.set(values);
  return column;
}

export function toIndices(values: ArrayLike<number>): Int32Array {
  const indices = newIndices(values.length);
  indices.set(values);
  return indices;
}

export function mapColumn(
  values: ArrayLike<number>,
  transform: (value: number, row: number) => number,
): Float64Array {
  const column = newColumn(values.length);
  for (let row = 0; row < values.length; row++) column[row] = transform(values[row]!, row);
  return column;
}

/** A column for readers, which do not know its length until the file ends. */
export class GrowingColumn {
  length = 0;
  private buffer = new Float64Array(64);

  push(value: number): void {
    if (this.length === this.buffer.length) {
      const larger = new Float64Array(this.length * 2);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer[this.length++] = value;
  }

  /** Valid until the next push. */
  view(): Float64Array {
    return this.buffer.subarray(0, this.length);
  }
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** The extent of the finite values; undefined when there are none. */
export function rangeOf(...columns: readonly ArrayLike<number>[]): Range | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (const values of columns) {
    for (let row = 0; row < values.length; row++) {
      const value = values[row]!;
      if (!Number.isFinite(value)) continue;
      if (value < min) min = value;
      if (value > max) max = value;
    }
  }
  return min <= max ? { min, max } : undefined;
}

/** The memory that a value keeps alive, counting each buffer once. */
export function byteSize(value: unknown, seen = new Set<object>()): number {
  if (typeof value === 'string') return value.length * 2;
  if (typeof value !== 'object' || value === null) return 8;
  const owner = ArrayBuffer.isView(value) ? value.buffer : value;
  if (seen.has(owner)) return 0;
  seen.add(owner);
  if (ArrayBuffer.isView(value)) return value.buffer.byteLength;
  return Object.values(value).reduce<number>((sum, part) => sum + byteSize(part, seen), 32);
}
