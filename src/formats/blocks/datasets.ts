import { newColumn, newIndices } from '../../data/columns';
import type { Dataset, DatasetBase, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { RegionMesh } from '../../data/region-mesh';
import { count } from '../../data/text';
import type { Volume } from '../../data/volume';
import { naming } from '../naming';
import { cellArray, cellCount, type Axis, type Block, type ListedCells } from './block';
import { coordinateOf, placeFacts } from './coordinates';
import { directionsOf, listCells, rectilinear } from './ordered';
import { liesUnfolded, planeWithout, spannedAxes } from './placement';
import { outlineTable, surfaceTable, vertexTable } from './point-table';
import { firstToPlot, quantitiesOf } from './quantities';
import { contactsOf, hasDoping, materialOf, regionsOf } from './regions';
import { dimensionOf, splitCells, type Split } from './split-cells';

/** VTK's flags for a cell that another piece owns, that finer cells replace, or that is blanked. */
const HIDDEN_FLAGS = 1 | 8 | 32;

/** One dataset for each block that has points. */
export function datasetsOf(
  blocks: readonly Block[],
  format: string,
  warn: Warn,
): (Dataset | Volume)[] {
  const filled = blocks.filter(({ axes }) => axes[0]!.values.length > 0);
  if (filled.length === 0)
    throw new Problem('The file has no points.', 'Save it again after meshing.');
  const isBare = filled.every(({ arrays }) => arrays.length === 0);
  return filled.map((block, index) => {
    const { file } = block;
    const warnOfBlock: Warn = (warning) => warn({ ...(file && { file }), ...warning });
    const build = () =>
      new Builder(block, format, filled.length > 1, warnOfBlock).dataset(
        isBare ? index + 1 : undefined,
      );
    return file ? naming({ path: file, bytes: new Uint8Array() }, build) : build();
  });
}

/** So that a mesh without values can be drawn. */
function numbered({ cells }: Block, number: number): Pick<DatasetBase, 'quantities' | 'current'> {
  const length = cells.kind === 'ordered' ? cellCount(cells.sizes) : cells.types.length;
  const values = newColumn(length).fill(number);
  const name = 'block';
  return {
    quantities: [{ name, aliases: [], unit: '1', values, onCells: true, hints: {} }],
    current: name,
  };
}

const valuesOf = (axes: readonly Axis[]): Float64Array[] => axes.map(({ values }) => values);

class Builder {
  private readonly base: DatasetBase;
  private readonly ghosts: Float64Array | undefined;

  constructor(
    private readonly block: Block,
    format: string,
    isOneOfSeveral: boolean,
    private readonly warn: Warn,
  ) {
    const { name, axes, active, facts, tags, writer } = block;
    const quantities = quantitiesOf(block, warn);
    this.ghosts = cellArray(block, /^vtkGhost(Type|Levels)$/)?.values;
    this.base = {
      name: name || 'mesh',
      format,
      points: axes[0]!.values.length,
      quantities,
      current: firstToPlot(quantities, active),
      facts: writer ? [{ name: 'Written by', value: writer.name, unit: '' }, ...facts] : facts,
      tags,
      block: isOneOfSeveral,
    };
  }

  /** A `number` stands in for the quantities of a file that has none. */
  dataset(number?: number): Dataset | Volume {
    const { block, base } = this;
    const { axes, cells } = block;
    const dimension =
      cells.kind === 'ordered' ? directionsOf(cells.sizes).length : dimensionOf(cells);
    if (dimension === 0) return vertexTable(block, this.listed(), base);
    const spanned = spannedAxes(axes, dimension);
    if (!spanned)
      return dimension === 1 ? outlineTable(block, this.listed(), base) : this.surface();
    const placed = {
      ...base,
      ...(number && numbered(block, number)),
      facts: [...base.facts!, ...placeFacts(block, spanned)],
    };
    return this.grid(spanned, placed) ?? this.mesh(spanned, this.listed(), placed);
  }

  /** Whether it is a region even by itself. */
  private get isNamed(): boolean {
    return Boolean(this.block.name || this.block.regions || this.base.block);
  }

  private listed(): ListedCells {
    const { cells } = this.block;
    return cells.kind === 'ordered' ? listCells(cells.sizes) : cells;
  }

  private split(axes: readonly Axis[], cells: ListedCells): Split {
    const { ghosts } = this;
    return splitCells(
      cells,
      valuesOf(axes),
      (cell) => ((ghosts?.[cell] ?? 0) & HIDDEN_FLAGS) !== 0,
    );
  }

  /** A surface in space is a field only if one coordinate is its height over the other two. */
  private surface(): Dataset | Volume {
    const { block, base, warn } = this;
    const cells = this.listed();
    for (const fixed of [2, 1, 0]) {
      const plane = planeWithout(block.axes, fixed);
      if (!liesUnfolded(valuesOf(plane), this.split(plane, cells).elements)) continue;
      const height = { ...coordinateOf(block, block.axes[fixed]!), hints: {} };
      warn({
        cause: `The surface is not flat, so it is seen along ${height.name}, which becomes a quantity.`,
        remedy: 'Lengths and areas are those of that view.',
      });
      const seen = {
        ...base,
        quantities: [...base.quantities, height],
        current: base.current || height.name,
      };
      return this.grid(plane, seen) ?? this.mesh(plane, cells, seen);
    }
    warn({
      cause:
        'The cells make a folded surface in space, so only a table of its points and their values is read.',
      remedy: 'Save the volume mesh, or a slice square to an axis.',
    });
    return surfaceTable(block, base);
  }

  private grid(axes: readonly Axis[], base: DatasetBase): Dataset | Volume | undefined {
    const { block } = this;
    const hasHoles = this.ghosts?.some((flags) => flags & HIDDEN_FLAGS);
    if (block.cells.kind !== 'ordered' || axes.length < 2 || hasHoles) return undefined;
    const lines = rectilinear(block.cells.sizes, valuesOf(axes));
    if (!lines) return undefined;
    const arranged = (quantity: Quantity): Quantity => ({
      ...quantity,
      values: lines.arrange(quantity.values, quantity.onCells),
    });
    const [x, y, z] = axes.map((axis) => arranged(coordinateOf(block, axis)));
    const [columns, rows, layers] = lines.sizes as [number, number, number];
    const material = materialOf(block.name, hasDoping(base.quantities)) || base.name;
    const common = {
      ...base,
      quantities: base.quantities.map(arranged),
      x: x!,
      y: y!,
      yDown: false,
      ...(this.isNamed && {
        materials: { names: [material], regions: [base.name], of: newIndices(base.points) },
      }),
    };
    return z
      ? { ...common, kind: 'volume', z, cells: { kind: 'lattice', columns, rows, layers } }
      : { ...common, kind: 'field', cells: { kind: 'grid', columns, rows } };
  }

  private mesh(axes: readonly Axis[], cells: ListedCells, base: DatasetBase): Dataset | Volume {
    const { block } = this;
    const split = this.split(axes, cells);
    this.warnOfLosses(split, axes.length);
    const regions = regionsOf(block, split, base.quantities);
    const mesh = new RegionMesh(
      axes.map((axis) => coordinateOf(block, axis)),
      regions,
    );
    const quantities = base.quantities.map(({ values, ...quantity }) => ({
      ...quantity,
      values: quantity.onCells
        ? mesh.fromElements((region) =>
            Float64Array.from(regions[region]!.sources).map((cell) => values[cell]!),
          )
        : mesh.fromPoints(values),
    }));
    const dataset = mesh.dataset({ ...base, quantities, contacts: contactsOf(block, cells) });
    // A curve without materials would count as a table.
    const isUnnamed = dataset.kind !== 'curve' && !this.isNamed && regions.length === 1;
    return isUnnamed ? { ...dataset, materials: undefined } : dataset;
  }

  private warnOfLosses({ lower, curved, straightened }: Split, dimension: number): void {
    if (lower > 0 && !this.block.electrodes) {
      this.warn({
        cause: `The ${dimension}D mesh is read without its ${count(lower, 'cell')} of a lower dimension.`,
        remedy: 'To see such cells, save them in a file of their own.',
      });
    }
    if (curved > 0) {
      this.warn({
        cause: `In ${count(curved, 'cell')} of higher order, values are taken as linear between the ${straightened > 0 ? 'corners' : 'points'}.`,
        remedy: "For more detail, save the mesh again after ParaView's Tessellate filter.",
      });
    }
  }
}
