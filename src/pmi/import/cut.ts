import { Problem } from '../../data/diagnostics';
import { shortNumber, TYPED_DIGITS } from '../../data/text';
import type { Params } from '../../graph/params';
import type { Fields } from '../fields';
import { tryNode, type Step } from './builder';
import type { Context } from './context';
import type { Plane } from './plane';

const CUT_KEYS = ['CUT_LINE_AXIS', 'CUT_LINE_COORD', 'ALONG_OXIDE', 'INTEGRATION_DIRECTION'];

export const asksForCut = (section: Fields): boolean => CUT_KEYS.some((key) => section.has(key));

const other = (axis: 'x' | 'y') => (axis === 'x' ? 'y' : 'x');

/** The field's own axis for a letter. On a plane through a volume, z has taken the fixed one's place. */
function axisIn({ fixed = 'z' }: Plane, section: Fields, key: string, { findings }: Context) {
  const letter = section.text(key);
  if (letter === undefined) return undefined;
  if (letter !== fixed) return (letter === 'z' ? fixed : letter) as 'x' | 'y';
  const free = ['X', 'Y', 'Z'].filter((each) => each !== fixed.toUpperCase());
  findings.fail(
    section.at(key),
    `${key} is ${fixed.toUpperCase()}, but the data lies in a plane of fixed ${fixed}.`,
    `Write ${free.join(' or ')}.`,
  );
  return undefined;
}

const lineAlong = (axis: 'x' | 'y', at: number | undefined): Params =>
  axis === 'y' ? { x: at } : { direction: 'horizontal', y: at };

function faultOfCut(params: Params, from: Step): Problem | undefined {
  try {
    tryNode('cutline', params, from);
    return undefined;
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

function addLine(plane: Plane, section: Fields, context: Context): Step {
  const { builder, findings } = context;
  const { step, quantity } = plane;
  const along = axisIn(plane, section, 'CUT_LINE_AXIS', context) ?? 'y';
  const coordinate = section.number('CUT_LINE_COORD');
  const at = section.at('CUT_LINE_COORD', 'CUT_LINE_AXIS');
  const missing = ['CUT_LINE_AXIS', 'CUT_LINE_COORD'].filter((key) => !section.has(key));
  const place = coordinate === undefined ? 'the middle' : shortNumber(coordinate, TYPED_DIGITS);
  if (missing.length > 0) {
    findings.warn(
      at,
      `This CURVE has no ${missing.join(' or ')}, so it runs along ${along} with ${other(along)} at ${place}.`,
    );
  }
  const line = lineAlong(along, coordinate);
  const fault = faultOfCut(line, step);
  if (fault && !faultOfCut(lineAlong(other(along), coordinate), step)) {
    const meant = other(along) === plane.fixed ? 'Z' : other(along).toUpperCase();
    findings.fail(
      at,
      fault.diagnostic.cause,
      `CUT_LINE_AXIS is the axis that the line runs along. For the line ${along} = ${place}, which does meet the device, write CUT_LINE_AXIS = ${meant}.`,
    );
    return { id: step.id };
  }
  const where = fault ? at : section.at('DATAFILE_QUANTITY');
  return builder.step(step, 'cutline', 'cut', { ...line, quantity }, where);
}

/** From a field to a curve whose current quantity is the section's. */
export function addCut(plane: Plane, section: Fields, context: Context): Step {
  const { builder } = context;
  const { step, quantity } = plane;
  if (section.flag('INTEGRATED')) {
    const along = axisIn(plane, section, 'CUT_LINE_AXIS', context) ?? 'x';
    const over = axisIn(plane, section, 'INTEGRATION_DIRECTION', context) ?? other(along);
    const at = section.at('DATAFILE_QUANTITY', 'INTEGRATED');
    return builder.step(step, 'integrate-across', 'integral', { quantity, over }, at);
  }
  if (!section.flag('ALONG_OXIDE')) return addLine(plane, section, context);
  const params = { direction: 'interface', abscissa: 'x', quantity };
  return builder.step(step, 'cutline', 'interface', params, section.at('ALONG_OXIDE'));
}
