import { mapColumn, newColumn } from '../data/columns';
import type { Curve, Quantity } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { NO_MATERIAL } from '../data/materials';
import { between } from './cells';
import { directionsOf, GAP, withRows } from './rows';

/** Positions closer than this part of their size differ only by rounding. */
const SAME_POSITION = 2e-15;

/**
 * A curve's rows in rising order, with a position for each gap too, and a cursor among them.
 * The cursor walks, so visiting positions in order is one pass.
 */
export class Stations {
  /** The first and last station at the cursor, or else those on its two sides. */
  private first = -1;
  private last = -1;
  private fraction = 0;
  private isOnStation = false;
  private below = -1;

  constructor(
    readonly rows: Int32Array,
    readonly positions: Float64Array,
  ) {}

  /** The station that differs from a position only by rounding; otherwise the position itself. */
  snapped(position: number): number {
    const { positions } = this;
    const below = this.walkTo(position);
    const rounding = SAME_POSITION * Math.abs(position);
    if (below >= 0 && position - positions[below]! <= rounding) return positions[below]!;
    const isNearNext = below + 1 < positions.length && positions[below + 1]! - position <= rounding;
    return isNearNext ? positions[below + 1]! : position;
  }

  /** Moves the cursor, and says whether the curve jumps there. */
  seek(position: number): boolean {
    const { positions } = this;
    const below = this.walkTo(position);
    this.first = below;
    this.isOnStation = below >= 0 && positions[below] === position;
    if (this.isOnStation) {
      this.last = below;
      while (this.first > 0 && positions[this.first - 1] === position) this.first--;
      return this.first !== below;
    }
    this.last = below + 1;
    if (below >= 0 && this.last < positions.length) {
      this.fraction = (position - positions[below]!) / (positions[this.last]! - positions[below]!);
    }
    return false;
  }

  /** Adds the cursor's place, as reached from below or from above. They differ only at a jump. */
  addTo(places: Places, side: 'below' | 'above'): void {
    const { rows, first, last } = this;
    if (this.isOnStation) places.addRow(rows[side === 'below' ? first : last]!);
    else if (first < 0 || last === rows.length) places.addRow(GAP);
    else places.add(rows[first]!, rows[last]!, this.fraction);
  }

  private walkTo(position: number): number {
    const { positions } = this;
    let { below } = this;
    while (below >= 0 && positions[below]! > position) below--;
    while (below + 1 < positions.length && positions[below + 1]! <= position) below++;
    return (this.below = below);
  }
}

export function stationsOf({ x }: Curve, called = 'the curve'): Stations {
  const xs = x.values;
  const { rises, falls } = directionsOf(xs);
  if (rises && falls) {
    throw new Problem(
      `${x.name} of ${called} both rises and falls, so a position can have several values.`,
      'Put a Split sweep or a Sort node first.',
    );
  }
  const found = new Int32Array(xs.length);
  let length = 0;
  for (let row = 0; row < xs.length; row++) {
    if (!Number.isFinite(xs[row])) continue;
    if (length > 0 && found[length - 1] !== row - 1) found[length++] = GAP;
    found[length++] = row;
  }
  const rows = found.subarray(0, length);
  if (falls) rows.reverse();
  const positions = mapColumn(rows, (row, at) =>
    row === GAP ? (xs[rows[at - 1]!]! + xs[rows[at + 1]!]!) / 2 : xs[row]!,
  );
  return new Stations(rows, positions);
}

/** Each position of two rising lists, once. */
export function unionOf(a: Float64Array, b: Float64Array): Float64Array {
  const union = new Float64Array(a.length + b.length);
  let length = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const next = j === b.length || (i < a.length && a[i]! <= b[j]!) ? a[i++]! : b[j++]!;
    if (length === 0 || next !== union[length - 1]) union[length++] = next;
  }
  return union.subarray(0, length);
}

/** A list of places, each a fraction of the way from one row of a curve to another. */
export class Places {
  length = 0;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly fractions: Float64Array;

  constructor(most: number) {
    this.from = new Int32Array(most);
    this.to = new Int32Array(most);
    this.fractions = new Float64Array(most);
  }

  add(from: number, to: number, fraction: number): void {
    this.from[this.length] = from;
    this.to[this.length] = to;
    this.fractions[this.length++] = fraction;
  }

  addRow(row: number): void {
    this.add(row, row, 0);
  }

  isInside(at: number): boolean {
    return this.from[at] !== GAP && this.to[at] !== GAP;
  }

  read({ values, categories }: Quantity): Float64Array {
    const { from, to, fractions, length } = this;
    const column = newColumn(length).fill(NaN);
    for (let at = 0; at < length; at++) {
      if (!this.isInside(at)) continue;
      const a = values[from[at]!]!;
      const b = values[to[at]!]!;
      if (!categories || a === b) column[at] = between(a, b, fractions[at]!);
    }
    return column;
  }

  materialAt({ materials }: Curve, at: number): number {
    if (!materials || !this.isInside(at)) return NO_MATERIAL;
    const a = materials.of[this.from[at]!]!;
    const b = materials.of[this.to[at]!]!;
    return a === NO_MATERIAL || b === NO_MATERIAL ? NO_MATERIAL : this.fractions[at]! < 0.5 ? a : b;
  }
}

/** Every column of a curve, read at one place for each position. */
export const curveAt = (curve: Curve, positions: Float64Array, places: Places): Curve =>
  withRows(
    curve,
    positions,
    (quantity) => places.read(quantity),
    (row) => places.materialAt(curve, row),
  );
