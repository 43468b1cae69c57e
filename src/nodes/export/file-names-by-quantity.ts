import type { Quantity } from '../../data/dataset';
import { bareName } from '../../data/names';
import { typedNumber } from '../../data/text';
import { conversionFactor } from '../../data/units';
import type { OutputFile, Tags } from '../../data/values';
import type { TextParam } from '../../graph/params';
import { fileNameParam, fileNames } from './file-names';

export const optionalFileNameParam = {
  ...fileNameParam,
  defaultsToNodeId: false,
  placeholder: 'from the file and the quantity',
} as const satisfies TextParam;

/** POSTMINI's extensions. Lateral is x and transverse is y. */
const MNEMONICS = new Map(
  Object.entries({
    POTENTIAL: 'PSI',
    NET_DOPING: 'DCONC',
    ELECTRONS: 'ECONC',
    HOLE: 'HCONC',
    HOLES: 'HCONC',
    EX: 'EL',
    EY: 'ET',
    JX_N: 'JL_E',
    JY_N: 'JT_E',
    JMAG_N: 'JMAG_E',
    JX_P: 'JL_H',
    JY_P: 'JT_H',
    JMAG_P: 'JMAG_H',
    QFN: 'QF_E',
    QFP: 'QF_H',
    MU_N: 'ML_E',
    MU_P: 'ML_H',
    EXCESS_N: 'CH_E',
    EXCESS_P: 'CH_H',
    NET_CHARGE: 'CH_NET',
    NSS: 'ICH',
  }),
);
/** POSTMINI's other quantity names are their own extensions. */
const OWN_EXTENSIONS = [
  /^(AS|P|SB|B)(_CHEM|_INACTIVE)?$/,
  /^(NET_CHEM|DONORS|ACCEPTORS|VACANCIES|INTERSTITIALS|ITRAPS|DRYO2|WETO2|DELA)$/,
  /^([XY]VELOCITY|(SUPREM_ID|ATOMIC_NO)_\d+)$/,
  /^(EJ|EZ|EMAG|AVL|DIT(_CHARGED)?|CUR_POT|NET_RECOMB|[JV]([XYZ]|MAG)_[NPT])$/,
];
const LONGEST_WORD = 40;

const asWord = (text: string): string =>
  text
    .replace(/[^\p{L}\d]+/gu, '_')
    .slice(0, LONGEST_WORD)
    .replace(/^_|_$/g, '') || 'data';

/** Only known names become the extension: a column called "bat" must not make a program. */
function extensionFor(quantity: Quantity): string {
  const name = bareName(quantity);
  for (const spelling of [name, ...quantity.aliases]) {
    const mnemonic = MNEMONICS.get(spelling.toUpperCase());
    if (mnemonic) return mnemonic;
    if (OWN_EXTENSIONS.some((names) => names.test(spelling))) return spelling;
  }
  return `${asWord(name)}.dat`;
}

/** The columns of a table without headings stand for the axes. */
const AXIS_LETTERS = new Map(
  ['X', 'Y', 'Z'].flatMap((letter, index) => [
    [letter, letter],
    [`COL${index + 1}`, letter],
  ]),
);

/** "1250X" for the cut x = 1.25 µm, "_Vg2" for Vg = 2 V, and empty if no coordinate is fixed. */
export function cutCode(along = ''): string {
  const [, name = '', number = '', unit = 'um'] =
    /^(.+?)(?: ?[([][^=]*[)\]])? = ([^\s,]+)(?: ([^,]+))?(?:,|$)/.exec(along) ?? [];
  const position = typedNumber(number);
  if (position === undefined) return '';
  const [letter, toMicrons] = [AXIS_LETTERS.get(name.toUpperCase()), conversionFactor(unit, 'um')];
  if (!letter || !toMicrons) return `_${asWord(name)}${position}`;
  // Without the noise of the product, so that a half always rounds up.
  const thousandths = Math.round(Number(Math.abs(position * toMicrons * 1000).toPrecision(14)));
  return `${String(thousandths).padStart(4, '0')}${letter}`;
}

/** The input's stem and `suffix`, unless a name is given; the quantity's extension, unless it has one. */
export function namesByQuantity(
  given: string,
  quantity: Quantity,
  tags: Tags,
  suffix = '',
): Pick<OutputFile, 'name' | 'nameInSet'> {
  const template = given || `${'name' in tags ? '{name}' : 'data'}${suffix}`;
  const [, stem, extension] = /^(.+)\.([a-z]\w*)$/i.exec(given) ?? [];
  return fileNames(stem ?? template, extension ?? extensionFor(quantity), tags);
}
