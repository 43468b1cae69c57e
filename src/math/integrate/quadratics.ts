/** A parabola over an interval, by its values at the start, the middle and the end. */
export type Parabola = readonly [number, number, number];

/** Exact at the three known places, and for a constant. */
export function parabolaAt([first, middle, last]: Parabola, fraction: number): number {
  if (fraction === 0 || fraction === 1) return fraction === 0 ? first : last;
  const t = 2 * fraction - 1;
  return middle + (t * (t - 1) * (first - middle) + t * (t + 1) * (last - middle)) / 2;
}

/**
 * A sum of parabolas that each cover a run of the intervals between some stops. It is a segment
 * tree: a running sum would be as quick, but would lose 1e10 where 1e21 had been added and removed.
 */
export class ParabolaSum {
  private readonly stops: readonly number[];
  private readonly sums: Float64Array;
  private readonly isUsed: Uint8Array;

  constructor(stops: readonly number[]) {
    this.stops = stops;
    this.sums = new Float64Array(12 * stops.length);
    this.isUsed = new Uint8Array(4 * stops.length);
  }

  /** Adds a parabola that runs from one stop to a later one. */
  add(from: number, to: number, parabola: Parabola): void {
    const descend = (node: number, low: number, high: number): void => {
      if (from <= low && high <= to) return this.addPart(node, low, high, from, to, parabola);
      const middle = (low + high) >> 1;
      if (from < middle) descend(2 * node, low, middle);
      if (to > middle) descend(2 * node + 1, middle, high);
    };
    descend(1, 0, this.stops.length - 1);
  }

  /** The sum in each interval; undefined where nothing was added. Call it once, at the end. */
  finish(): (Parabola | undefined)[] {
    const intervals: (Parabola | undefined)[] = [];
    const descend = (node: number, low: number, high: number): void => {
      const sum: Parabola | undefined = this.isUsed[node]
        ? [this.sums[3 * node]!, this.sums[3 * node + 1]!, this.sums[3 * node + 2]!]
        : undefined;
      if (high - low === 1) return void intervals.push(sum);
      const middle = (low + high) >> 1;
      if (sum) {
        this.addPart(2 * node, low, middle, low, high, sum);
        this.addPart(2 * node + 1, middle, high, low, high, sum);
      }
      descend(2 * node, low, middle);
      descend(2 * node + 1, middle, high);
    };
    if (this.stops.length > 1) descend(1, 0, this.stops.length - 1);
    return intervals;
  }

  private addPart(
    node: number,
    low: number,
    high: number,
    from: number,
    to: number,
    parabola: Parabola,
  ): void {
    const { stops, sums } = this;
    const width = stops[to]! - stops[from]!;
    const start = (stops[low]! - stops[from]!) / width;
    const end = (stops[high]! - stops[from]!) / width;
    sums[3 * node]! += parabolaAt(parabola, start);
    sums[3 * node + 1]! += parabolaAt(parabola, (start + end) / 2);
    sums[3 * node + 2]! += parabolaAt(parabola, end);
    this.isUsed[node] = 1;
  }
}
