import { createSignal } from 'solid-js';
import { Problem } from '../../data/diagnostics';
import { disconnect, removeNode } from '../../graph/edits';
import { findNode, wireName, type GraphNode } from '../../graph/graph';
import { edit, graph } from './document';

/** A node's id or a wire's name. */
const [selected, setSelected] = createSignal<string>();

export const isSelected = (name: string): boolean => selected() === name;
export const selectedNode = (): GraphNode | undefined => findNode(graph(), selected() ?? '');

/** Applies what is being typed in a field, which otherwise waits for Enter or a move of the focus. */
function leaveField(): void {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.blur();
}

/** Before saving or exporting, which must not use an old value while a new one is on the screen. */
export function finishTyping(): void {
  leaveField();
  const refused = document.querySelector('.inspector [aria-invalid="true"]');
  if (!refused) return;
  throw new Problem(
    `The text in "${refused.ariaLabel}" has not been accepted.`,
    'Correct it, or press Escape in it.',
  );
}

export function select(name?: string): void {
  if (name !== selected()) leaveField();
  setSelected(name);
}

export function removeSelected(): void {
  const node = selectedNode();
  const wire = graph().wires.find((each) => isSelected(wireName(each)));
  if (node) edit((old) => removeNode(old, node.id));
  else if (wire) edit((old) => disconnect(old, wire));
  document.querySelector<HTMLElement>('.graph-canvas')?.focus();
}
