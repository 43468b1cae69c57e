import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import type { DataArray } from '../blocks/block';
import type { LegacySource } from './legacy-source';

const MOST_COMPONENTS = 4096;

/** Sections headed `KEYWORD name type`, with their numbers of components. */
const FIXED_COMPONENTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    VECTORS: 3,
    NORMALS: 3,
    TENSORS: 9,
    TENSORS6: 6,
    GLOBAL_IDS: 1,
    PEDIGREE_IDS: 1,
    EDGE_FLAGS: 1,
  }),
);

const NEXT_SECTION = /^(POINT_DATA|CELL_DATA|SCALARS|VECTORS|NORMALS|TENSORS|FIELD)$/i;

/** Collects the arrays of points, of cells and of the whole dataset. */
export class LegacyArrays {
  readonly arrays: DataArray[] = [];
  readonly ofDataset: DataArray[] = [];
  active: string | undefined;
  /** The section that is being read, once one has begun. */
  section: { readonly onCells: boolean; readonly rows: number } | undefined;

  constructor(
    private readonly source: LegacySource,
    private readonly warn: Warn,
  ) {}

  /** False if the keyword begins no array. */
  read(keyword: string): boolean {
    const { source, section } = this;
    if (keyword === 'FIELD') return (this.readField(), true);
    const fixed = FIXED_COMPONENTS.get(keyword);
    const isKnown = /^(SCALARS|COLOR_SCALARS|TEXTURE_COORDINATES|LOOKUP_TABLE)$/.test(keyword);
    if (!section || !(fixed || isKnown)) return false;
    const name = source.name(`the name after ${keyword}`);
    const colours = source.binary ? 'unsigned_char' : 'float';
    if (fixed) this.add(name, fixed, section.rows, source.word(`the type of ${name}`));
    else if (keyword === 'SCALARS') this.readScalars(name, section.rows);
    else if (keyword === 'LOOKUP_TABLE')
      source.values(4 * source.whole('the number of colours'), colours, 'a colour table');
    else {
      const components = this.components(name);
      const type = keyword === 'COLOR_SCALARS' ? colours : source.word(`the type of ${name}`);
      this.add(name, components, section.rows, type);
    }
    return true;
  }

  private components(name: string): number {
    return this.source.whole(`the number of components of ${name}`, 1, MOST_COMPONENTS);
  }

  private readScalars(name: string, rows: number): void {
    const { source } = this;
    const type = source.word(`the type of ${name}`);
    const { end } = source;
    const hasCount = /^\d/.test(source.restOfLine());
    source.end = end;
    const components = hasCount ? this.components(name) : 1;
    if (source.takes('LOOKUP_TABLE')) source.word('the name of the colour table');
    this.active ??= name;
    this.add(name, components, rows, type);
  }

  private readField(): void {
    const { source } = this;
    source.word('the name of the field');
    for (let left = source.whole('the number of arrays'); left > 0; left--) {
      const name = source.name('the name of an array');
      if (name === 'NULL_ARRAY') continue;
      const [components, rows] = [this.components(name), source.whole(`the length of ${name}`)];
      this.add(name, components, rows, source.word(`the type of ${name}`));
    }
  }

  private add(name: string, components: number, rows: number, type: string): void {
    const { source, section } = this;
    const leaveOut = (why: string): void =>
      this.warn({ ...source.place, cause: `The array ${name} ${why}, so it is left out.` });
    if (/^(utf8_)?string$/i.test(type)) {
      leaveOut('holds text');
      return source.skipStrings(rows * components, name);
    }
    if (rows > 0 && this.sectionFollows()) return leaveOut('is declared but has no values');
    const values = source.values(rows * components, type, `the values of ${name}`);
    const array = { name, components, values, onCells: section?.onCells ?? false };
    if (section?.rows === rows) this.arrays.push(array);
    else if (!section || rows === 1) this.ofDataset.push(array);
    else leaveOut(`has ${count(rows, 'value')} instead of ${section.rows}`);
  }

  private sectionFollows(): boolean {
    const { source } = this;
    const { start, end } = source;
    const follows =
      source.next() && source.end - source.start < 16 && NEXT_SECTION.test(source.text());
    [source.start, source.end] = [start, end];
    return follows;
  }
}
