import { toIndices } from '../../data/columns';
import type { Relief, Wires } from '../../data/relief';
import type { Points } from './points';

/** Gathers lines, cut at the floor and the ceiling. */
export class WireBuilder {
  private readonly ends: number[] = [];
  private readonly parts: number[] = [];

  constructor(private readonly points: Points) {}

  add(from: number, to: number, part: number, otherPart = part): void {
    const { z } = this.points;
    if (Math.max(z[from]!, z[to]!) < 0 || Math.min(z[from]!, z[to]!) > 1) return;
    const [start, end] = [this.inside(from, to), this.inside(to, from)];
    if (start === end) return;
    this.ends.push(start, end);
    this.parts.push(part, otherPart);
  }

  finish(): Wires {
    return { ends: toIndices(this.ends), parts: toIndices(this.parts) };
  }

  private inside(end: number, other: number): number {
    const height = this.points.z[end]!;
    if (height >= 0 && height <= 1) return end;
    const limit = height < 0 ? 0 : 1;
    return this.points.z[other] === limit ? other : this.points.atHeight(end, other, limit);
  }
}

/** Cuts flat convex polygons at the floor, the ceiling and the levels between. */
export class FacetBuilder {
  private readonly corners: number[] = [];
  private readonly part: number[] = [];
  private readonly band: number[] = [];
  private readonly shade: number[] = [];

  constructor(
    private readonly points: Points,
    /** Rising heights. */
    private readonly levels: readonly number[],
    private readonly outlines: WireBuilder,
  ) {}

  bandAt(height: number): number {
    let band = 0;
    while (band < this.levels.length && this.levels[band]! <= height) band++;
    return band;
  }

  /** In one colour, and uncut. */
  addWhole(polygon: readonly number[], part: number, band: number, shade: number): void {
    for (let at = 1; at < polygon.length - 1; at++) {
      this.corners.push(polygon[0]!, polygon[at]!, polygon[at + 1]!);
      this.part.push(part);
      this.band.push(band);
      this.shade.push(shade);
    }
  }

  add(polygon: readonly number[], part: number, shade: number): void {
    const { z } = this.points;
    let [lowest, highest] = [Infinity, -Infinity];
    for (const point of polygon) {
      lowest = Math.min(lowest, z[point]!);
      highest = Math.max(highest, z[point]!);
    }
    const [bottom, top] = [Math.max(lowest, 0), Math.min(highest, 1)];
    if (bottom > top || (bottom === top && lowest < highest)) return;

    for (let band = this.bandAt(bottom), from = bottom; ; band++) {
      const to = Math.min(this.levels[band] ?? top, top);
      const isWhole = from === lowest && to === highest;
      const slice = isWhole ? polygon : this.slice(polygon, from, to);
      this.addWhole(slice, part, band, shade);
      if (from === 0 && lowest < 0) this.outlineCut(slice, 0, part);
      if (to === 1 && highest > 1) this.outlineCut(slice, 1, part);
      if (to === top) return;
      from = to;
    }
  }

  finish(): Relief['facets'] {
    return {
      corners: toIndices(this.corners),
      part: toIndices(this.part),
      band: toIndices(this.band),
      shade: toIndices(this.shade),
    };
  }

  private slice(polygon: readonly number[], low: number, high: number): number[] {
    const { z } = this.points;
    const kept: number[] = [];
    polygon.forEach((from, at) => {
      const to = polygon[(at + 1) % polygon.length]!;
      if (z[from]! >= low && z[from]! <= high) kept.push(from);
      for (const level of z[from]! < z[to]! ? [low, high] : [high, low]) {
        if (Math.min(z[from]!, z[to]!) < level && level < Math.max(z[from]!, z[to]!)) {
          kept.push(this.points.atHeight(from, to, level));
        }
      }
    });
    return kept;
  }

  private outlineCut(slice: readonly number[], limit: number, part: number): void {
    const [from, to] = slice.filter((point) => this.points.z[point] === limit);
    if (from !== undefined && to !== undefined) this.outlines.add(from, to, part);
  }
}
