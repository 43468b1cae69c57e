import { mapColumn } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { standardCodeOf, standardQuantity } from '../../data/standard-names';
import { splitName } from '../ascii/header';
import { freeName, hasCode, varies } from '../device/quantities';
import { columnsOf, type Axis, type Block, type DataArray } from './block';
import { isInternal, type Writer } from './writers';

/** Names that mean a vector's standard quantities in any file. */
const VECTOR_CODES: ReadonlyMap<string, string> = new Map([
  ['electricfield', 'E#'],
  ['electric_field', 'E#'],
]);

/** In the file's numbering of points and cells. Standard quantities lead and internals come last. */
export function quantitiesOf({ arrays, axes, writer }: Block, warn: Warn): Quantity[] {
  const quantities: Quantity[] = [];
  const claimed = new Set(arrays.map(({ name }) => name));
  const incomplete: string[] = [];
  for (const array of arrays.toSorted((a, b) => Number(a.onCells) - Number(b.onCells))) {
    if (axes.some((axis) => repeats(array, axis))) continue;
    const isFinite = array.values.every(Number.isFinite);
    if (!isFinite && !isInternal(array.name)) incomplete.push(array.name);
    const values = isFinite
      ? array.values
      : mapColumn(array.values, (value) => (Number.isFinite(value) ? value : NaN));
    const isSecond = array.onCells && quantities.some(({ name }) => name === array.name);
    for (const quantity of partsOf({ ...array, values }, writer)) {
      const name = freeName(isSecond ? `${quantity.name}_cells` : quantity.name, quantities);
      // An alias that two quantities share would name neither.
      const aliases = [...new Set(quantity.aliases)].filter((alias) => !claimed.has(alias));
      for (const alias of aliases) claimed.add(alias);
      quantities.push({ ...quantity, name, aliases, ...(array.onCells && { onCells: true }) });
    }
  }
  if (incomplete.length > 0)
    warn({ cause: `Values of nan or inf are read as missing in ${incomplete.join(', ')}.` });
  const rank = ({ name, aliases }: Quantity): number =>
    isInternal(name) ? 2 : writer?.unitsPer && aliases.length > 0 ? 0 : 1;
  return quantities.sort((a, b) => rank(a) - rank(b));
}

/** DEVSIM also writes the coordinates as arrays. */
const repeats = ({ name, values, onCells }: DataArray, axis: Axis): boolean =>
  name === axis.name &&
  !onCells &&
  values.length === axis.values.length &&
  values.every((value, at) => value === axis.values[at]);

/** A vector gives its magnitude and its components; a tensor only its components. */
function partsOf(array: DataArray, writer: Writer | undefined): Quantity[] {
  const { name, components, componentNames } = array;
  const split = splitName(name);
  const [bare, unit] = split.unit ? [split.bare, split.unit] : [name, ''];
  const ownCode = writer?.codes?.get(bare);
  const columns = columnsOf(array.values, components);
  const whole = (values: Float64Array, code: string | undefined): Quantity => {
    const quantity = named(name, values, code, unit, writer);
    return { ...(unit && { label: bare }), ...quantity, aliases: [bare, ...quantity.aliases] };
  };
  if (components === 1) {
    const code = ownCode?.includes('#') ? undefined : (ownCode ?? standardCodeOf(bare));
    return [whole(columns[0]!, code)];
  }
  const isVector = components <= 3;
  const pattern = ownCode?.includes('#') ? ownCode : VECTOR_CODES.get(bare.toLowerCase());
  const codeOf = (part: string) => (isVector ? pattern?.replace('#', part) : undefined);
  const parts = columns.map((values, at) => {
    const suffix = componentNames?.[at] ?? (isVector ? 'xyz'[at]! : String(at + 1));
    return named(`${bare}_${suffix}`, values, codeOf('XYZ'.charAt(at)), unit, writer);
  });
  if (!isVector) return parts;
  const [xs, ys, zs] = columns;
  const sizes = mapColumn(xs!, (x, row) => Math.hypot(x, ys![row]!, zs?.[row] ?? 0));
  return [whole(sizes, codeOf('MAG')), ...parts];
}

function named(
  name: string,
  values: Float64Array,
  code: string | undefined,
  stated: string,
  writer: Writer | undefined,
): Quantity {
  if (code === undefined) return { name, aliases: [], unit: stated, values, hints: {} };
  const standard = standardQuantity(name, values, { code });
  // A density's name does not tell whether it is per cm³ or per m³; only its writer can.
  const isSure = standard.unit === 'V' || writer?.unitsPer;
  const usual = writer?.unitsPer === 'm' ? standard.unit.replaceAll('cm', 'm') : standard.unit;
  return { ...standard, unit: stated || (isSure ? usual : '') };
}

/** A solution opens on its potential and a structure on its doping, else on what the file marks. */
export function firstToPlot(quantities: readonly Quantity[], active?: string): string {
  const isSolved = quantities.some((each) => hasCode(each, 'ELECTRONS') || hasCode(each, 'HOLES'));
  const codes = isSolved ? ['POTENTIAL', 'NET_DOPING'] : ['NET_DOPING', 'POTENTIAL'];
  const standard = codes.flatMap((code) =>
    quantities.filter((quantity) => hasCode(quantity, code)),
  );
  const others = [...quantities.filter(({ name }) => name === active), ...quantities];
  const plain = others.filter(({ name }) => !isInternal(name));
  return (standard.find(varies) ?? standard[0] ?? plain.find(varies) ?? others[0])?.name ?? '';
}

/** The doping and carriers on points, which only a semiconductor has. */
export const signsOfSemiconductor = (quantities: readonly Quantity[]): Quantity[] =>
  quantities.filter((quantity) =>
    ['NET_DOPING', 'ELECTRONS', 'HOLES'].some((code) => hasCode(quantity, code)),
  );
