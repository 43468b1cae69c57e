import type { ValueKind } from '../../data/values';
import { isReady } from '../../engine/entries';
import { kindsGivenBy } from '../../graph/wiring';
import { CATALOGUE } from '../../nodes/catalogue';
import { graph } from '../state/document';
import { statusOf } from '../state/evaluation';

/** What a node gave when it last ran, or failing that, what it could give. */
export function kindsOnWire(id: string): readonly ValueKind[] {
  const given = new Set(
    statusOf(id)
      .entries()
      .filter(isReady)
      .map(({ summary }) => summary.kind),
  );
  return given.size > 0 ? [...given] : (kindsGivenBy(graph(), CATALOGUE, id) ?? []);
}
