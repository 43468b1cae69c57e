import { labelOf, type Curve, type Field, type Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { withUnit } from '../../data/text';
import type { Computed, Data } from '.';

/** Adds a result with its parts, in place of any of the same name, and makes it the current one. */
export function withComputed<D extends Data>(data: D, computed: Computed): D {
  const byName = new Map(computed.map((quantity) => [quantity.name, quantity]));
  const kept = data.quantities.map((old) => {
    const { parts, ...plain } = old;
    const losesPart = Object.values(parts ?? {}).some((part) => {
      const before = data.quantities.find(({ name }) => name === part);
      return byName.has(part) && !isSameColumn(before, byName.get(part)!);
    });
    return byName.get(old.name) ?? (losesPart ? plain : old);
  });
  const added = computed.filter((quantity) => !kept.includes(quantity));
  return { ...data, quantities: [...kept, ...added], current: computed[0].name };
}

const isSameColumn = (a: Quantity | undefined, b: Quantity): boolean =>
  a !== undefined && a.values.every((value, row) => value === b.values[row] || Number.isNaN(value));

/** A table keeps its old abscissa as a column, but nothing else may go on answering to "x". */
export function withAbscissa(curve: Curve, x: Quantity): Curve {
  const { quantities, current } = curve;
  const namesake = quantities.find(({ name }) => name === x.name);
  if (namesake?.name === current && !isSameColumn(namesake, x)) {
    throw new Problem(`The result and the new x are both called ${x.name}.`, 'Rename one of them.');
  }
  const old = quantities.find(
    ({ name, values }) => values === curve.x.values && name === curve.x.name,
  );
  if (!namesake && !old) return { ...curve, x };
  const kept = quantities.map((column) => (column === namesake ? x : column));
  const moved = { ...curve, x, quantities: kept.includes(x) ? kept : [x, ...kept] };
  const formerX = old && old !== namesake && /^x$/i.test(old.name) ? old : undefined;
  return [formerX, /^y$/i.test(x.name) ? x : undefined].reduce(retired, moved);
}

/** A column called x or y that has lost that role becomes old_x or old_y, and is shown as before. */
function retired(curve: Curve, column: Quantity | undefined): Curve {
  if (!column) return curve;
  let name = `old_${column.name}`;
  while (curve.quantities.some((other) => other.name === name)) name = `old_${name}`;
  const renamed = { ...column, name, label: labelOf(column), namedByFormula: false };
  const swap = (each: Quantity): Quantity => (each === column ? renamed : each);
  return {
    ...curve,
    x: swap(curve.x),
    quantities: curve.quantities.map(swap),
    current: curve.current === column.name ? name : curve.current,
  };
}

/** The cells stay as they are, so the new coordinate must keep the order of the old, or reverse it. */
export function withCoordinate(field: Field, axis: 'x' | 'y', moved: Quantity): Field {
  const old = field[axis];
  const refuse = (why: string): Problem =>
    new Problem(
      `The new ${axis} ${why}.`,
      `On a field it must be a steadily rising or falling function of ${old.name} alone.`,
    );
  if (moved.onCells) throw refuse('has its values on the cells');
  const images = new Map<number, number>();
  old.values.forEach((from, vertex) => {
    const to = moved.values[vertex]!;
    if (Number.isNaN(to)) throw refuse(`is missing at ${placeOn(old, from)}`);
    if ((images.get(from) ?? to) !== to)
      throw refuse(`has several values at ${placeOn(old, from)}`);
    images.set(from, to);
  });
  const order = Float64Array.from(images.keys()).sort();
  const rise = (from: number, to: number): number =>
    Math.sign(images.get(order[to]!)! - images.get(order[from]!)!);
  const direction = rise(0, order.length - 1);
  // Positions that differ only by rounding may merge, but those of two mesh lines may not.
  const rounding = 1e-9 * (order.at(-1)! - order[0]!);
  const fold = order.find((position, at) => {
    if (at === 0) return false;
    const step = rise(at - 1, at);
    return (step !== direction || step === 0) && position - order[at - 1]! > rounding;
  });
  if (fold !== undefined) throw refuse(`folds the mesh at ${placeOn(old, fold)}`);
  const name = moved.namedByFormula ? { name: old.name, label: moved.name } : {};
  return { ...field, [axis]: { ...moved, ...name, namedByFormula: false } };
}

const placeOn = ({ name, unit }: Quantity, value: number): string =>
  `${name} = ${withUnit(value, unit)}`;
