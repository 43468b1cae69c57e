import { For, Show, type JSX } from 'solid-js';
import { describe, type Diagnostic } from '../../data/diagnostics';
import { ask } from './dialogs';
import { Icon } from './icon';

/** A data file that is taken for a .pmi has an error on every line. */
const MOST_LINES = 200;

export interface ReportLine extends Diagnostic {
  readonly level: 'error' | 'warning';
  /** The label of a button that mends it. */
  readonly action?: string;
}

export const linesOf = (level: ReportLine['level'], all: readonly Diagnostic[]): ReportLine[] =>
  [...new Map(all.map((each) => [describe(each), each])).values()].map((each) => ({
    ...each,
    level,
  }));

export function ReportLines<Line extends ReportLine>(props: {
  lines: readonly Line[];
  onAction?: (line: Line) => void;
}): JSX.Element {
  return (
    <For each={props.lines}>
      {(line) => (
        <li class={`message ${line.level}`}>
          <Icon name={line.level} />
          <div>
            <Show when={line.file ?? line.place}>
              <strong>{[line.file, line.place].filter(Boolean).join(', ')}</strong>
            </Show>
            <p>{line.cause}</p>
            <Show when={line.remedy}>
              <p class="hint">{line.remedy}</p>
            </Show>
          </div>
          <Show when={line.action}>
            <button onClick={() => props.onAction?.(line)}>{line.action}</button>
          </Show>
        </li>
      )}
    </For>
  );
}

/** Every message of one action, where the status bar could show only one. Resolves to the line acted on. */
export const showReport = <Line extends ReportLine>(
  title: string,
  summary: string,
  lines: readonly Line[],
): Promise<Line | undefined> =>
  ask<Line>(title, (answer) => (
    <div class="report">
      <p>{summary}</p>
      <ul>
        <ReportLines lines={lines.slice(0, MOST_LINES)} onAction={answer} />
        <Show when={lines.length > MOST_LINES}>
          <li class="hint">And {lines.length - MOST_LINES} more.</li>
        </Show>
      </ul>
      <footer>
        <button class="primary" autofocus onClick={() => answer()}>
          Close
        </button>
      </footer>
    </div>
  ));
