import type { SurfaceFigure } from '../../data/figure';
import { SHADES, type Relief, type Wires } from '../../data/relief';
import { nextCorner } from '../../math/contour/topology';
import { INK, mix, PAPER } from '../colours';
import type { Style } from '../draw/style';
import type { FacetLines, FacetsItem, Stroke } from '../scene';
import type { BoxView } from './box';
import { paintingOrder, type Order } from './order';

const DEEPEST_SHADE = 0.3;
const WIRE = { top: '#1f4e8c', underside: '#d1601a' };

/** Which of `count` things lie in each layer, by a counting sort. */
function byLayer(count: number, layers: number, layerOf: (at: number) => number): Int32Array[] {
  const [own, sorted] = [new Int32Array(count), new Int32Array(count)];
  const ends = new Int32Array(layers + 1);
  for (let at = 0; at < count; at++) ends[(own[at] = layerOf(at)) + 1]!++;
  for (let layer = 0; layer < layers; layer++) ends[layer + 1]! += ends[layer]!;
  for (let at = 0; at < count; at++) sorted[ends[own[at]!]!++] = at;
  return Array.from({ length: layers }, (_, at) => sorted.subarray(ends[at - 1] ?? 0, ends[at]));
}

/** For each layer, its lines. A wire goes with the later of its parts, which would else cover half of it. */
function wireLayers(
  { ends, parts }: Wires,
  order: Order,
  [top, underside]: readonly [Stroke, Stroke?],
): FacetLines[][] {
  const strokes = underside ? [top, underside] : [top];
  const groups = byLayer(ends.length / 2, 2 * order.layers, (wire) => {
    const [one, other] = [parts[2 * wire]!, parts[2 * wire + 1]!];
    const part = order.layerOf(one) >= order.layerOf(other) ? one : other;
    return 2 * order.layerOf(part) + (underside && order.showsUnderside(part) ? 1 : 0);
  });
  return Array.from({ length: order.layers }, (_, layer) =>
    strokes.flatMap((stroke, side) => {
      const wires = groups[2 * layer + side]!;
      const own = new Int32Array(2 * wires.length);
      for (let at = 0; at < own.length; at++) own[at] = ends[2 * wires[at >> 1]! + (at & 1)]!;
      return own.length > 0 ? [{ ends: own, stroke }] : [];
    }),
  );
}

/** Without these, a hill between two wires would have no edge. Those that a limit cuts are left out. */
function silhouettes({ ground, points }: Relief, { folds }: Order): Wires {
  const endsOf = (edge: number): number[] =>
    [edge, nextCorner(edge)].map((at) => ground.corners[at]!);
  const isInside = (point: number): boolean => Math.abs(points[3 * point + 2]! - 0.5) <= 0.5;
  const kept = folds.filter((edge) => endsOf(edge).every(isInside));
  return {
    ends: Int32Array.from(kept.flatMap(endsOf)),
    parts: Int32Array.from(
      kept.flatMap((edge) => [edge, ground.opposite[edge]!]),
      (edge) => Math.floor(edge / 3),
    ),
  };
}

/** Of all the mesh's lines seen from above, in widths of the box. */
function floorLength({ mesh: { ends }, points }: Relief): number {
  let length = 0;
  for (let at = 0; at < ends.length; at += 2) {
    const [from, to] = [3 * ends[at]!, 3 * ends[at + 1]!];
    length += Math.sqrt(
      (points[to]! - points[from]!) ** 2 + (points[to + 1]! - points[from + 1]!) ** 2,
    );
  }
  return length;
}

export function paintRelief(figure: SurfaceFigure, view: BoxView, style: Style): FacetsItem {
  const { relief, shows } = figure;
  const { corners, part, band, shade } = relief.facets;
  const order = paintingOrder(relief, view.camera);
  const isColoured = shows.colours && !style.monochrome;

  // A dense mesh gets finer lines, so that it does not turn solid.
  const hasMesh = shows.mesh || !isColoured;
  const pitch = hasMesh ? (2 * view.lens.scale) / floorLength(relief) : 0;
  const fine = style.rule * Math.min(Math.max(pitch / style.font, 0.3), 0.75);
  const pens = (width: number, colour: string): [Stroke, Stroke?] => {
    if (isColoured) return [{ colour, width: width * 0.65 }];
    return [
      { colour: style.monochrome ? INK : WIRE.top, width },
      style.monochrome ? { colour: INK, width: width * 0.45 } : { colour: WIRE.underside, width },
    ];
  };
  const lines = [
    hasMesh && wireLayers(relief.mesh, order, pens(fine, '#262626')),
    !isColoured && wireLayers(silhouettes(relief, order), order, pens(fine, INK)),
    (shows.outlines || hasMesh) && wireLayers(relief.outlines, order, pens(style.rule, INK)),
  ].filter((layers) => layers !== false);

  const { colours } = figure.colourScale;
  const bands = figure.z.reversed ? [...colours].reverse() : colours;
  const shades = shows.shading ? SHADES : 1;
  const fillOf = new Uint16Array(part.length);
  for (let at = 0; isColoured && at < fillOf.length; at++) {
    fillOf[at] = band[at]! * shades + (shows.shading ? shade[at]! : 0);
  }
  const shadesOf = (colour: string): string[] =>
    Array.from({ length: shades }, (_, at) =>
      mix(colour, '#000000', (DEEPEST_SHADE * at) / (SHADES - 1)),
    );
  return {
    type: 'facets',
    points: view.camera.projectAll(relief.points, view.lens),
    corners,
    fills: isColoured ? bands.flatMap(shadesOf) : [PAPER],
    fillOf,
    layers: byLayer(part.length, order.layers, (facet) => order.layerOf(part[facet]!))
      .map((facets, layer) => ({ facets, lines: lines.flatMap((layers) => layers[layer]!) }))
      .filter((layer) => layer.facets.length + layer.lines.length > 0),
  };
}
