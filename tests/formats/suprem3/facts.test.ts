import { describe, expect, it } from 'vitest';
import { hasCorpus } from '../../support/files';
import { expectWithin, factOf } from '../device/support';
import { corpusReader, expectedOf, fromDisk } from '../through-reader';

const FILES = ['ascii', 'le', 'be'].map((form) => `suprem3/synthetic_${form}.exp`);

describe.skipIf(!hasCorpus).each(FILES)('%s', (file) => {
  const measure = async (...steps) => (await fromDisk(corpusReader(file), ...steps)).value;

  it("has the thickness and doping that Stanford's readers found", async () => {
    const [thickness, boron, ...others] = expectedOf(file).facts;
    const depths = (await measure(['cutline', { material: 'silicon' }])).x.values;
    expectWithin(depths.at(-1) - depths[0], thickness.value, 1e-6);
    const { values } = await measure(['probe', { quantity: 'B', position: depths.at(-1) }]);
    expectWithin(values[0], boron.value, 1e-6);
    expect(others).toEqual([]);
  });

  it('integrates to the dose that it records', async () => {
    const { values } = await measure(['integrate', { quantity: 'P_CHEM', material: 'silicon' }]);
    expectWithin(values[0], factOf(await measure(), 'P dose in layer 2 (silicon)').value, 1e-5);
  });
});
