import { isOnData, NO_COLOUR, type Annotation } from '../../data/annotation';
import { Problem, type Warn } from '../../data/diagnostics';
import type { Figure } from '../../data/figure';
import { parseColour, type COLOUR_TABLES } from '../colour-names';
import { checkLabels } from '../figure/labels';
import { parseAnnotation } from './parse';

type ColourTable = keyof typeof COLOUR_TABLES;

/** A place on the page of a 3D plot is no one place in its data. */
const hasDataPlane = ({ type }: Figure): boolean => type !== 'surface';

const colourTableOf = ({ type }: Figure): ColourTable => (type === 'line' ? 'line' : 'map');

const withColours = (annotation: Annotation, table: ColourTable): Annotation => ({
  ...annotation,
  colour: parseColour(annotation.colour, table) ?? NO_COLOUR,
  fill: parseColour(annotation.fill, table) ?? NO_COLOUR,
});

/** The figure with the annotations in these lines of a setting. */
export function annotate<F extends Figure>(figure: F, lines: readonly string[], warn: Warn): F {
  const annotations = lines.flatMap((line, at) => {
    if (line.trim() === '') return [];
    const place = `annotations, line ${at + 1}`;
    try {
      const annotation = withColours(parseAnnotation(line), colourTableOf(figure));
      check(annotation, figure, (warning) => warn({ ...warning, place }));
      return [annotation];
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      throw new Problem(error.diagnostic.cause, error.diagnostic.remedy, { place });
    }
  });
  return annotations.length > 0 ? { ...figure, annotations } : figure;
}

function check(annotation: Annotation, figure: Figure, warn: Warn): void {
  const { kind, points, on, label } = annotation;
  if (isOnData(annotation) && !hasDataPlane(figure)) {
    throw new Problem(
      'On a 3D surface, an annotation cannot be tied to the data.',
      'Remove on=, and give its place on the page, from 0 to 1.',
    );
  }
  checkLabels([label], warn);
  for (const axis of ['x', 'y'] as const) {
    const values = points.map((point) => point[axis]);
    if (on[axis] === 'page') {
      // An arc's cut only gives a direction, so it may lie anywhere.
      if (values.slice(0, 2).every((value) => value >= 0 && value <= 1)) continue;
      warn({
        cause: `The ${kind} reaches off the page, where ${axis} runs from 0 to 1.`,
        remedy: 'For values on the axes, add on=data.',
      });
    } else if (figure[axis].scale === 'log' && values.some((value) => value <= 0)) {
      warn({
        cause: `The ${kind} is left out, because the log ${axis} axis has no place for ${Math.min(...values)}.`,
        remedy: `Give ${axis} above zero, or tie it to the page.`,
      });
    }
  }
}
