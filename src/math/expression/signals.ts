import type { Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { matchQuantity, offerChoices } from '../../data/names';
import { conversionFactor } from '../../data/units';
import type { Data } from './names';

/** SPICE's way to ask for a voltage or a current: V(out), VDB(a,b), IP(vdd). */
export interface Signal {
  readonly letter: 'v' | 'i';
  /** The function that its suffix stands for. */
  readonly measure?: string;
  /** One or two nodes, or one element. */
  readonly names: readonly string[];
}

const SIGNAL = /^([vi])(r|i|m|p|db)?\s*\((.*)\)$/i;
const MEASURES = new Map(Object.entries({ r: 'real', i: 'imag', m: 'mag', p: 'phase', db: 'db' }));

export function parseSignal(text: string): Signal | undefined {
  const [, first, suffix = '', inside] = SIGNAL.exec(text) ?? [];
  if (inside === undefined) return undefined;
  const letter = first!.toLowerCase() === 'v' ? 'v' : 'i';
  const names = inside.split(',').map((name) => name.trim());
  if (names.includes('') || names.length > (letter === 'v' ? 2 : 1)) return undefined;
  return { letter, measure: MEASURES.get(suffix.toLowerCase()), names };
}

export const NEED_PHASE: ReadonlySet<string> = new Set(['real', 'imag', 'phase']);

export const lacksPhase = (name: string): Problem =>
  new Problem(
    `The file holds the magnitude of ${name} without a phase that can be used with it.`,
    'Have the simulator save its real and imaginary parts, or the very quantity that you want.',
  );

/** The signal is the first less the second. Ground is undefined. */
export function columnsOfSignal(data: Data, signal: Signal): (Quantity | undefined)[] {
  const columns = storedColumns(data, signal);
  const needsPhase = columns.filter(Boolean).length > 1 || NEED_PHASE.has(signal.measure ?? '');
  const bare = needsPhase && columns.find((column) => column?.hints.magnitudeOnly);
  if (!bare) return columns;
  throw lacksPhase(bare.name);
}

function storedColumns(data: Data, { letter, names }: Signal): (Quantity | undefined)[] {
  // What an earlier expression made of the same words may be out of date.
  const columns = data.quantities.filter(({ namedByFormula }) => !namedByFormula);
  const difference = names.length === 2 && matchQuantity(columns, `v(${names.join(',')})`);
  if (difference) return [difference];
  // Beside a column called V, the text V(x) is more likely a product that lacks its star.
  const allowsBare = !matchQuantity(columns, letter);
  return names.map((name) => {
    if (letter === 'v' && name === '0' && allowsBare) return undefined;
    const found =
      spellingsOf(letter, name)
        .map((spelling) => matchQuantity(columns, spelling))
        .find(Boolean) ?? (allowsBare ? bareColumn(columns, letter, name) : undefined);
    if (found) return found;
    if (letter === 'v' && (name === '0' ? names.length === 2 : /^gnd$/i.test(name)))
      return undefined;
    const wanted = `${letter}(${name})`;
    const known = columns.map((column) => column.name);
    const remedy = allowsBare
      ? offerChoices(wanted, known)
      : `To multiply, write ${letter.toUpperCase()}*(...). ${offerChoices(wanted, known)}`;
    throw new Problem(`There is no quantity "${wanted}".`, remedy);
  });
}

const spellingsOf = (letter: string, name: string): string[] =>
  letter === 'v'
    ? [`v(${name})`]
    : [`i(${name})`, `${name}#branch`, `i(${name}#branch)`, `@${name}[i]`, `i(@${name}[i])`];

/** A bare name of unknown unit is a node's: an element called vdd often feeds a node called vdd. */
function bareColumn(columns: readonly Quantity[], letter: string, name: string) {
  const column = matchQuantity(columns, name);
  if (!column || (letter === 'v' && column.unit === '')) return column;
  const fits = conversionFactor(column.unit, letter === 'v' ? 'V' : 'A') !== undefined;
  return fits ? column : undefined;
}
