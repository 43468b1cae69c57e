import fc from 'fast-check';
import { expect } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { coordinatesOf } from '../../../src/data/volume';
import { integrateCurve, integrateField } from '../../../src/math/integrate';
import { integrateVolume } from '../../../src/math/volume-measures';
import { attempt, encode } from '../support';
import { corpusReader, expectedOf, fromDisk } from '../through-reader';

export const valuesOf = (dataset, name) => [...pickQuantity(dataset, name).values];
export const namesOf = ({ quantities }) => quantities.map(({ name }) => name);

/** Of a quantity, or of 1 if none is named. */
export function integralOf(dataset, name) {
  const integrate = { curve: integrateCurve, field: integrateField, volume: integrateVolume };
  const one = { ...dataset.x, unit: '1', values: dataset.x.values.map(() => 1) };
  const quantity = name ? pickQuantity(dataset, name) : one;
  return integrate[dataset.kind](dataset, quantity, {}, () => {}).value;
}

/** The area of the faces that only one tetrahedron has. Where a split does not conform, it is too large. */
export function surfaceOf({ x, y, z, cells: { corners, pointOf } }) {
  const lone = new Map();
  for (let first = 0; first < corners.length; first += 4) {
    for (let left = 0; left < 4; left++) {
      const face = [...corners.subarray(first, first + 4)].toSpliced(left, 1);
      const key = String(face.map((vertex) => pointOf[vertex]).sort((a, b) => a - b));
      if (!lone.delete(key)) lone.set(key, face);
    }
  }
  return [...lone.values()].reduce((sum, [a, ...others]) => {
    const [u, v] = others.map((b) => [x, y, z].map(({ values }) => values[b] - values[a]));
    const normal = [0, 1, 2].map((k) => u[k] * v[(k + 1) % 3] - v[k] * u[(k + 1) % 3]);
    return sum + Math.hypot(...normal) / 2;
  }, 0);
}

/** Cuts the files short and changes bytes: each gives columns of the right length, or a Problem. */
export function expectNoCrash(contents, type) {
  const files = contents.map((content) =>
    typeof content === 'string' ? encode(content) : content,
  );
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...encode('0123456789 -"<=\n')));
  const edits = fc.array(fc.tuple(fc.nat(), byte), { maxLength: 3 });
  let refusals = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...files),
      fc.option(fc.nat(), { freq: 2 }),
      edits,
      (file, cut, changes) => {
        const bytes = Uint8Array.from(
          file.subarray(0, cut === null ? undefined : cut % file.length),
        );
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        const { refusal, datasets = [] } = attempt(bytes, { type });
        if (refusal) refusals++;
        for (const dataset of datasets) {
          const columns = [
            ...coordinatesOf(dataset),
            ...dataset.quantities.filter(({ onCells }) => !onCells),
          ];
          expect(new Set(columns.map(({ values }) => values.length)).size).toBe(1);
        }
      },
    ),
    { seed: 4, numRuns: 1500 },
  );
  expect(refusals).toBeGreaterThan(500);
}

/** Works out each of a corpus file's facts with our own nodes. */
export async function expectFacts(file) {
  const through = async (settings, ...steps) => {
    const { value, error } = await fromDisk(corpusReader(file, settings), ...steps);
    expect(error).toBeUndefined();
    return value;
  };
  const number = async (...steps) => (await through({}, ...steps)).values[0];
  const one = ['expression', { expression: '1' }];
  const plane = (at) => ['cut-plane', { at: Number(at) }];
  const { facts } = expectedOf(file);

  async function measure(what) {
    const device = await through({});
    if (what.startsWith('tetrahedra')) return device.cells.corners.length / 4;
    const [, name, place] =
      /^(.*?)(?: in zone \w+)? at (?:the grid point )?\((.*?)\)/.exec(what) ?? [];
    if (name) {
      // The position of a grid point is given to only seven digits.
      const onGrid = (at, { values }) =>
        values.reduce((a, b) => (Math.abs(b - at) < Math.abs(a - at) ? b : a));
      const given = place.split(', ').map(Number);
      const [x, y, z] = coordinatesOf(device).map((axis, k) =>
        what.includes('grid point') ? onGrid(given[k], axis) : given[k],
      );
      if (device.kind === 'curve') return number(['probe', { quantity: name, position: x }]);
      const first = device.kind === 'volume' ? plane(z) : ['cut-plane'];
      return number(first, ['probe', { quantity: name, x, y }]);
    }
    if (/cut plane|that plane/.test(what)) {
      const cut = plane(/z = (\S+)/.exec(facts.map((fact) => fact.what).join())[1]);
      const area = await number(cut, one, ['integrate']);
      const quantity = /mean of (\w+)/.exec(what)?.[1];
      return quantity ? (await number(cut, ['integrate', { quantity }])) / area : area;
    }
    const [, zone = ''] = /^(?:length|area|volume)(?: of zone (\w+))? \(computed\)$/.exec(what);
    return number(one, ['integrate', { material: zone }]);
  }

  for (const { what, value } of facts)
    expect((await measure(what)) / value, what).toBeCloseTo(1, 6);
}
