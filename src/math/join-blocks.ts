import { toColumn } from '../data/columns';
import type { Dataset, Quantity } from '../data/dataset';
import { RegionMesh, type Region } from '../data/region-mesh';
import { coordinatesOf, type Volume } from '../data/volume';

type Block = Dataset | Volume;

/** Three vertices a triangle and so on; undefined for a grid, which cannot be joined. */
function elementsOf(block: Block): ArrayLike<number> | undefined {
  if (block.kind === 'field')
    return block.cells.kind === 'mesh' ? block.cells.triangles : undefined;
  if (block.kind === 'volume')
    return block.cells.kind === 'tetrahedra' ? block.cells.corners : undefined;
  const { values } = block.x;
  const inside = (row: number): boolean => (block.materials?.of[row] ?? 0) >= 0;
  return [...values.keys()].flatMap((row) =>
    row > 0 && inside(row - 1) && inside(row) && values[row - 1] !== values[row]
      ? [row - 1, row]
      : [],
  );
}

/** Makes one dataset of the blocks of each device, in which every block is a region. */
export function joinBlocks(datasets: readonly Block[]): Block[] {
  const devices = new Map<string | Block, Block[]>();
  for (const dataset of datasets) {
    const device =
      dataset.block && elementsOf(dataset) ? JSON.stringify([dataset.kind, dataset.tags]) : dataset;
    devices.set(device, [...(devices.get(device) ?? []), dataset]);
  }
  return [...devices.values()].map((blocks) => (blocks.length > 1 ? join(blocks) : blocks[0]!));
}

/** The part of a block that is of one material. */
interface Piece extends Region {
  readonly block: Block;
  readonly cells: number[];
  readonly elements: number[];
  /** The block's vertex at each point. */
  readonly vertexAt: Map<number, number>;
}

function join(blocks: readonly Block[]): Block {
  const first = blocks[0]!;
  const axes = coordinatesOf(first);
  const corners = axes.length + 1;
  // Blocks repeat the points on their borders, with the same digits.
  const pointAt = new Map<string, number>();
  const positions = axes.map((): number[] => []);
  const pieces = blocks.flatMap((block) => {
    const own = coordinatesOf(block).map(({ values }) => values);
    const pointOf = Int32Array.from(own[0]!, (_, vertex) => {
      const place = own.map((values) => values[vertex]!);
      const key = place.join();
      if (!pointAt.has(key)) {
        pointAt.set(key, pointAt.size);
        place.forEach((value, axis) => positions[axis]!.push(value));
      }
      return pointAt.get(key)!;
    });
    const elements = elementsOf(block)!;
    const byMaterial = new Map<number, Piece>();
    for (let at = 0; at < elements.length; at++) {
      const vertex = elements[at]!;
      const index = block.materials?.of[vertex] ?? 0;
      const piece: Piece = byMaterial.get(index) ?? {
        name: block.materials?.regions?.[index] ?? block.name,
        material: block.materials?.names[index] ?? '',
        block,
        cells: [],
        elements: [],
        vertexAt: new Map(),
      };
      byMaterial.set(index, piece);
      if (at % corners === 0) piece.cells.push(at / corners);
      piece.elements.push(pointOf[vertex]!);
      piece.vertexAt.set(pointOf[vertex]!, vertex);
    }
    return [...byMaterial.values()];
  });
  const mesh = new RegionMesh(
    axes.map((axis, index) => ({ ...axis, values: toColumn(positions[index]!) })),
    pieces,
  );

  const isLike = (a: Quantity, b: Quantity): boolean =>
    a.name === b.name && a.unit === b.unit && !a.onCells === !b.onCells;
  const quantities = blocks
    .flatMap((block) => block.quantities)
    .filter((quantity, index, all) => all.findIndex((other) => isLike(quantity, other)) === index)
    .map((quantity) => {
      const valuesIn = (region: number): number[] | undefined => {
        const { block, cells, vertexAt } = pieces[region]!;
        const values = block.quantities.find((other) => isLike(quantity, other))?.values;
        if (!values) return undefined;
        return quantity.onCells
          ? cells.map((cell) => values[cell]!)
          : Array.from(mesh.pointsOf[region]!, (point) => values[vertexAt.get(point)!]!);
      };
      return {
        ...quantity,
        values: quantity.onCells ? mesh.fromElements(valuesIn) : mesh.fromRegions(valuesIn),
      };
    });
  const { format, facts, tags } = first;
  const current = quantities.find(({ hints }) => hints.netDoping)?.name ?? first.current;
  return mesh.dataset({
    name: 'device',
    format,
    facts,
    tags,
    quantities,
    current,
    yDown: first.kind !== 'curve' && first.yDown,
  });
}
