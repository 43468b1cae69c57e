import { PIXELS_PER_INCH } from '../../data/images';
import type { Box, PathItem } from '../scene';
import { GRAIN, outlinesOf, svgNumber } from '../svg-path';
import { channelsOf } from './shades';

/* Paths in PDF's operators, which the PostScript prologue defines too. */

export const POINTS_PER_PIXEL = 72 / PIXELS_PER_INCH;

/** Layout measured the text glyph by glyph. A new object each time, since fontkit writes to it. */
export const noShaping = () => ({ kern: false, liga: false, clig: false, calt: false });

export const colourOperands = (colour: string): string =>
  channelsOf(colour)
    .map((channel) => Number(channel.toFixed(4)))
    .join(' ');

export const boxOperands = ({ left, top, width, height }: Box): string =>
  [left, top, width, height].map(svgNumber).join(' ');

export function pathOperators({ lines, fill, stroke }: PathItem): string {
  const outlines = outlinesOf(lines, fill !== undefined).map(({ start, steps, closed }) => {
    let [x, y] = start;
    const move = `${x / GRAIN} ${y / GRAIN} m`;
    const draws = steps.map(([dx, dy]) => `${(x += dx) / GRAIN} ${(y += dy) / GRAIN} l`);
    return `${move}\n${draws.join('\n')}${closed ? ' h' : ''}`;
  });
  if (outlines.length === 0 || !(fill || stroke)) return '';
  const paints = [
    fill && `${colourOperands(fill)} rg`,
    stroke && `${colourOperands(stroke.colour)} RG ${svgNumber(stroke.width)} w`,
  ];
  const painting = fill && stroke ? 'B' : fill ? 'f' : 'S';
  return `${paints.filter(Boolean).join(' ')}\n${outlines.join('\n')} ${painting}`;
}
