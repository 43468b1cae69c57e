import { Problem } from '../../data/diagnostics';
import { shortNumber } from '../../data/text';
import { defineNode } from '../../graph/definition';
import { selectMaterials } from '../../math/keep-materials';
import { MOST_POINTS, resampleCurve } from '../../math/resample/curve';
import { resampleField } from '../../math/resample/field';
import { captionOf, leadingPair, optionalNumber } from '../common-params';
import { checkScope, scopeParams } from '../measure/scope';

const USUAL_POINTS = 201;

const countParam = <const Kind extends 'curve' | 'field'>(
  label: string,
  help: string,
  onlyFor: Kind,
) =>
  ({
    ...optionalNumber(label, help, String(USUAL_POINTS)),
    min: 2,
    max: MOST_POINTS,
    whole: true,
    onlyFor,
  }) as const;

export const resample = defineNode({
  type: 'resample',
  title: 'Resample',
  category: 'Transform',
  help: 'Interpolates a curve at even or logarithmic steps, or a field on an even grid. Outside the data is missing.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field'] } },
  output: { name: 'result', label: 'Data', gives: ['curve', 'field'], like: 'data' },
  params: {
    spacing: {
      kind: 'choice',
      label: 'Spacing',
      help: "Of a curve's new positions. Values are interpolated linearly either way.",
      choices: ['even', 'log'],
      onlyFor: 'curve',
    },
    points: leadingPair(countParam('Points', 'How many, both ends included.', 'curve')),
    step: {
      ...optionalNumber(
        'Step',
        'The distance between points, instead of their number.',
        'from the points',
      ),
      min: 0,
      when: { spacing: 'even' },
      onlyFor: 'curve',
    },
    columns: leadingPair(countParam('Columns', 'Grid points along x.', 'field')),
    rows: countParam('Rows', 'Grid points along y.', 'field'),
    ...scopeParams,
    edges: {
      kind: 'flag',
      label: 'Keep interfaces and gaps',
      help: 'Also keep the rows on both sides of an interface or of missing values.',
      default: true,
      onlyFor: 'curve',
    },
  },
  heavy: true,
  caption: ({ spacing, points, step, columns, rows, material }) =>
    captionOf(
      spacing === 'log' && 'log',
      points !== undefined && `${points} points`,
      step !== undefined && `every ${shortNumber(step)}`,
      (columns ?? rows) !== undefined && `${columns ?? USUAL_POINTS} × ${rows ?? USUAL_POINTS}`,
      material && `in ${material}`,
    ),
  run({ data: { value } }, settings, { warn }) {
    const { spacing, points, step, edges, columns, rows, material } = settings;
    checkScope(value, settings);
    const source = selectMaterials(value, material, false, warn);
    if (source.kind === 'field') {
      if (spacing !== 'even' || (points ?? step) !== undefined || !edges) {
        throw new Problem(
          'A field has no "spacing", "points", "step" or "edges".',
          'Clear them; use "columns" and "rows".',
        );
      }
      const size = { columns: columns ?? USUAL_POINTS, rows: rows ?? USUAL_POINTS };
      return resampleField(source, { ...settings, ...size }, warn);
    }
    if ((columns ?? rows) !== undefined) {
      throw new Problem(
        'A curve has no "columns" and "rows".',
        'Clear them; use "points" or "step".',
      );
    }
    if (points !== undefined && step !== undefined) {
      throw new Problem('Both "points" and "step" are set.', 'Clear one of them.');
    }
    return resampleCurve(source, { ...settings, points: points ?? USUAL_POINTS }, warn);
  },
});
