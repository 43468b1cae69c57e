import type { Curve, Dataset, Quantity } from '../../data/dataset';
import type { Lineage } from '../../graph/lineage';
import { sampleRows } from '../../math/sample';
import { sortRows } from '../../math/sort';
import { chainOf } from './chain';
import type { Subkeys } from './draft';

const quiet = (): void => {};

/** What a `.pmi` does to a curve's rows: it thins them before any factor, and sorts them last. */
export interface RowSteps {
  readonly subkeys: Subkeys;
  before(data: Dataset): Dataset;
  after(data: Dataset, columns: readonly Quantity[]): readonly Quantity[];
}

/** The nearest that SAMPLE_FREQ and SORT come to a chain's Sample and Sort nodes. */
export function rowStepsOf(end: Lineage, isTable: boolean): RowSteps {
  const chain = chainOf(end);
  const every = Number(chain.find(({ type }) => type === 'sample')?.params.every ?? 1);
  const sorts = chain.some(({ type }) => type === 'sort');
  return {
    subkeys: { SAMPLE_FREQ: every > 1 && every, SORT: sorts },
    before: (data) =>
      every > 1 ? sampleRows(data as Curve, { skip: 0, every, edges: !isTable }, quiet) : data,
    after(data, columns) {
      if (!sorts) return columns;
      const [x, y] = columns as [Quantity, Quantity];
      const curve = { ...(data as Curve), x, quantities: [y], current: y.name };
      const sorted = sortRows(curve, x, false, quiet);
      return [sorted.x, sorted.quantities[0]!];
    },
  };
}
