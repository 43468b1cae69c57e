import type { TextItem, TextRun } from './scene';
import { svgNumber } from './svg-path';
import { familyOf, isBold, isItalic, type Face } from './text/faces';
import { printable } from './text/mathmode';

export const FONT_FAMILY = "Arimo, 'Liberation Sans', Arial, sans-serif";
/** Each family but the document's own, followed by those that have its widths. */
const OTHER_FAMILIES = new Map([
  ['Tinos', "Tinos, 'Liberation Serif', 'Times New Roman', Times, serif"],
  ['Cousine', "Cousine, 'Liberation Mono', 'Courier New', Courier, monospace"],
  ['DejaVu Sans', "'DejaVu Sans', sans-serif"],
]);
/** Layout measured the text glyph by glyph. */
export const TEXT_STYLE = 'font-kerning:none;font-variant-ligatures:none';

export const escapeXml = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function faceAttributes(face: Face): string {
  const family = OTHER_FAMILIES.get(familyOf(face));
  return (
    (family ? ` font-family="${family}"` : '') +
    (isBold(face) ? ' font-weight="bold"' : '') +
    (isItalic(face) ? ' font-style="italic"' : '')
  );
}

/** One element for each stretch of one face: resvg would set a whole mixed one in a single font. */
export function textElement(item: TextItem): string {
  const stretches: TextRun[][] = [];
  for (const run of item.runs) {
    if (stretches.at(-1)?.[0]!.face === run.face) stretches.at(-1)!.push(run);
    else stretches.push([run]);
  }
  return stretches.map((runs) => inOneFace({ ...item, runs })).join('');
}

function inOneFace({ x, y, angle, colour, runs }: TextItem): string {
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
  const attributes = `${place(first)}${faceAttributes(first.face)} fill="${escapeXml(colour)}"${turn}${spaces}`;
  return `<text ${attributes}>${escapeXml(first.text)}${spans.join('')}</text>`;
}
