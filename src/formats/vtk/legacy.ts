import type { Problem, Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { cellCount, NO_CELLS, pointCount, type Block, type Triple } from '../blocks/block';
import { VELA } from '../blocks/writers';
import { warnOfOpenEnd } from '../text/cut-short';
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
import { LegacyArrays } from './legacy-arrays';
import { LegacySource } from './legacy-source';

const KINDS = [
  'UNSTRUCTURED_GRID',
  'POLYDATA',
  'STRUCTURED_GRID',
  'RECTILINEAR_GRID',
  'STRUCTURED_POINTS',
];
const POLY_LISTS = ['VERTICES', 'LINES', 'POLYGONS', 'TRIANGLE_STRIPS'];
const LINE_LISTS = ['X_COORDINATES', 'Y_COORDINATES', 'Z_COORDINATES'];

export const readLegacy = (bytes: Uint8Array, warn: Warn): Block =>
  new LegacyReader(bytes, warn).read();

class LegacyReader {
  private readonly source: LegacySource;
  private readonly data: LegacyArrays;
  private kind = '';
  /** The sections of the geometry, by keyword. */
  private readonly numbers = new Map<string, Float64Array>();
  private readonly lists = new Map<string, CellList>();
  private dimensions: Triple | undefined;

  constructor(
    bytes: Uint8Array,
    private readonly warn: Warn,
  ) {
    this.source = new LegacySource(bytes);
    this.data = new LegacyArrays(this.source, warn);
  }

  read(): Block {
    const { source, data } = this;
    const title = this.readHeader();
    while (source.next()) {
      const keyword = source.text().toUpperCase();
      if (!this.readSection(keyword) && !data.read(keyword))
        throw source.unexpected('a keyword such as POINT_DATA or SCALARS');
    }
    this.warnOfEarlyEnd();
    const block = {
      name: '',
      ...this.geometry(),
      arrays: data.arrays,
      active: data.active,
      facts: title ? [{ name: 'Title', value: title, unit: '' }] : [],
      tags: {},
      writer: /^Vela\b/.test(title) ? VELA : undefined,
    };
    return withFieldData(block, data.ofDataset);
  }

  private warnOfEarlyEnd(): void {
    const { source } = this;
    const doubt = (cause: string): void =>
      this.warn({ ...source.place, cause, remedy: 'Check that its writer has finished.' });
    if (!this.isOrdered && this.lists.size === 0 && !this.data.section)
      doubt('The file ends after its points, with no cells or values.');
    else if (source.endsInMetadata)
      doubt('The file ends in METADATA, so later arrays may be missing.');
    else if (!source.binary) warnOfOpenEnd(source, this.warn);
  }

  private readHeader(): string {
    const { source } = this;
    source.word('the version');
    source.restOfLine();
    const second = source.restOfLine();
    const isEncoding = (word: string): boolean => /^(ASCII|BINARY)$/i.test(word);
    const third = source.word('ASCII or BINARY');
    const lacksTitle = isEncoding(second) && !isEncoding(third);
    if (lacksTitle) source.back();
    else if (!isEncoding(third)) throw source.unexpected('ASCII or BINARY');
    if (source.word('DATASET').toUpperCase() !== 'DATASET') throw source.unexpected('DATASET');
    this.kind = source.word('the kind of dataset').toUpperCase();
    if (!KINDS.includes(this.kind)) {
      throw source.fault(
        `A dataset of the kind ${quote(this.kind)} cannot be read.`,
        `The kinds that can are ${KINDS.join(', ')}.`,
      );
    }
    source.binary = /^BINARY$/i.test(lacksTitle ? second : third);
    return lacksTitle ? '' : second;
  }

  /** False if the keyword is not one of the geometry's, nor begins the data of points or cells. */
  private readSection(keyword: string): boolean {
    const { source, numbers } = this;
    const amount = (): number => source.whole(`the count after ${keyword}`);
    const typed = (length: number): Float64Array =>
      source.values(length, source.word(`the type after ${keyword}`), keyword);
    if (keyword === 'POINT_DATA' || keyword === 'CELL_DATA') this.beginData(keyword, amount());
    else if (this.data.section) return false;
    else if (keyword === 'POINTS') numbers.set(keyword, typed(3 * amount()));
    else if (LINE_LISTS.includes(keyword)) numbers.set(keyword, typed(amount()));
    else if (keyword === 'CELL_TYPES')
      numbers.set(keyword, source.values(amount(), 'int', keyword));
    else if (keyword === 'CELLS' || POLY_LISTS.includes(keyword))
      this.lists.set(keyword, this.readList(keyword, amount(), amount()));
    else if (keyword === 'DIMENSIONS') {
      const size = (): number => source.whole('a dimension', 1);
      this.dimensions = [size(), size(), size()];
    } else if (/^(ORIGIN|SPACING|ASPECT_RATIO)$/.test(keyword))
      numbers.set(keyword === 'ORIGIN' ? keyword : 'SPACING', source.numbers(3, keyword));
    else if (keyword === 'DIRECTION') numbers.set(keyword, source.numbers(9, keyword));
    else return false;
    return true;
  }

  private readList(keyword: string, cells: number, size: number): CellList {
    const { source } = this;
    const typed = (length: number) => source.values(length, source.word('a type'), keyword);
    if (source.takes('OFFSETS')) {
      const ends = typed(cells).subarray(1);
      if (!source.takes('CONNECTIVITY')) throw source.fault('CONNECTIVITY must follow OFFSETS.');
      return { ends, points: typed(size) };
    }
    const { start } = source;
    const counted = source.values(size, 'int', keyword);
    const misfit = (): Problem => {
      source.start = start;
      return source.fault(
        `The numbers after ${keyword} do not make ${count(cells, 'cell')}.`,
        'The second count must be the number of cells plus all of their points.',
      );
    };
    if (cells > size) throw misfit();
    const [ends, points] = [new Float64Array(cells), new Float64Array(size - cells)];
    let filled = 0;
    for (let cell = 0; cell < cells; cell++) {
      const length = counted[filled + cell]!;
      if (!(Number.isInteger(length) && length >= 0 && filled + length <= points.length))
        throw misfit();
      for (const end = filled + length; filled < end; filled++)
        points[filled] = counted[filled + cell + 1]!;
      ends[cell] = filled;
    }
    if (filled < points.length) throw misfit();
    return { ends, points };
  }

  private beginData(keyword: string, rows: number): void {
    const onCells = keyword === 'CELL_DATA';
    const needed = onCells ? this.cellCount() : this.pointCount();
    if (rows !== needed) {
      throw this.source.fault(
        `${keyword} is for ${count(rows, onCells ? 'cell' : 'point')}, but the mesh has ${needed}.`,
      );
    }
    this.data.section = { onCells, rows };
  }

  private get isOrdered(): boolean {
    return /^(STRUCTURED|RECTILINEAR)/.test(this.kind);
  }

  private needed<T>(keyword: string, section: T | undefined): T {
    if (section !== undefined) return section;
    throw this.source.fault(
      `The ${this.kind} has no ${keyword}.`,
      'Let its writer finish, or copy it again.',
    );
  }

  private sizes(): Triple {
    return this.needed('DIMENSIONS', this.dimensions);
  }

  private section(keyword: string, length?: number): Float64Array {
    const values = this.needed(keyword, this.numbers.get(keyword));
    if (length === undefined || values.length === length) return values;
    throw this.source.fault(
      `${keyword} has ${count(values.length, 'number')}, but the mesh needs ${length}.`,
    );
  }

  private pointCount(): number {
    return this.isOrdered ? pointCount(this.sizes()) : this.section('POINTS').length / 3;
  }

  private cellCount(): number {
    if (this.isOrdered) return cellCount(this.sizes());
    const keywords = this.kind === 'POLYDATA' ? POLY_LISTS : ['CELLS'];
    return keywords.reduce((sum, keyword) => sum + (this.lists.get(keyword)?.ends.length ?? 0), 0);
  }

  private geometry(): Pick<Block, 'axes' | 'cells'> {
    const { kind, lists, numbers } = this;
    const points = () => listedPoints(this.section('POINTS', 3 * this.pointCount()));
    if (kind === 'POLYDATA')
      return { axes: points(), cells: polyCells(POLY_LISTS.map((keyword) => lists.get(keyword))) };
    if (!this.isOrdered) {
      const list = lists.get('CELLS');
      const types = list && this.section('CELL_TYPES', list.ends.length);
      return {
        axes: points(),
        cells: list && types ? { kind: 'listed', ...list, types } : NO_CELLS,
      };
    }
    const sizes = this.sizes();
    const cells = { kind: 'ordered', sizes } as const;
    if (kind === 'STRUCTURED_GRID') return { axes: points(), cells };
    checkGridSize(sizes, this.data.arrays);
    if (kind === 'RECTILINEAR_GRID')
      return {
        axes: crossings(LINE_LISTS.map((keyword, axis) => this.section(keyword, sizes[axis]))),
        cells,
      };
    const axes = imagePoints({
      sizes,
      first: [0, 0, 0],
      origin: numbers.get('ORIGIN') ?? [0, 0, 0],
      spacing: numbers.get('SPACING') ?? [1, 1, 1],
      direction: [...(numbers.get('DIRECTION') ?? IDENTITY)],
    });
    return { axes, cells };
  }
}
