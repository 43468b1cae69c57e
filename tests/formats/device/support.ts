import fc from 'fast-check';
import { expect } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { attempt, encode } from '../support';

export const valuesOf = (dataset, name) => [...pickQuantity(dataset, name).values];
export const factOf = (dataset, name) => dataset.facts.find((fact) => fact.name === name);

export function expectWithin(actual, expected, part) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    part * Math.abs(expected),
  );
}

const SETTERS = {
  i: ['Int32', 4],
  l: ['Int32', 4],
  s: ['Int16', 2],
  f: ['Float32', 4],
  d: ['Float64', 8],
};

/** A Fortran sequential file. A record is text, or a list of `[type, value]`. */
export function fortranFile(records, littleEndian = true) {
  const field = ([type, value]) => {
    const [setter, size] = SETTERS[type];
    const view = new DataView(new ArrayBuffer(size));
    view[`set${setter}`](0, value, littleEndian);
    return new Uint8Array(view.buffer);
  };
  return Buffer.concat(
    records.flatMap((record) => {
      const payload =
        typeof record === 'string' ? encode(record) : Buffer.concat(record.map(field));
      const mark = field(['i', payload.length]);
      return [mark, payload, mark];
    }),
  );
}

/** Rows of values as the fields of one record, typed by the letters of `layout`. */
export const fields = (layout, ...rows) =>
  rows.flatMap((row) => row.map((value, at) => [layout[at], value]));

/** Cut or altered anywhere, a file gives whole datasets or a message that names it. */
export function expectSurvivesDamage(content, options = {}) {
  const bytes = typeof content === 'string' ? encode(content) : content;
  const places = fc.integer({ min: 0, max: bytes.length - 1 });
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...encode('09-+.*E \n')));
  const changes = fc.array(fc.tuple(places, byte), { maxLength: 3 });
  fc.assert(
    fc.property(fc.option(places, { freq: 2 }), changes, (end, edits) => {
      const damaged = Uint8Array.from(bytes);
      for (const [at, value] of edits) damaged[at] = value;
      const { refusal, datasets = [] } = attempt(damaged.subarray(0, end ?? undefined), options);
      expect(refusal?.startsWith('in.dat') ?? datasets.length > 0).toBe(true);
      for (const { quantities, x, cells } of datasets) {
        for (const { values, onCells } of quantities) {
          expect(values.length).toBe(onCells ? cells.triangles.length / 3 : x.values.length);
        }
      }
    }),
    { seed: 11, numRuns: 200 },
  );
}
