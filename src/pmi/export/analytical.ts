import type { Dataset, Quantity } from '../../data/dataset';
import type { Lineage } from '../../graph/lineage';
import { evaluateExpression } from '../../math/expression';
import { planSteps } from '../../nodes/input/function-range';
import type { Subkeys } from './draft';
import { columnIn, formulaText } from './formula';
import type { Origin } from './origin';
import { sameNumbers } from './same-numbers';
import { translate } from './translate';
import { Unsayable } from './unsayable';

const withoutUnit = (quantity: Quantity): Quantity => ({ ...quantity, unit: '' });

/** A Function node as an ANALYTICAL source. A family's curves go one by one, each with its p written out. */
export function analyticalOrigin({ params, tags, value }: Lineage, data: Dataset): Origin {
  const made = columnIn(value as Dataset, '');
  if (made.name !== data.current) throw new Unsayable('it is not the value of its function');
  const points: Dataset = {
    ...data,
    x: withoutUnit(data.x),
    ...(data.kind === 'field' && { y: withoutUnit(data.y) }),
    quantities: [],
    facts: [],
  };
  const p = data.facts?.find(({ name }) => name === 'p')?.value as number | undefined;
  const variables = {
    ...points,
    facts: p === undefined ? [] : [{ name: 'p', value: p, unit: '' }],
  };
  const formula = translate(String(params.expression), { value: variables, tags }, (column) => ({
    column,
  }));
  const text = formulaText(formula, (column) => 'xy'[column as number]!);
  const again = evaluateExpression(points, text, () => {}, { name: made.name });
  if (!sameNumbers(again.values, made.values))
    throw new Unsayable('its function depends on units, which a .pmi does not give');

  const range = (axis: 'x' | 'y', { values }: Quantity): Subkeys => {
    const [start, stop, given] = ['Start', 'Stop', 'Step'].map((end) => params[axis + end]);
    const limits = [start, stop, given] as [number, number, number | undefined];
    const { step } = planSteps(axis, limits, new Set(values).size - 1);
    const name = `ANALYTICAL_${axis.toUpperCase()}`;
    return { [`${name}START`]: limits[0], [`${name}END`]: limits[1], [`${name}STEP`]: step };
  };
  return {
    data: { ...points, quantities: [again] },
    subkeys: {
      DATAFILE_TYPE: 'ANALYTICAL',
      ANALYTICAL_FUNCTION_TYPE: data.kind === 'field' ? 'F(X,Y)' : 'F(X)',
      ANALYTICAL_EXPRESSION: text,
      ...range('x', data.x),
      ...(data.kind === 'field' && range('y', data.y)),
    },
  };
}
