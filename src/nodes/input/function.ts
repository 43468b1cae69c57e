import type { Curve, Fact } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { exactNumber } from '../../data/text';
import { isKnownUnit, normalUnit } from '../../data/units';
import { defineNode } from '../../graph/definition';
import { seedParam } from '../expression-params';
import {
  checkSize,
  checkSpan,
  MOST_POINTS,
  planSteps,
  startParam,
  stepParam,
  stepValues,
  stopParam,
  unitParam,
  variableColumn,
} from './function-range';
import { valueParams, withFunction } from './function-value';

const X_INTERVALS = 200;
const P_INTERVALS = 4;
const MOST_CURVES = 1000;
const when = { family: true };

export const functionCurve = defineNode({
  type: 'function',
  title: 'Function',
  category: 'Input',
  help: 'Makes a curve from a formula in x, or a family of curves from one in x and p.',
  inputs: {},
  output: { name: 'curve', label: 'Curve', gives: ['curve'] },
  params: {
    expression: {
      kind: 'expression',
      label: 'Function',
      help: 'An expression in `x`, and for a family in `p`.',
      default: 'exp(-x/5)*sin(2*x)',
    },
    ...valueParams,
    xStart: startParam('x', 0),
    xStop: stopParam('x', 10),
    xStep: stepParam('x', X_INTERVALS),
    xUnit: unitParam('x'),
    family: {
      kind: 'flag',
      label: 'A curve for each p',
      help: 'Gives a series of curves, told apart by the tag `p`.',
      default: false,
    },
    pStart: { ...startParam('p', 1), when },
    pStop: { ...stopParam('p', 5), when },
    pStep: { ...stepParam('p', P_INTERVALS), when },
    pUnit: { ...unitParam('p'), when },
    seed: seedParam,
  },
  heavy: true,
  caption: ({ expression, name }) => (name ? `${name} = ${expression}` : expression),
  run(_, settings, { warn }) {
    const { expression, xStart, xStop, xStep, family, pStart, pStop, pStep, seed } = settings;
    const usesP = /\bp\b/i.test(expression);
    if (usesP && !family) {
      throw new Problem(
        'The function uses p, which has no values.',
        'Turn on "A curve for each p".',
      );
    }
    if (family && !usesP) warn({ cause: 'The function does not use p.' });
    const xSteps = planSteps('x', [xStart, xStop, xStep], X_INTERVALS);
    const pSteps = family ? planSteps('p', [pStart, pStop, pStep], P_INTERVALS) : undefined;
    checkSpan('x', xSteps);
    checkSize(pSteps?.length ?? 1, MOST_CURVES, 'curve');
    checkSize(xSteps.length * (pSteps?.length ?? 1), MOST_POINTS, 'point');

    const x = variableColumn('x', settings.xUnit, stepValues(xSteps));
    const curveFor = (facts: readonly Fact[], member: number, warnOfCurve: Warn): Curve => {
      const points: Curve = {
        kind: 'curve',
        name: expression,
        format: 'function',
        points: xSteps.length,
        x,
        quantities: [],
        current: '',
        facts,
      };
      const curve = withFunction(points, settings, [seed, member], warnOfCurve);
      return { ...curve, quantities: [x, ...curve.quantities] };
    };
    if (!pSteps) return curveFor([], 0, warn);
    const said = new Set<string>();
    return Array.from(stepValues(pSteps), (value, member) => {
      const unit = normalUnit(settings.pUnit);
      const p = isKnownUnit(unit) ? `${exactNumber(value)} ${unit}` : exactNumber(value);
      const facts = [{ name: 'p', value, unit }];
      const warnOnce: Warn = (warning) => {
        if (!said.has(warning.cause)) warn({ place: `first at p = ${p}`, ...warning });
        said.add(warning.cause);
      };
      return { tags: { p }, value: curveFor(facts, member, warnOnce) };
    });
  },
});
