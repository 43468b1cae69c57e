import { NO_COLOUR, type Annotation } from '../../data/annotation';
import type { Point } from '../../data/dataset';
import { clipPolygon, LineClipper, LineCollector } from '../draw/clip';
import { inLineType } from '../draw/dashes';
import { markers } from '../draw/markers';
import { grown, path, type Style } from '../draw/style';
import type { Box, Scene, SceneItem, Target } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel } from '../text/typeset';
import { pixelsOf, type Page } from './place';
import { arcOutline, arrow, boxOutline } from './shapes';

export interface Drawn {
  readonly items: SceneItem[];
  /** What it covers, before any clipping. */
  readonly box: Box;
}

const SHARES = { left: 0, centre: 0.5, right: 1 };
const HEADS = { arrow: 1, 'double-arrow': 2 } as const;
const DESCENT = 0.22;

/** The scene with annotations over it, the first at the back. */
export function withAnnotations(
  scene: Scene,
  annotations: readonly Annotation[] | undefined,
  style: Style,
): Scene {
  if (!annotations) return scene;
  const items = [...scene.items];
  const targets: Target[] = [...(scene.targets ?? [])];
  const { left, top, width, height } = scene.frame;
  annotations.forEach((annotation, index) => {
    const drawn = drawAnnotation(annotation, scene, style);
    if (!drawn) return;
    targets.push({ kind: 'annotation', index, box: drawn.box });
    if (!annotation.clip) items.push(...drawn.items);
    else items.push({ type: 'clip', box: { left, top, width, height }, items: drawn.items });
  });
  return { ...scene, items, targets };
}

/** Undefined if it has no place on the axes, or lies wholly off the page. */
export function drawAnnotation(
  annotation: Annotation,
  page: Page,
  style: Style,
): Drawn | undefined {
  const pixels = pixelsOf(page, annotation);
  if (!pixels.every(({ x, y }) => Number.isFinite(x + y))) return undefined;
  // A zoom can put a point millions of pixels away, too far for dashes and for some file formats.
  const near = grown({ left: 0, top: 0, width: page.width, height: page.height }, 4 * style.font);
  const drawn =
    annotation.kind === 'text'
      ? drawText(annotation, pixels[0]!, style)
      : annotation.kind === 'marker'
        ? drawMarker(annotation, pixels[0]!, style)
        : drawShape(annotation, pixels, near, style);
  const { left, top, width, height } = drawn.box;
  const shows = left <= page.width && top <= page.height && left + width >= 0 && top + height >= 0;
  return shows ? drawn : undefined;
}

function boxAround(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

function drawText(annotation: Annotation, at: Point, style: Style): Drawn {
  const { colour, angle } = annotation;
  const label = style.typeset(annotation.label, style.font * annotation.scale);
  const align = SHARES[annotation.align];
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const corners = [-align, 1 - align].flatMap((share) =>
    [-CAP_HEIGHT - DESCENT, DESCENT].map((ems) => {
      const [along, down] = [share * label.width, ems * label.size];
      return { x: at.x + along * cos + down * sin, y: at.y - along * sin + down * cos };
    }),
  );
  const items = colour === NO_COLOUR ? [] : placeLabel(label, { ...at, align, angle, colour });
  return { items, box: boxAround(corners) };
}

function drawMarker({ marker, scale, colour }: Annotation, at: Point, style: Style): Drawn {
  const radius = 0.32 * style.font * scale;
  const items = colour === NO_COLOUR ? [] : [markers([at.x, at.y], marker, radius, colour)];
  return { items, box: grown(boxAround([at]), 1.4 * radius) };
}

/** The line that a shape follows, without arrowheads. */
export function outlineOf({ kind }: Annotation, pixels: readonly Point[]): number[] {
  const [a, b, cut] = pixels as [Point, Point, Point?];
  if (kind === 'box') return boxOutline(a, b);
  return kind === 'arc' ? arcOutline(a, b, cut) : [a.x, a.y, b.x, b.y];
}

function drawShape(annotation: Annotation, pixels: Point[], near: Box, style: Style): Drawn {
  const { kind, colour, fill, lineType } = annotation;
  const [from, to] = pixels as [Point, Point];
  const width = 1.25 * style.rule * annotation.width;
  const { shaft, heads } =
    kind === 'arrow' || kind === 'double-arrow'
      ? arrow(from, to, HEADS[kind], 0.45 * style.font + 3.2 * width)
      : { shaft: outlineOf(annotation, pixels), heads: [] };
  const filled = (polygon: readonly number[], paint: string): SceneItem[] => {
    const kept = paint === NO_COLOUR ? [] : clipPolygon(polygon, near);
    return kept.length > 0 ? [path(kept, { fill: paint })] : [];
  };
  const collector = new LineCollector();
  const clipper = new LineClipper(near, collector);
  for (let at = 0; at < shaft.length; at += 2) clipper.add(shaft[at]!, shaft[at + 1]!);
  const lines = inLineType(collector.finish(), lineType, width);
  const items = filled(shaft, fill);
  if (colour !== NO_COLOUR) items.push({ type: 'path', lines, stroke: { colour, width } });
  items.push(...heads.flatMap((head) => filled(head, colour)));
  return { items, box: boxAround([from, to]) };
}
