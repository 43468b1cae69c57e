/** A mathmode symbol that Arimo lacks, as strokes in ems with y up, over an optional glyph. */
export interface DrawnSymbol {
  readonly advance: number;
  readonly strokes: readonly number[];
  readonly over?: string;
}

const RING = Array.from({ length: 17 }, (_, step) => (step * Math.PI) / 8).flatMap((angle) => [
  0.237 + 0.18 * Math.cos(angle),
  0.35 + 0.18 * Math.sin(angle),
]);

export const DRAWN_SYMBOLS = new Map<string, DrawnSymbol>([
  ['∇', { advance: 0.68, strokes: [0.34, 0.66, 0.08, 0.66, 0.34, 0.03, 0.6, 0.66, 0.34, 0.66] }],
  ['⊥', { advance: 0.68, strokes: [0.08, 0.03, 0.6, 0.03, NaN, NaN, 0.34, 0.03, 0.34, 0.66] }],
  ['∮', { advance: 0.5, strokes: RING, over: '\u200A∫' }],
]);
