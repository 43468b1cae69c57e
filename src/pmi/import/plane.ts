import type { Params } from '../../graph/params';
import type { Fields } from '../fields';
import { addFunction, isAnalytical } from './analytical';
import type { Step } from './builder';
import { columnName, inExpression, namesColumn } from './columns';
import type { Context } from './context';
import { addReader, hasQuantity, type Source } from './source';

/** Data as far as its source gives it, with the quantity that the section means. */
export interface Chosen {
  readonly step: Step;
  /** Undefined where it is the current one already. */
  readonly quantity?: string;
}

export interface Plane extends Chosen {
  /** What an expression calls the field's two coordinates. */
  readonly x: string;
  readonly y: string;
  /** The coordinate of a volume that is fixed on it. */
  readonly fixed?: string;
}

/** DATAFILE_QUANTITY is a name, or an expression such as V(5,3), which gets a node. */
export function chooseQuantity(step: Step, section: Fields, { builder }: Context): Chosen {
  const quantity = section.text('DATAFILE_QUANTITY');
  const data = step.item?.value;
  if (!quantity || !/[-+*/(]/.test(quantity) || (data && hasQuantity(data, quantity))) {
    return { step, quantity };
  }
  const at = section.at('DATAFILE_QUANTITY');
  return { step: builder.step(step, 'expression', 'quantity', { expression: quantity }, at) };
}

function tableShape(source: Source, section: Fields, { findings }: Context): Params {
  if (section.number('DATAFILE_DIMENSION') === 3) return { volume: true };
  const [x, y, z] = ['COL_X', 'COL_Y', 'COL_Z'].map((key) => {
    const number = section.number(key) ?? section.numbers(key)?.[0];
    return number ? columnName(source, number, [section, key], findings) : undefined;
  });
  return { xyz: true, x, y, z };
}

async function addField(source: Source, section: Fields, context: Context): Promise<Chosen> {
  const { data, isColumnText } = source;
  const isTable = isColumnText || (data?.kind === 'curve' && !data.materials);
  const { z, ...shape } = isTable ? tableShape(source, section, context) : ({} as Params);
  // With x and y fixed, the reader carries every other column, and serves each section's own z.
  const isCarried = shape.x !== undefined && shape.y !== undefined;
  const step = await addReader(source, isCarried ? shape : { ...shape, z }, section, context);
  if (!isTable || namesColumn(source, section, 'COL_Z'))
    return chooseQuantity(step, section, context);
  return { step, quantity: z !== undefined && isCarried ? String(z) : undefined };
}

/** The 2D field of a section: a function, a structure, a table of points or a plane through a volume. */
export async function addPlane(
  source: Source | undefined,
  section: Fields,
  context: Context,
): Promise<Plane | undefined> {
  if (!source) {
    const step = isAnalytical(section) ? addFunction(section, context) : undefined;
    return step && { step, x: 'x', y: 'y' };
  }
  const chosen = await addField(source, section, context);
  const kind = chosen.step.item?.value.kind;
  const dimension = section.number('DATAFILE_DIMENSION');
  const saysVolume = dimension ? dimension === 3 : section.has('CUT_PLANE_AXIS');
  const fixed = (kind ? kind === 'volume' : saysVolume)
    ? (section.text('CUT_PLANE_AXIS') ?? 'z')
    : undefined;
  const settings = { axis: fixed, at: section.number('CUT_PLANE_COORD') };
  const at = section.at('CUT_PLANE_COORD', 'CUT_PLANE_AXIS');
  const step = fixed
    ? context.builder.step(chosen.step, 'cut-plane', 'plane', settings, at)
    : chosen.step;
  const field = step.item?.value;
  if (field?.kind === 'curve') {
    const remedy = 'Plot it with PLOT 1D and a CURVE.';
    context.findings.fail(
      section.at('DATAFILE'),
      `A ${section.heading} needs 2D data, and this is 1D.`,
      remedy,
    );
    return undefined;
  }
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    field ? inExpression(field[axis].name) : axis === fixed ? 'z' : axis,
  );
  return { ...chosen, step, x: x!, y: y!, fixed };
}
