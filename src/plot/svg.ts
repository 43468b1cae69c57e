import { PAPER } from './colours';
import type { Size } from './draw/style';
import { flatten, type Drawing, type FlatItem } from './flatten';
import type { PathItem, Scene } from './scene';
import { pathData, svgNumber } from './svg-path';
import { escapeXml, FONT_FAMILY, TEXT_STYLE, textElement } from './svg-text';

export const sceneToSvg = (scene: Scene): string =>
  drawingToSvg({ ...scene, items: flatten(scene) });

/** With `pixels`, it is stretched to exactly that size, for the rasteriser. */
export function drawingToSvg(drawing: Drawing, pixels?: Size): string {
  const [width, height] = [svgNumber(drawing.width), svgNumber(drawing.height)];
  const size = pixels
    ? `width="${pixels.width}" height="${pixels.height}" preserveAspectRatio="none"`
    : `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}` +
      ` viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT_FAMILY}"` +
      ` style="${TEXT_STYLE}" stroke-linejoin="round">`,
    `<title>${escapeXml(drawing.description)}</title>`,
    `<rect width="${width}" height="${height}" fill="${PAPER}"/>`,
    ...drawing.items.flatMap(elements),
    '</svg>\n',
  ].join('\n');
}

function elements(item: FlatItem): string[] {
  switch (item.type) {
    case 'path':
      return pathElement(item);
    case 'text':
      return [textElement(item)];
    case 'clip': {
      const { left, top, width, height } = item.box;
      const [x, y, w, h] = [left, top, width, height].map(svgNumber);
      // Named after its box, so that figures pasted into one page cannot take each other's.
      const id = `clip_${x}_${y}_${w}_${h}`;
      return [
        `<clipPath id="${id}"><rect x="${x}" y="${y}" width="${w}" height="${h}"/></clipPath>`,
        `<g clip-path="url(#${id})">`,
        ...item.items.flatMap(elements),
        '</g>',
      ];
    }
  }
}

function pathElement({ lines, stroke, fill }: PathItem): string[] {
  const data = pathData(lines, fill !== undefined);
  const outline = stroke
    ? ` stroke="${escapeXml(stroke.colour)}" stroke-width="${svgNumber(stroke.width)}"`
    : '';
  return data ? [`<path d="${data}" fill="${escapeXml(fill ?? 'none')}"${outline}/>`] : [];
}
