import type { Quantity } from '../../data/dataset';
import { canonicalMaterial, isInsulator, isSemiconductor } from '../../data/materials';
import type { Contact, Region } from '../../data/region-mesh';
import { cellArray, type Block, type ListedCells, type RegionName } from './block';
import { CELL } from './cell-types';
import { signsOfSemiconductor } from './quantities';
import { pointsOfCell, type Split } from './split-cells';

const REGION_ARRAY = /^(material|region)(_?ids?)?$/i;
/** An array with more different values than this numbers something else. */
const MOST_REGIONS = 1000;

export interface SplitRegion extends Region {
  /** The cell that each element came from. */
  readonly sources: ArrayLike<number>;
}

/** The material that a name such as "oxide_2" gives away, else empty. */
function materialNamedBy(name: string): string {
  const material = canonicalMaterial(name.replace(/[\s_-]+\d+$|(?<=[a-z]{3})\d+$/, ''));
  const isKnown =
    isSemiconductor(material) || isInsulator(material) || /^(gas|metal|aluminum)$/.test(material);
  return isKnown ? material : '';
}

/** Neither format stores materials, and junctions are only looked for in a semiconductor. */
export function materialOf(name: string, isDoped: boolean): string {
  return materialNamedBy(name) || (isDoped ? 'semiconductor' : '');
}

const isThere = (value: number | undefined): boolean => Math.abs(value ?? 0) > 0;

export const hasDoping = (quantities: readonly Quantity[]): boolean =>
  signsOfSemiconductor(quantities).some(({ values }) => values.some(isThere));

/** One region, unless a cell array numbers several. */
export function regionsOf(
  block: Block,
  { elements, sources }: Split,
  quantities: readonly Quantity[],
): SplitRegion[] {
  const array = cellArray(block, REGION_ARRAY);
  const numbers = [...new Set(array && sources.map((cell) => array.values[cell]!))];
  if (!array || numbers.length > MOST_REGIONS || !numbers.every(Number.isInteger)) {
    const material = materialOf(block.name, hasDoping(quantities));
    return [{ name: block.name || material || 'mesh', material, elements, sources }];
  }
  const corners = elements.length / sources.length;
  const lists = new Map(
    numbers
      .sort((a, b) => a - b)
      .map((number) => [number, { elements: [] as number[], sources: [] as number[] }]),
  );
  sources.forEach((cell, element) => {
    const list = lists.get(array.values[cell]!)!;
    list.sources.push(cell);
    for (let at = 0; at < corners; at++) list.elements.push(elements[element * corners + at]!);
  });
  const signs = signsOfSemiconductor(quantities);
  const word = REGION_ARRAY.exec(array.name)![1]!.toLowerCase();
  return [...lists].map(([number, list]) => {
    // An insulator shares the points of its border with the semiconductor, so all must be doped.
    const isDoped = signs.some(({ values, onCells }) =>
      (onCells ? list.sources : list.elements).every((at) => isThere(values[at])),
    );
    const unnamed: RegionName = { name: `${word} ${number}`, material: materialOf('', isDoped) };
    return { ...(block.regions?.get(number) ?? unnamed), ...list };
  });
}

/** Genius writes its boundaries as lines among the triangles. */
export function contactsOf(block: Block, cells: ListedCells): Contact[] {
  const boundaries = cellArray(block, /^boundary$/)?.values ?? [];
  return [...(block.electrodes ?? [])]
    .map(([number, name]) => {
      const edges: number[] = [];
      for (let cell = 0; cell < boundaries.length; cell++) {
        if (boundaries[cell] === number && cells.types[cell] === CELL.line)
          edges.push(...pointsOfCell(cells, cell, block.axes[0]!.values.length).slice(0, 2));
      }
      return { name, edges };
    })
    .filter(({ edges }) => edges.length > 0);
}
