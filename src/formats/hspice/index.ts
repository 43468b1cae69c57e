import type { Warn } from '../../data/diagnostics';
import { curvesOf } from '../circuit/curves';
import type { Run } from '../circuit/run';
import type { Format } from '../format';
import { decodeText, narrowText } from '../text/encoding';
import { byteText } from './header';
import { readMeasures } from './measures';
import { binaryStream, openBlocks, textStream } from './stream';
import { readWaveforms } from './waveforms';

const MEASURES = /^\s*\$DATA1\s+SOURCE\s*=/i;
/** Any version, so that an unknown one is refused by name. A long number alone is not enough. */
const TEXT_WAVEFORMS = /^\s*(\d{16}(9007|9601)|\d{20}(2001|2013)|\d{12}0000\d{4}[^]*\$&%#)/;

export const hspice: Format = {
  id: 'hspice',
  binary: true,
  recognises: (head, bytes) =>
    MEASURES.test(head) ||
    TEXT_WAVEFORMS.test(head) ||
    (openBlocks(bytes) !== undefined && /^\d{20}$/.test(byteText(bytes.subarray(16, 36)))),
  read: (bytes, warn) => curvesOf(hspice.id, readRuns(bytes, warn), true),
};

function readRuns(bytes: Uint8Array, warn: Warn): Run[] {
  const blocks = openBlocks(bytes);
  if (blocks) return readWaveforms(binaryStream(bytes, blocks), warn);
  const text = narrowText(bytes);
  return MEASURES.test(decodeText(text, 0, 200))
    ? [readMeasures(text, warn)]
    : readWaveforms(textStream(text), warn);
}
