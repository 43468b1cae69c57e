import { expect } from 'vitest';
import { quantity, tableOf } from '../../support/meshes';
import { run } from '../run';

/**
 * An n-channel MOSFET in its linear region. Far below `vt` the current is exponential with
 * `swing` mV a decade; far above, it is beta (Vg - vt) / (1 + theta (Vg - vt)).
 */
export function mosfet({ vt = 0.5, swing = 80, beta = 1e-4, theta = 0 } = {}) {
  const slope = swing / 1000 / Math.LN10;
  return {
    current: (vg) => {
      const overdrive = slope * Math.log1p(Math.exp((vg - vt) / slope));
      return (beta * overdrive) / (1 + theta * overdrive);
    },
    gateAt: (id) => vt + slope * Math.log(Math.expm1(id / (beta - theta * id) / slope)),
  };
}

export const table = ([xName, xUnit, xs], ...columns) =>
  tableOf(
    quantity(xName, xs, { unit: xUnit }),
    ...columns.map(([name, unit, values]) => quantity(name, values, { unit })),
  );

export const idVg = (gates, current) => table(['Vg', 'V', gates], ['Id', 'A', gates.map(current)]);
export const wave = (times, valueAt) => table(['t', 's', times], ['v', 'V', times.map(valueAt)]);

export const csv = (heading, rows) => [heading, ...rows.map((row) => row.join(','))].join('\n');

/** The first result and its number, and each result by its tag `measure`. */
export function measure(definition, settings, ...curves) {
  const { value, warnings } = run(definition, settings, ...curves);
  const items = Array.isArray(value) ? value : [{ tags: {}, value }];
  const named = Object.fromEntries(items.map((item) => [item.tags.measure, item.value]));
  const result = items[0].value;
  return { items, named, result, value: result.values[0], warnings: warnings.join('\n') };
}

export const expectWithin = (actual, expected, share) =>
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(share);

export function expectAbsent(result, reason) {
  expect(result.values).toEqual([]);
  expect(result.absent).toMatch(reason);
  expect(result.construction).toBeUndefined();
}
