import type { Warn } from '../../data/diagnostics';
import {
  cellCount,
  NO_CELLS,
  pointCount,
  type Axis,
  type Block,
  type ListedCells,
  type Triple,
} from '../blocks/block';
import { quote } from '../text/lines';
import {
  checkGridSize,
  crossings,
  IDENTITY,
  imagePoints,
  listedPoints,
  polyCells,
  withFieldData,
  type CellList,
} from './geometry';
import { childNamed, childrenNamed, type Element, type XmlFile } from './xml';
import { XmlArrays } from './xml-arrays';

const KINDS = ['UnstructuredGrid', 'PolyData', 'StructuredGrid', 'RectilinearGrid', 'ImageData'];
const POLY_LISTS = ['Verts', 'Lines', 'Polys', 'Strips'];

/** A block for each piece of the file's dataset. */
export function readXml(xml: XmlFile, warn: Warn): Block[] {
  const dataset = xml.root.children.find(({ name }) => KINDS.includes(name));
  if (!dataset) {
    throw xml.fault(
      xml.root,
      `The file holds no dataset that can be read: its type is ${quote(xml.root.attributes.get('type') ?? '')}.`,
      `The types that can are ${KINDS.join(', ')}, and collections of them.`,
    );
  }
  const arrays = new XmlArrays(xml, warn);
  const ofDataset = arrays.dataArrays(childNamed(dataset, 'FieldData'));
  return childrenNamed(dataset, 'Piece').map((piece) =>
    withFieldData(new PieceReader(xml, arrays, dataset, piece).read(), ofDataset),
  );
}

class PieceReader {
  constructor(
    private readonly xml: XmlFile,
    private readonly arrays: XmlArrays,
    private readonly dataset: Element,
    private readonly piece: Element,
  ) {}

  read(): Block {
    const isListed = /^(UnstructuredGrid|PolyData)$/.test(this.dataset.name);
    const active = childNamed(this.piece, 'PointData')?.attributes.get('Scalars');
    return {
      name: '',
      facts: [],
      tags: {},
      active,
      ...(isListed ? this.listed() : this.ordered()),
    };
  }

  private data(points: number, cells: number): Block['arrays'] {
    const of = (name: string, rows: number) =>
      childrenNamed(this.piece, name).flatMap((parent) => this.arrays.dataArrays(parent, rows));
    return [...of('PointData', points), ...of('CellData', cells)];
  }

  private listed(): Pick<Block, 'axes' | 'cells' | 'arrays'> {
    const points = this.xml.whole(this.piece, 'NumberOfPoints');
    const cells =
      this.dataset.name === 'PolyData'
        ? polyCells(POLY_LISTS.map((name) => this.cellList(name)))
        : this.typedCells();
    return { axes: this.points(points), cells, arrays: this.data(points, cells.types.length) };
  }

  private ordered(): Pick<Block, 'axes' | 'cells' | 'arrays'> {
    const { xml, dataset, piece } = this;
    const extent = xml.numbers(piece, 'Extent', 6);
    if (!extent.every(Number.isInteger)) throw xml.fault(piece, 'An extent must be whole numbers.');
    const sizeOf = (axis: number): number => extent[2 * axis + 1]! - extent[2 * axis]! + 1;
    const sizes: Triple = [sizeOf(0), sizeOf(1), sizeOf(2)];
    // VTK writes an empty piece as an extent that runs backwards.
    if (sizes.some((size) => size < 1))
      return { axes: this.points(0), cells: NO_CELLS, arrays: [] };
    const cells = { kind: 'ordered', sizes } as const;
    const arrays = this.data(pointCount(sizes), cellCount(sizes));
    if (dataset.name === 'StructuredGrid')
      return { axes: this.points(pointCount(sizes)), cells, arrays };
    checkGridSize(sizes, arrays);
    const axes =
      dataset.name === 'RectilinearGrid'
        ? crossings(
            sizes.map((size, axis) => this.arrays.required(this.array('Coordinates', axis), size)),
          )
        : imagePoints({
            sizes,
            first: extent.filter((_, at) => at % 2 === 0),
            origin: xml.numbers(dataset, 'Origin', 3, [0, 0, 0]),
            spacing: xml.numbers(dataset, 'Spacing', 3, [1, 1, 1]),
            direction: xml.numbers(dataset, 'Direction', 9, IDENTITY),
          });
    return { axes, cells, arrays };
  }

  /** An array of the geometry, by its name or by its place among the others. */
  private array(parent: string, which: string | number): Element {
    const all = childrenNamed(childNamed(this.piece, parent), 'DataArray');
    const found =
      typeof which === 'number'
        ? all[which]
        : all.find(({ attributes }) => attributes.get('Name')?.toLowerCase() === which);
    if (found) return found;
    const what = typeof which === 'number' ? `array ${which + 1}` : `array "${which}"`;
    throw this.xml.fault(this.piece, `The piece has no ${what} in <${parent}>.`);
  }

  private points(amount: number): Axis[] {
    if (amount === 0) return listedPoints(new Float64Array());
    return listedPoints(this.arrays.required(this.array('Points', 0), 3 * amount));
  }

  private typedCells(): ListedCells {
    const list = this.cellList('Cells');
    if (!list) return NO_CELLS;
    const types = this.arrays.required(this.array('Cells', 'types'), list.ends.length);
    return { kind: 'listed', ...list, types };
  }

  private cellList(name: string): CellList | undefined {
    const amount = this.xml.whole(this.piece, `NumberOf${name}`, 0);
    if (amount === 0) return undefined;
    const ends = this.arrays.required(this.array(name, 'offsets'), amount);
    return { ends, points: this.arrays.required(this.array(name, 'connectivity'), ends.at(-1)!) };
  }
}
