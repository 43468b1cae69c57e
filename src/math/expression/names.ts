import type { Dataset, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { matchQuantity, pickQuantity } from '../../data/names';

/** What a name stands for: a column first, then a coordinate or the current quantity. */
export function lookUp(dataset: Dataset, name: string): Quantity | undefined {
  const column = matchQuantity(dataset.quantities, name);
  if (column) return column;
  const word = name.toLowerCase();
  if (dataset.kind === 'field') {
    // A field made from a table keeps its columns' names, and its y may be the one called x.
    const coordinate = matchQuantity([dataset.x, dataset.y], name);
    if (coordinate) return coordinate;
    if (word === 'y') return dataset.y;
  }
  if (word === 'value') return pickQuantity(dataset);
  if (dataset.kind === 'curve' && word === 'position') return dataset.x;
  const position = matchQuantity([dataset.x], name);
  if (position) return position;
  if (word !== 'x' && word !== 'y') return undefined;
  // Before the cut the same word meant a coordinate, so either reading could be silently wrong.
  if (dataset.kind === 'curve' && dataset.along !== undefined) {
    throw new Problem(
      `"${name}" is ambiguous on the cut along ${dataset.along}.`,
      `Write ${dataset.x.name} or position for the place on the cut, and value for the current quantity.`,
    );
  }
  return word === 'x' ? dataset.x : pickQuantity(dataset);
}

export function knownNames(dataset: Dataset): string[] {
  const coordinates = dataset.kind === 'field' ? [dataset.x, dataset.y] : [dataset.x];
  const names = [...dataset.quantities, ...coordinates].map(({ name }) => name);
  const general =
    dataset.kind === 'field' ? ['x', 'y'] : dataset.along ? ['position'] : ['x', 'y', 'position'];
  return [...new Set([...names, ...general, 'value', 'pi'])];
}

/** The text with the current quantity's name for `value` or `y`, which would say nothing on an axis. */
export function spellOut(dataset: Dataset, text: string): string {
  return text.replace(/"[^"]*"|[\p{L}\p{N}_]+/gu, (word) => {
    const standsIn = /^(y|value)$/i.test(word) && !matchQuantity(dataset.quantities, word);
    const meant = standsIn ? lookUp(dataset, word) : undefined;
    if (meant?.name !== dataset.current) return word;
    return meant.namedByFormula && word !== text ? `(${meant.name})` : meant.name;
  });
}
