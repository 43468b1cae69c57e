import type { Curve } from '../../data/dataset';
import { matchQuantity } from '../../data/names';
import { setParams } from '../../graph/edits';
import { nodeNamed } from '../../graph/graph';
import type { Chain } from '../chain';

const inExpression = (name: string): string =>
  /^[a-z_]\w+$|^[vi]\(\w+\)$/i.test(name) ? name : `"${name.replaceAll('"', '""')}"`;

/** Turns a table, on the chain's last node, into the curves that its reader suggests. */
export function addSweeps(chain: Chain, { suggested = {}, x }: Curve): void {
  const { against = x.name, family } = suggested;
  if (against !== x.name) {
    // A reader's x column must be in all of its datasets, so after a Pick an expression sets it.
    if (nodeNamed(chain.graph, chain.last!).type === 'reader')
      chain.graph = setParams(chain.graph, chain.last!, { against });
    else chain.add('swept', 'expression', { xExpression: inExpression(against) });
  }
  if (family) chain.add('family', 'split-sweep', family === true ? {} : { by: family });
}

/** For a line plot's setting. Empty means the current quantity. */
export function suggestedQuantities({ suggested, current }: Curve): string | undefined {
  const names = suggested?.quantities?.join(', ');
  return names === current ? undefined : names;
}

/** The two expressions of a Bode plot, if the first quantity worth seeing is complex. */
export function bodeOf(curve: Curve): { gain: string; phase: string } | undefined {
  const signal = matchQuantity(curve.quantities, curve.suggested?.quantities?.[0] ?? curve.current);
  if (!signal?.parts) return undefined;
  const name = inExpression(signal.name);
  return { gain: `dB(${name})`, phase: `phase(${name})` };
}
