import { createSignal } from 'solid-js';
import { render } from 'solid-js/web';
import { NodeCard } from './node-card';
import type { Rete } from './rete';
import { WireView, type LooseEnds } from './wire-view';

interface Mounted {
  readonly dispose: () => void;
  readonly update?: (ends: LooseEnds) => void;
}

/** Rete has no Solid renderer of its own: each element that it hands out becomes a Solid root. */
export function renderWithSolid(rete: Rete): void {
  const mounted = new Map<HTMLElement, Mounted>();
  rete.area.addPipe((signal) => {
    if (signal.type === 'unmount') {
      const root = mounted.get(signal.data.element);
      mounted.delete(signal.data.element);
      root?.dispose();
    } else if (signal.type === 'render' && signal.data.type !== 'socket') {
      const { data } = signal;
      const known = mounted.get(data.element);
      if (data.type === 'node') {
        if (!known)
          mounted.set(data.element, {
            dispose: render(() => <NodeCard id={data.payload.id} rete={rete} />, data.element),
          });
      } else if (known) {
        // The wire being dragged is sent again at each move.
        known.update?.(data);
      } else {
        const [ends, update] = createSignal<LooseEnds>(data);
        const dispose = render(
          () => <WireView wire={data.payload} loose={ends()} rete={rete} />,
          data.element,
        );
        mounted.set(data.element, { dispose, update });
      }
    }
    return signal;
  });
}
