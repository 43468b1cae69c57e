import type { AnnotationKind } from '../../data/annotation';

/** The keys of each point's coordinates. */
export const POINT_KEYS = [
  ['x', 'y'],
  ['x2', 'y2'],
  ['x3', 'y3'],
] as const;

const PLACE = ['x', 'y', 'on', 'colour', 'clip'] as const;
const LINE = [...PLACE, 'x2', 'y2', 'linetype', 'width'] as const;

/** What each kind of annotation takes. */
export const KEYS = {
  text: [...PLACE, 'label', 'align', 'angle', 'scale'],
  line: LINE,
  arrow: LINE,
  'double-arrow': LINE,
  box: [...LINE, 'fill', 'filled'],
  marker: [...PLACE, 'type', 'scale'],
  arc: [...LINE, 'x3', 'y3'],
} as const satisfies Record<AnnotationKind, readonly string[]>;

export type Key = (typeof KEYS)[AnnotationKind][number];
