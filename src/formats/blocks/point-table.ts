import { mapColumn } from '../../data/columns';
import type { Curve, DatasetBase, Quantity } from '../../data/dataset';
import type { Block, ListedCells } from './block';
import { coordinateOf } from './coordinates';
import { extentOf } from './placement';
import { pointsOfCell, splitCells } from './split-cells';

const GAP = -1;

/** The point of each row, and the cell whose values it shows. */
interface Rows {
  readonly points: number[];
  readonly cells: number[];
}

/** Points that fill no line, plane or volume, with their coordinates as the first columns. */
function table(block: Block, base: DatasetBase, rows?: Rows): Curve {
  const varying = block.axes.filter((axis, at) => at === 0 || extentOf(axis) > 0);
  const inRows = ({ onCells, ...quantity }: Quantity): Quantity => {
    const sources = onCells ? rows?.cells : rows?.points;
    return sources
      ? { ...quantity, values: mapColumn(sources, (at) => quantity.values[at] ?? NaN) }
      : quantity;
  };
  const coordinates = varying.map((axis) => {
    const quantity = coordinateOf(block, axis);
    return inRows(block.writer ? quantity : { ...quantity, hints: {} });
  });
  const others = base.quantities.filter(({ onCells }) => rows || !onCells).map(inRows);
  const quantities = [...coordinates, ...others];
  const isKept = others.some(({ name }) => name === base.current);
  const current = isKept ? base.current : (others[0] ?? coordinates.at(-1)!).name;
  const { length } = coordinates;
  const isCloud = (length === 2 || length === 3) && others.length > 0;
  return {
    ...base,
    kind: 'curve',
    block: false,
    x: coordinates[0]!,
    quantities,
    current,
    ...(isCloud && { suggested: { coordinates: length } }),
  };
}

export const surfaceTable = (block: Block, base: DatasetBase): Curve => table(block, base);

/** A vertex cell lends its values to its points. */
export function vertexTable(block: Block, cells: ListedCells, base: DatasetBase): Curve {
  if (!base.quantities.some(({ onCells }) => onCells)) return table(block, base);
  const points = Array.from({ length: base.points }, (_, point) => point);
  const rows = { points, cells: points.map(() => GAP) };
  for (let cell = 0; cell < cells.types.length; cell++)
    for (const point of pointsOfCell(cells, cell, base.points)) rows.cells[point] = cell;
  return table(block, base, rows);
}

/** Lines that bend, such as the surface of a trench: rows in their order along each. */
export function outlineTable(block: Block, cells: ListedCells, base: DatasetBase): Curve {
  const { elements, sources } = splitCells(cells, [block.axes[0]!.values], () => false);
  const endsAt = new Map<number, number[]>();
  elements.forEach((point, end) => endsAt.set(point, [...(endsAt.get(point) ?? []), end]));
  const stepped = base.quantities.some(({ onCells }) => onCells);
  const used = new Uint8Array(sources.length);
  const rows: Rows = { points: [], cells: [] };
  const add = (point: number, cell: number): void =>
    void (rows.points.push(point), rows.cells.push(cell));
  const leaving = (point: number) => endsAt.get(point)!.find((end) => !used[end >> 1]);
  // Open lines first, so that each is walked from an end.
  const open = [...endsAt].filter(([, ends]) => ends.length === 1).map(([point]) => point);
  for (const start of [...open, ...elements]) {
    let [end, isFirst] = [leaving(start), true];
    if (end !== undefined && rows.points.length > 0) add(GAP, GAP);
    for (; end !== undefined; end = leaving(elements[end ^ 1]!), isFirst = false) {
      used[end >> 1] = 1;
      if (isFirst || stepped) add(elements[end]!, sources[end >> 1]!);
      add(elements[end ^ 1]!, sources[end >> 1]!);
    }
  }
  const curve = table(block, base, rows);
  const { name } = curve.quantities[1] ?? curve.x;
  return { ...curve, current: name, suggested: { quantities: [name] } };
}
