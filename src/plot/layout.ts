import type { Figure } from '../data/figure';
import { count } from '../data/text';
import { withAnnotations } from './annotations/draw';
import { drawableAxis } from './axis';
import { drawContourPlot } from './draw/contour-plot';
import { drawLinePlot } from './draw/line-plot';
import { styleFor, type Size } from './draw/style';
import type { Scene } from './scene';
import { drawSurfacePlot } from './surface/draw';
import { plainText } from './text/mathmode';

/** Cheap enough to call at every pointer move: surfaces pass through untouched. */
export function layoutFigure(
  figure: Figure,
  size: Size & { readonly monochrome?: boolean },
): Scene {
  const { width, height } = size;
  const { x, y, x2, y2 } = figure;
  const axes = {
    x: drawableAxis(x),
    y: drawableAxis(y),
    x2: x2 && drawableAxis(x2),
    y2: y2 && drawableAxis(y2),
  };
  const style = styleFor(size, figure.look, size.monochrome);
  const drawn =
    figure.type === 'line'
      ? drawLinePlot({ ...figure, ...axes }, size, style)
      : figure.type === 'surface'
        ? drawSurfacePlot(figure, size, style)
        : drawContourPlot({ ...figure, ...axes }, size, style);
  const scene = { width, height, description: describe(figure), ...drawn };
  return withAnnotations(scene, figure.annotations, style);
}

function describe(figure: Figure): string {
  const [title, x, y] = [figure.title, figure.x.label, figure.y.label].map(plainText);
  const content =
    figure.type === 'line'
      ? `${count(figure.traces.length, 'curve')} of ${y} against ${x}`
      : `${figure.type === 'surface' ? 'Surface' : 'Map'} of ${plainText(figure.colourScale.label)} over ${x} and ${y}`;
  return title ? `${title}: ${content}` : content;
}
