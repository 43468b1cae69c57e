import type { Curve, Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { matchQuantity } from '../data/names';
import { conversionFactor } from '../data/units';
import { columnNamed } from './rows';

/** Names with commas between them. A comma in brackets, as in v(1,2), is part of a name. */
function columnsNamed(table: Curve, list: string): Quantity[] {
  const whole = matchQuantity(table.quantities, list.trim());
  if (whole) return [whole];
  const names = list.split(/,(?![^(]*\))/).flatMap((name) => name.trim() || []);
  return names.map((name) => columnNamed(table, name));
}

/** The listed columns; for "all", each that holds numbers and is neither x nor part of another. */
export function ordinatesOf(table: Curve, list: string): Quantity[] {
  const { x, quantities } = table;
  const isAll = /^\s*all\s*$/i.test(list);
  const companions = new Set(
    quantities.flatMap(({ parts, errors }) => Object.values<string>({ ...parts, ...errors })),
  );
  const chosen = isAll
    ? quantities.filter(
        ({ name, values, categories }) =>
          name !== x.name && !categories && !companions.has(name) && values.some(Number.isFinite),
      )
    : columnsNamed(table, list);
  if (chosen.length > 0) return [...new Set(chosen)];
  throw new Problem(`"${list}" gives no column beside ${x.name}.`, 'Clear "y columns".');
}

/**
 * Gives columns their error bars, from text such as "Id = dId; Vg = low, high".
 * With nothing before the equals sign, or no such sign, they are those of the current quantity.
 */
export function withErrors(table: Curve, text: string, warn: Warn): Curve {
  const bars = new Map<string, Quantity['errors']>();
  for (const entry of text.split(';').filter((part) => part.trim() !== '')) {
    const equals = matchQuantity(table.quantities, entry.trim()) ? -1 : entry.indexOf('=');
    const owner = columnNamed(table, entry.slice(0, Math.max(equals, 0)).trim() || table.current);
    const lengths = columnsNamed(table, entry.slice(equals + 1));
    const [below, above = below] = lengths;
    if (!below || !above || lengths.length > 2 || lengths.includes(owner)) {
      throw new Problem(
        `"${entry.trim()}" does not name one or two other columns as the errors of ${owner.name}.`,
        'Write "Error bars" (--errors) like Id = dId, or Id = below, above.',
      );
    }
    for (const length of lengths) checkLengths(length, owner, warn);
    bars.set(owner.name, { below: below.name, above: above.name });
  }
  const marked = (column: Quantity): Quantity =>
    bars.has(column.name) ? { ...column, errors: bars.get(column.name) } : column;
  const quantities = table.quantities.map(marked);
  return { ...table, quantities, x: quantities[table.quantities.indexOf(table.x)] ?? table.x };
}

function checkLengths(
  { name, unit, values, categories }: Quantity,
  owner: Quantity,
  warn: Warn,
): void {
  if (categories || (unit && owner.unit && conversionFactor(unit, owner.unit) !== 1)) {
    throw new Problem(
      `${name} ${categories ? 'holds labels' : `is in ${unit}`}, so it cannot be the error of ${owner.name}${owner.unit && ` in ${owner.unit}`}.`,
      'Give errors in the unit of their column.',
    );
  }
  const negative = values.findIndex((value) => value < 0);
  if (negative < 0) return;
  warn({
    cause: `${name} is negative in data row ${negative + 1}, but an error bar's length cannot be.`,
    remedy: 'Check that it holds distances from the value, not the ends of the bars.',
  });
}
