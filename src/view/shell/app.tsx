import { createEffect, type JSX } from 'solid-js';
import { GraphEditor } from '../editor/graph-editor';
import { Inspector } from '../inspector/inspector';
import { PlotPanel } from '../plots/plot-panel';
import { graphName, isDirty } from '../state/document';
import { DialogHost } from './dialogs';
import { allowFileDrop, handleFileDrop } from './drops';
import { handleShortcut } from './shortcuts';
import { Sidebar } from './sidebar';
import { Splitter } from './splitter';
import { StatusBar } from './status-bar';
import { Toolbar } from './toolbar';

export function App(): JSX.Element {
  createEffect(() => (document.title = `${isDirty() ? '• ' : ''}${graphName()} – Postmini Flow`));
  window.addEventListener('keydown', handleShortcut);
  window.addEventListener('dragover', allowFileDrop);
  window.addEventListener('drop', handleFileDrop);
  window.addEventListener('beforeunload', (event) => isDirty() && event.preventDefault());
  return (
    <>
      <button class="skip" onClick={() => document.querySelector<HTMLElement>('.node')?.focus()}>
        Skip to the graph
      </button>
      <Toolbar />
      <main>
        <Sidebar />
        <div class="workbench">
          <GraphEditor />
          <Splitter axis="y" label="Resize the inspector" />
          <Inspector />
        </div>
        <Splitter axis="x" label="Resize the plots" />
        <PlotPanel />
      </main>
      <StatusBar />
      <DialogHost />
    </>
  );
}
