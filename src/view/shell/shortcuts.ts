import { exportFiles } from '../actions/export';
import { saveGraph, saveGraphAs } from '../actions/save';
import { redoEdit, undoEdit } from '../state/document';
import { attempt } from '../state/notices';
import { removeSelected } from '../state/selection';
import { browse } from './pickers';

const ANYWHERE = new Map<string, () => unknown>([
  ['ctrl+s', saveGraph],
  ['ctrl+shift+s', saveGraphAs],
  ['ctrl+o', () => browse()],
  ['ctrl+e', () => exportFiles()],
]);

const HISTORY = new Map<string, () => unknown>([
  ['ctrl+z', undoEdit],
  ['ctrl+shift+z', redoEdit],
  ['ctrl+y', redoEdit],
]);

export function handleShortcut(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (target.closest('dialog')) return;
  const keys = [
    (event.ctrlKey || event.metaKey) && 'ctrl',
    event.shiftKey && 'shift',
    event.key?.toLowerCase(),
  ]
    .filter(Boolean)
    .join('+');
  // A field with text that is not applied yet keeps its own undo.
  const typing = target.matches('[data-typing="true"]');
  const removes = /^(delete|backspace)$/.test(keys) && target.matches('body, .graph-editor *');
  const action =
    ANYWHERE.get(keys) ??
    (typing ? undefined : HISTORY.get(keys)) ??
    (removes ? removeSelected : undefined);
  if (!action) return;
  event.preventDefault();
  void attempt(action);
}
