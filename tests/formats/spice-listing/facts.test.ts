import { describe, it } from 'vitest';
import { hasCorpus } from '../../support/files';
import { expectFacts, measuring } from '../circuit/support';
import { corpusReader } from '../through-reader';

/** The listing rounds each value to six digits. */
const DIGITS = 1e-5;
/** ngspice integrates by a higher-order rule than the trapezoid. */
const RULE = 2e-3;

describe.skipIf(!hasCorpus)("ngspice's own measurements of listings", () => {
  it('agree for a step response', () => {
    const file = 'spice-listing/ngspice_rc_tran.out';
    const { when, integral } = measuring(corpusReader(file));
    return expectFacts(file, [
      [when('out', 0.5, 'rising'), DIGITS],
      [integral('I(v1)', { from: 0, to: 6e-3 }), RULE],
    ]);
  });

  it("agree for an amplifier's swing", async () => {
    const file = 'spice-listing/ngspice_amp_split.out';
    const { extreme } = measuring(corpusReader(file));
    const span = { from: 1e-4, to: 2e-4 };
    const swing = (await extreme('v(c)', 'max', span)) - (await extreme('v(c)', 'min', span));
    await expectFacts(file, [[swing, DIGITS]]);
  });
});
