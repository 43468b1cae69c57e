import { Problem } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import type { Scope } from './scope';
import { endOfBrackets, placed, problemAt, type Token } from './tokens';

/** The remedy if the token is a piece of a name such as v-sweep that was typed without quotes. */
function adviceOnQuotes(names: readonly string[], text: string, token: Token): string | undefined {
  const at = token.column - 1;
  const whole = names.find((name) => {
    const start = text.toLowerCase().lastIndexOf(name.toLowerCase(), at);
    return name.length > token.length && start >= 0 && start + name.length >= at + token.length;
  });
  return whole && `To mean ${whole}, put it in double quotes.`;
}

export function unknownName(
  scope: Scope,
  text: string,
  token: Token,
  functions: readonly string[],
): Problem {
  const { text: name, input } = token;
  const names = scope.names(input);
  const remedy = functions.includes(name.toLowerCase())
    ? `To call the function, write ${name}(...).`
    : (adviceOnQuotes(names, text, token) ?? offerChoices(name, names));
  return new Problem(`There is no quantity "${name}"${input ? ` in ${input}` : ''}.`, remedy);
}

export function unknownFunction(
  scope: Scope,
  text: string,
  { text: name, column }: Token,
  functions: readonly string[],
): Problem {
  const names = scope.names();
  if (names.some((known) => known.toLowerCase().startsWith(`${name.toLowerCase()}(`))) {
    const signal = text.slice(column - 1, endOfBrackets(text, column - 1));
    return problemAt(column, `There is no quantity "${signal}".`, offerChoices(signal, names));
  }
  const remedy =
    scope.isInput(name) || placed(column, () => scope.isName(name))
      ? `To multiply by ${name}, write ${name}*(...).`
      : offerChoices(name, functions);
  return problemAt(column, `There is no function "${name}".`, remedy);
}
