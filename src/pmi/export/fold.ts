import type { Dataset, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { coordinatesOf } from '../../data/volume';
import type { Destination, Lineage } from '../../graph/lineage';
import { evaluateExpression } from '../../math/expression';
import { withRisingAxes } from '../../math/move-points';
import { rescaled } from '../../math/rescale';
import { formulaFor, startOf } from './chain';
import type { Subkeys } from './draft';
import { columnIn, columnsIn, formulaText, linearIn, type Column, type Formula } from './formula';
import { originOf, type Origin } from './origin';
import { rowStepsOf } from './row-steps';
import { sameNumbers } from './same-numbers';
import { Unsayable } from './unsayable';

/** What a plot shows of one item. */
export interface Shown {
  readonly item: Lineage;
  /** The coordinates, and then the quantity. */
  readonly columns: readonly Column[];
  /** For each, what takes it to the unit of its axis. */
  readonly factors: readonly number[];
}

export interface Folded {
  readonly origin: Origin;
  /** The M, A, ABS and EXPRESSION subkeys, and those that thin or sort. */
  readonly changes: Subkeys;
}

const LETTERS = ['x', 'y', 'z'] as const;
const quiet = (): void => {};

/** One column's subkeys, and what they make of the origin. */
interface Attempt {
  readonly subkeys: Subkeys;
  readonly result: Quantity;
}

/**
 * The subkeys that give what is shown from its file or function, or the reason why there are none.
 * They are worked through on the source's own numbers, and count only if they give the plot's.
 */
export function fold(shown: Shown, destination: Destination): Folded | Unsayable {
  try {
    return foldOrThrow(shown, destination);
  } catch (error) {
    if (error instanceof Unsayable) return error;
    if (error instanceof Problem) return new Unsayable('a .pmi cannot hold its expression');
    throw error;
  }
}

function foldOrThrow({ item, columns, factors }: Shown, destination: Destination): Folded {
  const formulas = columns.map((column, at): Formula => {
    const [of, factor] = [formulaFor(item, column), factors[at]!];
    return factor === 1 ? of : { of, abs: false, factor, shift: 0 };
  });
  const start = startOf(item);
  const source = start.value as Dataset;
  const used = new Set(formulas.flatMap(columnsIn).filter((one) => typeof one === 'string'));
  if (used.size > 1) throw new Unsayable(`it takes several quantities: ${[...used].join(', ')}`);
  const [name = source.current] = used;
  const origin = originOf(start, columnIn(source, name), destination);

  const rows = rowStepsOf(item, origin.subkeys.DATAFILE_TYPE === 'ASCII');
  const read = rows.before(origin.data);
  const data = item.value as Dataset;
  const wanted = columns.map((column, at) =>
    columnIn(data, column).values.map((value) => value * factors[at]!),
  );
  for (const prefersFactors of [true, false]) {
    const attempts = formulas.map(
      (formula, at) =>
        (prefersFactors && asFactors(formula, at, read)) || asExpression(formula, at, read),
    );
    const results = inPlotOrder(
      read,
      rows.after(
        read,
        attempts.map(({ result }) => result),
      ),
    );
    if (!results.every(({ values }, at) => sameNumbers(values, wanted[at]!))) continue;
    return {
      origin,
      changes: Object.assign(
        {},
        rows.subkeys,
        ...attempts.map(({ subkeys }) => subkeys),
      ) as Subkeys,
    };
  }
  throw new Unsayable('no subkeys of a .pmi give the same numbers');
}

const ownColumn = (data: Dataset, at: number): Column =>
  at < coordinatesOf(data).length ? at : data.current;

function asFactors(formula: Formula, at: number, data: Dataset): Attempt | undefined {
  const column = ownColumn(data, at);
  const linear = linearIn(formula, column);
  if (!linear) return undefined;
  const { abs, factor, shift } = linear;
  const given = columnIn(data, column);
  if (!abs && factor === 1 && shift === 0) return { subkeys: {}, result: given };
  // The manual does not say whether ABS comes before M and A, and gives it only to curves.
  if (abs && (factor < 0 || shift !== 0 || data.kind === 'field')) return undefined;
  if (given.parts) return undefined;
  const axis = LETTERS[at]!.toUpperCase();
  const steps = { abs, negate: false, convert: '', multiply: factor, add: shift, unit: '' };
  return {
    subkeys: {
      [`${axis}ABS`]: abs,
      [`M${axis}`]: factor !== 1 && factor,
      [`A${axis}`]: shift !== 0 && shift,
    },
    result: rescaled(given, steps),
  };
}

function asExpression(formula: Formula, at: number, data: Dataset): Attempt {
  const own = ownColumn(data, at);
  if ('column' in formula && formula.column === own)
    return { subkeys: {}, result: columnIn(data, own) };
  const places = coordinatesOf(data).length;
  const text = formulaText(formula, (one) => LETTERS[typeof one === 'number' ? one : places]!);
  // Under these names and no others, as the expressions of a .pmi see them.
  const [x, y, z] = [...coordinatesOf(data), columnIn(data, data.current)].map((column, place) => {
    if (column.parts) throw new Unsayable('a .pmi expression takes no complex numbers');
    return { ...column, name: LETTERS[place]!, aliases: [], namedByFormula: false };
  });
  const seen: Dataset =
    data.kind === 'curve'
      ? { ...data, x: x!, quantities: [y!], current: 'y' }
      : { ...data, x: x!, y: y!, quantities: [z!], current: 'z' };
  return {
    subkeys: { [`${LETTERS[at]!.toUpperCase()}_EXPRESSION`]: text },
    result: evaluateExpression(seen, text, quiet),
  };
}

/** Mirroring a grid renumbers its points. */
function inPlotOrder(data: Dataset, columns: readonly Quantity[]): readonly Quantity[] {
  if (data.kind === 'curve') return columns;
  const [x, y, z] = columns as [Quantity, Quantity, Quantity];
  const moved = withRisingAxes({ ...data, x, y, quantities: [z] }, quiet) as Dataset;
  return [...coordinatesOf(moved), ...moved.quantities];
}
