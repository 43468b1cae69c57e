import { newIndices } from '../../data/columns';

/** Numbers the places that vertices occupy. Blocks repeat their border points with the same digits. */
export function weld(axes: readonly Float64Array[]): { pointOf: Int32Array; points: number } {
  const { length } = axes[0]!;
  const pointOf = newIndices(length);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * length + 1))).fill(-1);
  const number = new Float64Array(1);
  const halves = new Int32Array(number.buffer);
  let points = 0;
  for (let vertex = 0; vertex < length; vertex++) {
    let hash = 0;
    for (const values of axes) {
      // Adding zero turns -0 into 0.
      number[0] = values[vertex]! + 0;
      hash = mix(mix(hash ^ halves[0]!) ^ halves[1]!);
    }
    const isHere = (other: number): boolean =>
      axes.every((values) => values[other] === values[vertex]);
    let slot = hash & (slots.length - 1);
    while (slots[slot]! >= 0 && !isHere(slots[slot]!)) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot]! < 0) slots[slot] = vertex;
    pointOf[vertex] = slots[slot] === vertex ? points++ : pointOf[slots[slot]!]!;
  }
  return { pointOf, points };
}

function mix(bits: number): number {
  const spread = Math.imul(bits ^ (bits >>> 16), 0x9e3779b1);
  return spread ^ (spread >>> 15);
}
