import type { ContourFigure, MapLayer, Surface } from '../../data/figure';
import { escapeMathmode } from '../text/mathmode';
import { clipPolygon } from './clip';
import { swatch, type KeyEntry } from './key';
import { junctionPen, layersOf } from './map-lines';
import { contourPen, isOneColour, structurePens, type Pen } from './map-pens';
import type { Style } from './style';

const lineEntry = (label: string, pen: Pen): KeyEntry => ({
  label,
  isLine: true,
  sample: ({ left, top, width, height }) =>
    pen(Float64Array.of(left, top + height / 2, left + width, top + height / 2)),
});

/** The key as the whole map needs it, or as the part in view does. */
export function mapKeyEntries(
  figure: ContourFigure,
  fills: ReadonlyMap<string, string>,
  style: Style,
  view?: { readonly hasJunctions: boolean; readonly hasContacts: boolean },
): KeyEntry[] {
  if (figure.hidesKey) return [];
  const layers = layersOf(figure);
  const solids = layers.flatMap((layer) => layer.solids);
  const isShown = (name: string): boolean =>
    !view || solids.some(({ material, surface }) => material === name && isInView(surface, figure));
  const isNamed = (layer: MapLayer): boolean =>
    layer.contours.length > 0 && layers.length > 1 && (layer !== figure || !layer.filled);
  const {
    hasJunctions = layers.some(({ junctions }) => junctions.length > 0),
    hasContacts = layers.some(({ contacts }) => contacts.length > 0),
  } = view ?? {};
  return [
    ...layers.filter(isNamed).map((layer) => {
      const level = isOneColour(layer) ? 0 : layer.contours.length >> 1;
      return lineEntry(layer.name, contourPen(layers, layer, level, style));
    }),
    ...[...fills]
      .filter(([material]) => isShown(material))
      .map(([material, fill]) => ({
        label: escapeMathmode(material),
        sample: swatch(fill, style),
      })),
    ...(hasJunctions ? [lineEntry('junction', junctionPen(layers, style))] : []),
    ...(hasContacts ? [lineEntry('contact', structurePens(style).contact)] : []),
  ];
}

function isInView({ x, y, triangles }: Surface, { x: across, y: up }: ContourFigure): boolean {
  const box = {
    left: across.min,
    top: up.min,
    width: across.max - across.min,
    height: up.max - up.min,
  };
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [triangles[at]!, triangles[at + 1]!, triangles[at + 2]!];
    if (Math.max(x[a]!, x[b]!, x[c]!) <= across.min || Math.min(x[a]!, x[b]!, x[c]!) >= across.max)
      continue;
    if (Math.max(y[a]!, y[b]!, y[c]!) <= up.min || Math.min(y[a]!, y[b]!, y[c]!) >= up.max)
      continue;
    if (clipPolygon([x[a]!, y[a]!, x[b]!, y[b]!, x[c]!, y[c]!], box).length > 0) return true;
  }
  return false;
}
