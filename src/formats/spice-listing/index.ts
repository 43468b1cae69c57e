import { Problem } from '../../data/diagnostics';
import { baseName } from '../../data/paths';
import { curvesOf } from '../circuit/curves';
import { findStepFile } from '../circuit/step-files';
import type { Format } from '../format';
import { decodeText, narrowText } from '../text/encoding';
import { warnOfMissing } from '../text/missing';
import { readHspice } from './hspice';
import { Listing } from './listing';
import { withoutInterruptions } from './messages';
import { readNgspice } from './ngspice';
import { readSpice2, SECTION } from './spice2';
import { runsOf } from './tables';
import { FOOTER, readXyce } from './xyce';

const HEAD_BYTES = 65536;
const TAIL_BYTES = 400;

const READERS = { ngspice: readNgspice, hspice: readHspice, spice2: readSpice2 };
type Writer = keyof typeof READERS | 'xyce';

const SIGNS: readonly (readonly [Writer, RegExp])[] = [
  ['hspice', /^[ 1]?\*{4,}.{0,40}(HSPICE|H S P I C E) +--/im],
  ['hspice', /^ *\*{6} .* tnom= *\S+ +temp=/m],
  ['hspice', /^x *[\r\n]\s* (time|freq|volt) .*[\r\n](.*[\r\n]+)?\s*-?\d+\./m],
  ['spice2', /^[\f 1]?\*{4}.{0,80}\*.{0,24}(SPICE +2G|PSpice).*\*{3}/m],
  ['spice2', SECTION],
  ['ngspice', /^Circuit:[^]*?^(Doing analysis|No\. of Data Rows)/m],
  ['ngspice', /^-{20,}\s+^Index\s.*\s+^-{20,}/m],
  // Spreadsheets and data frames have a column Index too, but not these numbers after it.
  [
    'xyce',
    /^\s*(STEPNUM|Index)[ \t,].*(\bTIME\b|\bFREQ\b|[({:]).*[\r\n]\s*(0[ \t,]+){1,2}-?\d\.\d+e[-+]\d\d/,
  ],
];

function writerOf(head: string, bytes: Uint8Array): Writer | undefined {
  const signed = SIGNS.find(([, sign]) => sign.test(head))?.[0];
  if (signed) return signed;
  const hasHeading = /^\s*[A-Za-z{].*[\r\n]\s*[-+]?\d[-+.\de \t,;]*[\r\n]/.test(head);
  const tail = decodeText(bytes, Math.max(bytes.length - TAIL_BYTES, 0));
  return hasHeading && [head, tail].some((text) => FOOTER.test(text)) ? 'xyce' : undefined;
}

const headOf = (bytes: Uint8Array): string => decodeText(narrowText(bytes.subarray(0, HEAD_BYTES)));

export const spiceListing: Format = {
  id: 'spice-listing',
  otherTypes: ['listing', 'pspice', 'spice2'],
  recognises: (head, bytes) => writerOf(head, bytes) !== undefined,
  companions(search) {
    const { path, bytes } = search.file;
    const results = baseName(path).replace(/(\.(FD|NOISE))?\.prn(\.gz)?$/i, '.res');
    return results !== baseName(path) && writerOf(headOf(bytes), bytes) === 'xyce'
      ? findStepFile(search, results)
      : Promise.resolve([]);
  },
  read(bytes, warn, { companions }) {
    const writer = writerOf(headOf(bytes), bytes);
    const listing = new Listing(writer === 'ngspice' ? withoutInterruptions(bytes) : bytes, warn);
    const runs =
      writer === 'xyce'
        ? readXyce(listing, companions?.[0])
        : runsOf(writer ? READERS[writer](listing) : tablesOfAnyWriter(bytes, listing));
    if (runs.length === 0) {
      throw new Problem(
        'This SPICE listing holds no table of results.',
        'Add a .PRINT line to the deck, or open the raw or waveform file of the same run. For plain columns, set the type to ascii.',
      );
    }
    warnOfMissing(listing.missing, warn);
    // ngspice and Xyce can print phases in either unit.
    return curvesOf(spiceListing.id, runs, writer === 'hspice' || writer === 'spice2');
  },
};

/** For a file that is only said to be a listing, as when its sign lies beyond a long preamble. */
function tablesOfAnyWriter(bytes: Uint8Array, { warn }: Listing) {
  return Object.values(READERS).flatMap((read) => read(new Listing(bytes, warn)));
}
