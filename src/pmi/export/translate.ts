import type { Dataset } from '../../data/dataset';
import type { Tags } from '../../data/values';
import { evaluateExpression } from '../../math/expression';
import { columnNamed, lookUp } from '../../math/expression/names';
import { tokenize, type Token } from '../../math/expression/tokens';
import { columnFor, signedTerm, type Column, type Formula } from './formula';
import { Unsayable } from './unsayable';

/** The manual's, without `ran`, whose numbers depend on a seed that a `.pmi` cannot hold. */
const FUNCTIONS = new Set(
  'sqrt log exp log10 abs sin cos tan asin acos atan atan2 max min sind cosd tand sinh cosh tanh merge'.split(
    ' ',
  ),
);
const CURVE_FUNCTIONS = new Set(['integrate', 'deriv', 'select']);
const SYMBOLS = new Set('+ - * / ** < <= > >= == & | && || ( ) ,'.split(' '));
const SPELLINGS = new Map([
  ['^', '**'],
  ['−', '-'],
]);

const notInManual = (word: string): Unsayable =>
  new Unsayable(`a .pmi expression cannot hold "${word}"`);

/** An expression over `data` in the manual's language. `formulaOf` stands in for its columns. */
export function translate(
  text: string,
  input: { readonly value: Dataset; readonly tags: Tags },
  formulaOf: (column: Column) => Formula,
): Formula {
  const { value: data } = input;
  const whole = data.quantities.find(({ name }) => name === (text.trim() || data.current));
  if (whole && !whole.namedByFormula) return formulaOf(columnFor(data, whole));

  const isKnown = (name: string): boolean =>
    FUNCTIONS.has(name) || (data.kind === 'curve' && CURVE_FUNCTIONS.has(name));
  const partFor = ({ kind, text: word }: Token): string | Formula => {
    if (kind === 'number') return word;
    if (kind === 'name') {
      const column = columnNamed(data, word);
      return column ? formulaOf(columnFor(data, column)) : constantFor(word, input);
    }
    const spelt = SPELLINGS.get(word) ?? word.toLowerCase();
    if (kind === 'function' ? isKnown(spelt) : SYMBOLS.has(spelt)) return spelt;
    throw notInManual(word);
  };
  const isName = (name: string): boolean => lookUp(input, name) !== undefined;
  const tokens = tokenize(text, {
    // v(out) is a name, and whatever else stands before a bracket is a function.
    isFunction: (name) => !/^[vi]$/i.test(name),
    isInput: () => false,
    isName,
  });
  const parts = tokens.flatMap((token, at) =>
    at > 0 && /\s/.test(text[token.column - 2]!) ? [' ', partFor(token)] : [partFor(token)],
  );
  const [only] = parts;
  return parts.length === 1 && typeof only === 'object' ? only : { parts };
}

/** A `.pmi` knows no constants, facts or tags, so their numbers are written out. */
function constantFor(name: string, { value, tags }: { value: Dataset; tags: Tags }): string {
  const [number] = evaluateExpression(value, `0+${name}`, () => {}, { tags }).values;
  if (!Number.isFinite(number)) throw notInManual(name);
  return signedTerm(number!);
}
