import { AreaExtensions } from 'rete-area-plugin';
import { createEffect, createMemo, on, onCleanup, onMount, Show, type JSX } from 'solid-js';
import { moveNode } from '../../graph/edits';
import { DRAGGED_NODE } from '../shell/dragging';
import { IconButton } from '../shell/icon';
import { arrivals, edit, graph } from '../state/document';
import { showError } from '../state/notices';
import { isSelected, select, selectedNode } from '../state/selection';
import { mirrorGraph } from './mirror';
import { NODE_SIZE, placeNode } from './placement';
import { renderWithSolid } from './renderer';
import { createRete, type Rete } from './rete';
import { fitNodes, revealNode, zoomAboutCentre, ZOOM_LIMITS } from './viewport';
import { abandonPull, wiringFlow } from './wiring-flow';

/** A press that moves less than this is a click. */
const CLICK_SLACK = 4;

function focusNode({ area }: Rete, id: string): void {
  area.nodeViews
    .get(id)
    ?.element.querySelector<HTMLElement>('.node')
    ?.focus({ preventScroll: true });
}

/** Turns what Rete reports of the pointer into selections and edits. */
function followGestures(rete: Rete, isPressed: { now: boolean }): void {
  const { area } = rete;
  let pressedAt: PointerEvent | undefined;
  area.addPipe((signal) => {
    if (signal.type === 'nodepicked') {
      isPressed.now = true;
      select(signal.data.id);
      // Rete brings the node to the front by moving its element, which drops the focus.
      setTimeout(() => isSelected(signal.data.id) && focusNode(rete, signal.data.id));
    } else if (signal.type === 'nodedragged') {
      isPressed.now = false;
      const { id } = signal.data;
      const position = area.nodeViews.get(id)?.position;
      if (position) edit((old) => moveNode(old, id, position));
    } else if (signal.type === 'pointerdown') {
      pressedAt = signal.data.event;
    } else if (signal.type === 'pointerup') {
      const { clientX, clientY } = signal.data.event;
      if (
        pressedAt &&
        Math.hypot(clientX - pressedAt.clientX, clientY - pressedAt.clientY) < CLICK_SLACK
      )
        select();
      pressedAt = undefined;
    } else if (signal.type === 'zoom' && signal.data.source === 'dblclick') {
      return undefined;
    }
    return signal;
  });
}

export function GraphEditor(): JSX.Element {
  const canvas = (<div class="graph-canvas" tabIndex={-1} />) as HTMLElement;
  const rete = createRete(canvas);
  const isPressed = { now: false };
  renderWithSolid(rete);
  followGestures(rete, isPressed);
  rete.connections.addPreset(() => wiringFlow);
  AreaExtensions.restrictor(rete.area, { scaling: ZOOM_LIMITS });
  onCleanup(() => rete.area.destroy());

  // Rete's changes are asynchronous, so each waits for the one before.
  let queue = Promise.resolve();
  const enqueue = (work: () => Promise<void>): void =>
    void (queue = queue.then(work).catch(showError));
  const fit = (): void => enqueue(() => fitNodes(rete, graph().nodes));
  createEffect(on(graph, () => enqueue(() => mirrorGraph(rete, graph()))));
  createEffect(on(arrivals, fit));
  createEffect(
    on(
      createMemo(() => selectedNode()?.id),
      () => {
        const node = selectedNode();
        if (!node || isPressed.now) return;
        enqueue(() => revealNode(rete, node, graph().nodes));
        // A node added from the list takes the focus, so that Enter leads on to its settings.
        if (document.activeElement?.closest('.sidebar'))
          enqueue(async () => focusNode(rete, node.id));
      },
    ),
  );
  onMount(() =>
    window.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      abandonPull();
      rete.connections.drop();
    }),
  );

  function dropNode(event: DragEvent): void {
    const type = event.dataTransfer?.getData(DRAGGED_NODE);
    if (!type) return;
    event.preventDefault();
    rete.area.area.setPointerFrom(event);
    const { x, y } = rete.area.area.pointer;
    placeNode(type, { x: x - NODE_SIZE.x / 2, y: y - NODE_SIZE.y / 2 });
  }

  return (
    <section
      class="graph-editor"
      aria-label="Graph"
      onDragOver={(event) =>
        event.dataTransfer?.types.includes(DRAGGED_NODE) && event.preventDefault()
      }
      onDrop={dropNode}
    >
      {canvas}
      <Show when={graph().nodes.length === 0}>
        <p class="empty">Drop a data file here, or add a node from the list.</p>
      </Show>
      <div class="view-tools">
        <IconButton
          icon="minus"
          label="Zoom out"
          onClick={() => enqueue(() => zoomAboutCentre(rete, 0.8))}
        />
        <IconButton
          icon="plus"
          label="Zoom in"
          onClick={() => enqueue(() => zoomAboutCentre(rete, 1.25))}
        />
        <IconButton icon="fit" label="Show all nodes" onClick={fit} />
      </div>
    </section>
  );
}
