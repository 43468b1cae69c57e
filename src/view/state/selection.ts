import { createSignal } from 'solid-js';
import { disconnect, removeNode } from '../../graph/edits';
import { findNode, wireName, type GraphNode } from '../../graph/graph';
import { edit, graph } from './document';

/** A node's id or a wire's name. */
const [selected, setSelected] = createSignal<string>();

export const isSelected = (name: string): boolean => selected() === name;
export const selectedNode = (): GraphNode | undefined => findNode(graph(), selected() ?? '');

/** Applies what is being typed in a field, which otherwise waits for Enter or a move of the focus. */
export function finishTyping(): void {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.blur();
}

export function select(name?: string): void {
  if (name !== selected()) finishTyping();
  setSelected(name);
}

export function removeSelected(): void {
  const node = selectedNode();
  const wire = graph().wires.find((each) => isSelected(wireName(each)));
  if (node) edit((old) => removeNode(old, node.id));
  else if (wire) edit((old) => disconnect(old, wire));
}
