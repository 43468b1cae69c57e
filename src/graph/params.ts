import { Problem } from '../data/diagnostics';
import { offerChoices } from '../data/names';
import { typedNumber } from '../data/text';
import type { ValueKind } from '../data/values';

export type ParamValue = string | number | boolean | readonly string[] | undefined;
export type Params = Readonly<Record<string, ParamValue>>;

interface Described {
  readonly label: string;
  readonly help: string;
  /** What applies while the setting is empty. */
  readonly placeholder?: string;
  /** The setting applies only while each of these other settings has the given value. */
  readonly when?: Params;
  /** The form puts it at the left, so that the next setting stands beside it. */
  readonly leadsPair?: boolean;
  /** The form folds it away under this heading, until it is set or the node fails. */
  readonly group?: string;
  /** The setting applies only to this kind of input. */
  readonly onlyFor?: ValueKind;
}

export interface TextParam extends Described {
  /** Quantities, materials and tags are text too, but the form can suggest them from the input. */
  readonly kind: 'text' | 'expression' | 'quantity' | 'material' | 'tag';
  readonly default?: string;
  readonly defaultsToNodeId?: boolean;
}

/** Paths or patterns, relative to the graph file. */
export interface FilesParam extends Described {
  readonly kind: 'files';
}

/** Any number of lines of text, stored as a list. */
export interface LinesParam extends Described {
  readonly kind: 'lines';
}

export interface NumberParam extends Described {
  readonly kind: 'number';
  readonly default?: number;
  readonly min?: number;
  readonly max?: number;
  readonly whole?: boolean;
}

export interface ChoiceParam extends Described {
  readonly kind: 'choice';
  /** The first is the default. */
  readonly choices: readonly string[];
}

export interface FlagParam extends Described {
  readonly kind: 'flag';
  readonly default: boolean;
}

export type Param = TextParam | FilesParam | LinesParam | NumberParam | ChoiceParam | FlagParam;
export type ParamSchema = Readonly<Record<string, Param>>;

type ValueOf<P extends Param> = P extends ChoiceParam
  ? P['choices'][number]
  : P extends FlagParam
    ? boolean
    : P extends FilesParam | LinesParam
      ? readonly string[]
      : P extends NumberParam
        ? P extends { readonly default: number }
          ? number
          : number | undefined
        : string;

export type ValuesOf<S extends ParamSchema> = { readonly [Name in keyof S]: ValueOf<S[Name]> };

export const isList = ({ kind }: Param): boolean => kind === 'files' || kind === 'lines';

export function defaultOf(param: Param, nodeId: string): ParamValue {
  switch (param.kind) {
    case 'files':
    case 'lines':
      return [];
    case 'choice':
      return param.choices[0];
    case 'number':
    case 'flag':
      return param.default;
    default:
      return param.defaultsToNodeId ? nodeId : (param.default ?? '');
  }
}

export function paramNamed(schema: ParamSchema, name: string): Param {
  if (Object.hasOwn(schema, name)) return schema[name]!;
  throw new Problem(`There is no setting "${name}".`, offerChoices(name, Object.keys(schema)));
}

function expectation(param: Param): string {
  switch (param.kind) {
    case 'files':
      return 'a path, a pattern or a list of them';
    case 'lines':
      return 'text or a list of texts';
    case 'choice':
      return `one of: ${param.choices.join(', ')}`;
    case 'flag':
      return 'true or false';
    case 'number': {
      const { min, max, whole } = param;
      const limits = [min !== undefined && ` from ${min}`, max !== undefined && ` up to ${max}`];
      return `a ${whole ? 'whole ' : ''}number${limits.filter(Boolean).join('')}`;
    }
    default:
      return 'text';
  }
}

function fits(param: Param, value: unknown): value is ParamValue {
  switch (param.kind) {
    case 'files':
    case 'lines':
      return [value].flat().every((path) => typeof path === 'string');
    case 'choice':
      return param.choices.some((choice) => choice === value);
    case 'flag':
      return typeof value === 'boolean';
    case 'number':
      return (
        typeof value === 'number' &&
        value >= (param.min ?? -Infinity) &&
        value <= (param.max ?? Infinity) &&
        (!param.whole || Number.isInteger(value))
      );
    default:
      return typeof value === 'string';
  }
}

function checked(name: string, param: Param, value: unknown): ParamValue {
  if (fits(param, value)) return value;
  throw new Problem(
    `The setting "${name}" cannot be ${JSON.stringify(value)}.`,
    `It takes ${expectation(param)}.`,
  );
}

export const pathsOf = (value: unknown): string[] =>
  [value].flat().filter((path): path is string => typeof path === 'string' && path !== '');

/** Every setting with its stored or default value, validated. */
export function resolveParams(
  schema: ParamSchema,
  stored: Readonly<Record<string, unknown>>,
  nodeId: string,
): Params {
  for (const name of Object.keys(stored)) paramNamed(schema, name);
  const values: Params = Object.fromEntries(
    Object.entries(schema).map(([name, param]) => {
      const given = stored[name];
      if (given === undefined || given === null || given === '') {
        return [name, defaultOf(param, nodeId)];
      }
      const value = checked(name, param, given);
      return [name, isList(param) ? pathsOf(value) : value];
    }),
  );
  for (const [name, param] of Object.entries(schema)) {
    const [unmet] = unmetConditions(param, values);
    // Ignoring it would give a vertical cut's numbers to someone who wrote only "y".
    if (unmet && values[name] !== defaultOf(param, nodeId)) {
      throw new Problem(
        `The setting "${name}" applies only with ${unmet}.`,
        'Set that too, or clear this one.',
      );
    }
  }
  return values;
}

/** A node's stored settings over their defaults, not validated. */
export const withDefaults = (
  schema: ParamSchema,
  stored: Readonly<Record<string, unknown>>,
  nodeId: string,
): Params =>
  Object.fromEntries(
    Object.entries(schema).map(([name, param]) => [
      name,
      (stored[name] as ParamValue) ?? defaultOf(param, nodeId),
    ]),
  );

/** What must change for a setting to apply, each as "name=value". */
export const unmetConditions = ({ when = {} }: Param, values: Params): string[] =>
  Object.entries(when)
    .filter(([name, needed]) => values[name] !== needed)
    .map(([name, needed]) => `${name}=${String(needed)}`);

const FLAG_WORDS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

/** A setting from what someone typed. Empty text gives undefined, which restores the default. */
export function parseParam(schema: ParamSchema, name: string, text: string): ParamValue {
  const param = paramNamed(schema, name);
  const trimmed = text.trim();
  if (trimmed === '') return undefined;
  if (param.kind === 'number') return checked(name, param, typedNumber(trimmed) ?? trimmed);
  if (param.kind === 'flag') {
    return checked(name, param, FLAG_WORDS.get(trimmed.toLowerCase()) ?? trimmed);
  }
  if (isList(param)) return storedPaths(trimmed.split('\n').map((line) => line.trim()));
  return checked(name, param, trimmed);
}

/** One path is stored as text, which reads better in the file than a list of one. */
export function storedPaths(paths: readonly string[]): ParamValue {
  const given = pathsOf(paths);
  return given.length > 1 ? given : given[0];
}
