import type { TextItem, TextRun } from './scene';
import { svgNumber } from './svg-path';
import { printable } from './text/mathmode';

export const FONT_FAMILY = "Arimo, 'Liberation Sans', Arial, sans-serif";
/** Layout measured the text glyph by glyph. */
export const TEXT_STYLE = 'font-kerning:none;font-variant-ligatures:none';

export const escapeXml = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function textElement({ x, y, angle, colour, runs }: TextItem): string {
  const [left, baseline] = angle ? [0, 0] : [x, y];
  const place = ({ dx, dy, size }: TextRun): string =>
    `x="${svgNumber(left + dx)}" y="${svgNumber(baseline + dy)}" font-size="${svgNumber(size)}"`;
  const turn = angle
    ? ` transform="translate(${svgNumber(x)} ${svgNumber(y)}) rotate(${svgNumber(-angle)})"`
    : '';
  const spaces = runs.some(({ text }) => /^ | $| {2}/.test(text)) ? ' xml:space="preserve"' : '';
  const [first, ...rest] = runs;
  if (!first) return '';
  const spans = rest.map((run) => `<tspan ${place(run)}>${escapeXml(run.text)}</tspan>`);
  const attributes = `${place(first)} fill="${escapeXml(colour)}"${turn}${spaces}`;
  return `<text ${attributes}>${escapeXml(first.text)}${spans.join('')}</text>`;
}
