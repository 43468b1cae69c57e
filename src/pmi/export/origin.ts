import type { Dataset, Quantity } from '../../data/dataset';
import { matchQuantity } from '../../data/names';
import type { Destination, Lineage } from '../../graph/lineage';
import { defaultOf } from '../../graph/params';
import { reader } from '../../nodes/input/reader';
import { analyticalOrigin } from './analytical';
import { inputOf, pastIdle } from './chain';
import type { Subkeys } from './draft';
import { columnIn } from './formula';
import { Unsayable } from './unsayable';

/** Data as a `.pmi` can name it. */
export interface Origin {
  readonly subkeys: Subkeys;
  /** What those subkeys give, with the named quantity as its current one. */
  readonly data: Dataset;
}

/** SUPREM3's export files are not the SUPREM3S or SUPREM3P that POSTMINI read. None of these is 3D. */
const TYPES = new Map([
  ['suprem4', 'SUPREM4'],
  ['pisces', 'PISCES'],
  ['utpisces', 'UTPISCES'],
  ['tif', 'TIF'],
  ['spice3', 'SPICE3'],
  ['hspice', 'HSPICE'],
  ['ascii', 'ASCII'],
]);

/** The reader's settings that subkeys can say, or that bear on no number of one curve. */
const SAYABLE = new Set(
  'path type dataset blocks against xyz x y z columns errors skipLines readLines star newTable labelColumn'.split(
    ' ',
  ),
);

/** The subkeys that give `quantity` of what `start` makes. A bare mesh has none. */
export function originOf(
  start: Lineage,
  quantity: Quantity | undefined,
  destination: Destination,
): Origin {
  const data = { ...(start.value as Dataset), current: quantity?.name ?? '' };
  if (start.type === 'function' || start.type === 'function-2d')
    return analyticalOrigin(start, data);

  const cut = CUTS.get(start.type)?.(start);
  const step = cut ? pastIdle(inputOf(start)) : start;
  if (step.type === 'cut-plane')
    throw new Unsayable('POSTMINI cuts planes only through MINIMOS files');
  if (step.type !== 'reader') {
    const place = cut ? ' before a cut' : '';
    throw new Unsayable(`a .pmi cannot say what "${step.node}" does${place}`);
  }
  const type = typeOf(step, data.format);
  if (type === 'ASCII' && cut) throw new Unsayable('a .pmi takes no cut through a table');
  const subkeys = {
    DATAFILE: destination.pathTo(step.file!),
    DATAFILE_TYPE: type,
    ...(type === 'ASCII'
      ? tableSubkeys(step, data)
      : {
          DATAFILE_QUANTITY: quantity && quantityName(data, quantity),
          ...abscissaSubkeys(step, type, data),
        }),
  };
  return { data, subkeys: { ...subkeys, ...cut } };
}

function typeOf({ params, tags, node }: Lineage, format: string): string {
  const type = TYPES.get(params.type === 'utpisces' ? params.type : format);
  if (!type) throw new Unsayable(`POSTMINI does not read the format ${format}`);
  if (tags.dataset !== undefined)
    throw new Unsayable('a .pmi cannot choose one of the datasets of a file');
  for (const [name, param] of Object.entries(reader.params)) {
    if (SAYABLE.has(name) || String(params[name]) === String(defaultOf(param, node))) continue;
    throw new Unsayable(`a .pmi has no subkey for "${param.label}" of "${node}"`);
  }
  return type;
}

/** POSTMINI's name for it, where that means no other quantity. */
function quantityName({ quantities }: Dataset, quantity: Quantity): string {
  const names = [quantity.name, ...quantity.aliases];
  const isStandard = (name: string): boolean =>
    STANDARD_NAME.test(name) && matchQuantity(quantities, name) === quantity;
  return names.find(isStandard) ?? quantity.name;
}

/** The manual's names for the quantities of SUPREM4 and PISCES. */
const STANDARD_NAME =
  /^((B|P|AS|SB)(_CHEM|_INACTIVE)?|NET_(DOPING|RECOMB)|POTENTIAL|ELECTRONS|HOLES|QF[NP]|E[XY]|J[XY]_[TNP]|CUR_POT|VACANCIES|INTERSTITIALS|[XY]VELOCITY|(DRY|WET)O2|ITRAPS|DELA|SUPREM_ID_\d+)$/;

function abscissaSubkeys({ params }: Lineage, type: string, { x }: Dataset): Subkeys {
  if (params.xyz) throw new Unsayable('a .pmi makes a field only of column text');
  if (!params.against) return {};
  if (type.includes('SPICE')) return { [`${type}_XAXIS_QUANTITY`]: x.name };
  throw new Unsayable(`a .pmi cannot choose the abscissa of a ${type} file`);
}

export function columnNumber({ name, aliases }: Quantity): number {
  const found = [...aliases, name].find((one) => /^col\d+$/.test(one));
  if (!found) throw new Unsayable(`${name} is not a plain column of its file`);
  return Number(found.slice('col'.length));
}

function tableSubkeys({ params }: Lineage, data: Dataset): Subkeys {
  const dialect = String(data.facts?.find(({ name }) => name === 'Dialect')?.value);
  if (!dialect.startsWith('plain')) throw new Unsayable('POSTMINI reads only plain columns');
  const quantity = columnIn(data, data.current);
  const columns = data.kind === 'curve' ? [data.x, quantity] : [data.x, data.y, quantity];
  const hasGaps = columns.some(({ values }) => values.some(Number.isNaN));
  if (hasGaps && params.star !== 'zero')
    throw new Unsayable('it has missing values, which a .pmi could read as zero');
  const [x, y, z] = columns.map(columnNumber);
  return {
    COL_X: x,
    COL_Y: y,
    COL_Z: z,
    CHARACTER_DATA_IN_X_COL: data.x.categories !== undefined,
    SKIP_LINES: params.skipLines as number | undefined,
    READ_LINES: params.readLines as number | undefined,
  };
}

function cutlineSubkeys(step: Lineage): Subkeys {
  const { direction, material, interpolation, between, against, side, offset, abscissa } =
    step.params;
  if (material) throw new Unsayable('a .pmi cannot keep a cut to one material');
  if (interpolation !== 'linear') throw new Unsayable('a .pmi cut interpolates linearly');
  if (direction === 'interface') {
    if (between || against || side !== 'first' || offset !== 0 || abscissa !== 'x')
      throw new Unsayable('ALONG_OXIDE runs just under the insulator, against x');
    return { ALONG_OXIDE: true };
  }
  if (direction !== 'vertical' && direction !== 'horizontal')
    throw new Unsayable('a .pmi cut runs along an axis');
  const fixed = direction === 'vertical' ? 'x' : 'y';
  const { min, max } = inputOf(step).summary.extent![fixed]!;
  return {
    CUT_LINE_AXIS: fixed === 'x' ? 'Y' : 'X',
    CUT_LINE_COORD: (step.params[fixed] as number | undefined) ?? (min + max) / 2,
  };
}

function integralSubkeys({ params: { over, from, to, material } }: Lineage): Subkeys {
  if (from !== undefined || to !== undefined || material)
    throw new Unsayable('INTEGRATED takes no limits and no material');
  return { INTEGRATED: true, INTEGRATION_DIRECTION: String(over).toUpperCase() };
}

const CUTS = new Map([
  ['cutline', cutlineSubkeys],
  ['integrate-across', integralSubkeys],
]);
