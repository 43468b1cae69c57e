import { For, Show, type JSX } from 'solid-js';
import { rangeOf } from '../../data/columns';
import type { Dataset, Fact, Quantity } from '../../data/dataset';
import { bareName, headingOf } from '../../data/names';
import { shortNumber, withUnit } from '../../data/text';
import { displayUnit } from '../../data/units';
import type { Result } from '../../data/values';
import { coordinatesOf, type Volume } from '../../data/volume';

export const MOST_ROWS = 200;

export const Rest = (props: { total: number; shown: number; what?: string }) => (
  <Show when={props.total > props.shown}>
    <p class="hint">
      and {props.total - props.shown} more {props.what}
    </p>
  </Show>
);

export function QuantityTable(props: { dataset: Dataset | Volume }): JSX.Element {
  const rows = (): Quantity[] => {
    const { dataset } = props;

    const current = dataset.quantities.filter(({ name }) => name === dataset.current);
    return [...new Set([...coordinatesOf(dataset), ...current, ...dataset.quantities])];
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

export const Facts = (props: { facts: readonly Fact[] }) => (
  <For each={props.facts.slice(0, MOST_ROWS)}>
    {({ name, value, unit }) => (
      <p class="hint">
        {name}: {value} {displayUnit(unit)}
      </p>
    )}
  </For>
);

const MOST_COLUMNS = 30;
const MOST_CELLS = 1500;

export function RowTable(props: { columns: readonly Quantity[] }): JSX.Element {
  const columns = () => props.columns.slice(0, MOST_COLUMNS);
  const total = (): number => props.columns[0]!.values.length;
  const shown = (): number =>
    Math.min(total(), MOST_ROWS, Math.floor(MOST_CELLS / columns().length));
  return (
    <>
      <table class="rows">
        <thead>
          <tr>
            <For each={columns()}>
              {(column) => (
                <th title={column.label}>
                  {headingOf(bareName(column), displayUnit(column.unit))}
                </th>
              )}
            </For>
          </tr>
        </thead>
        <tbody>
          <For each={Array.from({ length: shown() }, (_, row) => row)}>
            {(row) => (
              <tr>
                <For each={columns()}>
                  {({ values, categories }) => (
                    <td>{categories?.[values[row]! - 1] ?? shortNumber(values[row]!, 7)}</td>
                  )}
                </For>
              </tr>
            )}
          </For>
        </tbody>
      </table>
      <Rest total={total()} shown={shown()} what="rows" />
      <Rest total={props.columns.length} shown={MOST_COLUMNS} what="columns" />
    </>
  );
}

export const ResultView = (props: { result: Result }) => (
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
    <ResultNotes result={props.result} />
  </>
);

export const ResultNotes = (props: { result: Result }) => (
  <>
    <For each={props.result.at}>
      {({ name, value, unit }) => (
        <p>
          at {name} = {withUnit(value, unit, 7)}
        </p>
      )}
    </For>
    <p>{props.result.absent}</p>
    <p class="hint method">{props.result.method}</p>
  </>
);
