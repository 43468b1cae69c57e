import { ANNOTATION_DEFAULTS, NO_COLOUR, type Annotation } from '../../data/annotation';
import type { Figure } from '../../data/figure';
import { asShown } from './axes';
import type { Draft, Section, Subkeys } from './draft';

const ARGUMENTS = {
  text: 'TEXT',
  line: 'LINE',
  arrow: 'LINE',
  'double-arrow': 'LINE',
  box: 'BOX',
  marker: 'MARKER',
  arc: 'ELLIPSE',
};
const JUSTIFICATIONS = { left: undefined, centre: 'CENTERED', right: 'RIGHT' };
const UPRIGHT = 90;

const NAMES = {
  lineType: 'line type',
  width: 'line width',
  angle: 'angle',
  scale: 'size',
  clip: 'clipping',
} as const;

function ownSubkeys(annotation: Annotation, draft: Draft): Subkeys {
  const { kind, colour, fill, lineType, marker, label, align, angle, scale, clip } = annotation;
  const COLOR = draft.colours.nameOf(colour);
  switch (ARGUMENTS[kind]) {
    case 'TEXT':
      return {
        LABEL: label,
        COLOR,
        JUSTIFICATION: JUSTIFICATIONS[align],
        ORIENTATION: angle === UPRIGHT && 'VERTICAL',
        SCALE: scale !== 1 && scale,
        CLIP: clip,
      };
    case 'LINE':
      return {
        COLOR,
        LINETYPE: lineType,
        ARROW: kind === 'arrow',
        DOUBLE_ARROW: kind === 'double-arrow',
      };
    case 'BOX':
      return {
        COLOR,
        FILLED: fill !== NO_COLOUR,
        INTERIOR_COLOR: fill !== NO_COLOUR && draft.colours.nameOf(fill),
      };
    case 'MARKER':
      return { MARKER_TYPE: marker, MARKER_COLOR: COLOR };
    default:
      return { COLOR };
  }
}

function lostBy(annotation: Annotation): string[] {
  const { kind, angle } = annotation;
  const held =
    kind === 'text'
      ? ['scale', 'clip', ...(angle === UPRIGHT ? ['angle'] : [])]
      : ARGUMENTS[kind] === 'LINE'
        ? ['lineType']
        : [];
  return (Object.keys(NAMES) as (keyof typeof NAMES)[])
    .filter((key) => annotation[key] !== ANNOTATION_DEFAULTS[key] && !held.includes(key))
    .map((key) => NAMES[key]);
}

/** `turned` says that the `.pmi` shows upright the coordinate that the figure shows across. */
export function annotationSections(figure: Figure, turned: boolean, draft: Draft): Section[] {
  return (figure.annotations ?? []).flatMap((annotation, at): Section | [] => {
    const { kind, on } = annotation;
    const name = `annotation ${at + 1} (${kind})`;
    if (on.x !== on.y && (kind !== 'text' || turned)) {
      draft.note(
        `A .pmi cannot tie only one coordinate of ${name} to the data, so it is left out.`,
      );
      return [];
    }
    const lost = lostBy(annotation);
    if (lost.length > 0) draft.note(`A .pmi cannot hold the ${lost.join(', ')} of ${name}.`);
    const places = annotation.points.flatMap((point, number) => {
      const [x, y] = (['x', 'y'] as const).map((axis) =>
        on[axis] === 'data' ? asShown(point[axis], figure[axis]) : point[axis],
      );
      const [across, up] = turned && on.x === 'data' ? [y, x] : [x, y];
      const suffix = number === 0 ? '' : number + 1;
      return [
        [`X_LOC${suffix}`, across],
        [`Y_LOC${suffix}`, up],
      ];
    });
    return {
      keyword: 'ANNOTATE',
      argument: ARGUMENTS[kind],
      number: at + 1,
      subkeys: {
        ...ownSubkeys(annotation, draft),
        ...(Object.fromEntries(places) as Subkeys),
        USE_GRAPH_COORDINATES: on.x === 'data' && on.y === 'data',
        USE_X_GRAPH_COORDINATES: on.x === 'data' && on.y === 'page',
        USE_Y_GRAPH_COORDINATES: on.x === 'page' && on.y === 'data',
      },
    };
  });
}
