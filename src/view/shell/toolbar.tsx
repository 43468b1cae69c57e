import { Show, type JSX } from 'solid-js';
import { exportFiles, isExporting } from '../actions/export';
import { saveGraph, saveGraphAs } from '../actions/save';
import logo from '../logo.svg';
import { editSettings } from '../settings/settings-panel';
import {
  canRedo,
  canUndo,
  graphFile,
  graphName,
  isDirty,
  redoEdit,
  undoEdit,
} from '../state/document';
import { attempt } from '../state/notices';
import { Icon, type IconName } from './icon';
import { browse, chooseExample } from './pickers';

const Tool = (props: {
  label: string;
  icon?: IconName;
  keys?: string;
  disabled?: boolean;
  main?: boolean;
  action: () => unknown;
}) => (
  <button
    class={props.main ? 'primary' : 'quiet'}
    title={props.keys}
    disabled={props.disabled}
    onClick={() => void attempt(props.action)}
  >
    <Show when={props.icon}>{(icon) => <Icon name={icon()} />}</Show>
    {props.label}
  </button>
);

export const Toolbar = (): JSX.Element => (
  <header class="toolbar">
    <h1>
      <img src={logo} alt="" />
      Postmini Flow
    </h1>
    <Tool label="Open" icon="open" keys="Ctrl+O" action={() => browse()} />
    <Tool label="Save" icon="save" keys="Ctrl+S" action={saveGraph} />
    <Tool label="Save as" keys="Ctrl+Shift+S" action={saveGraphAs} />
    <Tool label="Examples" icon="examples" action={chooseExample} />
    <hr />
    <Tool label="Undo" icon="undo" keys="Ctrl+Z" disabled={!canUndo()} action={undoEdit} />
    <Tool label="Redo" icon="redo" keys="Ctrl+Shift+Z" disabled={!canRedo()} action={redoEdit} />
    <p class="graph-name" title={graphFile().path}>
      {graphName()}
      <Show when={isDirty()}>
        <small>edited</small>
      </Show>
    </p>
    <Tool label="Settings" icon="settings" action={editSettings} />
    <Tool
      label="Export"
      icon="export"
      keys="Ctrl+E"
      main
      disabled={isExporting()}
      action={() => exportFiles()}
    />
  </header>
);
