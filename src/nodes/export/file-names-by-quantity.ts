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
const OWN_EXTENSION =
  /^(EJ|EMAG|AVL|(AS|P|SB|B)(_CHEM)?|NET_CHEM|VACANCIES|INTERSTITIALS|ITRAPS|DRYO2|WETO2|[XY]VELOCITY|DELA|SUPREM_ID_\d+)$/;
const LONGEST_WORD = 40;

const asWord = (text: string): string =>
  text
    .replace(/[^\p{L}\d]+/gu, '_')
    .slice(0, LONGEST_WORD)
    .replace(/^_|_$/g, '') || 'data';

/** Only known names become the extension: a column called "bat" must not make a program. */
function extensionFor(quantity: Quantity): string {
  const name = bareName(quantity);
  const capitals = name.toUpperCase();
  return MNEMONICS.get(capitals) ?? (OWN_EXTENSION.test(name) ? name : `${asWord(name)}.dat`);
}

/** "1250X" for the cut x = 1.25 µm. Empty unless the cut holds x, y or z at a length. */
export function cutCode(along = ''): string {
  const [, axis, number = '', unit = 'um'] =
    /^([xyz])(?: ?[([][^=]*[)\]])? = ([^\s,]+)(?: ([^\s,]+))?(?:,|$)/i.exec(along) ?? [];
  const [position, toMicrons] = [typedNumber(number), conversionFactor(unit, 'um')];
  if (axis === undefined || position === undefined || toMicrons === undefined) return '';
  const thousandths = Math.round(Math.abs(position) * toMicrons * 1000);
  return `${String(thousandths).padStart(4, '0')}${axis.toUpperCase()}`;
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
