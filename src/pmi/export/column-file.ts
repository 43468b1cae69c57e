import type { Field, Quantity } from '../../data/dataset';
import { bareName } from '../../data/names';
import { isKnownUnit } from '../../data/units';

export interface TextColumn {
  readonly heading: string;
  readonly cells: ArrayLike<number | string>;
}

/** POSTMINI skips a row that holds this, and Postmini Flow leaves a gap. Its `*` would be zero. */
const MISSING = 'NaN';

/** One word that no reader takes for a number, a comment or a spreadsheet's formula. */
export function headingFor(quantity: Quantity, unit = quantity.unit): string {
  const word = bareName(quantity)
    .replace(/[^\p{L}\p{N}_]+/gu, '_')
    .replace(/^_+|_+$/g, '');
  const name = /^(?!(c|nan|inf\w*|col\d+)$)\p{L}/iu.test(word) ? word : `q_${word}`;
  return unit && unit !== '1' && isKnownUnit(unit) ? `${name} (${unit})` : name;
}

/** A bar's label as one cell, which nothing in it can split or turn into a comment. */
export function labelCell(label: string): string {
  const cell = label
    .replace(/[\s\p{Cc}]/gu, '\\;')
    .replace(/^$|^(?=[=+@#!%;.]|\/[/*]|-\D|c$)/i, '\\;');
  return /^"|[,|]|(?<!\\);/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** Tabs part the cells. Numbers have the digits that read back exactly. */
export function columnText(columns: readonly TextColumn[]): string {
  const cell = (value: number | string): string =>
    typeof value === 'string' || Number.isFinite(value) ? String(value) : MISSING;
  const rows = Array.from(columns[0]!.cells, (_, row) =>
    columns.map(({ cells }) => cell(cells[row]!)).join('\t'),
  );
  return `${[columns.map(({ heading }) => heading).join('\t'), ...rows].join('\n')}\n`;
}

/** One row for each point. Where materials meet, `isPreferred` chooses whose value stays. */
export function fieldRows(
  field: Field,
  quantity: Quantity,
  isShown: (material: number) => boolean,
  isPreferred: (material: number) => boolean,
): { x: number; y: number; z: number }[] {
  if (quantity.onCells) return cellRows(field, quantity);
  const points = new Map<string, { x: number; y: number; z: number; rank: number }>();
  quantity.values.forEach((value, vertex) => {
    const [x, y] = [field.x.values[vertex]!, field.y.values[vertex]!];
    const material = field.materials?.of[vertex] ?? 0;
    const z = isShown(material) ? value : NaN;
    const rank = Number.isFinite(z) ? 1 + Number(isPreferred(material)) : 0;
    const key = `${x} ${y}`;
    if (rank > (points.get(key)?.rank ?? -1)) points.set(key, { x, y, z, rank });
  });
  return [...points.values()].sort((a, b) => a.y - b.y || a.x - b.x);
}

/** Each cell's value at its centre. */
function cellRows({ x, y, cells }: Field, { values }: Quantity) {
  const cornersOf = (cell: number): number[] => {
    if (cells.kind === 'mesh') return [...cells.triangles.subarray(3 * cell, 3 * cell + 3)];
    const first = cell + Math.floor(cell / (cells.columns - 1));
    return [first, first + cells.columns + 1];
  };
  return Array.from(values, (z, cell) => {
    const corners = cornersOf(cell);
    const middle = (axis: Quantity): number =>
      corners.reduce((sum, vertex) => sum + axis.values[vertex]!, 0) / corners.length;
    return { x: middle(x), y: middle(y), z };
  });
}
