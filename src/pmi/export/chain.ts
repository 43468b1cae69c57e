import type { Dataset } from '../../data/dataset';
import { pickQuantity } from '../../data/names';
import type { Lineage } from '../../graph/lineage';
import { linearPartOf, type Rescaling } from '../../math/rescale';
import { columnFor, columnIn, type Column, type Formula } from './formula';
import { translate } from './translate';
import { Unsayable } from './unsayable';

/** Longer formulas are no clearer than a column file, and nesting can double them at each step. */
const MOST_STEPS = 200;

export const inputOf = ({ inputs }: Lineage): Lineage => Object.values(inputs)[0]![0]!;

/** The node hands on its input's numbers as they are. */
export function changesNothing(step: Lineage): boolean {
  if (['pick', 'curve-style', 'contour-style'].includes(step.type)) return true;
  const isCut = step.type === 'cutline' || step.type === 'cut-plane';
  return isCut && inputOf(step).summary.kind === step.summary.kind && !step.params.material;
}

export const pastIdle = (step: Lineage): Lineage =>
  changesNothing(step) ? pastIdle(inputOf(step)) : step;

const isInChain = (step: Lineage): boolean =>
  changesNothing(step) || ['scale', 'expression', 'sample', 'sort'].includes(step.type);

/** The nodes that may fold into one section, from the last. */
export const chainOf = (step: Lineage): Lineage[] =>
  isInChain(step) ? [step, ...chainOf(inputOf(step))] : [];

/** What those nodes start from. */
export const startOf = (step: Lineage): Lineage =>
  isInChain(step) ? startOf(inputOf(step)) : step;

/** How a column at the end of such a chain follows from those at its start. */
export function formulaFor(end: Lineage, wanted: Column): Formula {
  let steps = 0;

  function trace(step: Lineage, asked: Column): Formula {
    if (++steps > MOST_STEPS) throw new Unsayable('its formula would be too long');
    const data = step.value as Dataset;
    const column = columnFor(data, columnIn(data, asked));
    if (!isInChain(step)) return { column };
    const input = inputOf(step);
    const before = input.value as Dataset;
    const earlier = (one: Column): Formula => trace(input, one);
    if (step.type === 'scale' && isScaled(step, before, column)) {
      const settings = step.params as unknown as Rescaling;
      const linear = linearPartOf(columnIn(before, column), settings);
      return { of: earlier(column), abs: settings.abs, ...linear };
    }
    const text = step.type === 'expression' ? expressionFor(step, column) : undefined;
    if (text === undefined) return earlier(column);
    if (Object.keys(step.inputs).length > 1)
      throw new Unsayable(`"${step.node}" combines several inputs`);
    return translate(text, { value: before, tags: input.tags }, earlier);
  }
  return trace(end, wanted);
}

function isScaled({ params: { target, quantity } }: Lineage, data: Dataset, column: Column) {
  if (target === 'quantity')
    return columnFor(data, pickQuantity(data, String(quantity))) === column;
  return typeof column === 'number' && (target === 'position' || target === 'xyz'[column]);
}

function expressionFor({ params, value }: Lineage, column: Column): string | undefined {
  if (column === (value as Dataset).current) return String(params.expression);
  if (typeof column === 'string') return undefined;
  return String(column === 0 ? params.xExpression : params.yExpression).trim() || undefined;
}
