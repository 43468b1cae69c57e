import { describe, it } from 'vitest';
import { hasCorpus } from '../../support/files';
import { expectFacts, measuring } from '../circuit/support';
import { corpusReader, fromDisk } from '../through-reader';

/** HSPICE prints four digits. */
const DIGITS = 5e-4;

describe.skipIf(!hasCorpus)("HSPICE's own measurements", () => {
  it("agree for an inverter's delays", () => {
    const file = 'hspice/inv_2013.tr0';
    // The measurement's delay of 1 ns holds for both of its signals.
    const second = async (quantity, edge) => {
      const { value } = await fromDisk(corpusReader(file), [
        'find',
        { quantity, value: 0.35, edge },
      ]);
      return value.values.filter((time) => time > 1e-9)[1];
    };
    const delay = async (input, output) =>
      (await second('v(z)', output)) - (await second('v(y)', input));
    return expectFacts(file, [
      [delay('rising', 'falling'), DIGITS],
      [delay('falling', 'rising'), DIGITS],
    ]);
  });

  it("agree for an amplifier's unity-gain frequency", () => {
    const file = 'hspice/opamp_gain.ac0';
    return expectFacts(file, [[measuring(corpusReader(file)).when('VDB(vx)', 0), DIGITS]]);
  });
});
