import { createMemo, createSignal, For, Match, Show, Switch, type JSX } from 'solid-js';
import type { Dataset } from '../../data/dataset';
import { describe } from '../../data/diagnostics';
import { count } from '../../data/text';
import { describeTags, type Result } from '../../data/values';
import type { Volume } from '../../data/volume';
import { isReady } from '../../engine/entries';
import { exportName } from '../../engine/exports';
import type { Entry } from '../../engine/types';
import { Icon } from '../shell/icon';
import { createLoadedValue } from '../state/loaded-value';
import { DatasetView } from './dataset-view';
import { MOST_ROWS, Rest, ResultNotes, ResultView } from './value-views';

const MOST_MESSAGES = 20;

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

/** What a node gave: its messages, then a dataset or a lone result in detail, or else a line for each item. */
export function OutputView(props: { entries: readonly Entry[] }): JSX.Element {
  const ready = createMemo(() => props.entries.filter(isReady));
  const isSeries = (): boolean => props.entries.length > 1;
  const holdsData = (): boolean => ready()[0]?.summary.quantities !== undefined;
  const [chosen, setChosen] = createSignal(0);
  const shownEntry = () => ready()[Math.min(chosen(), ready().length - 1)];
  const value = createLoadedValue(() =>
    holdsData() || shownEntry()?.summary.kind === 'result' ? shownEntry() : undefined,
  );
  const dataset = (): Dataset | Volume | undefined => {
    const loaded = value();
    return loaded && 'quantities' in loaded ? loaded : undefined;
  };
  const result = (): Result | undefined => {
    const loaded = value();
    return loaded?.kind === 'result' ? loaded : undefined;
  };
  return (
    <>
      <Messages entries={props.entries} />
      <Switch>
        <Match when={holdsData()}>
          <Show when={isSeries()}>
            <select
              class="item"
              aria-label="Item"
              onChange={({ target }) => setChosen(target.selectedIndex)}
            >
              <For each={ready()}>
                {(entry) => (
                  <option selected={entry === shownEntry()}>{describeTags(entry.tags)}</option>
                )}
              </For>
            </select>
          </Show>
          <Show when={dataset()}>
            {(shown) => (
              <DatasetView dataset={shown()} isRead={shownEntry()?.job.file !== undefined} />
            )}
          </Show>
        </Match>
        <Match when={!isSeries() && result()}>{(shown) => <ResultView result={shown()} />}</Match>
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
                {({ tags, summary }, at) => (
                  <tr
                    classList={{ current: at() === chosen() && summary.kind === 'result' }}
                    tabIndex={summary.kind === 'result' ? 0 : undefined}
                    onFocus={() => setChosen(at())}
                  >
                    <td title={describeTags(tags)}>{describeTags(tags) || 'All files'}</td>
                    <td>{summary.line}</td>
                  </tr>
                )}
              </For>
            </tbody>
          </table>
          <Rest total={ready().length} shown={MOST_ROWS} />
          <Show when={result()}>{(shown) => <ResultNotes result={shown()} />}</Show>
        </Match>
      </Switch>
    </>
  );
}
