import type { Point } from '../../data/dataset';
import { USUAL_FONT, type Font } from '../../data/styles';
import type { SceneItem, TextRun } from '../scene';
import { isItalic, switched } from './faces';
import { parseMathmode, type Glyph } from './mathmode';
import { advanceOf, faceFor } from './metrics';

/** One line of text, measured and ready to place. */
export interface Label {
  readonly width: number;
  readonly size: number;
  readonly runs: readonly TextRun[];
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
/** In ems: how far a slanted letter leans into the place of its superscript. */
const LEAN = 0.08;

/** Text wider than `room` loses its middle, since names tend to differ at their ends. */
export function typeset(mathmode: string, size: number, room = Infinity, font = USUAL_FONT): Label {
  const glyphs = parseMathmode(mathmode);
  const whole = setGlyphs(glyphs, size, font);
  if (whole.width <= room) return whole;
  const shortened = (kept: number): Label => {
    const [head, tail] = [Math.ceil(kept / 2), glyphs.length - Math.floor(kept / 2)];
    const ellipsis: Glyph = { ...glyphs[head], character: '…', script: 'base' };
    return setGlyphs([...glyphs.slice(0, head), ellipsis, ...glyphs.slice(tail)], size, font);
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

function setGlyphs(glyphs: readonly Glyph[], fullSize: number, font: Font): Label {
  const runs: (TextRun & { text: string })[] = [];
  // A superscript and a subscript of one base start at the same place.
  const pens = { base: 0, super: 0, sub: 0 };
  let width = 0;
  for (const glyph of glyphs) {
    const { character, script } = glyph;
    const face = faceFor(character, switched(font, glyph));
    const size = fullSize * SCRIPTS[script].scale;
    const dy = fullSize * SCRIPTS[script].drop;
    const dx = script === 'base' ? width : pens[script];
    const open = runs.at(-1);
    if (open?.face === face && open.dy === dy) open.text += character;
    else runs.push({ text: character, face, size, dx, dy });
    pens[script] = dx + size * advanceOf(character, face);
    if (script === 'base') {
      pens.sub = pens.base;
      pens.super = pens.base + (isItalic(face) ? LEAN * size : 0);
    }
    width = Math.max(width, pens[script]);
  }
  return { width, size: fullSize, runs };
}

/** The point is on the baseline. */
export function placeLabel(label: Label, placement: Placement): SceneItem[] {
  const { align = 0, angle = 0, colour } = placement;
  const [cos, sin] =
    angle === 90 ? [0, 1] : [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const x = placement.x - align * label.width * cos;
  const y = placement.y + align * label.width * sin;
  return label.runs.length > 0 ? [{ type: 'text', x, y, angle, colour, runs: label.runs }] : [];
}

export const widest = (labels: readonly Label[]): number =>
  labels.reduce((most, { width }) => Math.max(most, width), 0);
