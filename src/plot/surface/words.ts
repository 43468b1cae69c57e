import type { Point } from '../../data/dataset';
import type { SceneItem } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel, type Label } from '../text/typeset';

/** Text placed by its middle. */
export interface Words {
  readonly label: Label;
  readonly centre: Point;
  /** The direction of reading, one pixel long. */
  readonly along: Point;
  readonly colour: string;
}

/** In ems: enough for exponents above and descenders below. */
const HALF_HEIGHT = 0.62;
const SIDE_BEARING = 0.12;

export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const across = ({ x, y }: Point): Point => ({ x: -y, y: x });
export const stepped = (from: Point, way: Point, length: number): Point => ({
  x: from.x + way.x * length,
  y: from.y + way.y * length,
});

export function direction(from: Point, to: Point): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** How far text reaches from its middle in some direction. */
export const reachOf = ({ label, along }: Pick<Words, 'label' | 'along'>, way: Point): number =>
  Math.abs(dot(along, way)) * (label.width / 2 + label.size * SIDE_BEARING) +
  Math.abs(dot(across(along), way)) * label.size * HALF_HEIGHT;

export const overlap = (a: Words, b: Words): boolean =>
  [a.along, across(a.along), b.along, across(b.along)].every(
    (way) => Math.abs(dot(a.centre, way) - dot(b.centre, way)) < reachOf(a, way) + reachOf(b, way),
  );

/** Two opposite corners of the upright box around the text. */
export function boundsOf(words: Words): Point[] {
  const reach = { x: reachOf(words, { x: 1, y: 0 }), y: reachOf(words, { x: 0, y: 1 }) };
  return [stepped(words.centre, reach, -1), stepped(words.centre, reach, 1)];
}

export function drawWords({ label, centre, along, colour }: Words): SceneItem[] {
  const baseline = stepped(centre, across(along), (label.size * CAP_HEIGHT) / 2);
  const angle = (Math.atan2(-along.y, along.x) * 180) / Math.PI || 0;
  return placeLabel(label, { ...baseline, align: 0.5, angle, colour });
}
