import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../nodes/evaluate';
import { example } from '../../support/files';
import { expectWithin, factOf } from '../device/support';
import { fromDisk } from '../through-reader';
import { SAMPLES } from './sample';
import { MESH, SOLUTION, TEXT_MESH } from './slab';

/** What the simulator printed: gate voltage, drain current in A/µm, surface potential at x = 1.02 µm. */
const PRINTED = [
  [1, 3.82035e-6, 0.547006],
  [2, 7.96151e-5, 0.839696],
  [3, 2.1142e-4, 1.03136],
];
const MICRONS_PER_CM = 1e4;

describe.each(PRINTED)('the example MOSFET at a gate voltage of %i V', (gate, drain, surface) => {
  const reader = { path: example(`pisces/nmos_vg${gate}.sol`) };

  it.each([0.7, 1.02, 1.3])('carries the drain current across x = %f µm', async (x) => {
    const { value, warnings } = await fromDisk(
      reader,
      ['cutline', { x }],
      ['integrate', { quantity: 'JX_T' }],
    );
    expect(value.unit).toBe('A/cm');
    expectWithin(-value.values[0] / MICRONS_PER_CM, drain, 1e-5);
    expect(warnings).toEqual([]);
  });

  it('has the printed biases, current and surface potential', async () => {
    const { value, tags } = await fromDisk(reader);
    expect(tags[0]).toMatchObject({ V1: '2 V', V2: `${gate} V`, V3: '0 V', V4: '0 V' });
    expectWithin(factOf(value, 'I1').value, drain, 1e-5);
    const probed = await fromDisk(reader, ['probe', { x: 1.02, y: 0, material: 'silicon' }]);
    expect(Math.abs(probed.value.values[0] - surface)).toBeLessThan(2e-4);
  });

  it('has that current in its log', async () => {
    const { value } = await fromDisk({ path: example('pisces/nmos_idvg.log') }, [
      'probe',
      { position: gate },
    ]);
    expectWithin(value.values[0], drain, 1e-5);
  });
});

describe('pairing solutions with meshes', () => {
  const { 'nmos.msh': other } = SAMPLES[0].files;
  const open = (settings, files) => evaluate({ input: ['reader', settings] }, files);

  it('finds the one mesh that fits, whatever its name and packing', async () => {
    const files = {
      'a.som': SOLUTION,
      'a.msh': other,
      'grid.gz': gzipSync(TEXT_MESH),
      'notes.txt': 'x',
    };
    const { value } = await open({ path: 'a.som' }, files);
    expect(factOf(value, 'Mesh').value).toBe('grid.gz');
  });

  it('asks between two that fit, and takes the one named', async () => {
    const files = { 'a.sol': SOLUTION, 'a.msh': MESH, 'b.msh': MESH };
    expect((await open({ path: 'a.sol' }, files)).error).toMatch(
      /More than one mesh.*a.msh, b.msh/,
    );
    const { value } = await open({ path: 'a.sol', with: 'b.msh' }, files);
    expect(factOf(value, 'Mesh').value).toBe('b.msh');
  });

  it('says what mesh it needs when none fits', async () => {
    const { error } = await open({ path: 'a.sol' }, { 'a.sol': SOLUTION, 'a.msh': other });
    expect(error).toMatch(/needs a mesh with 9 nodes, 8 triangles, 2 contacts and 2 regions/);
  });

  it('reads a mesh alone, or with each solution that is named', async () => {
    const path = example('pisces/nmos.msh');
    expect((await fromDisk({ path })).value.current).toBe('NET_DOPING');
    const { tags } = await fromDisk({
      path,
      with: [3, 1].map((gate) => example(`pisces/nmos_vg${gate}.sol`)),
    });
    expect(tags.map(({ V2 }) => V2)).toEqual(['3 V', '1 V']);
  });

  it("refuses another mesh's solution", async () => {
    const { error } = await open(
      { path: 'a.msh', with: 'a.sol' },
      { 'a.sol': SOLUTION, 'a.msh': other },
    );
    expect(error).toMatch(/925 nodes.*a.sol is not a solution on it/);
  });
});
