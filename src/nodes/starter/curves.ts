import type { Curve } from '../../data/dataset';
import { matchQuantity } from '../../data/names';
import { conversionFactor } from '../../data/units';
import { setParams } from '../../graph/edits';
import { nodeNamed } from '../../graph/graph';
import type { Params } from '../../graph/params';
import type { Chain } from '../chain';

const inExpression = (name: string): string =>
  /^[a-z_]\w+$|^[vi]\(\w+\)$/i.test(name) ? name : `"${name.replaceAll('"', '""')}"`;

/** The reader's settings that give a table the shape that its file calls for, if it is not one curve. */
export function suggestedShape({ suggested = {}, current, quantities }: Curve): Params | undefined {
  if (suggested.steps) return { steps: true };
  if (suggested.coordinates === 3) return { volume: true };
  if (suggested.coordinates !== 2) return undefined;
  return { xyz: true, z: current === quantities[2]?.name ? undefined : current };
}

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

/** The two expressions of a Bode plot, if the first quantity worth seeing is a frequency response. */
export function bodeOf(curve: Curve): { gain: string; phase: string } | undefined {
  const signal = matchQuantity(curve.quantities, curve.suggested?.quantities?.[0] ?? curve.current);
  if (!signal?.parts || conversionFactor(curve.x.unit, 'Hz') === undefined) return undefined;
  const name = inExpression(signal.name);
  return { gain: `dB(${name})`, phase: `phase(${name})` };
}
