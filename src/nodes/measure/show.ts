import type { Fact } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import type { Result } from '../../data/values';
import { defineNode } from '../../graph/definition';

const absent = (name: string, why: string): Result => ({
  kind: 'result',
  name,
  unit: '',
  values: [],
  absent: why,
});

const namesOf = (facts: readonly Fact[]): string[] => [...new Set(facts.map(({ name }) => name))];

/** A file may record one name several times, and then none of its values is dropped. */
function resultOf(facts: readonly Fact[], name: string): Result {
  const records = facts.filter((fact) => fact.name === name);
  const { unit } = records[0]!;
  const values = records.map(({ value }) => value).filter((value) => typeof value === 'number');
  if (values.length < records.length || records.some((fact) => fact.unit !== unit)) {
    const texts = records.map((fact) => `"${`${fact.value} ${fact.unit}`.trim()}"`).join(', ');
    return absent(name, `The file records ${name} as ${texts}, which is not one number.`);
  }
  if (!values.some(Number.isFinite)) {
    return { ...absent(name, `The file has no value for ${name}.`), unit };
  }
  return { kind: 'result', name, unit, values, method: 'As recorded in the file.' };
}

/** A name matches exactly first, then in any case. */
function namedResult(facts: readonly Fact[], wanted: string): Result {
  const names = namesOf(facts);
  const found = names.includes(wanted)
    ? [wanted]
    : names.filter((name) => name.toLowerCase() === wanted.toLowerCase());
  if (found.length > 1) {
    throw new Problem(
      `"${wanted}" could mean several facts.`,
      `Write one of: ${found.join(', ')}.`,
    );
  }
  if (found[0]) return resultOf(facts, found[0]);
  const choices = names.length ? ` ${offerChoices(wanted, names)}` : '';
  return absent(wanted, `The data records no "${wanted}".${choices}`);
}

export const show = defineNode({
  type: 'show',
  title: 'Show',
  category: 'Measure',
  help: 'Gives the numbers that a file records beside its data, such as a bias or a temperature.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field', 'volume'] } },
  output: { name: 'result', label: 'Result', gives: ['result'] },
  params: {
    fact: {
      kind: 'text',
      label: 'Fact',
      help: 'The name of one. Empty gives every number, told apart by the tag `fact`.',
      placeholder: 'all',
    },
  },
  heavy: false,
  caption: ({ fact }) => fact,
  run({ data: { value } }, { fact }) {
    const { facts = [] } = value;
    if (fact) return namedResult(facts, fact);
    const names = namesOf(facts.filter((each) => typeof each.value === 'number'));
    if (names.length > 0) {
      return names.map((name) => ({ tags: { fact: name }, value: resultOf(facts, name) }));
    }
    const words = facts.map((each) => `${each.name}: ${each.value}`).join('; ');
    return absent('Facts', `The file records no numbers beside its data${words && ` (${words})`}.`);
  },
});
