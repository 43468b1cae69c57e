import { newColumn } from '../../data/columns';

const bits = new Float64Array(3);
const words = new Int32Array(bits.buffer);

function hashOf(x: number, y: number, z: number): number {
  // Adding zero turns -0 into 0.
  bits[0] = x + 0;
  bits[1] = y + 0;
  bits[2] = z + 0;
  let hash = 0;
  for (let at = 0; at < words.length; at++) {
    hash = Math.imul(hash ^ words[at]!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Numbers points in space, so that equal ones share a number and their facets can be joined. */
export class Points {
  count = 0;
  readonly x: number[] = [];
  readonly y: number[] = [];
  readonly z: number[] = [];
  private slots = new Int32Array(1024).fill(-1);

  add(x: number, y: number, z: number): number {
    const slot = this.slotOf(x, y, z);
    if (this.slots[slot]! >= 0) return this.slots[slot]!;
    this.slots[slot] = this.count++;
    this.x.push(x);
    this.y.push(y);
    this.z.push(z);
    if (this.count * 2 > this.slots.length) this.grow();
    return this.count - 1;
  }

  /** Where a line passes a height. Either direction gives the same point, to the last bit. */
  atHeight(from: number, to: number, height: number): number {
    const { x, y, z } = this;
    if (z[from]! > z[to]!) return this.atHeight(to, from, height);
    const part = (height - z[from]!) / (z[to]! - z[from]!);
    return this.add(between(x[from]!, x[to]!, part), between(y[from]!, y[to]!, part), height);
  }

  interleaved(): Float64Array {
    const all = newColumn(3 * this.count);
    for (let point = 0; point < this.count; point++) {
      all[3 * point] = this.x[point]!;
      all[3 * point + 1] = this.y[point]!;
      all[3 * point + 2] = this.z[point]!;
    }
    return all;
  }

  private slotOf(x: number, y: number, z: number): number {
    const mask = this.slots.length - 1;
    for (let slot = hashOf(x, y, z) & mask; ; slot = (slot + 1) & mask) {
      const point = this.slots[slot]!;
      if (point < 0 || (this.x[point] === x && this.y[point] === y && this.z[point] === z)) {
        return slot;
      }
    }
  }

  private grow(): void {
    this.slots = new Int32Array(this.slots.length * 4).fill(-1);
    for (let point = 0; point < this.count; point++) {
      this.slots[this.slotOf(this.x[point]!, this.y[point]!, this.z[point]!)] = point;
    }
  }
}

export const between = (from: number, to: number, part: number): number =>
  part === 1 ? to : from + (to - from) * part;
