import fc from 'fast-check';
import { expect } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { expectedOf, fromDisk } from '../through-reader';
import { attempt, encode } from '../support';

export const valuesOf = (dataset, name) => [...pickQuantity(dataset, name).values];
export const namesOf = ({ quantities }) => quantities.map(({ name }) => name);
export const bytesOf = (content) => (typeof content === 'string' ? encode(content) : content);

export function expectNear(actual, expected, tolerance) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(tolerance);
}

/** Our own nodes on a file of the disk, each giving one number from a name or an expression. */
export function measuring(reader) {
  const measure = async (expression, node, settings) => {
    const { value, error } = await fromDisk(
      reader,
      ['expression', { expression }],
      [node, settings],
    );
    expect(error).toBeUndefined();
    return value.values[0];
  };
  return {
    when: (signal, value, edge = 'any') => measure(signal, 'find', { value, edge, nth: 1 }),
    at: (signal, position) => measure(signal, 'probe', { position }),
    integral: (signal, limits = {}) => measure(signal, 'integrate', limits),
    extreme: (signal, which, limits = {}) => measure(signal, 'minmax', { which, ...limits }),
  };
}

/** `ours` holds a measurement and its relative tolerance for each fact of the file, in order. */
export async function expectFacts(file, ours) {
  const { facts } = expectedOf(file);
  expect(ours).toHaveLength(facts.length);
  for (const [at, [value, tolerance]] of ours.entries()) {
    expectNear(await value, facts[at].value, tolerance);
  }
}

/** A cut file is refused, or gives only rows that the whole file has. Returns the silent losses. */
export function cutEverywhere(content, type) {
  const bytes = bytesOf(content);
  const whole = attempt(bytes, { type }).datasets;
  const silent = [];
  for (let end = 1; end < bytes.length; end++) {
    const { datasets = [], warnings } = attempt(bytes.subarray(0, end), { type });
    datasets.forEach(({ quantities, points }, at) => {
      // A column group that is cut short no longer joins the one before it.
      const own = whole[at] ?? whole.at(-1);
      for (const { name, values } of quantities) {
        const full = own.quantities.find((quantity) => quantity.name === name);
        if (full)
          expect([...values], `${name} cut at ${end}`).toEqual([
            ...full.values.subarray(0, points),
          ]);
      }
      if (points < own.points && warnings.length === 0) silent.push(end);
    });
  }
  return silent;
}

/** Any error but a Problem passes through `attempt`. */
export function expectToSurviveDamage(content, type) {
  const bytes = bytesOf(content);
  const edit = fc.tuple(
    fc.nat(bytes.length - 1),
    fc.oneof(fc.nat(255), fc.constantFrom(...encode('09 \n,-(x'))),
    fc.constantFrom(0, 1, 1, 9),
  );
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const damaged = [...bytes];
      for (const [at, byte, replaced] of edits) damaged.splice(at, replaced, byte);
      const { refusal, datasets = [] } = attempt(Uint8Array.from(damaged), { type });
      expect(refusal !== undefined || datasets.length > 0).toBe(true);
      for (const { quantities, points } of datasets) {
        expect(new Set(quantities.map(({ values }) => values.length))).toEqual(new Set([points]));
      }
    }),
    { seed: 7, numRuns: 150 },
  );
}
