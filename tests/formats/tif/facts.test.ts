import { describe, expect, it } from 'vitest';
import { hasCorpus } from '../../support/files';
import { expectWithin, factOf, valuesOf } from '../device/support';
import { corpusReader, expectedOf, fromDisk } from '../through-reader';

const MEDICI = 'tif/90nm.tif';
const MICRONS_PER_CM = 1e4;
const measure = async (file, ...steps) => (await fromDisk(corpusReader(file), ...steps)).value;
const CHANNEL = ['cutline', { x: 0, material: 'silicon' }];

const recorded = (name) => async () => factOf(await measure(MEDICI), name).value;
const across = (quantity) => async () =>
  (await measure(MEDICI, CHANNEL, ['integrate', { quantity }])).values[0] / MICRONS_PER_CM;

async function fallOfFlowline() {
  const flow = valuesOf(await measure(MEDICI, CHANNEL), 'CUR_POT');
  return flow[0] - flow.at(-1);
}

async function pointsInMaterials() {
  const { cells, materials } = await measure(MEDICI);
  return new Set(
    Array.from(cells.pointOf, (point, at) => [point, materials.names[materials.of[at]]].join()),
  ).size;
}

const MEASURES = {
  'drain current': recorded('I(drain)'),
  'applied drain bias': recorded('VA(drain)'),
  'drain contact voltage': recorded('V(drain)'),
  'gate bias': recorded('V(gate)'),
  'integral of jtm': across('JMAG_T'),
  flowline: fallOfFlowline,
  'number of n records': pointsInMaterials,
};

describe.skipIf(!hasCorpus)('TIF files of other programs', () => {
  it('give what MEDICI recorded', async () => {
    for (const { what, value } of expectedOf(MEDICI).facts) {
      const [, take] = Object.entries(MEASURES).find(([start]) => what.startsWith(start));
      expectWithin(await take(), value, 1e-5);
    }
  });

  it("carry MEDICI's drain current across the channel", async () => {
    expectWithin(-(await across('JX_T')()), await recorded('I(drain)')(), 1e-3);
  });

  it.each(['NET_DOPING', 'POTENTIAL', 'ELECTRONS', 'EMAG'])(
    'agree with the PISCES reader on %s of one device',
    async (quantity) => {
      const files = ['tif/nmos_genius.tif', 'pisces/nmos_vg2.sol'];
      const [fromTif, fromPisces] = await Promise.all(
        files.map((file) => measure(file, ['integrate', { quantity }])),
      );
      expectWithin(fromTif.values[0], fromPisces.values[0], 1e-5);
      expect(fromTif.unit).toBe(fromPisces.unit);
    },
  );
});
