import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { example, fixture } from '../../support/files';
import { expectNear, measuring } from '../circuit/support';
import { read } from '../support';

/** The fixture holds the lines that ngspice printed for the deck's meas commands. */
async function expectPrinted(deck, ours) {
  const printed = [
    ...readFileSync(fixture(`ngspice/${deck}.meas`), 'utf8').matchAll(/^(\w+) += +(\S+)/gm),
  ];
  expect(Object.keys(ours)).toEqual(printed.map(([, name]) => name));
  for (const [, name, value] of printed) {
    const [measured, tolerance = 2e-6] = ours[name];
    expectNear(await measured, Number(value), tolerance);
  }
}

describe('the ngspice examples', () => {
  it("give ngspice's own crossings, delay and charge", async () => {
    const { when, integral, extreme } = measuring({ path: example('ngspice/inverter.raw') });
    const [rise, fall] = [await when('in', 0.9, 'rising'), await when('out', 0.9, 'falling')];
    await expectPrinted('inverter', {
      input_rises: [rise],
      output_falls: [fall],
      output_rises: [when('V(out)', 0.9, 'rising')],
      fall_delay: [fall - rise],
      // ngspice integrates by a higher-order rule than the trapezoid.
      charge: [integral('I(vdd)'), 2e-3],
      peak_current: [extreme('vdd#branch', 'min')],
    });
  });

  it("give ngspice's own gain, band edges and phase", () => {
    const { when, extreme, at } = measuring({ path: example('ngspice/amplifier.raw') });
    return expectPrinted('amplifier', {
      peak_gain: [extreme('dB(out)', 'max')],
      low_edge: [when('VDB(out)', 30, 'rising')],
      high_edge: [when('dB(V(out))', 30, 'falling')],
      phase_at_100k: [at('VP(out)*pi/180', 1e5)],
    });
  });

  it('suggest the output first, and no supply', () => {
    const { dataset } = read(readFileSync(example('ngspice/inverter.raw')));
    expect(dataset.suggested.quantities).toEqual(['v(out)', 'v(in)']);
  });
});
