import { findNode } from '../../graph/graph';
import { isDocument } from '../../pmi/file-name';
import { isReader, openPaths, swapFiles } from '../actions/open';
import { receiveFiles } from '../actions/receive';
import { nodeIdAt } from '../editor/placement';
import { graph } from '../state/document';
import { attempt } from '../state/notices';
import { DRAGGED_PATH } from './dragging';

function readerUnder({ target }: DragEvent): string | undefined {
  const node = findNode(graph(), nodeIdAt(target) ?? '');
  return isReader(node) ? node.id : undefined;
}

export function allowFileDrop(event: DragEvent): void {
  const types = event.dataTransfer?.types ?? [];
  if (types.includes('Files') || types.includes(DRAGGED_PATH)) event.preventDefault();
}

/** A file dropped on a reader replaces its file; anywhere else it is opened. */
export function handleFileDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  const path = event.dataTransfer?.getData(DRAGGED_PATH);
  const reader = readerUnder(event);
  if (files.length === 0 && !path) return;
  event.preventDefault();
  if (!path) void attempt(() => receiveFiles(files, reader));
  else if (reader && !isDocument(path)) void attempt(() => swapFiles(reader, [path]));
  // A drag that ends where it began was a slip of the hand.
  else if (!(event.target as Element).closest('.sidebar')) void attempt(() => openPaths([path]));
}
