import type { NumberParam, Param, TextParam } from '../graph/params';

export const quantityParam = {
  kind: 'quantity',
  label: 'Quantity',
  help: 'A name or an alias. Empty takes the one chosen upstream.',
  placeholder: 'from the input',
} as const satisfies TextParam;

export const materialParam = {
  kind: 'material',
  label: 'Material',
  help: 'Use only this material, or every `semiconductor`.',
  placeholder: 'all',
} as const satisfies TextParam;

export const titleParam = {
  kind: 'text',
  label: 'Title',
  help: 'Text above the plot.',
  placeholder: 'automatic',
} as const satisfies TextParam;

export const optionalNumber = (label: string, help: string, placeholder = 'automatic') =>
  ({ kind: 'number', label, help, placeholder }) as const satisfies NumberParam;

export const leadingPair = <const P extends Param>(param: P) => ({ ...param, leadsPair: true });

export const scaleParam = (label: string) =>
  ({
    kind: 'choice',
    label,
    help: '`auto` follows what the reader knows of the quantity.',
    choices: ['auto', 'linear', 'log', 'signed-log'],
  }) as const;

export const axisLimitParams = {
  xMin: leadingPair(optionalNumber('x min', 'The lowest x shown.')),
  xMax: optionalNumber('x max', 'The highest x shown.'),
  yMin: optionalNumber('y min', 'The lowest y shown.'),
  yMax: optionalNumber('y max', 'The highest y shown.'),
} as const;

/** Joins the parts of a caption that are present. */
export const captionOf = (...parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

/** What an imported command file said that has no effect here. */
export const pmiKeptParam = {
  kind: 'lines',
  label: 'Kept subkeys',
  help: 'Subkeys of an imported `.pmi` that have no effect here. Export writes them again.',
  group: 'From a .pmi',
} as const;
