import type { ColourScale, Surface } from '../../data/figure';
import { pixelEnds, stretch } from '../axis';
import type { FieldItem, Frame } from '../scene';

const stretchedSurfaces = new WeakMap<Surface, Surface>();

export function fieldItem(
  surface: Surface,
  { levels, colours }: Pick<ColourScale, 'levels' | 'colours'>,
  frame: Frame,
): FieldItem {
  const linear = (name: 'x' | 'y'): [number, number] => {
    const axis = frame[name];
    const [from, to] = pixelEnds(frame, name);
    const scale = (to - from) / (stretch(axis, axis.max) - stretch(axis, axis.min));
    return [scale, from - stretch(axis, axis.min) * scale];
  };
  const [[scaleX, offsetX], [scaleY, offsetY]] = [linear('x'), linear('y')];
  const transform = { scaleX, scaleY, offsetX, offsetY };
  return { type: 'field', surface: stretched(surface, frame), transform, levels, colours };
}

/** In the space where both axes are even. A surface belongs to one figure, whose scales never change. */
function stretched(surface: Surface, frame: Frame): Surface {
  if (frame.x.scale === 'linear' && frame.y.scale === 'linear') return surface;
  let known = stretchedSurfaces.get(surface);
  if (!known) {
    const x = surface.x.map((value) => stretch(frame.x, value));
    const y = surface.y.map((value) => stretch(frame.y, value));
    const isPlaced = (vertex: number): boolean => Number.isFinite(x[vertex]! + y[vertex]!);
    const triangles = surface.triangles.filter((_, at, all) =>
      all.subarray(at - (at % 3), at - (at % 3) + 3).every(isPlaced),
    );
    stretchedSurfaces.set(surface, (known = { x, y, values: surface.values, triangles }));
  }
  return known;
}
