import type { Quantity } from '../../data/dataset';
import type { Diagnostic, Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { commonTags, describeTags, type Tags } from '../../data/values';
import { escapeMathmode, parseMathmode, unitMathmode, unknownCommands } from '../text/mathmode';
import { hasGlyph } from '../text/metrics';

/** "Depth (µm)", in mathmode, from a name and a unit as the data gives them. */
export function quantityLabel(name: string, unit: string, magnitude = false): string {
  const text = magnitude ? `|${escapeMathmode(name)}|` : escapeMathmode(name);
  const shown = unitMathmode(unit);
  return shown ? `${text} (${shown})` : text;
}

export const namesOf = (quantities: readonly Quantity[]): string =>
  [...new Set(quantities.map(({ name }) => name))].join(', ');

export function countValues(
  quantities: readonly Quantity[],
  counts: (value: number) => boolean,
): number {
  let total = 0;
  for (const { values } of quantities) for (const value of values) if (counts(value)) total++;
  return total;
}

export function magnitudeWarning(quantities: readonly Quantity[]): Diagnostic {
  const negatives = countValues(quantities, (value) => value < 0);
  return {
    cause: `The log scale shows the magnitude of ${count(negatives, 'negative value')} in ${namesOf(quantities)}.`,
    remedy: 'A signed log scale keeps the sign.',
  };
}

/** Where some data came from. */
export interface Origin {
  readonly tags: Tags;
  readonly along?: string;
  readonly source?: string;
}

export const isShared = <T>(values: readonly T[]): boolean => new Set(values).size <= 1;

/** The file and the cutline that all of the data shares. */
export function sharedTitle(origins: readonly Origin[]): string {
  const { file } = commonTags(origins.map(({ tags }) => tags));
  const along = isShared(origins.map((origin) => origin.along)) ? origins[0]?.along : undefined;
  return escapeMathmode([file, along].filter(Boolean).join(', '));
}

/** For each trace, only what tells it from the others. `quantity` is mathmode already. */
export function legendLabels(traces: readonly (Origin & { quantity: string })[]): string[] {
  if (traces.length === 1) return [''];
  const shared = commonTags(traces.map(({ tags }) => tags));
  const oneCut = isShared(traces.map(({ along }) => along));
  const oneQuantity = isShared(traces.map(({ quantity }) => quantity));
  const distinct = (without?: string): number =>
    new Set(
      traces.map(({ tags }) =>
        JSON.stringify(Object.entries(tags).filter(([tag]) => tag !== without)),
      ),
    ).size;
  const numbersSayNothing = distinct('dataset') === distinct();
  const columnOf = new Map(traces.map(({ quantity, tags }) => [quantity, tags.column]));
  const namesSayColumn = traces.every(
    ({ quantity, tags }) => columnOf.get(quantity) === tags.column,
  );
  const isRedundant = (tag: string): boolean =>
    (tag === 'dataset' && numbersSayNothing) || (tag === 'column' && namesSayColumn);
  const labels = traces.map(({ tags, along, quantity }) => {
    const cut = oneCut ? '' : (along ?? '');
    const own = Object.entries(tags).filter(
      ([tag, value]) => !(tag in shared) && value !== cut && !cut.startsWith(`${tag} = `),
    );
    const needed = own.filter(([tag]) => !isRedundant(tag));
    const source = [describeTags(Object.fromEntries(needed)), cut].map(escapeMathmode);
    return [oneQuantity ? '' : quantity, ...source].filter(Boolean).join(', ');
  });
  const isUnique = (label: string, all: readonly string[]): boolean =>
    all.indexOf(label) === all.lastIndexOf(label);
  const named = labels.map((label, index) => {
    if (label !== '' && isUnique(label, labels)) return label;
    return [label, escapeMathmode(traces[index]!.source ?? '')].filter(Boolean).join(', ');
  });
  return named.map((label, index) => {
    if (label === '') return `Curve ${index + 1}`;
    return isUnique(label, named) ? label : `${label} (${index + 1})`;
  });
}

/** Reports mathmode that will not look as its author meant. */
export function checkLabels(labels: readonly string[], warn: Warn): void {
  for (const command of new Set(labels.flatMap(unknownCommands))) {
    warn({
      cause: `\\${command} is not a label command, so it is shown as typed.`,
      remedy: 'End a command with a space, as in \\mu m, and write \\\\ for a backslash.',
    });
  }
  const characters = new Set(labels.flatMap(parseMathmode).map(({ character }) => character));
  const missing = [...characters].filter((one) => !hasGlyph(one));
  if (missing.length > 0) {
    warn({
      cause: `The plot font lacks ${missing.join(' ')}, which may show as boxes in an image.`,
      remedy: 'Type a title or label in Latin, Greek or Cyrillic letters.',
    });
  }
}
