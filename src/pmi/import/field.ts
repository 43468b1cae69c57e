import type { Params } from '../../graph/params';
import { parseLevels } from '../../plot/figure/level-notation';
import type { Fields } from '../fields';
import { globalSettings } from '../globals';
import { isAnalytical } from './analytical';
import { addScale, blameExpression, renamed, unitOnAxis } from './changes';
import { inExpression } from './columns';
import type { Context } from './context';
import { addPlane, type Chosen } from './plane';
import { findSource } from './source';

/** The field of a CONTOUR or SURFACE section, after its factors and expressions. */
export async function addField(section: Fields, context: Context): Promise<Chosen | undefined> {
  const { builder, outline } = context;
  const source = isAnalytical(section) ? undefined : await findSource(section, context);
  const plane = await addPlane(source, section, context);
  if (!plane) return undefined;
  let { step, quantity } = plane;
  const field = step.item?.value;
  // The layers of an overlay are stretched and moved within one unit, so that none is converted.
  const unitFor = (axis: 'x' | 'y'): string =>
    outline.kind === 'OVERLAY' && field && field.kind !== 'curve'
      ? field[axis].unit || '1'
      : unitOnAxis(outline.axes[axis]);
  const [xUnit, yUnit, unit] = [unitFor('x'), unitFor('y'), unitOnAxis(outline.axes.z)];

  const names: Readonly<Record<string, string>> = {
    x: plane.x,
    y: plane.y,
    z: quantity ? inExpression(quantity) : 'value',
  };
  const [xExpression, yExpression, expression] = ['x', 'y', 'z'].map((letter) => {
    const text = section.text(`${letter.toUpperCase()}_EXPRESSION`);
    return text && text.toLowerCase() !== letter ? renamed(text, (name) => names[name]) : undefined;
  });
  if (xExpression ?? yExpression ?? expression) {
    const params = {
      ...(expression ? { expression, unit } : { expression: quantity }),
      ...(xExpression && { xExpression, xUnit }),
      ...(yExpression && { yExpression, yUnit }),
    };
    const at = blameExpression(section, 'Z');
    [step, quantity] = [builder.step(step, 'expression', 'expression', params, at), undefined];
  }
  step = addScale(step, section, 'X', { target: 'x', unit: xUnit }, context);
  step = addScale(step, section, 'Y', { target: 'y', unit: yUnit }, context);
  step = addScale(step, section, 'Z', { quantity, unit }, context);
  return { step, quantity };
}

export const levelsOf = (section: Fields, { findings }: Context): number[] =>
  findings.attempt(section.at('VALUES'), () => parseLevels(section.text('VALUES') ?? '')) ?? [];

/** How a CONTOUR section is drawn, for a Contour plot or a Contour style. */
export function layerOf(section: Fields, context: Context): Params {
  const global = globalSettings('contour-style', context.outline.global);
  return {
    ...global,
    interpolation: global.interpolation ?? 'auto',
    draw: section.flag('COLOR') ? 'filled' : 'lines',
    values: levelsOf(section, context).length > 0 ? section.text('VALUES') : undefined,
    negate: section.flag('NEGATE'),
    junctions: section.flag('JUNCTIONS') ?? false,
    mesh: section.flag('GRID'),
  };
}
