import { expect, it } from 'vitest';
import { hasCorpus } from '../../support/files';
import { corpusReader, fromDisk } from '../through-reader';
import { describeFacts } from './printed-facts';

describeFacts('tdr');

it.skipIf(!hasCorpus)(
  'finds the printed drain current in the density across the middle of the channel',
  async () => {
    const { value } = await fromDisk(
      corpusReader('tdr/dgs.tdr'),
      ['cutline', { direction: 'vertical', x: 0.06, material: 'silicon' }],
      ['integrate', { quantity: 'JX_T' }],
    );
    const perMicron = Math.abs(value.values[0]) * 1e-4;
    expect(perMicron.toPrecision(4)).toBe('0.001384');
  },
);
