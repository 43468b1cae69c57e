import type { Point } from '../../data/dataset';
import { USUAL_FONT, type Font } from '../../data/styles';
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
  /** Degrees anticlockwise. */
  readonly angle?: number;
  readonly colour: string;
}

const SCRIPTS = {
  base: { scale: 1, drop: 0 },
  super: { scale: 0.72, drop: -0.38 },
  sub: { scale: 0.72, drop: 0.2 },
};
const ELLIPSIS: Glyph = { character: '…', script: 'base' };

/** Text wider than `room` loses its middle, since names tend to differ at their ends. */
export function typeset(mathmode: string, size: number, room = Infinity, font = USUAL_FONT): Label {
  const glyphs = parseMathmode(mathmode);
  const whole = setGlyphs(glyphs, size, font);
  if (whole.width <= room) return whole;
  const shortened = (kept: number): Label => {
    const [head, tail] = [Math.ceil(kept / 2), glyphs.length - Math.floor(kept / 2)];
    return setGlyphs([...glyphs.slice(0, head), ELLIPSIS, ...glyphs.slice(tail)], size, font);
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
export function typesetWithin(
  mathmode: string,
  size: number,
  room: number,
  font = USUAL_FONT,
): Label {
  const shrink = Math.min(
    1,
    Math.max(0.8, (0.999 * room) / typeset(mathmode, size, Infinity, font).width),
  );
  return typeset(mathmode, size * shrink, room, font);
}

function setGlyphs(glyphs: readonly Glyph[], fullSize: number, face: Font): Label {
  const runs: { text: string; face: Font; size: number; dx: number; dy: number }[] = [];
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
      if (symbol.over) runs.push({ text: symbol.over, face, size, dx, dy });
    } else if (open === script) runs.at(-1)!.text += character;
    else runs.push({ text: character, face, size, dx, dy });
    open = symbol ? undefined : script;
    pens[script] = dx + size * (symbol?.advance ?? advanceOf(character));
    if (script === 'base') pens.super = pens.sub = pens.base;
    width = Math.max(width, pens[script]);
  }
  return { width, size: fullSize, runs, strokes: strokes.slice(2) };
}

/** The point is on the baseline. */
export function placeLabel(label: Label, placement: Placement): SceneItem[] {
  const { align = 0, angle = 0, colour } = placement;
  const [cos, sin] =
    angle === 90 ? [0, 1] : [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const x = placement.x - align * label.width * cos;
  const y = placement.y + align * label.width * sin;
  const items: SceneItem[] = [];
  if (label.runs.length > 0) items.push({ type: 'text', x, y, angle, colour, runs: label.runs });
  if (label.strokes.length > 0) {
    const lines = Float64Array.from(label.strokes, (_, at) => {
      const [dx, dy] = [label.strokes[at & ~1]!, label.strokes[at | 1]!];
      return at % 2 ? y - dx * sin + dy * cos : x + dx * cos + dy * sin;
    });
    items.push({ type: 'path', lines, stroke: { colour, width: label.size * 0.07 } });
  }
  return items;
}

export const widest = (labels: readonly Label[]): number =>
  labels.reduce((most, { width }) => Math.max(most, width), 0);
