import { createSignal, For, Match, Show, Switch, type JSX } from 'solid-js';
import type { Dataset, Quantity } from '../../data/dataset';
import type { Volume } from '../../data/volume';
import { RESULTS_FORMAT } from '../../nodes/measure/results-table';
import { Facts, QuantityTable, RowTable } from './value-views';

type Page = 'Ranges' | 'Rows' | 'Facts';

/** Kept from node to node, so that rows can be followed along a chain. */
const [wanted, setWanted] = createSignal<Page>();

const isTable = (data: Dataset | Volume): boolean => data.kind === 'curve' && !data.materials;

const columnsOf = ({ x, quantities }: Dataset | Volume): readonly Quantity[] =>
  quantities.some(({ values }) => values === x.values) ? quantities : [x, ...quantities];

const pagesOf = ({ kind, facts = [] }: Dataset | Volume): Page[] => [
  'Ranges',
  ...(kind === 'curve' ? (['Rows'] as const) : []),
  ...(facts.length > 0 ? (['Facts'] as const) : []),
];

/** A dataset's quantities with their ranges, a curve's rows, or what its file records. */
export function DatasetView(props: { dataset: Dataset | Volume; isRead: boolean }): JSX.Element {
  function page(): Page {
    const { dataset, isRead } = props;
    const rowsFirst = dataset.format === RESULTS_FORMAT || (isRead && isTable(dataset));
    return pagesOf(dataset).find((each) => each === wanted()) ?? (rowsFirst ? 'Rows' : 'Ranges');
  }
  return (
    <>
      <Show when={pagesOf(props.dataset).length > 1}>
        <div class="switch" role="group" aria-label="Show">
          <For each={pagesOf(props.dataset)}>
            {(each) => (
              <button aria-pressed={each === page()} onClick={() => setWanted(each)}>
                {each}
              </button>
            )}
          </For>
        </div>
      </Show>
      <Switch fallback={<QuantityTable dataset={props.dataset} />}>
        <Match when={page() === 'Rows'}>
          <RowTable columns={columnsOf(props.dataset)} />
        </Match>
        <Match when={page() === 'Facts'}>
          <Facts facts={props.dataset.facts ?? []} />
        </Match>
      </Switch>
    </>
  );
}
