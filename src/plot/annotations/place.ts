import type { Annotation } from '../../data/annotation';
import type { Point } from '../../data/dataset';
import { toData, toPixel } from '../axis';
import type { Scene } from '../scene';

/** What it takes to place an annotation. */
export type Page = Pick<Scene, 'width' | 'height' | 'frame'>;

/** Not finite where a log axis has no place for the point. */
export function pixelOf(page: Page, on: Annotation['on'], point: Point): Point {
  const data = toPixel(page.frame, point);
  return {
    x: on.x === 'data' ? data.x : point.x * page.width,
    y: on.y === 'data' ? data.y : (1 - point.y) * page.height,
  };
}

export function pointAt(page: Page, on: Annotation['on'], pixel: Point): Point {
  const data = toData(page.frame, pixel);
  return {
    x: on.x === 'data' ? data.x : pixel.x / page.width,
    y: on.y === 'data' ? data.y : 1 - pixel.y / page.height,
  };
}

export const pixelsOf = (page: Page, { on, points }: Annotation): Point[] =>
  points.map((point) => pixelOf(page, on, point));
