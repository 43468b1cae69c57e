import { mapColumn } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { matchQuantity, pickQuantity } from '../../data/names';
import { normalUnit } from '../../data/units';
import type { Tags } from '../../data/values';
import { notForComplex } from './apply';
import { compile } from './compile';
import { markMissing } from './missing';
import { columnNamed, partsOf, type Data, type Input } from './names';
import { Scope } from './scope';
import { evaluateTerm } from './term';
import type { Token } from './tokens';
import { warnOfCalculusUnit, warnOfFactor } from './unit-doubts';

export type { Data, Input };

export interface ExpressionOptions {
  readonly tags?: Tags;
  /** Further inputs, by the names that the expression calls them, in lower case. */
  readonly others?: ReadonlyMap<string, Input>;
  /** Whole numbers that fix what `ran` gives. */
  readonly seeds?: readonly number[];
  /** These replace the result's own. */
  readonly name?: string;
  readonly unit?: string;
  /** The result is to be the abscissa, so in its name `x` must say which one it came from. */
  readonly replacesX?: boolean;
  /** The data is measured, so a bare power of ten may be a change of unit. In a model it is not. */
  readonly doubtsFactors?: boolean;
}

/** A quantity, and then its real and imaginary parts if it is complex. */
export type Computed = readonly [Quantity, ...Quantity[]];

/** From a name or from an expression. Empty text gives the current quantity. */
export function evaluateWithParts(
  data: Data,
  text: string,
  warn: Warn,
  options: ExpressionOptions = {},
): Computed {
  const stored = storedQuantity(data, text.trim(), options);
  const [whole, ...parts] = stored
    ? [stored, ...(partsOf(data, stored) ?? [])]
    : compute(data, text, warn, options);
  const { name, unit } = options;
  if (stored && !name && !unit) return [whole, ...parts];
  const result: Quantity = {
    ...whole,
    ...(name ? { name, label: undefined, aliases: [], namedByFormula: false } : {}),
    ...(unit ? { unit: normalUnit(unit) } : {}),
  };
  if (parts.length === 0) return [result];
  const names = { real: `real(${result.name})`, imaginary: `imag(${result.name})` };
  const named = Object.values(names).map((partName, at) => ({
    ...parts[at]!,
    name: partName,
    label: undefined,
    aliases: [],
    namedByFormula: true,
    unit: unit ? result.unit : parts[at]!.unit,
  }));
  return [{ ...result, parts: names }, ...named];
}

/** For where a complex result would make no sense. */
export function evaluateExpression(
  data: Data,
  text: string,
  warn: Warn,
  options: ExpressionOptions = {},
): Quantity {
  const [quantity] = evaluateWithParts(data, text, warn, options);
  if (quantity.parts) throw notForComplex('A coordinate');
  return quantity;
}

/** Text that is just a name needs no quotes, whatever characters it has. */
function storedQuantity(data: Data, name: string, { others }: ExpressionOptions) {
  if (name === '') return pickQuantity(data);
  if (others?.has(name.toLowerCase())) return undefined;
  const named = matchQuantity(data.quantities, name);
  if (named && !named.namedByFormula) return named;
  return /^(value|y\d+)$/i.test(name) ? columnNamed(data, name) : undefined;
}

function compute(data: Data, text: string, warn: Warn, options: ExpressionOptions): Computed {
  const { tags = {}, others = new Map(), seeds = [] } = options;
  const scope = new Scope({ value: data, tags }, others);
  const program = compile(scope, text, seeds, warn);
  const { root, tokens } = program;
  const [first = data.x] = scope.columns;
  const block = evaluateTerm(root, first.values.length);
  markMissing(block, text.trim(), scope, program, warn);

  if (!options.unit) warnOfCalculusUnit(root.unit, tokens, warn);
  if (!options.unit && options.doubtsFactors) warnOfFactor(program, warn);
  const columns = [...scope.columns];
  const folded = program.dropsSign || columns.some(({ hints }) => hints.folded);
  const { re, im } = block;
  const quantity: Quantity = {
    name: spellOut(data, text, tokens, options),
    namedByFormula: true,
    aliases: [],
    unit: root.unit,
    hints: folded ? { ...root.hints, folded } : root.hints,
    values: re,
    ...(first.onCells && { onCells: true }),
  };
  if (!im) return [quantity];
  return [
    { ...quantity, values: mapColumn(re, (value, row) => Math.hypot(value, im[row]!)) },
    { ...quantity, hints: {} },
    { ...quantity, hints: {}, values: im },
  ];
}

/** The text with the current quantity's name for `value`, `y` or `z`, which say nothing on an axis. */
function spellOut(
  data: Data,
  text: string,
  tokens: readonly Token[],
  { replacesX }: ExpressionOptions,
): string {
  const standIns = replacesX ? /^(value|position|[xyz])$/i : /^(value|[yz])$/i;
  const spelt = tokens.reduceRight((rest, { kind, text: word, input, column, length }) => {
    if (kind !== 'name' || input || !standIns.test(word)) return rest;
    const meant = matchQuantity(data.quantities, word) ? undefined : columnNamed(data, word);
    if (!meant || (meant.name !== data.current && !(replacesX && meant === data.x))) return rest;
    const name = meant.namedByFormula && tokens.length > 1 ? `(${meant.name})` : meant.name;
    return rest.slice(0, column - 1) + name + rest.slice(column - 1 + length);
  }, text);
  return spelt.trim();
}
