import type { Quantity } from '../../data/dataset';
import { Problem, type Diagnostic, type Warn } from '../../data/diagnostics';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { withoutStaleErrors } from '../../math/error-bars';
import {
  evaluateExpression,
  evaluateWithParts,
  type Data,
  type ExpressionOptions,
  type Input,
} from '../../math/expression';
import { withAbscissa, withComputed, withCoordinate } from '../../math/expression/attach';
import { withTopKept } from '../../math/wafer-top';
import { captionOf } from '../common-params';
import { resultParams, seedParam } from '../expression-params';

const otherInput = (label: string) =>
  ({ label, accepts: ['curve', 'field', 'volume', 'result'], optional: true }) as const;

const inputName = (port: string, ordinal: string) =>
  ({
    kind: 'text',
    label: `Call ${port}`,
    help: `What expressions call the ${ordinal} input: \`${port}\` is its value or current quantity, and \`${port}.NAME\` any other.`,
    default: port,
  }) as const;

const coordinateUnit = (axis: string) =>
  ({
    kind: 'text',
    label: `${axis} unit`,
    help: `The unit of the new ${axis}. It does not change the numbers.`,
    placeholder: 'inferred',
  }) as const;

const params = {
  expression: {
    kind: 'expression',
    label: 'Expression',
    help: 'Such as `abs(AS - B)` or `deriv(y, x)`. `value` is the current quantity.',
    default: 'value',
  },
  ...resultParams,
  xExpression: {
    kind: 'expression',
    label: 'New x',
    help: "Replaces a curve's abscissa or a field's x, such as `1/x`. Every expression here sees the data as it came in.",
    placeholder: 'unchanged',
  },
  xUnit: coordinateUnit('x'),
  yExpression: {
    kind: 'expression',
    label: 'New y',
    help: "Replaces a field's y coordinate.",
    placeholder: 'unchanged',
    onlyFor: 'field',
  },
  yUnit: { ...coordinateUnit('y'), onlyFor: 'field' },
  in2Name: { ...inputName('in2', 'second'), leadsPair: true },
  in3Name: inputName('in3', 'third'),
  seed: seedParam,
} as const;

type Settings = ValuesOf<typeof params>;

function namedInputs(
  wired: Readonly<Record<'in2' | 'in3', Input | undefined>>,
  settings: Settings,
  warn: Warn,
): Map<string, Input> {
  const others = new Map<string, Input>();
  const texts = [settings.expression, settings.xExpression, settings.yExpression].join(' ');
  const words: readonly string[] = texts.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];
  for (const port of ['in2', 'in3'] as const) {
    const [input, name] = [wired[port], settings[`${port}Name`].toLowerCase()];
    if (!input && name !== port) {
      throw new Problem(`Nothing is wired to ${port}, which is to be called ${name}.`, 'Wire it.');
    }
    if (!input) continue;
    if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) || others.has(name)) {
      throw new Problem(
        `The input ${port} cannot be called "${name}".`,
        'Give each input its own name: a letter, then letters, digits or _.',
      );
    }
    if (!words.includes(name))
      warn({
        cause: `The input ${name} is wired but not used.`,
        remedy: `Write ${name} in the expression, or remove the wire.`,
      });
    others.set(name, input);
  }
  return others;
}

/** Undefined if the axis stays as it is. */
function newCoordinate(
  data: Data,
  axis: 'x' | 'y',
  settings: Settings,
  shared: ExpressionOptions,
  warn: Warn,
): Quantity | undefined {
  const [text, unit] = [settings[`${axis}Expression`], settings[`${axis}Unit`]];
  if (text.trim() === '') {
    if (unit === '') return undefined;
    throw new Problem(
      `The ${axis} unit applies only to a new ${axis}.`,
      'Clear it; a Scale node changes the unit of a coordinate.',
    );
  }
  if (data.kind === 'volume') {
    throw new Problem(`A volume cannot be given a new ${axis}.`, 'Take a cut plane first.');
  }
  if (data.kind === 'curve' && axis === 'y') {
    throw new Problem('A curve has no y coordinate to replace.', 'Write it under "Expression".');
  }
  const onAxis = ({ place = 'expression', ...rest }: Diagnostic): Diagnostic => ({
    ...rest,
    place: `${axis} ${place}`,
  });
  const seeds = [settings.seed, axis === 'x' ? 1 : 2];
  const options = { ...shared, unit, seeds, replacesX: data.kind === 'curve' };
  try {
    return evaluateExpression(data, text, (warning) => warn(onAxis(warning)), options);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const { cause, remedy, place } = onAxis(error.diagnostic);
    throw new Problem(cause, remedy, { place });
  }
}

function withCoordinates(data: Data, x?: Quantity, y?: Quantity): Data {
  if (data.kind === 'volume') return data;
  if (data.kind === 'curve') return x ? withAbscissa(data, x) : data;
  const movedInX = x ? withCoordinate(data, 'x', x) : data;
  return y ? withCoordinate(movedInX, 'y', y) : movedInX;
}

export const expression = defineNode({
  type: 'expression',
  title: 'Expression',
  category: 'Transform',
  help: 'Adds a quantity computed from the others, or from further inputs, and makes it the current one.',
  inputs: {
    data: { label: 'Data', accepts: ['curve', 'field', 'volume'] },
    in2: otherInput('in2'),
    in3: otherInput('in3'),
  },
  output: { name: 'result', label: 'Data', gives: ['curve', 'field', 'volume'], like: 'data' },
  params,
  heavy: true,
  caption: ({ expression: text, name, xExpression }) =>
    captionOf(name && `${name} =`, text, xExpression && `against ${xExpression}`),
  run({ data: { value, tags }, in2, in3 }, settings, context) {
    const { expression: text, name, unit, seed } = settings;
    const { warn } = context;
    const others = namedInputs({ in2, in3 }, settings, warn);
    const shared = { tags: { ...context.tags, ...tags }, others, doubtsFactors: true };
    const computed = evaluateWithParts(value, text, warn, { ...shared, name, unit, seeds: [seed] });
    const x = newCoordinate(value, 'x', settings, shared, warn);
    const y = newCoordinate(value, 'y', settings, shared, warn);

    const result = withCoordinates(withComputed(value, computed), x, y);
    return withoutStaleErrors(withTopKept(value, result), warn);
  },
});
