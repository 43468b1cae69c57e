/** The vocabulary of how things are drawn. Each list is in POSTMINI's order, which numbers them from 1. */

export const LINE_TYPES = [
  'solid',
  'dashed',
  'dotted',
  'dash_dot',
  'dash_2_dot',
  'dash_3_dot',
  'long_dash',
  'long_short_dash',
  'spaced_dash',
  'spaced_dot',
  'double_dot',
  'triple_dot',
] as const;
export type LineType = (typeof LINE_TYPES)[number];

export const MARKER_TYPES = [
  'circle',
  'square',
  'triangle_up',
  'triangle_down',
  'solid_circle',
  'solid_square',
  'solid_tri_up',
  'solid_tri_down',
  'dot',
  'plus',
  'asterisk',
  'cross',
  'bowtie',
  'hourglass',
  'diamond',
  'solid_bowtie',
  'solid_hourglass',
  'solid_diamond',
] as const;
export type MarkerType = (typeof MARKER_TYPES)[number];

export const FONTS = [
  'times',
  'times_italic',
  'times_bold',
  'times_bold_italic',
  'helvetica',
  'helvetica_oblique',
  'helvetica_bold',
  'helvetica_bold_oblique',
  'courier',
  'courier_oblique',
  'courier_bold',
  'courier_bold_oblique',
] as const;
export type Font = (typeof FONTS)[number];
export const USUAL_FONT: Font = 'helvetica';
