import type { Params } from '../../graph/params';
import type { Fields } from '../fields';
import type { Step } from './builder';
import type { Context } from './context';

export const isAnalytical = (section: Fields): boolean =>
  section.text('DATAFILE_TYPE') === 'analytical' ||
  (section.has('ANALYTICAL_EXPRESSION') &&
    !section.has('DATAFILE_TYPE') &&
    !section.has('DATAFILE'));

/** As declared, or else as the section and the variables that it uses imply. */
export function functionTypeOf(section: Fields): string {
  const text = section.text('ANALYTICAL_EXPRESSION') ?? '';
  const isField = section.heading !== 'CURVE' || /\by\b/i.test(text);
  const implied = isField ? 'f(x,y)' : /\bp\b/i.test(text) ? 'f(x,p)' : 'f(x)';
  return section.text('ANALYTICAL_FUNCTION_TYPE') ?? implied;
}

function rangeOf(section: Fields, variable: 'x' | 'y' | 'p'): Params {
  const [start, stop, step] = ['START', 'END', 'STEP'].map((part) =>
    section.number(`ANALYTICAL_${variable.toUpperCase()}${part}`),
  );
  return { [`${variable}Start`]: start, [`${variable}Stop`]: stop, [`${variable}Step`]: step };
}

export function addFunction(section: Fields, { builder, findings }: Context): Step | undefined {
  const expression = section.text('ANALYTICAL_EXPRESSION');
  const type = functionTypeOf(section);
  if (!expression) {
    const remedy = 'Add one, such as ANALYTICAL_EXPRESSION = exp(-x).';
    findings.fail(section, `This ${section.heading} has no ANALYTICAL_EXPRESSION.`, remedy);
    return undefined;
  }
  const at = section.at('ANALYTICAL_EXPRESSION');
  const params = { expression, ...rangeOf(section, 'x') };
  if (type === 'f(x,y)') {
    const onGrid = { ...params, ...rangeOf(section, 'y') };
    return builder.step(undefined, 'function-2d', 'function', onGrid, at);
  }
  if (section.heading !== 'CURVE') {
    const where = section.at('ANALYTICAL_FUNCTION_TYPE');
    findings.fail(where, `A ${section.heading} needs a function of x and y.`, 'Write F(X,Y).');
    return undefined;
  }
  const family = type === 'f(x,p)' && { family: true, ...rangeOf(section, 'p') };
  return builder.step(undefined, 'function', 'function', { ...params, ...family }, at);
}
