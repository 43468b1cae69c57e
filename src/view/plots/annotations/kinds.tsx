import type { JSX } from 'solid-js';
import type { AnnotationKind } from '../../../data/annotation';

export const KIND_NAMES: Readonly<Record<AnnotationKind, string>> = {
  text: 'Text',
  line: 'Line',
  arrow: 'Arrow',
  'double-arrow': 'Double arrow',
  box: 'Box',
  marker: 'Marker',
  arc: 'Arc',
};

const STROKES = {
  pencil: 'M2.5 13.5l.8-3.2 7.7-7.8 2.5 2.5-7.8 7.7zM9.5 4l2.5 2.5',
  text: 'M3.5 5v-2h9v2M8 3v10M6 13h4',
  line: 'M3 13l10-10',
  arrow: 'M3 13l10-10M8.5 3h4.5v4.5',
  'double-arrow': 'M3 13l10-10M8.5 3h4.5v4.5M3 8.5v4.5h4.5',
  box: 'M2.5 4h11v8h-11z',
  marker: 'M8 4l4 4-4 4-4-4z',
  arc: 'M11.3 5a3.8 6 0 100 6',
};

export const KindIcon = (props: { kind: keyof typeof STROKES }): JSX.Element => (
  <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={STROKES[props.kind]} />
  </svg>
);
