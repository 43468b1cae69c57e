import { newColumn } from '../../data/columns';
import type { Field } from '../../data/dataset';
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

const INTERVALS = 100;

export const functionField = defineNode({
  type: 'function-2d',
  title: 'Function 2D',
  category: 'Input',
  help: 'Makes a field on a grid from a formula in x and y.',
  inputs: {},
  output: { name: 'field', label: 'Field', gives: ['field'] },
  params: {
    expression: {
      kind: 'expression',
      label: 'Function',
      help: 'An expression in `x` and `y`.',
      default: 'x*exp(-x**2 - y**2)',
    },
    ...valueParams,
    xStart: startParam('x', -2),
    xStop: stopParam('x', 2),
    xStep: stepParam('x', INTERVALS),
    xUnit: unitParam('x'),
    yStart: startParam('y', -2),
    yStop: stopParam('y', 2),
    yStep: stepParam('y', INTERVALS),
    yUnit: unitParam('y'),
    seed: seedParam,
  },
  heavy: true,
  caption: ({ expression, name }) => (name ? `${name} = ${expression}` : expression),
  run(_, settings, { warn }) {
    const { xStart, xStop, xStep, yStart, yStop, yStep } = settings;
    const xSteps = planSteps('x', [xStart, xStop, xStep], INTERVALS);
    const ySteps = planSteps('y', [yStart, yStop, yStep], INTERVALS);
    checkSpan('x', xSteps);
    checkSpan('y', ySteps);
    const [columns, rows] = [xSteps.length, ySteps.length];
    checkSize(columns * rows, MOST_POINTS, 'point');

    // A field has no direction of sweep, so its lines rise whichever way they were given.
    const [xs, ys] = [stepValues(xSteps).sort(), stepValues(ySteps).sort()];
    const [x, y] = [newColumn(columns * rows), newColumn(columns * rows)];
    ys.forEach((level, row) => {
      x.set(xs, row * columns);
      y.fill(level, row * columns, (row + 1) * columns);
    });
    const grid: Field = {
      kind: 'field',
      name: settings.expression,
      format: 'function',
      points: columns * rows,
      x: variableColumn('x', settings.xUnit, x),
      y: variableColumn('y', settings.yUnit, y),
      cells: { kind: 'grid', columns, rows },
      quantities: [],
      current: '',
      yDown: false,
    };
    return withFunction(grid, settings, [settings.seed], warn);
  },
});
