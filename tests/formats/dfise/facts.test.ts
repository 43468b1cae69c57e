import { expect, it } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { hasCorpus } from '../../support/files';
import { describeFacts } from '../tdr/printed-facts';
import { corpusReader, fromDisk } from '../through-reader';

describeFacts('dfise');

it.skipIf(!hasCorpus)('reads a solution and its TDR twin alike, units included', async () => {
  const { value: text } = await fromDisk(corpusReader('dfise/pn2d_0v_des.dat', { with: [] }));
  const { value: binary } = await fromDisk(corpusReader('tdr/pn2d_0v_des.tdr'));
  const stored = text.quantities.filter(({ name }) => name !== 'EX' && name !== 'EY');
  expect(stored).toHaveLength(15);
  for (const { name, unit, values } of stored) {
    const twin = pickQuantity(binary, name);
    expect(unit, name).toBe(twin.unit);
    expect(
      values.every((value, at) => Math.abs(value - twin.values[at]) <= 1e-14 * Math.abs(value)),
      name,
    ).toBe(true);
  }
});

it.skipIf(!hasCorpus).each([
  ['Id_Vg_ramp_dgs.plt', 'gate OuterVoltage', 'drain TotalCurrent'],
  ['file.plt', 'G OuterVoltage', 'D TotalCurrent'],
  ['mosfet_30nm_ldd_def.plt', 'Gate_contact OuterVoltage', 'Drain_contact TotalCurrent'],
  ['pn2d_iv.plt', 'Anode OuterVoltage', 'Anode TotalCurrent'],
  ['main_ac_nanosheet_ns2_2D_NMOS_ac_des.plt', 'v(G)', 'c(G,G)'],
])('suggests the curve that %s was run for', async (file, against, quantity) => {
  const { value } = await fromDisk(corpusReader(`dfise/${file}`));
  expect(value.suggested).toEqual({ against, quantities: [quantity] });
});
