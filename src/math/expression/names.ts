import type { Dataset, Quantity } from '../../data/dataset';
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
  if (word === 'x') return dataset.x;
  if (word === 'y' || word === 'value') return pickQuantity(dataset);
  return matchQuantity([dataset.x], name);
}

export function knownNames(dataset: Dataset): string[] {
  const coordinates = dataset.kind === 'field' ? [dataset.x, dataset.y] : [dataset.x];
  const names = [...dataset.quantities, ...coordinates].map(({ name }) => name);
  return [...new Set([...names, 'x', 'y', 'value', 'pi'])];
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
