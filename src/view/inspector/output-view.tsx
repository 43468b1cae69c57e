import { createMemo, For, Match, Show, Switch, type JSX } from 'solid-js';
import { rangeOf } from '../../data/columns';
import type { Dataset, Quantity } from '../../data/dataset';
import { describe } from '../../data/diagnostics';
import { count, shortNumber, withUnit } from '../../data/text';
import { displayUnit } from '../../data/units';
import { describeTags, type Result } from '../../data/values';
import { isReady } from '../../engine/entries';
import { exportName } from '../../engine/exports';
import type { Entry } from '../../engine/types';
import { Icon } from '../shell/icon';
import { createLoadedValue } from '../state/loaded-value';

const MOST_MESSAGES = 20;
const MOST_ROWS = 200;

const Rest = (props: { total: number; shown: number }) => (
  <Show when={props.total > props.shown}>
    <p class="hint">and {props.total - props.shown} more</p>
  </Show>
);

function Messages(props: { entries: readonly Entry[] }): JSX.Element {
  const texts = (pick: (entry: Entry) => string[]): string[] => [
    ...new Set(props.entries.flatMap(pick)),
  ];
  const errors = () => texts((entry) => (entry.status === 'failed' ? [describe(entry.error)] : []));
  const warnings = () =>
    texts((entry) =>
      entry.status === 'blocked'
        ? [`${describeTags(entry.tags) || 'The input'} stopped with an error at "${entry.origin}".`]
        : entry.warnings.map(describe),
    );
  const List = (list: { level: 'error' | 'warning'; texts: readonly string[] }) => (
    <>
      <For each={list.texts.slice(0, MOST_MESSAGES)}>
        {(text) => (
          <p class={`message ${list.level}`}>
            <Icon name={list.level} />
            <span>{text}</span>
          </p>
        )}
      </For>
      <Rest total={list.texts.length} shown={MOST_MESSAGES} />
    </>
  );
  return (
    <>
      <List level="error" texts={errors()} />
      <List level="warning" texts={warnings()} />
    </>
  );
}

function QuantityTable(props: { dataset: Dataset }): JSX.Element {
  const rows = (): Quantity[] => {
    const { dataset } = props;
    const coordinates = dataset.kind === 'field' ? [dataset.x, dataset.y] : [dataset.x];
    const current = dataset.quantities.filter(({ name }) => name === dataset.current);
    return [...new Set([...coordinates, ...current, ...dataset.quantities])];
  };
  return (
    <table>
      <thead>
        <tr>
          <th>Quantity</th>
          <th>Min</th>
          <th>Max</th>
          <th>Unit</th>
        </tr>
      </thead>
      <tbody>
        <For each={rows().slice(0, MOST_ROWS)}>
          {({ name, unit, values }) => {
            const range = rangeOf(values);
            return (
              <tr classList={{ current: name === props.dataset.current }}>
                <td title={name}>{name}</td>
                <td>{shortNumber(range?.min ?? NaN, 3)}</td>
                <td>{shortNumber(range?.max ?? NaN, 3)}</td>
                <td>{displayUnit(unit)}</td>
              </tr>
            );
          }}
        </For>
      </tbody>
    </table>
  );
}

const ResultView = (props: { result: Result }) => (
  <>
    <p class="hint">{props.result.name}</p>
    <For
      each={props.result.values.slice(0, MOST_ROWS)}
      fallback={<p class="figure-number">None found</p>}
    >
      {(value) => (
        <p class="figure-number">
          {withUnit(value, props.result.unit, 7 + (props.result.extraDigits ?? 0))}
        </p>
      )}
    </For>
    <Rest total={props.result.values.length} shown={MOST_ROWS} />
  </>
);

/** What a node gave: its messages, then its one value in detail or a line for each of a series. */
export function OutputView(props: { entries: readonly Entry[] }): JSX.Element {
  const ready = createMemo(() => props.entries.filter(isReady));
  const value = createLoadedValue(() => (props.entries.length === 1 ? ready()[0] : undefined));
  const dataset = (): Dataset | undefined => {
    const loaded = value();
    return loaded?.kind === 'curve' || loaded?.kind === 'field' ? loaded : undefined;
  };
  const result = (): Result | undefined => {
    const loaded = value();
    return loaded?.kind === 'result' ? loaded : undefined;
  };
  return (
    <>
      <Messages entries={props.entries} />
      <Switch>
        <Match when={dataset()}>{(shown) => <QuantityTable dataset={shown()} />}</Match>
        <Match when={result()}>{(shown) => <ResultView result={shown()} />}</Match>
        <Match when={ready()[0]?.summary.kind === 'file'}>
          <p class="hint">Export writes {count(ready().length, 'file')}:</p>
          <For each={ready().slice(0, MOST_ROWS).map(exportName(props.entries))}>
            {(name) => <p>{name}</p>}
          </For>
          <Rest total={ready().length} shown={MOST_ROWS} />
        </Match>
        <Match when={ready().length > 0}>
          <table>
            <tbody>
              <For each={ready().slice(0, MOST_ROWS)}>
                {({ tags, summary }) => (
                  <tr>
                    <td title={describeTags(tags)}>{describeTags(tags) || 'All files'}</td>
                    <td>{summary.line}</td>
                  </tr>
                )}
              </For>
            </tbody>
          </table>
          <Rest total={ready().length} shown={MOST_ROWS} />
        </Match>
      </Switch>
    </>
  );
}
