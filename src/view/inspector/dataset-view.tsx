import { createSignal, Show, type JSX } from 'solid-js';
import type { Dataset, Quantity } from '../../data/dataset';
import type { Volume } from '../../data/volume';
import { RESULTS_FORMAT } from '../../nodes/measure/results-table';
import { Facts, QuantityTable, RowTable } from './value-views';

/** Kept from node to node, so that rows can be followed along a chain. */
const [wantsRows, setWantsRows] = createSignal<boolean>();

const isTable = (data: Dataset | Volume): boolean => data.kind === 'curve' && !data.materials;

const columnsOf = ({ x, quantities }: Dataset | Volume): readonly Quantity[] =>
  quantities.some(({ values }) => values === x.values) ? quantities : [x, ...quantities];

/** A dataset's quantities with their ranges, or a curve's rows, and what its file records. */
export function DatasetView(props: { dataset: Dataset | Volume; isRead: boolean }): JSX.Element {
  const showsRows = (): boolean =>
    props.dataset.kind === 'curve' &&
    (wantsRows() ??
      (props.dataset.format === RESULTS_FORMAT || (props.isRead && isTable(props.dataset))));
  return (
    <>
      <Show when={props.dataset.kind === 'curve'}>
        <div class="switch" role="group" aria-label="Show">
          <button aria-pressed={!showsRows()} onClick={() => setWantsRows(false)}>
            Ranges
          </button>
          <button aria-pressed={showsRows()} onClick={() => setWantsRows(true)}>
            Rows
          </button>
        </div>
      </Show>
      <Show when={showsRows()} fallback={<QuantityTable dataset={props.dataset} />}>
        <RowTable columns={columnsOf(props.dataset)} />
      </Show>
      <Facts facts={props.dataset.facts ?? []} />
    </>
  );
}
