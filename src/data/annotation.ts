import type { Point } from './dataset';
import type { LineType, MarkerType } from './styles';

export const ANNOTATION_KINDS = [
  'text',
  'line',
  'arrow',
  'double-arrow',
  'box',
  'marker',
  'arc',
] as const;
export type AnnotationKind = (typeof ANNOTATION_KINDS)[number];

/** The page runs from 0 to 1, rightward and upward. Data are values on the bottom and left axes. */
export const TIES = ['page', 'data'] as const;
export type Tie = (typeof TIES)[number];

export const ALIGNMENTS = ['left', 'centre', 'right'] as const;

/** Something drawn over a figure. What its kind has no use for keeps its default. */
export interface Annotation {
  readonly kind: AnnotationKind;
  /** A place, or two ends, or opposite corners. An arc's third point is where it is cut open. */
  readonly points: readonly Point[];
  readonly on: Readonly<Record<keyof Point, Tie>>;
  /** Colours are as typed in a setting, and "#rrggbb" or "none" in a figure. */
  readonly colour: string;
  readonly fill: string;
  readonly lineType: LineType;
  /** Multiplies the width of lines. */
  readonly width: number;
  readonly marker: MarkerType;
  /** Mathmode text. */
  readonly label: string;
  readonly align: (typeof ALIGNMENTS)[number];
  /** Degrees anticlockwise. */
  readonly angle: number;
  /** Multiplies the size of text or a marker. */
  readonly scale: number;
  /** Only what lies inside the axes is drawn. */
  readonly clip: boolean;
}

export const NO_COLOUR = 'none';

export const ANNOTATION_DEFAULTS: Omit<Annotation, 'kind' | 'points'> = {
  on: { x: 'page', y: 'page' },
  colour: 'black',
  fill: NO_COLOUR,
  lineType: 'solid',
  width: 1,
  marker: 'solid_circle',
  label: '',
  align: 'left',
  angle: 0,
  scale: 1,
  clip: false,
};

export const hasOnePoint = (kind: AnnotationKind): boolean => kind === 'text' || kind === 'marker';

export const isOnData = ({ on }: Annotation): boolean => on.x === 'data' || on.y === 'data';
