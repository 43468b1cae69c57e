import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { coordinatesOf } from '../../../src/data/volume';
import { fixture } from '../../support/files';
import { expectNoCrash, integralOf, namesOf, surfaceOf, valuesOf } from '../blocks/support';
import { attempt, columnsOf, read } from '../support';
import { fromDisk } from '../through-reader';
import { written } from './sample';

const FILES = readdirSync(fixture('vtk')).filter((name) => /\.vt[ikprsu]$/.test(name));
const like = (pattern) => FILES.filter((name) => pattern.test(name));
const f = (x, y, z) => 1 + 2 * x + 3 * y + 5 * z;

function expectVolume({ dataset }, size, middle) {
  const [xs, ys, zs] = coordinatesOf(dataset).map(({ values }) => [...values]);
  xs.forEach((x, at) => {
    expect(valuesOf(dataset, 'f')[at]).toBeCloseTo(f(x, ys[at], zs[at]), 5);
    expect(valuesOf(dataset, 'v_y')[at]).toBeCloseTo(ys[at], 5);
    expect(valuesOf(dataset, 'v')[at]).toBeCloseTo(Math.hypot(x, ys[at], zs[at]), 5);
  });
  expect(integralOf(dataset)).toBeCloseTo(size, 6);
  expect(integralOf(dataset, 'f')).toBeCloseTo(size * f(...middle), 5);
}

describe('files that the VTK library wrote', () => {
  it('are all there', () => expect(FILES).toHaveLength(31));

  it.each(like(/^wedges/))('gives the same wedges and time from %s', (name) => {
    const result = read(written(name));
    expectVolume(result, 2, [1, 0.5, 0.5]);
    expect(namesOf(result.dataset)).toEqual(['f', 'v', 'v_x', 'v_y', 'v_z', 'c']);
    expect(integralOf(result.dataset, 'c')).toBeCloseTo(2, 9);
    expect(result.dataset).toMatchObject({ points: 12, current: 'f', tags: { time: '0.25' } });
    expect(result.warnings).toEqual(
      name.endsWith('.vtk') ? [expect.stringMatching(/notes holds text/)] : [],
    );
  });

  it.each(like(/^(image|lines)/))('makes a lattice with rising axes of %s', (name) => {
    const result = read(written(name));
    expectVolume(result, 4, [2, 0.5, 1]);
    expect(result.dataset.cells).toEqual({ kind: 'lattice', columns: 3, rows: 2, layers: 2 });
    expect(valuesOf(result.dataset, 'c')).toEqual(
      name.startsWith('image') ? [1.5, 2.5] : [1.25, 2.25],
    );
  });

  it.each(like(/^slanted/))('splits the slanted cells of %s', (name) => {
    const result = read(written(name));
    expectVolume(result, 4, [2, 0.5, 1]);
    expect(surfaceOf(result.dataset)).toBeCloseTo(16, 9);
  });

  it.each(like(/^flat/))('reads the polygons and the strip of %s in their plane', (name) => {
    const { dataset } = read(written(name));
    expect([dataset.x.name, dataset.y.name, dataset.facts.at(-1).value]).toEqual([
      'x',
      'z',
      'y = 1',
    ]);
    expect(integralOf(dataset)).toBeCloseTo(6, 12);
    expect(integralOf(dataset, 'f')).toBeCloseTo(6 * f(1.5, 1, 1), 12);
    expect(integralOf(dataset, 'c')).toBeCloseTo(3 * 1 + 1 * 1.5 + 2 * 2.4, 9);
  });

  it.each(like(/^cell-.*(hedron|pyramid|prism|tetra)/))(
    'fills the box of %s with no inner face left open',
    (name) => {
      const result = read(written(name));
      expectVolume(result, 2, [1, 0.5, 0.5]);
      expect(surfaceOf(result.dataset)).toBeCloseTo(10, 6);
    },
  );

  it.each(like(/^cell-.*(quad|quadrilateral|triangle|edge)\./))(
    'reads %s as linear and says so',
    (name) => {
      const { dataset, warnings } = read(written(name));
      expect(integralOf(dataset, 'f')).toBeCloseTo(
        2 * f(1, dataset.kind === 'curve' ? 0 : 0.5, 0),
        5,
      );
      expect(warnings).toEqual([expect.stringMatching(/cells of higher order/)]);
    },
  );

  it('cuts and integrates the nested blocks of a multi-block file as one device', async () => {
    const path = fixture('vtk/device.vtm');
    const number = async (...steps) => (await fromDisk({ path }, ...steps)).value.values[0];
    expect(await number(['integrate', { quantity: 'f' }])).toBeCloseTo(8 * f(3, 0.5, 1), 9);
    expect(await number(['integrate', { quantity: 'f', material: 'SiO2' }])).toBeCloseTo(
      4 * f(4, 0.5, 1),
      9,
    );
    expect(await number(['cut-plane', { at: 0.3 }], ['integrate'])).toBeCloseTo(
      4 * f(3, 0.5, 0.3),
      9,
    );
    expect(await number(['cut-plane', { axis: 'x', at: 3 }], ['integrate'])).toBeCloseTo(
      2 * f(3, 0.5, 1),
      9,
    );
  });

  it('reads a gzipped file', () => {
    expect(read(gzipSync(written('wedges-raw.vtu'))).dataset.points).toBe(12);
  });

  it('refuses LZ4 by name', () => {
    expect(() => read(written('lz4.vtu'))).toThrow(/line \d: .*compressed with LZ4.*zlib/);
  });

  it('never reads other numbers from a compressed array with a flipped bit', () => {
    const bytes = written('wedges-raw-zlib.vtu');
    const first = Buffer.from(bytes).indexOf('_', Buffer.from(bytes).indexOf('<AppendedData')) + 1;
    const { dataset } = read(bytes);
    for (let at = first; at < first + 300; at++) {
      const { refusal, dataset: other } = attempt(bytes.with(at, bytes[at] ^ 4));
      if (refusal) expect(refusal).toMatch(/^in.dat, byte \d+: The array/);
      else expect(columnsOf(other)).toEqual(columnsOf(dataset));
    }
  });

  it.each(['wedges-raw.vtu', 'wedges-base64.vtu'])('says where %s stops', (name) => {
    expect(() => read(written(name).subarray(0, -60))).toThrow(/byte \d+: .*Let its writer finish/);
  });

  it('says where a binary legacy file stops, in its numbers or after them', () => {
    const bytes = Buffer.from(written('image-binary.vtk'));
    const upTo = (word, more) => bytes.subarray(0, bytes.indexOf(word) + more);
    expect(() => read(upTo('LOOKUP_TABLE', 40))).toThrow(/byte \d+: The file promises 96 bytes/);
    expect(read(upTo('INFORMATION', 4)).warnings).toEqual([
      expect.stringMatching(/later arrays may be missing/),
    ]);
  });

  it('gives a result or a Problem for any damage', () => expectNoCrash(FILES.map(written), 'vtk'));
});
