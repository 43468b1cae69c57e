import { mapColumn } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { standardCodeOf, standardQuantity } from '../../data/standard-names';
import { conversionFactor } from '../../data/units';
import { withCode } from '../device/quantities';

const DOPANTS = Object.entries({ B: 'boron', P: 'phosphorus', As: 'arsenic', Sb: 'antimony' });

/** Case matters: `p` is holes, and `P` phosphorus. */
const CODES: ReadonlyMap<string, string> = new Map([
  ...Object.entries({
    Net: 'NET_DOPING',
    Total: 'TOTAL_DOPING',
    Donor: 'DONORS',
    Accept: 'ACCEPTORS',
    Acceptor: 'ACCEPTORS',
    v: 'POTENTIAL',
    n: 'ELECTRONS',
    p: 'HOLES',
    jtm: 'JMAG_T',
    em: 'EMAG',
    Ex: 'EX',
    Ey: 'EY',
  }),
  ...DOPANTS.flatMap(([symbol, element]): [string, string][] => {
    const code = symbol.toUpperCase();
    const capitalised = element[0]!.toUpperCase() + element.slice(1);
    return [
      [`${symbol}a`, code],
      [`a_${element}`, code],
      [`${capitalised}Active`, code],
      [symbol, `${code}_CHEM`],
      [element, `${code}_CHEM`],
      [capitalised, `${code}_CHEM`],
    ];
  }),
]);

const OTHERS = new Map<string, Partial<Quantity>>([
  ['N-type', { label: 'Generic donor', unit: 'cm^-3', hints: { scale: 'log' } }],
  ['P-type', { label: 'Generic acceptor', unit: 'cm^-3', hints: { scale: 'log' } }],
  ['T', { label: 'Temperature', unit: 'K' }],
  ['mole_x', { label: 'Mole fraction x', unit: '1' }],
  ['mole_y', { label: 'Mole fraction y', unit: '1' }],
]);

/** The file's columns under its own names, with Appendix H's as aliases. */
export function nameQuantities(
  columns: readonly (readonly [string, Float64Array])[],
  units: readonly string[],
): Quantity[] {
  const usual = columns.map(([name, values]) => ({
    ...standardQuantity(name, values, { code: CODES.get(name) ?? standardCodeOf(name) }),
    ...OTHERS.get(name),
  }));
  // A writer leaves out empty units, so a short list is in place only if it agrees with the known ones.
  const isInPlace =
    units.length === usual.length ||
    units.every(
      (unit, at) => usual[at]?.unit === '' || conversionFactor(unit, usual[at]?.unit ?? '') === 1,
    );
  return usual.map((quantity, at) => ({
    ...quantity,
    unit: (isInPlace ? units[at] : undefined) ?? quantity.unit,
  }));
}

/** For a file without `Net`: donors minus acceptors, else the same over the active dopants. */
export function derivedDoping(quantities: readonly Quantity[]): Quantity[] {
  if (withCode(quantities, 'NET_DOPING')) return [];
  const terms = [
    { DONORS: 1, ACCEPTORS: -1 },
    { P: 1, AS: 1, SB: 1, B: -1 },
  ]
    .map((signs) =>
      Object.entries(signs).flatMap(([code, sign]) => {
        const dopant = quantities.find(({ aliases, name }) => (aliases[0] ?? name) === code);
        return dopant ? [{ dopant, sign }] : [];
      }),
    )
    .find(({ length }) => length > 0);
  if (!terms) return [];
  const { values, unit } = terms[0]!.dopant;
  const net = mapColumn(values, (_, row) =>
    terms.reduce((sum, { dopant, sign }) => sum + sign * dopant.values[row]!, 0),
  );
  return [standardQuantity('NET_DOPING', net, { unit })];
}

/** A name wins over an alias, so a graph that asks for Appendix H's B could get another column. */
export function warnOfHiddenAliases(quantities: readonly Quantity[], warn: Warn): void {
  const clashes = quantities.flatMap(({ name, aliases: [code] }) => {
    const other = quantities.find((each) => each.name !== name && each.name.toUpperCase() === code);
    return other
      ? [{ cause: `${code} means the file's "${other.name}" (${other.label ?? other.name})`, name }]
      : [];
  });
  if (clashes.length === 0) return;
  warn({
    cause: `Here ${clashes.map(({ cause }) => cause).join(', ')}, unlike in other formats.`,
    remedy: `For the usual meaning, write ${clashes.map(({ name }) => name).join(', ')}.`,
  });
}
