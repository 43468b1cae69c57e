import type { Fact } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { regionFact } from '../sentaurus/names';
import type { Piece } from '../sentaurus/quantities';
import type { Contents, Structure } from '../sentaurus/structure';
import { cornersOf } from './elements';
import type { Grid, GridRegion } from './grid';
import { settingOf, type Settings, type Syntax } from './syntax';

export const OTHER_GRID = 'Name the grid that it was computed on under "Read with" (--with FILE).';
const UNUSED = -1;

/** Where each vertex or element stands among those that have values. */
interface Ranks {
  readonly of: Int32Array;
  readonly used: number;
}

/** Reads the Data block of a dataset file, and shares its values out among the grid's regions. */
export class DatasetReader {
  private readonly pieces: Piece[] = [];
  private readonly facts: Fact[] = [];
  private readonly leftOut = new Set<string>();
  private readonly ranks = new Map<string, Ranks>();

  constructor(
    private readonly syntax: Syntax,
    private readonly grid: Grid,
    private readonly structure: Structure,
    private readonly warn: Warn,
  ) {}

  read(): Contents {
    const { syntax, pieces, facts, leftOut } = this;
    syntax.entries('the Data block', { Dataset: (name) => this.readDataset(name) });
    syntax.finish();
    return { pieces, facts, leftOut };
  }

  private readDataset(name: string): void {
    const { syntax } = this;
    const what = `the values of ${name}`;
    let values: Float64Array | undefined;
    const settings = syntax.entries(`dataset "${name}"`, {
      Values(argument) {
        values = syntax.numbers(syntax.countIn(argument, what), what);
        syntax.expect('}');
      },
    });
    if (!values) throw syntax.fault(`Dataset "${name}" has no values.`);
    const location = settingOf(settings, 'location') || 'vertex';
    const regions = this.validityOf(name, settings);
    if (location === 'vertex' || location === 'element')
      this.share(name, settings, regions, values);
    else if (location === 'region' && values.length === regions.length)
      regions.forEach((region, at) => this.facts.push(regionFact(region.name, name, values![at]!)));
    else this.leftOut.add(name);
  }

  private validityOf(name: string, settings: Settings): readonly GridRegion[] {
    const { regions } = this.grid;
    const valid = settings.get('validity')?.map((wanted) => {
      const region = regions.find((each) => each.name === wanted);
      if (region) return region;
      throw this.syntax.fault(
        `${name} is given in region "${wanted}", which the grid does not have.`,
        OTHER_GRID,
      );
    });
    return valid ?? regions;
  }

  private share(
    name: string,
    settings: Settings,
    regions: readonly GridRegion[],
    values: Float64Array,
  ): void {
    const { structure, syntax } = this;
    const onCells = settingOf(settings, 'location') === 'element';
    const components = Number(settingOf(settings, 'dimension') || 1);
    if (!Number.isInteger(components) || components < 1 || components > 9)
      throw syntax.fault(`The dimension of ${name} is not a whole number from 1 to 9.`);
    const bulks = regions.map((region) => this.bulkOf(region)).filter((bulk) => bulk >= 0);
    if (bulks.length === 0) return void this.leftOut.add(name);

    const { of: rankOf, used } = this.ranksOf(regions, onCells);
    if (values.length !== used * components) {
      throw syntax.fault(
        `${name} has ${count(values.length, 'number')}, but its regions need ${count(used * components, 'number')}.`,
        OTHER_GRID,
      );
    }
    if (onCells && !isAscending(regions.flatMap(({ elements }) => [...elements]))) {
      this.warn({
        cause: `${name} is taken to be stored by ascending element number, which no real file has confirmed.`,
        remedy: 'Compare it with Sentaurus Visual, or save it on vertices.',
      });
    }
    const vector = settingOf(settings, 'type') === 'vector' && components <= 3;
    const bare = vector ? name.replace(/-Vector$/, '') : name;
    const kind = settingOf(settings, 'function') || bare;
    for (const region of new Set(bulks)) {
      const items = onCells ? structure.bulks[region]!.sources : structure.pointsOf(region);
      const valueAt = (index: number, component: number): number =>
        values[rankOf[items[index]!]! * components + component]!;
      this.pieces.push({
        name: bare,
        kind,
        unit: '',
        onCells,
        vector,
        components,
        region,
        valueAt,
      });
    }
  }

  private bulkOf({ name }: GridRegion): number {
    return this.structure.bulks.findIndex((bulk) => bulk.name === name);
  }

  /** Values come in ascending number over all the regions together, and once where they share a vertex. */
  private ranksOf(regions: readonly GridRegion[], onCells: boolean): Ranks {
    const { grid } = this;
    const key = JSON.stringify([onCells, regions.map(({ name }) => name)]);
    const known = this.ranks.get(key);
    if (known) return known;
    const of = new Int32Array(onCells ? grid.shapes.length : grid.axes[0]!.length).fill(UNUSED);
    const use = (items: Iterable<number>): void => {
      for (const item of items) of[item] = 0;
    };
    for (const region of regions) {
      const bulk = this.bulkOf(region);
      if (onCells) use(region.elements);
      else if (bulk >= 0) use(this.structure.pointsOf(bulk));
      else for (const element of region.elements) use(cornersOf(grid, element));
    }
    let used = 0;
    for (let item = 0; item < of.length; item++) if (of[item] !== UNUSED) of[item] = used++;
    this.ranks.set(key, { of, used });
    return { of, used };
  }
}

const isAscending = (numbers: readonly number[]): boolean =>
  numbers.every((number, at) => at === 0 || number > numbers[at - 1]!);
