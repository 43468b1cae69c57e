import { describe, expect, test } from 'vitest';
import { onOff } from '../../../src/nodes/device/on-off';
import { swing } from '../../../src/nodes/device/swing';
import { threshold } from '../../../src/nodes/device/threshold';
import { transconductance } from '../../../src/nodes/device/transconductance';
import { spaced } from '../../support/meshes';
import { randomFrom } from '../../support/random-meshes';
import { evaluate } from '../evaluate';
import { csv, expectAbsent, expectWithin, idVg, measure, mosfet, table } from './models';

const GATES = spaced(-0.3, 1.5, 180);
const { current, gateAt } = mosfet();
const NMOS = idVg(GATES, current);
const FALLING_GM = idVg(GATES, mosfet({ theta: 0.3 }).current);

/** The slope of this current is a bell of height 1e-4 at 0.8 V, and its tangent there hits 0.6 V. */
const sigmoid = (vg) => 2e-5 * (1 + Math.tanh((vg - 0.8) / 0.2));

describe.each([
  ['n', 'up', 1],
  ['n', 'down', -1],
  ['p', 'up', -1],
  ['p', 'down', -1],
  ['p', 'down', 1],
])('%s-channel, swept %s, with currents of sign %i', (channel, direction, sign) => {
  const polarity = channel === 'n' ? 1 : -1;
  const sweepOf = (drives, model) => {
    const gates = drives.map((drive) => drive * polarity);
    gates.sort((a, b) => (direction === 'up' ? a - b : b - a));
    return idVg(gates, (vg) => sign * model(vg * polarity));
  };

  test('seeded devices on uneven steps give back their threshold and swing', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const random = randomFrom(seed);
      const made = {
        vt: 0.3 + 0.4 * random(),
        swing: 62 + 50 * random(),
        beta: 1e-4 + 4e-4 * random(),
      };
      const model = mosfet(made);
      const drives = spaced(-0.4, 2, 240).map((drive) => drive + 0.008 * random());
      const curve = sweepOf(drives, model.current);
      const byCurrent = measure(threshold, {}, curve);
      expect(byCurrent.value).toBeCloseTo(polarity * model.gateAt(1e-7), 4);
      expect(byCurrent.result.method).toContain(`${channel}-channel`);
      expect(measure(threshold, { method: 'max-gm' }, curve).value).toBeCloseTo(
        polarity * made.vt,
        6,
      );
      const steepest = measure(swing, {}, curve);
      expectWithin(steepest.value, made.swing, 1e-5);
      const window = measure(swing, { method: 'window', from: 1e-11, to: 1e-9 }, curve);
      expectWithin(window.value, 500 * (model.gateAt(1e-9) - model.gateAt(1e-11)), 1e-5);
      expect(byCurrent.warnings + steepest.warnings + window.warnings).toBe('');
    }
  });

  test('peak gm, its place and its intercept are those of the closed form', () => {
    const curve = sweepOf(GATES, sigmoid);
    const { result, value, warnings } = measure(transconductance, {}, curve);
    expectWithin(value, 1e-4, 1e-3);
    expect([result.unit, result.at[0].name, warnings]).toEqual(['S', 'Vg', '']);
    expect(result.at[0].value).toBeCloseTo(0.8 * polarity, 12);
    expectWithin(result.construction.points[0].y, sign * 2e-5, 1e-9);
    const corrected = measure(
      threshold,
      { method: 'max-gm', halfDrain: true, vd: 0.1 * polarity },
      curve,
    );
    expect(corrected.value).toBeCloseTo(0.55 * polarity, 3);
    expect(corrected.result.method).toContain(`less Vd/2 for Vd = ${0.1 * polarity} V`);
  });

  test('Ion and Ioff are magnitudes, between samples too', () => {
    const { named } = measure(
      onOff,
      { on: 1.205 * polarity, off: 0.005 * polarity },
      sweepOf(GATES, current),
    );
    expectWithin(named.ion.values[0], current(1.205), 1e-6);
    expectWithin(named.ioff.values[0], current(0.005), 1e-6);
    expectWithin(named.ratio.values[0], current(1.205) / current(0.005), 1e-6);
    expect([named.ion.unit, named.ratio.unit]).toEqual(['A', '1']);
  });
});

describe('threshold', () => {
  test('the current is scaled by W/L, and by 1/L for a current per width', () => {
    expect(measure(threshold, { current: 1e-9, width: 10, length: 0.5 }, NMOS).value).toBeCloseTo(
      gateAt(2e-8),
      4,
    );
    const perWidth = table(['Vg', 'V', GATES], ['Id', 'A/um', GATES.map(current)]);
    expect(
      measure(threshold, { current: 1e-9, width: 10, length: 0.5 }, perWidth).value,
    ).toBeCloseTo(gateAt(2e-9), 4);
  });

  test('the root of a square law gives its threshold', () => {
    const saturated = idVg(GATES, (vg) => 1e-4 * Math.max(vg - 0.437, 0) ** 2);
    const { value, warnings } = measure(threshold, { method: 'sqrt' }, saturated);
    expect(value).toBeCloseTo(0.437, 10);
    expect(warnings).toBe('');
  });

  test('the correction takes the bias from a column, and is refused without one', () => {
    const settings = { method: 'max-gm', halfDrain: true };
    const biased = table(
      ['Vg', 'V', GATES],
      ['Id', 'A', GATES.map(sigmoid)],
      ['Vds', 'mV', GATES.map(() => 50)],
    );
    expect(measure(threshold, settings, biased).value).toBeCloseTo(0.575, 3);
    expect(() => measure(threshold, settings, NMOS)).toThrow('needs the drain bias');
    expect(measure(threshold, { ...settings, vd: 1 }, biased).warnings).toContain('saturated');
  });

  test('a current that is never reached, or never left, gives no value', () => {
    expectAbsent(measure(threshold, { current: 1 }, NMOS).result, 'never rises to 1 A');
    expectAbsent(measure(threshold, { current: 1e-30 }, NMOS).result, 'never below');
  });

  test('leakage that rises again in the off state is not taken for the threshold', () => {
    const leaky = idVg(GATES, (vg) => current(vg) + 1e-6 * 10 ** (-(vg + 0.3) / 0.06));
    expect(measure(threshold, {}, leaky).value).toBeCloseTo(gateAt(1e-7), 4);
    expectWithin(measure(swing, {}, leaky).value, 80, 2e-3);
  });

  test('a device that conducts at both ends asks for its type, and follows it', () => {
    const ambipolar = idVg(spaced(-1.5, 1.4, 290), (vg) => current(vg) + current(-vg));
    expect(measure(threshold, {}, ambipolar).warnings).toContain('both ends');
    expect(measure(threshold, { channel: 'n' }, ambipolar).value).toBeCloseTo(gateAt(1e-7), 4);
    expect(measure(threshold, { channel: 'p' }, ambipolar).value).toBeCloseTo(-gateAt(1e-7), 4);
  });
});

describe('swing', () => {
  test.each([0.005, 0.02, 0.05])(
    'a noise floor that flips sign moves it by under a hundredth at %f V steps',
    (step) => {
      for (let seed = 1; seed <= 40; seed++) {
        const random = randomFrom(seed);
        const gates = spaced(-0.5, 1.5, 2 / step);
        const noisy = idVg(gates, (vg) => current(vg) + 1e-13 * (2 * random() - 1));
        expectWithin(measure(swing, {}, noisy).value, 80, 0.01);
        const rectified = idVg(gates, (vg) => Math.abs(current(vg) + 1e-13 * (2 * random() - 1)));
        expectWithin(measure(swing, {}, rectified).value, 80, 0.01);
      }
    },
  );

  test('steady leakage of the other sign does not pass for a steep slope', () => {
    expectWithin(
      measure(
        swing,
        {},
        idVg(GATES, (vg) => current(vg) - 1e-12),
      ).value,
      80,
      0.005,
    );
  });

  test('a sweep that starts above the straight part, and a window in the noise, are doubtful', () => {
    expect(measure(swing, {}, idVg(spaced(0.45, 1.5, 105), current)).warnings).toContain(
      'still steepening',
    );
    const leaky = idVg(GATES, (vg) => current(vg) - 1e-12);
    expect(measure(swing, { method: 'window', from: 2e-12, to: 1e-9 }, leaky).warnings).toContain(
      'near the floor',
    );
  });

  test('a floor that never rebounds is still left out, and a kink at the foot is doubtful', () => {
    const gates = spaced(-0.4, 1.5, 19);
    const withFoot = (foot) => idVg(gates, (vg, at) => foot[at] ?? current(vg));
    expectWithin(measure(swing, {}, withFoot([4e-14, 5e-14, 4.5e-14, 4e-14])).value, 80, 1e-3);
    expect(measure(swing, {}, withFoot([1e-18, 1.5e-17, 3e-16, 2e-14])).warnings).toContain(
      'doubtful',
    );
  });

  test('less than a decade gives no value', () => {
    expectAbsent(measure(swing, {}, idVg(spaced(1, 1.5, 10), current)).result, 'whole decade');
    expect(() => measure(swing, { method: 'window', from: 1e-9 }, NMOS)).toThrow('two different');
  });
});

describe('doubts', () => {
  test('a gm peak at the edge of the sweep says so, and one inside does not', () => {
    const short = idVg(spaced(0, 0.7, 70), sigmoid);
    expect(measure(transconductance, {}, short).warnings).toContain('edge of the sweep');
    expect(measure(threshold, { method: 'max-gm' }, short).warnings).toContain('edge of the sweep');
    expect(measure(transconductance, {}, FALLING_GM).warnings).toBe('');
  });

  test('one bad sample that makes the gm peak is named as a glitch', () => {
    const glitch = idVg(GATES, (vg, at) => sigmoid(vg) * (at === 160 ? 1.2 : 1));
    expect(measure(transconductance, {}, glitch).warnings).toContain('glitch');
  });

  test('a gate voltage outside the sweep gives no current and no ratio', () => {
    const { named } = measure(onOff, { off: -1 }, NMOS);
    expect(named.ion.values).toEqual([current(1.5)]);
    expectAbsent(named.ioff, 'outside the sweep');
    expectAbsent(named.ratio, 'outside the sweep');
  });

  test('an off current that flows backward is flagged, and one of zero has no ratio', () => {
    const reversed = measure(
      onOff,
      { off: -0.3 },
      idVg(GATES, (vg) => current(vg) - 1e-12),
    );
    expectWithin(reversed.named.ioff.values[0], 1e-12, 1e-3);
    expect(reversed.warnings).toContain('flows backward');
    expectAbsent(
      measure(
        onOff,
        {},
        idVg([0, 1], (vg) => vg),
      ).named.ratio,
      'zero',
    );
  });
});

describe('awkward tables', () => {
  test('millivolts and microamperes are converted', () => {
    const scaled = table(
      ['Vg', 'mV', GATES.map((vg) => vg * 1e3)],
      ['Id', 'uA', GATES.map((vg) => current(vg) * 1e6)],
    );
    expect(measure(threshold, {}, scaled).value).toBeCloseTo(gateAt(1e-7) * 1e3, 1);
    expectWithin(measure(swing, {}, scaled).value, 80, 1e-5);
    expectWithin(measure(transconductance, {}, scaled).value, 1e-4, 1e-6);
    expectWithin(measure(onOff, { on: 1 }, scaled).value, current(1) * 1e6, 1e-9);
  });

  test('missing rows are skipped with a warning, and repeated rows change nothing', () => {
    const holed = measure(
      threshold,
      {},
      idVg(GATES, (vg, at) => (at % 7 === 3 ? NaN : current(vg))),
    );
    expect(holed.value).toBeCloseTo(gateAt(1e-7), 4);
    expect(holed.warnings).toContain('Skipped 26 rows');
    const doubled = measure(
      transconductance,
      {},
      idVg(
        GATES.flatMap((vg) => [vg, vg]),
        sigmoid,
      ),
    );
    expectWithin(doubled.value, 1e-4, 1e-3);
    expect(doubled.warnings).toBe('');
  });

  test.each([
    [
      [0, 0, 0, 1, 2, 2],
      [0, 0.5, 1, 5, 9, 20],
    ],
    [
      [2, 2, 2, 1, 0, 0],
      [0, 4, 9, 5, 1, 3],
    ],
  ])('a drain ramp before or after the sweep is left out', (gates, currents) => {
    const { named, warnings } = measure(
      onOff,
      {},
      idVg(gates, (_, at) => currents[at]),
    );
    expect([...named.ion.values, ...named.ioff.values]).toEqual([9, 1]);
    expect(warnings).toContain('differing readings');
  });

  test('each way of a double sweep has its own threshold', () => {
    const loop = idVg([...GATES, ...GATES.toReversed()], (vg, at) =>
      current(at > 180 ? vg - 0.1 : vg),
    );
    const { items, warnings } = measure(threshold, {}, loop);
    expect(items.map(({ tags }) => tags.direction)).toEqual(['rising', 'falling']);
    expect(items[0].value.values[0]).toBeCloseTo(gateAt(1e-7), 4);
    expect(items[1].value.values[0]).toBeCloseTo(gateAt(1e-7) + 0.1, 4);
    expect(warnings).toContain('2 sweeps');
  });

  test('a family gives a result for each sweep, and is refused if its rows are interleaved', () => {
    const family = idVg([...GATES, ...GATES], (vg, at) => current(vg) * (at > 180 ? 3 : 1));
    const [first, second] = measure(onOff, {}, family).items.filter(
      ({ tags }) => tags.measure === 'ion',
    );
    expectWithin(second.value.values[0] / first.value.values[0], 3, 1e-12);
    const interleaved = idVg(
      GATES.flatMap((vg) => [vg, vg]),
      (vg, at) => current(vg) * (1 + (at % 2)),
    );
    expect(() => measure(threshold, {}, interleaved)).toThrow('family of curves');
  });

  test('the wrong column is an error, and an empty one gives no value', () => {
    const biasFirst = table(['Vg', '', [0, 1]], ['Vd', '', [1, 1]], ['Id', '', [0, 1]]);
    expect(() => measure(threshold, { quantity: 'Vd' }, biasFirst)).toThrow('Vd is a voltage');
    expect(() => measure(swing, {}, table(['t', 's', [0, 1]], ['Id', 'A', [0, 1]]))).toThrow(
      'not a gate voltage',
    );
    for (const node of [threshold, swing, transconductance, onOff]) {
      expectAbsent(
        measure(
          node,
          {},
          idVg([0, 1], () => NaN),
        ).result,
        'fewer than two',
      );
    }
  });
});

test('a results table has a column for each measure and a row for each file', async () => {
  const file = (vt) =>
    csv(
      'Vg (V),Id (A)',
      GATES.map((vg) => [vg, mosfet({ vt }).current(vg)]),
    );
  const { value } = await evaluate(
    {
      input: ['reader', { path: '*.csv' }],
      vt: ['threshold', { method: 'max-gm' }, 'input'],
      i: ['on-off', {}, 'input'],
      table: ['results-table', {}, 'vt', 'i'],
    },
    { 'a.csv': file(0.4), 'b.csv': file(0.5) },
  );
  expect(value.quantities.map(({ name }) => name)).toEqual([
    'file',
    'vt',
    'i_ion',
    'i_ioff',
    'i_ratio',
  ]);
  expect([...value.quantities[1].values]).toEqual([expect.closeTo(0.4, 6), expect.closeTo(0.5, 6)]);
});
