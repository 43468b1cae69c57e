import { mapColumn, newColumn } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { freeName } from '../device/quantities';
import { codeOf, sentaurusQuantity, type Part } from './names';

const AXES = ['X', 'Y', 'Z'] as const;

/** What a file stores of one quantity in one region. */
export interface Piece {
  readonly name: string;
  /** Sentaurus's long name for it. */
  readonly kind: string;
  /** Empty if the file does not state it. */
  readonly unit: string;
  readonly onCells: boolean;
  readonly vector: boolean;
  readonly components: number;
  /** Among the bulk regions. */
  readonly region: number;
  /** `index` counts the region's points in ascending order, or its simplices. */
  valueAt(index: number, component: number): number;
}

/** How many vertices and how many cells each bulk region has. */
export interface RegionSizes {
  readonly vertices: readonly number[];
  readonly cells: readonly number[];
}

/** Joins the pieces that share a name. A vector gives its magnitude and its components. */
export function joinPieces(pieces: readonly Piece[], sizes: RegionSizes, warn: Warn): Quantity[] {
  const quantities: Quantity[] = [];
  const claimed = new Set<string>();
  const groups = grouped(pieces);

  for (const group of groups) {
    const { name, kind, unit, onCells, vector, components } = group[0]!;
    const add = (wanted: string, values: Float64Array, aliases: string[], part?: Part): void => {
      // An alias that two quantities share would name neither.
      const claim = (alias: string): boolean => !claimed.has(alias) && Boolean(claimed.add(alias));
      const code = components > 1 && !vector ? undefined : codeOf(kind, part);
      const named = sentaurusQuantity(freeName(wanted, quantities), values, { kind, code, unit });
      quantities.push({
        ...named,
        aliases: [...named.aliases, ...aliases].filter(
          (alias) => alias !== named.name && claim(alias),
        ),
        ...(onCells && { onCells }),
      });
    };
    const columns = columnsOf(group, onCells ? sizes.cells : sizes.vertices, warn);
    if (vector) {
      const hasScalar = groups.some(([other]) => other!.name === name && !other!.vector);
      add(hasScalar ? `${name}-Vector` : name, magnitudeOf(columns), [`${name}-Vector`]);
      columns.forEach((values, at) =>
        add(`${name}_${'xyz'[at]}`, values, [`${name}-${AXES[at]}`], AXES[at]),
      );
    } else if (components === 1) add(name, columns[0]!, [kind]);
    else columns.forEach((values, at) => add(`${name}_${at + 1}`, values, []));
  }
  return quantities;
}

/** In file order, but scalars on vertices first: they have the first claim to names and aliases. */
function grouped(pieces: readonly Piece[]): Piece[][] {
  const groups = new Map<string, Piece[]>();
  for (const piece of pieces) {
    const { name, unit, onCells, vector, components, region } = piece;
    let key = JSON.stringify([name, unit, onCells, vector, components]);
    while (groups.get(key)?.some((other) => other.region === region)) key += ' again';
    groups.set(key, [...(groups.get(key) ?? []), piece]);
  }
  const rank = ([first]: Piece[]): number =>
    2 * Number(first!.onCells) + Number(first!.vector || first!.components > 1);
  return [...groups.values()].sort((a, b) => rank(a) - rank(b));
}

function columnsOf(group: readonly Piece[], sizes: readonly number[], warn: Warn): Float64Array[] {
  let [total, missing] = [0, 0];
  const starts = sizes.map((size) => (total += size) - size);
  const columns = Array.from({ length: group[0]!.components }, (_, component) => {
    const column = newColumn(total).fill(NaN);
    for (const piece of group) {
      const [start, size] = [starts[piece.region]!, sizes[piece.region]!];
      for (let index = 0; index < size; index++) {
        const value = piece.valueAt(index, component);
        if (Number.isFinite(value)) column[start + index] = value;
        else missing++;
      }
    }
    return column;
  });
  if (missing > 0) {
    warn({
      cause: `${group[0]!.name} holds ${count(missing, 'value')} of nan or inf, read as missing.`,
    });
  }
  return columns;
}

const magnitudeOf = ([xs, ys, zs]: readonly Float64Array[]): Float64Array =>
  mapColumn(xs!, (x, row) => Math.hypot(x, ys?.[row] ?? 0, zs?.[row] ?? 0));
