import { matchQuantity } from '../../data/names';
import { columnsOf, plotAgainst } from '../../math/table';
import { ordinatesOf } from '../../math/table-columns';
import type { Fields } from '../fields';
import { addFunction, functionTypeOf, isAnalytical } from './analytical';
import { addScale, unitOnAxis } from './changes';
import { columnName, countsColumns, inExpression, namesColumn } from './columns';
import type { Context } from './context';
import { addCut, asksForCut } from './cut';
import { addPlane, chooseQuantity, type Chosen } from './plane';
import { addReader, findSource, hasQuantity, type Source } from './source';

/** One curve of a CURVE section, before its factors and expressions. */
export interface CurveData extends Chosen {
  /** A table's columns by the variables that stand for them: x, z, y2 and so on. */
  readonly columnFor?: (variable: string) => string | undefined;
  /** It was taken from a field, so an integral has been taken already. */
  readonly isCut?: boolean;
  /** The column of COL_Z. */
  readonly z?: string;
  /** What tells it from the section's other curves, as a label. */
  readonly member?: { readonly column: string } | { readonly tag: string };
}

function isTwoDimensional({ data, isColumnText }: Source, section: Fields): boolean {
  if (data && !isColumnText) return data.kind !== 'curve';
  const dimension = section.number('DATAFILE_DIMENSION');
  const isReduced = asksForCut(section) || section.has('INTEGRATED');
  if (dimension !== undefined) return dimension > 1 && (isReduced || !isColumnText);
  const usesZ = section.flag('ERRORBARS') ?? section.flag('ZSORT');
  if (isColumnText) return asksForCut(section) && !usesZ && (data?.quantities.length ?? 3) >= 3;
  return isReduced;
}

/** The abscissa that the section asks for, unless it is the file's own. */
function abscissaOf(source: Source, section: Fields, { findings }: Context): string | undefined {
  const { data } = source;
  const number = countsColumns(source, section) ? section.number('COL_X') : undefined;
  const named = section.text('SPICE3_XAXIS_QUANTITY') ?? section.text('HSPICE_XAXIS_QUANTITY');
  const name = named ?? (number && columnName(source, number, [section, 'COL_X'], findings));
  if (!name || data?.kind !== 'curve') return name === 'col1' ? undefined : name || undefined;
  const isOwn = /^freq$/i.test(name)
    ? /^(freq|hertz)/i.test(data.x.name)
    : hasQuantity({ ...data, quantities: [data.x] }, name);
  return isOwn ? undefined : name;
}

/** The columns that COL_Y means; "all" if the reader is to find them. */
function ordinatesIn(source: Source, section: Fields, x: string | undefined, context: Context) {
  const { data } = source;
  const listed = section.numbers('COL_Y');
  const nameOf = (number: number) =>
    columnName(source, number, [section, 'COL_Y'], context.findings);
  if (listed) return [...new Set(listed)].map(nameOf);
  if (section.text('COL_Y') !== 'all') return [undefined];
  const isAlone = context.outline.data.every(
    (other) => other === section || other.text('DATAFILE') !== section.text('DATAFILE'),
  );
  const needsNames = ['X_EXPRESSION', 'Y_EXPRESSION', 'ERRORBARS', 'ZSORT'].some((key) =>
    section.has(key),
  );
  if (data?.kind !== 'curve' || (isAlone && !needsNames)) return 'all';
  const all = context.findings.attempt(section.at('COL_Y'), () =>
    ordinatesOf(plotAgainst(data, x ?? ''), 'all'),
  );
  return (all ?? []).map(({ name }) => name);
}

/** Several columns make one curve if the expression names them by number and has no use for y. */
const combinesColumns = (section: Fields): boolean => {
  const text = section.text('Y_EXPRESSION') ?? '';
  return /\by\d+\b/i.test(text) && !/\by\b/i.test(text);
};

async function addTable(source: Source, section: Fields, context: Context): Promise<CurveData[]> {
  const { builder, findings } = context;
  const { data } = source;
  const x = abscissaOf(source, section, context);
  const byNumber = countsColumns(source, section);
  const ordinates = byNumber ? ordinatesIn(source, section, x, context) : [undefined];
  const columns = data?.kind === 'curve' ? columnsOf(data) : undefined;
  const isColumn = !x || !data || !columns || hasQuantity({ ...data, quantities: columns }, x);
  const shape = {
    against: isColumn ? x : undefined,
    columns: ordinates === 'all' ? 'all' : undefined,
  };
  const read = await addReader(source, shape, section, context);
  const usesZ = section.flag('ERRORBARS') ?? section.flag('ZSORT');
  const z = usesZ && columnName(source, section.number('COL_Z') || 3, [section, 'COL_Z'], findings);

  const nameOf = (number: number): string =>
    columns && !matchQuantity(columns, `col${number}`)
      ? inExpression(columns[number - 1]?.name ?? `y${number}`)
      : `col${number}`;
  const columnFor = (variable: string): string | undefined => {
    if (variable === 'z') return nameOf(section.number('COL_Z') || 3);
    return variable.length > 1 ? nameOf(Number(variable.slice(1))) : undefined;
  };
  const members =
    ordinates === 'all'
      ? [undefined]
      : ordinates.slice(0, combinesColumns(section) ? 1 : undefined);
  return members.map((column) => {
    const isNamed = !byNumber || namesColumn(source, section, 'COL_Y');
    const chosen = isNamed
      ? chooseQuantity(read, section, context)
      : { step: read, quantity: column };
    const shown = (column && columns && matchQuantity(columns, column)?.name) ?? column;
    const member =
      ordinates === 'all'
        ? { tag: 'column' }
        : members.length > 1 && shown
          ? { column: shown }
          : undefined;
    const own = { z, member, columnFor: byNumber ? columnFor : undefined };
    if (read.against === x) return { ...chosen, ...own };
    const asColumn = x ?? data?.x.name ?? 'col1';
    const params = {
      expression: chosen.quantity ?? (chosen.step === read && !x ? data?.current : undefined),
      xExpression: asColumn,
    };
    const at = section.at('SPICE3_XAXIS_QUANTITY', 'HSPICE_XAXIS_QUANTITY', 'COL_X');
    return { ...own, step: builder.step(chosen.step, 'expression', 'against', params, at) };
  });
}

/** The curves that a CURVE section reads, cuts or computes. */
export async function addCurveData(section: Fields, context: Context): Promise<CurveData[]> {
  const isFunction = isAnalytical(section);
  const type = functionTypeOf(section);
  if (isFunction && type !== 'f(x,y)') {
    const step = addFunction(section, context);
    return step ? [{ step, member: type === 'f(x,p)' ? { tag: 'p' } : undefined }] : [];
  }
  const source = isFunction ? undefined : await findSource(section, context);
  if (source && !isTwoDimensional(source, section)) return addTable(source, section, context);
  const plane = await addPlane(source, section, context);
  if (!plane) return [];
  const settings = { quantity: plane.quantity, unit: unitOnAxis(undefined) };
  const step = addScale(plane.step, section, 'Z', settings, context);
  return [{ step: addCut({ ...plane, step }, section, context), isCut: true }];
}
