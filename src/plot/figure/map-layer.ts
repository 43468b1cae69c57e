import { labelOf, type Field } from '../../data/dataset';
import type { ContourLine, MapLayer, MapSource, Polylines, Surface } from '../../data/figure';
import type { MapStyle } from '../../data/map-style';
import { stepLines } from '../../math/contour/boxes';
import {
  contactLines,
  junctionLines,
  materialOutlines,
  meshLines,
} from '../../math/contour/outlines';
import { sliceAtLevels } from '../../math/contour/slice';
import { fieldShape } from '../../math/contour/surface';
import { contourLines } from '../../math/contour/trace';
import { parseColour } from '../colour-names';
import { INK } from '../colours';
import { escapeMathmode } from '../text/mathmode';
import type { ColouredField } from './colour-field';
import { solidsOf } from './map-materials';

const NONE = new Float64Array();

/** `coloured` is absent for a mesh that has no quantity. */
export function mapLayer(
  field: Field,
  coloured: ColouredField | undefined,
  style: MapStyle,
): MapLayer {
  const { draw = 'auto', materials = 'auto', lineType = 'auto' } = style;
  const filled = coloured !== undefined && draw !== 'lines';
  const isSolid = (material: number): boolean =>
    materials !== 'off' && (!coloured?.mapped(material) || (materials === 'on' && !filled));
  const contacts = field.cells.kind === 'mesh' && style.contacts !== false && field.cells.contacts;
  return {
    name: style.name || (coloured?.colourScale.label ?? ''),
    field: { ...field, quantities: coloured ? [coloured.quantity] : [] },
    surface: coloured?.surface ?? fieldShape(field, () => false),
    colourScale: coloured?.colourScale ?? { label: '', levels: [], colours: [] },
    filled,
    contours: coloured && (draw === 'lines' || draw === 'both') ? contoursOf(coloured, style) : [],
    pen: {
      ...(lineType === 'auto' ? {} : { type: lineType }),
      width: style.lineWidth ?? 1,
      labels: style.lineLabels !== false,
    },
    solids: solidsOf(field, isSolid),
    outlines: style.outlines === false ? NONE : materialOutlines(field),
    junctions: style.junctions === false ? NONE : junctionLines(field),
    mesh: style.mesh || !coloured ? meshLines(field) : NONE,
    contacts: (contacts || [])
      .filter(({ edges }) => edges.length > 0)
      .map(({ name, edges }) => ({
        // A bare number would pass for a level.
        name: /^\d+$/.test(name) ? `contact ${name}` : escapeMathmode(name),
        lines: contactLines(field, edges),
      })),
  };
}

function contoursOf(coloured: ColouredField, { draw, lineColour }: MapStyle): ContourLine[] {
  const { surface, colourScale, lineColours, quantity, interpolation } = coloured;
  const { levels } = colourScale;
  const own = lineColour ? parseColour(lineColour, 'map') : draw === 'both' ? INK : '';
  if (own === undefined) return [];
  const lines =
    quantity.onCells || interpolation === 'histogram'
      ? stepLines(surface, levels)
      : levels.map((level) => contourLines(surface, level));
  return levels.map((level, at) => ({ level, lines: lines[at]!, colour: own || lineColours[at]! }));
}

export function mapSource(field: Field, coloured: ColouredField | undefined): MapSource {
  const numbers = field.materials?.names.map((_, at) => at) ?? [];
  return {
    label: coloured ? escapeMathmode(labelOf(coloured.quantity)) : '',
    interpolation: coloured?.interpolation ?? 'linear',
    unmapped: numbers.filter((material) => !coloured?.mapped(material)),
  };
}

/** For log axes, which move the corners of a triangle but would leave its contours behind. */
export const slicedLayer = (layer: MapLayer): MapLayer => ({
  ...layer,
  surface: sliceAtLevels(layer.surface, layer.colourScale.levels, 'linear'),
});

export const swappedLines = (lines: Polylines): Polylines => lines.map((_, at) => lines[at ^ 1]!);

/** A mirror image, so two corners of each triangle change places to keep it anticlockwise. */
const swappedSurface = ({ x, y, values, triangles }: Surface): Surface => ({
  x: y,
  y: x,
  values,
  triangles: triangles.map((_, at) => triangles[at - (at % 3) + ((3 - (at % 3)) % 3)]!),
});

export const swappedLayer = (layer: MapLayer): MapLayer => ({
  ...layer,
  surface: swappedSurface(layer.surface),
  contours: layer.contours.map((each) => ({ ...each, lines: swappedLines(each.lines) })),
  solids: layer.solids.map((each) => ({ ...each, surface: swappedSurface(each.surface) })),
  outlines: swappedLines(layer.outlines),
  junctions: swappedLines(layer.junctions),
  mesh: swappedLines(layer.mesh),
  contacts: layer.contacts.map((each) => ({ ...each, lines: swappedLines(each.lines) })),
});
