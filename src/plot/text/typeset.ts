import type { Point } from '../../data/dataset';
import type { SceneItem, TextRun } from '../scene';
import { parseMathmode, type Glyph } from './mathmode';
import { advanceOf } from './metrics';
import { DRAWN_SYMBOLS } from './symbols';

/** One line of text, measured and ready to place. */
export interface Label {
  readonly width: number;
  readonly size: number;
  readonly runs: readonly TextRun[];
  /** Symbols that the font lacks, in pixels from the origin. */
  readonly strokes: readonly number[];
}

export interface Placement extends Point {
  /** The share of the width that lies before the point: 0, 0.5 or 1. */
  readonly align?: number;
  readonly upright?: boolean;
  readonly colour: string;
}

const SCRIPTS = {
  base: { scale: 1, drop: 0 },
  super: { scale: 0.72, drop: -0.38 },
  sub: { scale: 0.72, drop: 0.2 },
};
const ELLIPSIS: Glyph = { character: '…', script: 'base' };

/** Text wider than `room` loses its middle, since names tend to differ at their ends. */
export function typeset(mathmode: string, size: number, room = Infinity): Label {
  const glyphs = parseMathmode(mathmode);
  const whole = setGlyphs(glyphs, size);
  if (whole.width <= room) return whole;
  const shortened = (kept: number): Label => {
    const [head, tail] = [Math.ceil(kept / 2), glyphs.length - Math.floor(kept / 2)];
    return setGlyphs([...glyphs.slice(0, head), ELLIPSIS, ...glyphs.slice(tail)], size);
  };
  let [fits, tooMany] = [0, glyphs.length];
  while (tooMany - fits > 1) {
    const kept = (fits + tooMany) >> 1;
    if (shortened(kept).width <= room) fits = kept;
    else tooMany = kept;
  }
  return shortened(fits);
}

/** Sets text a little smaller before it resorts to shortening. */
export function typesetWithin(mathmode: string, size: number, room: number): Label {
  const shrink = Math.min(1, Math.max(0.8, (0.999 * room) / typeset(mathmode, size).width));
  return typeset(mathmode, size * shrink, room);
}

function setGlyphs(glyphs: readonly Glyph[], fullSize: number): Label {
  const runs: { text: string; size: number; dx: number; dy: number }[] = [];
  const strokes: number[] = [];
  // A superscript and a subscript of one base start at the same place.
  const pens = { base: 0, super: 0, sub: 0 };
  let width = 0;
  let open: Glyph['script'] | undefined;
  for (const { character, script } of glyphs) {
    const size = fullSize * SCRIPTS[script].scale;
    const dy = fullSize * SCRIPTS[script].drop;
    const dx = script === 'base' ? width : pens[script];
    const symbol = DRAWN_SYMBOLS.get(character);
    if (symbol) {
      const placed = symbol.strokes.map((em, at) => (at % 2 ? dy - em * size : dx + em * size));
      strokes.push(NaN, NaN, ...placed);
      if (symbol.over) runs.push({ text: symbol.over, size, dx, dy });
    } else if (open === script) runs.at(-1)!.text += character;
    else runs.push({ text: character, size, dx, dy });
    open = symbol ? undefined : script;
    pens[script] = dx + size * (symbol?.advance ?? advanceOf(character));
    if (script === 'base') pens.super = pens.sub = pens.base;
    width = Math.max(width, pens[script]);
  }
  return { width, size: fullSize, runs, strokes: strokes.slice(2) };
}

/** The point is on the baseline. */
export function placeLabel(label: Label, placement: Placement): SceneItem[] {
  const { align = 0, upright = false, colour } = placement;
  const x = placement.x - (upright ? 0 : align * label.width);
  const y = placement.y + (upright ? align * label.width : 0);
  const items: SceneItem[] = [];
  if (label.runs.length > 0) items.push({ type: 'text', x, y, upright, colour, runs: label.runs });
  if (label.strokes.length > 0) {
    const lines = Float64Array.from(label.strokes, (own, at) => {
      if (!upright) return (at % 2 ? y : x) + own;
      return at % 2 ? y - label.strokes[at - 1]! : x + label.strokes[at + 1]!;
    });
    items.push({ type: 'path', lines, stroke: { colour, width: label.size * 0.07 } });
  }
  return items;
}

export const widest = (labels: readonly Label[]): number =>
  labels.reduce((most, { width }) => Math.max(most, width), 0);
