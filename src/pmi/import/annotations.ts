import {
  ANNOTATION_DEFAULTS as USUAL,
  hasOnePoint,
  type Annotation,
  type AnnotationKind,
} from '../../data/annotation';
import { LINE_TYPES, MARKER_TYPES } from '../../data/styles';
import { printAnnotation } from '../../plot/annotations/print';
import type { Fields } from '../fields';
import { colourOf, type ColourTable } from '../globals';
import type { ToValue } from './axes';
import type { Context } from './context';

const KINDS: Readonly<Record<string, AnnotationKind>> = {
  'ANNOTATE BOX': 'box',
  'ANNOTATE LINE': 'line',
  'ANNOTATE TEXT': 'text',
  'ANNOTATE MARKER': 'marker',
  'ANNOTATE ELLIPSE': 'arc',
};

function kindOf(section: Fields): AnnotationKind {
  if (section.flag('DOUBLE_ARROW')) return 'double-arrow';
  return section.flag('ARROW') ? 'arrow' : KINDS[section.heading]!;
}

/** The line of a plot's `annotations` setting for an ANNOTATE section. */
export function annotationOf(
  section: Fields,
  toValue: Readonly<Record<'x' | 'y', ToValue>>,
  table: ColourTable,
  { findings, outline }: Context,
): string {
  const kind = kindOf(section);
  const isCut = section.has('X_LOC3') || section.has('Y_LOC3');
  const suffixes = hasOnePoint(kind) ? [''] : isCut ? ['', '2', '3'] : ['', '2'];
  const needed = suffixes.flatMap((suffix) => [`X_LOC${suffix}`, `Y_LOC${suffix}`]);
  const missing = [...needed, ...(kind === 'text' ? ['LABEL'] : [])].filter(
    (key) => !section.has(key),
  );
  if (missing.length > 0) {
    findings.fail(
      section,
      `This ${section.heading} has no ${missing.join(' or ')}.`,
      'Add what is missing.',
    );
  }
  const tie = (axis: 'x' | 'y') =>
    (section.flag('USE_GRAPH_COORDINATES') ??
    section.flag(`USE_${axis.toUpperCase()}_GRAPH_COORDINATES`))
      ? 'data'
      : 'page';
  const coordinate = (axis: 'x' | 'y', suffix: string): number => {
    const given = section.number(`${axis.toUpperCase()}_LOC${suffix}`) ?? 0;
    return tie(axis) === 'data' ? toValue[axis](given) : given;
  };
  const colourAt = (key: string) => colourOf(section.text(key), table, outline.global);
  const colour = colourAt('MARKER_COLOR') ?? colourAt('COLOR') ?? USUAL.colour;
  const [line, marker] = [section.text('LINETYPE'), section.text('MARKER_TYPE')];
  const justification = section.text('JUSTIFICATION');
  const annotation: Annotation = {
    kind,
    points: suffixes.map((suffix) => ({ x: coordinate('x', suffix), y: coordinate('y', suffix) })),
    on: { x: tie('x'), y: tie('y') },
    colour: line === 'none' || marker === 'none' ? 'none' : colour,
    fill: section.flag('FILLED') ? (colourAt('INTERIOR_COLOR') ?? colour) : USUAL.fill,
    lineType: LINE_TYPES.find((type) => type === line) ?? USUAL.lineType,
    width: section.number('LINEWIDTH') ?? USUAL.width,
    marker: MARKER_TYPES.find((type) => type === marker) ?? USUAL.marker,
    label: section.text('LABEL') ?? '\\;',
    align: justification === 'centered' ? 'centre' : justification === 'right' ? 'right' : 'left',
    angle: section.text('ORIENTATION') === 'vertical' ? 90 : 0,
    scale: section.number('SCALE') ?? section.number('MARKER_SIZE') ?? USUAL.scale,
    clip: section.flag('CLIP') ?? false,
  };
  return printAnnotation(annotation);
}
