import { createMemo, Show, type JSX } from 'solid-js';
import { count } from '../../data/text';
import { isCutOff } from '../files/server';
import { graph } from '../state/document';
import { isBusy, statusOf } from '../state/evaluation';
import { reportOn } from '../state/node-report';
import { notice, setNotice } from '../state/notices';
import { select } from '../state/selection';
import { Icon, IconButton } from './icon';

function Tally(props: { level: 'error' | 'warning' }): JSX.Element {
  const ids = createMemo(() =>
    graph()
      .nodes.map(({ id }) => id)
      .filter((id) => reportOn(statusOf(id).entries()).level === props.level),
  );
  let next = 0;
  return (
    <Show when={ids().length > 0}>
      <button
        class={`quiet ${props.level}`}
        title="Go to the node"
        onClick={() => select(ids()[next++ % ids().length])}
      >
        <Icon name={props.level} />
        {count(ids().length, props.level)}
      </button>
    </Show>
  );
}

function progress(): string {
  for (const { id } of graph().nodes) {
    const state = statusOf(id).state();
    if (state.status === 'pending' && state.total > 1)
      return `Computing ${state.done} of ${state.total}…`;
  }
  return 'Computing…';
}

export const StatusBar = (): JSX.Element => (
  <footer class="status-bar" classList={{ failed: notice()?.level === 'error' }}>
    <span
      class="activity"
      data-busy={isBusy()}
      classList={{ error: isCutOff() }}
      title={
        isCutOff() ? 'Changes to files go unnoticed until postmini is started again.' : undefined
      }
    >
      {isBusy() ? progress() : isCutOff() ? 'Server not running' : 'Up to date'}
    </span>
    <p role={notice()?.level === 'error' ? 'alert' : 'status'}>{notice()?.text}</p>
    <Show when={notice()?.level === 'error'}>
      <IconButton icon="close" label="Dismiss" onClick={() => setNotice()} />
    </Show>
    <Tally level="error" />
    <Tally level="warning" />
  </footer>
);
