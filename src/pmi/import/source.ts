import { describe } from '../../data/diagnostics';
import { matchQuantity } from '../../data/names';
import { baseName, withoutExtension } from '../../data/paths';
import { conversionFactor, isLength } from '../../data/units';
import type { Item } from '../../data/values';
import { coordinatesOf } from '../../data/volume';
import { REFUSED_TYPES } from '../../formats/refusals';
import type { Params } from '../../graph/params';
import type { Fields } from '../fields';
import { globalLengthUnit } from '../globals';
import type { Data, Step } from './builder';
import type { Context } from './context';
import type { Found } from './files';

type ReaderParams = Params & { readonly path: string };

/** A section's file as its reader gives it before any columns are chosen. */
export interface Source {
  readonly params: ReaderParams;
  /** Its columns go by number. */
  readonly isColumnText: boolean;
  readonly data?: Data;
}

const positive = (number: number | undefined): number | undefined =>
  number !== undefined && number > 0 ? number : undefined;

export function hasQuantity({ quantities }: Data, name: string): boolean {
  try {
    return matchQuantity(quantities, name) !== undefined;
  } catch {
    // A tie is for the node that takes the name to report.
    return true;
  }
}

function readerParams(section: Fields, { path, format, isThere }: Found): ReaderParams {
  const declared = section.text('DATAFILE_TYPE');
  const dataset = positive(section.number('DATAFILE_RECORD'));
  if (declared && REFUSED_TYPES.includes(declared)) return { path, unreadType: declared, dataset };
  // POSTMINI's ASCII reader also took SPICE's listings.
  if (declared === 'ascii' && format === 'spice-listing') return { path, type: format, dataset };
  const looksLikeText = isThere ? !format : section.has('COL_X') || section.has('COL_Y');
  if (declared ? declared !== 'ascii' : !looksLikeText) return { path, type: declared, dataset };
  return {
    path,
    type: declared,
    dataset,
    star: 'zero',
    newTable: dataset && dataset > 1 ? undefined : 'never',
    skipLines: positive(section.number('SKIP_LINES')),
    readLines: positive(section.number('READ_LINES')),
    labelColumn: section.flag('CHARACTER_DATA_IN_X_COL') && (section.number('COL_X') ?? 1),
  };
}

/** A mesh that lacks the quantity stands for its solution. */
async function withSolution(
  params: ReaderParams,
  section: Fields,
  { files, findings }: Context,
): Promise<ReaderParams> {
  const solutions = await files.solutionsOn(params.path);
  const mesh = baseName(params.path);
  const question = `Which solution on ${mesh} is meant?`;
  const chosen =
    solutions.length > 1 ? await files.around.choose?.(question, solutions) : solutions[0];
  if (chosen) return { ...params, path: chosen, with: params.path };
  if (solutions.length > 1) {
    findings.fail(
      section.at('DATAFILE'),
      `${mesh} is a mesh, and several solutions fit it: ${solutions.map(baseName).join(', ')}.`,
      'Name one of them as DATAFILE; its mesh is found beside it.',
    );
    return { ...params, path: solutions[0]!, with: params.path };
  }
  return params;
}

async function itemsOf(params: ReaderParams, section: Fields, { files, findings }: Context) {
  const reading = await files.read(params);
  if ('items' in reading) return reading.items;
  findings.warn(section.at('DATAFILE'), describe({ file: params.path, ...reading.fault }));
  return [];
}

export async function findSource(section: Fields, context: Context): Promise<Source | undefined> {
  const { files, findings } = context;
  const name = section.text('DATAFILE');
  if (!name) {
    const remedy = 'Add DATAFILE = and the name of a file.';
    findings.fail(section, `This ${section.heading} has no DATAFILE.`, remedy);
    return undefined;
  }
  const found = await files.find(name);
  let params = readerParams(section, found);
  const isColumnText = params.star !== undefined || params.type === 'spice-listing';
  if (!found.isThere && !params.unreadType) {
    findings.warn(
      section.at('DATAFILE'),
      `${name} is neither beside the command file nor in the working folder.`,
      'Put it there, or choose it in the reader.',
    );
    return { params, isColumnText };
  }
  if (params.unreadType) {
    findings.warn(section.at('DATAFILE_TYPE'), refusalOf(String(params.unreadType), name));
    return { params, isColumnText };
  }

  const quantity = section.text('DATAFILE_QUANTITY');
  const holds = ({ value }: Item<Data>): boolean =>
    quantity ? hasQuantity(value, quantity) : value.quantities.length > 0;
  let items = await itemsOf(params, section, context);
  if (items.length > 0 && items[0]!.value.kind !== 'curve' && !items.some(holds)) {
    params = await withSolution(params, section, context);
    items = await itemsOf(params, section, context);
  }
  const holders = items.filter(holds);
  if (items.length > 1 && holders.length === 1) {
    params = { ...params, dataset: items.indexOf(holders[0]!) + 1 };
  }
  return { params, isColumnText, data: (holders[0] ?? items[0])?.value };
}

const refusalOf = (type: string, name: string): string =>
  `${name} is of the type ${type.toUpperCase()}, which cannot be read.`;

/** Lengths that the file gives no unit for are in the global one, and others are converted to it. */
function lengthSettings({ data }: Source, shape: Params, { outline }: Context) {
  const unit = globalLengthUnit(outline.global);
  const isTable = data?.kind === 'curve' && !data.materials;
  if (!unit || !data || (isTable && !shape.xyz && !shape.volume)) return {};
  const { x } = data;
  if (x.unit === '' || x.hints.assumedUnit !== undefined) return { lengthUnit: unit };
  const isConverted = coordinatesOf(data).every((axis) => isLength(axis.unit));
  return isConverted && conversionFactor(x.unit, unit) !== 1 ? { convert: unit } : {};
}

/**
 * The file's one reader, or one more if it is to be read in another way. The first to ask for an
 * abscissa has it set there, and `against` says which that was.
 */
export async function addReader(
  source: Source,
  { against, ...shape }: Params & { readonly against?: string },
  section: Fields,
  context: Context,
): Promise<Step & { readonly against?: string }> {
  const { builder, readers } = context;
  const { lengthUnit, convert } = lengthSettings(source, shape, context);
  const params = { ...source.params, ...shape, lengthUnit };
  const key = JSON.stringify({ ...params, type: undefined });
  if (!readers.has(key)) {
    const name = withoutExtension(baseName(params.path));
    readers.set(key, { id: builder.add('reader', name, { ...params, against }), against });
  }
  const node = readers.get(key)!;
  const items = source.data
    ? await itemsOf({ ...params, against: node.against }, section, context)
    : [];
  const item = items.find(({ value }) => value.name === source.data?.name) ?? items[0];
  const read = { id: node.id, item };
  const settings = { target: 'position', convert };
  const step = convert ? builder.step(read, 'scale', `in ${convert}`, settings, section) : read;
  return { ...step, against: node.against };
}
