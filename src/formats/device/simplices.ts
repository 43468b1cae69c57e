import earcut from 'earcut';
import { GrowingColumn } from '../../data/columns';

type Loop = readonly number[];

/** Collects a region's elements as segments, triangles or tetrahedra. */
export class Simplices {
  private readonly cornerList = new GrowingColumn();
  private readonly sourceList = new GrowingColumn();

  constructor(private readonly axes: readonly Float64Array[]) {}

  get elements(): Float64Array {
    return this.cornerList.view();
  }

  /** The number of the file's element that each came from. */
  get sources(): Float64Array {
    return this.sourceList.view();
  }

  add(source: number, corners: Iterable<number>): void {
    for (const corner of corners) this.cornerList.push(corner);
    this.sourceList.push(source);
  }

  /** A convex one, with its corners in any order. */
  addQuadrilateral(source: number, corners: Loop): void {
    const [xs, ys] = this.axes.map((axis) => {
      const middle = corners.reduce((sum, corner) => sum + axis[corner]!, 0) / corners.length;
      return corners.map((corner) => axis[corner]! - middle);
    });
    const angle = (at: number): number => Math.atan2(ys![at]!, xs![at]!);
    const around = [...corners.keys()].sort((p, q) => angle(p) - angle(q));
    for (const triangle of fan(around.map((at) => corners[at]!))) this.add(source, triangle);
  }

  /** Of any shape. A loop inside another is a hole in it. */
  addPolygon(source: number, loops: readonly Loop[]): void {
    const around = loops.map((loop) =>
      loops.filter((other) => other !== loop && this.encloses(other, loop)),
    );
    loops.forEach((outline, at) => {
      const depth = around[at]!.length;
      if (depth % 2 === 1) return;
      const holes = loops.filter(
        (_, other) => around[other]!.length === depth + 1 && around[other]!.includes(outline),
      );
      let start = 0;
      const holeStarts = [outline, ...holes].slice(0, -1).map(({ length }) => (start += length));
      const points = [outline, ...holes].flat();
      const places = points.flatMap((point) => this.axes.map((axis) => axis[point]!));
      const corners = earcut(places, holeStarts).map((corner) => points[corner]!);
      for (let first = 0; first < corners.length; first += 3)
        this.add(source, corners.slice(first, first + 3));
    });
  }

  /** Every cut starts at the lowest point number, so neighbours split a shared face alike. */
  addConvexSolid(source: number, faces: readonly Loop[]): void {
    const apex = lowest(faces.flat());
    for (const face of faces) {
      if (face.includes(apex)) continue;
      for (const triangle of fan(face)) this.add(source, [apex, ...triangle]);
    }
  }

  private encloses(outer: Loop, inner: Loop): boolean {
    const [xs, ys] = [this.axes[0]!, this.axes[1]!];
    const point = inner.find((each) => !outer.includes(each)) ?? inner[0]!;
    const [x, y] = [xs[point]!, ys[point]!];
    const crossed = outer.filter((a, at) => {
      const b = outer.at(at - 1)!;
      if (ys[a]! > y === ys[b]! > y) return false;
      return x < xs[a]! + ((y - ys[a]!) * (xs[b]! - xs[a]!)) / (ys[b]! - ys[a]!);
    });
    return crossed.length % 2 === 1;
  }
}

const lowest = (points: Loop): number => points.reduce((a, b) => Math.min(a, b), Infinity);

function fan(loop: Loop): number[][] {
  const first = loop.indexOf(lowest(loop));
  const corner = (step: number): number => loop[(first + step) % loop.length]!;
  return loop.slice(2).map((_, step) => [corner(0), corner(step + 1), corner(step + 2)]);
}
