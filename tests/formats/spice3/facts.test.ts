import { describe, it } from 'vitest';
import { hasCorpus } from '../../support/files';
import { expectFacts, measuring } from '../circuit/support';
import { corpusReader } from '../through-reader';

const DIGITS = 2e-6;
/** ngspice integrates by a higher-order rule than the trapezoid. */
const RULE = 2e-3;
const on = (file, dataset) => measuring(corpusReader(file, { dataset }));

describe.skipIf(!hasCorpus)("ngspice's own measurements of raw files", () => {
  it.each(['spice3/rc_step.raw', 'spice3/rc_step_ascii.raw'])('agree for %s', (file) => {
    const { when, integral, at } = on(file);
    return expectFacts(file, [
      [when('v(out)', 0.5, 'rising'), DIGITS],
      [when('out', 0.9, 'rising'), DIGITS],
      [integral('i(v1)', { from: 0, to: 6e-3 }), RULE],
      [at('V(out)', 1.1e-3), DIGITS],
    ]);
  });

  it('agree for a filter', () => {
    const file = 'spice3/rlc_ac.raw';
    const { when, extreme, at } = on(file);
    return expectFacts(file, [
      [when('VDB(out)', -3.0103, 'falling'), DIGITS],
      [extreme('dB(out)', 'max'), DIGITS],
      [at('dB(v(out))', 1e4), DIGITS],
      [at('VP(out)*pi/180', 1e4), DIGITS],
    ]);
  });

  it('agree for an inverter', async () => {
    const file = 'spice3/inverter_multi.raw';
    const { when, integral } = on(file, 3);
    const delay = async (input, output) =>
      (await when('v(out)', 1.65, output)) - (await when('v(in)', 1.65, input));
    await expectFacts(file, [
      [on(file, 2).when('v(out)', 1.65), DIGITS],
      [when('v(out)', 1.65, 'falling'), DIGITS],
      [delay('rising', 'falling'), DIGITS],
      [delay('falling', 'rising'), DIGITS],
      [integral('i(vdd)', { from: 0, to: 1e-8 }), RULE],
    ]);
  });

  it('agree for one curve of a family', () => {
    const file = 'spice3/mos_iv_nested.raw';
    return expectFacts(file, [[on(file, 5).at('i(vm)', 2), DIGITS]]);
  });

  it('agree for the total noise, which ngspice integrates on logarithmic scales', () => {
    const file = 'spice3/amp_noise.raw';
    const total = on(file, 1).integral('onoise_spectrum^2').then(Math.sqrt);
    return expectFacts(file, [[total, 0.01]]);
  });
});
