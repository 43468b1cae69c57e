import { newColumn, rangeOf } from '../data/columns';
import type { Quantity } from '../data/dataset';
import { RegionMesh, type Contact, type Region } from '../data/region-mesh';
import { coordinatesOf, PLANE_FACT } from '../data/volume';
import { overlap } from './join-blocks/overlap';
import { simplicesOf, type Block, type Simplices } from './join-blocks/simplices';
import { weld } from './join-blocks/weld';

/** Blocks can be of one device if they are of one step, and lie in one plane with the same units. */
const kinshipOf = (block: Block): string =>
  JSON.stringify([
    block.tags ?? {},
    coordinatesOf(block).map(({ name, unit }) => [name, unit]),
    block.facts?.find(({ name }) => name === PLANE_FACT)?.value,
  ]);

/**
 * Makes one dataset of the blocks of each device, in which every block is a region. A block that
 * lies on top of an earlier one begins another device, or integrals would count it twice.
 */
export function joinBlocks(datasets: readonly Block[]): Block[] {
  const results: (Block | Simplices[])[] = [];
  const latest = new Map<string, Simplices[]>();
  for (const dataset of datasets) {
    if (!dataset.block) {
      results.push(dataset);
      continue;
    }
    const [kinship, part] = [kinshipOf(dataset), simplicesOf(dataset)];
    const device = latest.get(kinship);
    if (device && !device.some((other) => overlap(part, other))) device.push(part);
    else {
      const parts = [part];
      latest.set(kinship, parts);
      results.push(parts);
    }
  }
  return results.map((result) =>
    Array.isArray(result) ? (result.length > 1 ? join(result) : result[0]!.block) : result,
  );
}

/** The part of a block that is of one material. */
interface Piece extends Region {
  readonly block: Block;
  /** The block's cell for each element. */
  readonly cells: number[];
  readonly elements: number[];
}

/** `offset` is the number of the block's first vertex among those of all blocks. */
function piecesOf({ block, axes, elements, perCell }: Simplices, offset: number): Piece[] {
  const corners = axes.length + 1;
  const pieces = new Map<number, Piece>();
  for (let first = 0; first < elements.length; first += corners) {
    const index = block.materials?.of[elements[first]!] ?? 0;
    if (!pieces.has(index)) {
      const name = block.materials?.regions?.[index] ?? block.name;
      const material = block.materials?.names[index] ?? '';
      pieces.set(index, { name, material, block, cells: [], elements: [] });
    }
    const piece = pieces.get(index)!;
    piece.cells.push(Math.floor(first / corners / perCell));
    for (let at = first; at < first + corners; at++) piece.elements.push(offset + elements[at]!);
  }
  return [...pieces.values()];
}

const kindOf = ({ name, unit, onCells }: Quantity): string =>
  JSON.stringify([name, unit, Boolean(onCells)]);

/** Each kind of quantity once, in the order of the block that has most, with names kept apart. */
function unionOf(blocks: readonly Block[]): Map<string, Quantity> {
  const union = new Map<string, Quantity>();
  const taken = new Set<string>();
  const isFree = (name: string): boolean => !taken.has(name) && Boolean(taken.add(name));
  for (const { quantities } of blocks.toSorted(
    (a, b) => b.quantities.length - a.quantities.length,
  )) {
    for (const quantity of quantities.filter((each) => !union.has(kindOf(each)))) {
      let { name } = quantity;
      for (let number = 2; !isFree(name); number++) name = `${quantity.name}_${number}`;
      union.set(kindOf(quantity), { ...quantity, name, aliases: quantity.aliases.filter(isFree) });
    }
  }
  return union;
}

function currentOf(quantities: readonly Quantity[], blocks: readonly Block[]): string {
  const currents = quantities.filter(({ name }) => blocks.some(({ current }) => current === name));
  const offered = [...currents.filter(({ hints }) => hints.netDoping), ...currents];
  const varies = ({ values }: Quantity): boolean => {
    const range = rangeOf(values);
    return range !== undefined && range.min < range.max;
  };
  return (offered.find(varies) ?? offered[0])?.name ?? '';
}

function join(parts: readonly Simplices[]): Block {
  const blocks = parts.map(({ block }) => block);
  const first = blocks[0]!;
  let vertices = 0;
  const offsets = blocks.map(({ x }) => (vertices += x.values.length) - x.values.length);
  const stacked = (columns: readonly (Float64Array | undefined)[]): Float64Array => {
    const column = newColumn(vertices).fill(NaN);
    columns.forEach((values, at) => values && column.set(values, offsets[at]));
    return column;
  };
  const pieces = parts.flatMap((part, at) => piecesOf(part, offsets[at]!));
  const mesh = new RegionMesh(
    coordinatesOf(first).map((axis, at) => ({
      ...axis,
      values: stacked(parts.map(({ axes }) => axes[at])),
    })),
    pieces,
  );

  const columns = new Map(
    blocks.map((block) => [
      block,
      new Map(block.quantities.map((each) => [kindOf(each), each.values])),
    ]),
  );
  const quantities = [...unionOf(blocks)].map(([kind, quantity]) => {
    const valuesIn = (block: Block) => columns.get(block)!.get(kind);
    const onCells = (region: number): number[] | undefined => {
      const values = valuesIn(pieces[region]!.block);
      return values && pieces[region]!.cells.map((cell) => values[cell]!);
    };
    const values = quantity.onCells
      ? mesh.fromElements(onCells)
      : mesh.fromPoints(stacked(blocks.map(valuesIn)));
    return { ...quantity, values };
  });
  const contacts = blocks.flatMap((block, at): Contact[] =>
    block.kind === 'field' && block.cells.kind === 'mesh'
      ? (block.cells.contacts ?? []).map(({ name, edges }) => ({
          name,
          edges: edges.map((vertex) => vertex + offsets[at]!),
        }))
      : [],
  );
  const { format, facts, tags } = first;
  const yDown = first.kind !== 'curve' && first.yDown;
  const current = currentOf(quantities, blocks);
  return welded(
    mesh.dataset({ name: 'device', format, facts, tags, quantities, current, contacts, yDown }),
  );
}

/** Lets the vertices of different blocks know that they share a point. */
function welded(device: Block): Block {
  const { pointOf, points } = weld(coordinatesOf(device).map(({ values }) => values));
  if (device.kind === 'field' && device.cells.kind === 'mesh')
    return { ...device, points, cells: { ...device.cells, pointOf } };
  if (device.kind === 'volume' && device.cells.kind === 'tetrahedra')
    return { ...device, points, cells: { ...device.cells, pointOf } };
  return { ...device, points };
}
