import { regionsAbove } from '../math/contour/trace';
import { PAPER } from './colours';
import { clipPolygon } from './draw/clip';
import { grown } from './draw/style';
import type { Box, FieldItem, PathItem, Scene, SceneItem, TextItem, TextRun } from './scene';
import { pathData, splitLines, svgNumber } from './svg-path';
import { printable } from './text/mathmode';

const FONT_FAMILY = "Arimo, 'Liberation Sans', Arial, sans-serif";
/** Layout measured the text glyph by glyph. */
const TEXT_STYLE = 'font-kerning:none;font-variant-ligatures:none';

export function sceneToSvg(scene: Scene): string {
  const [width, height] = [svgNumber(scene.width), svgNumber(scene.height)];
  const page = { left: 0, top: 0, width: scene.width, height: scene.height };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"` +
      ` viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT_FAMILY}"` +
      ` style="${TEXT_STYLE}" stroke-linejoin="round">`,
    `<title>${escapeXml(scene.description)}</title>`,
    `<rect width="${width}" height="${height}" fill="${PAPER}"/>`,
    ...scene.items.flatMap((item) => elements(item, page)),
    '</svg>\n',
  ].join('\n');
}

const escapeXml = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function elements(item: SceneItem, visible: Box): string[] {
  switch (item.type) {
    case 'path':
      return pathElement(item);
    case 'text':
      return [textElement(item)];
    case 'field':
      return fieldElements(item, visible);
    case 'clip': {
      const { left, top, width, height } = item.box;
      const [x, y, w, h] = [left, top, width, height].map(svgNumber);
      // Named after its box, so that figures pasted into one page cannot take each other's.
      const id = `clip_${x}_${y}_${w}_${h}`;
      return [
        `<clipPath id="${id}"><rect x="${x}" y="${y}" width="${w}" height="${h}"/></clipPath>`,
        `<g clip-path="url(#${id})">`,
        ...item.items.flatMap((inner) => elements(inner, item.box)),
        '</g>',
      ];
    }
  }
}

function pathElement({ lines, stroke, fill }: PathItem): string[] {
  const data = pathData(splitLines(lines), fill !== undefined);
  const outline = stroke
    ? ` stroke="${escapeXml(stroke.colour)}" stroke-width="${svgNumber(stroke.width)}"`
    : '';
  return data ? [`<path d="${data}" fill="${escapeXml(fill ?? 'none')}"${outline}/>`] : [];
}

function textElement({ x, y, upright, colour, runs }: TextItem): string {
  const [left, baseline] = upright ? [0, 0] : [x, y];
  const place = ({ dx, dy, size }: TextRun): string =>
    `x="${svgNumber(left + dx)}" y="${svgNumber(baseline + dy)}" font-size="${svgNumber(size)}"`;
  const turn = upright ? ` transform="translate(${svgNumber(x)} ${svgNumber(y)}) rotate(-90)"` : '';
  const spaces = runs.some(({ text }) => /^ | $| {2}/.test(text)) ? ' xml:space="preserve"' : '';
  const [first, ...rest] = runs;
  if (!first) return '';
  const spans = rest.map((run) => `<tspan ${place(run)}>${escapeXml(run.text)}</tspan>`);
  const attributes = `${place(first)} fill="${escapeXml(colour)}"${turn}${spaces}`;
  return `<text ${attributes}>${escapeXml(first.text)}${spans.join('')}</text>`;
}

/** Each band is painted over the whole of the one below it, so that nothing shows between them. */
function fieldElements(item: FieldItem, visible: Box): string[] {
  const { scaleX, scaleY, offsetX, offsetY } = item.transform;
  const window = grown(visible, 2);
  return regionsAbove(item.surface, [-Infinity, ...item.levels]).flatMap((region, band) => {
    const pixels = region.map((value, at) =>
      at % 2 === 0 ? value * scaleX + offsetX : value * scaleY + offsetY,
    );
    const data = pathData(
      splitLines(pixels).map((loop) => clipPolygon(loop, window)),
      true,
    );
    return data ? [`<path d="${data}" fill="${escapeXml(item.colours[band]!)}"/>`] : [];
  });
}
