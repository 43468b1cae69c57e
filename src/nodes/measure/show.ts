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

const resultOf = ({ name, value, unit }: Fact): Result =>
  typeof value === 'number'
    ? { kind: 'result', name, unit, values: [value], method: 'As recorded in the file.' }
    : absent(name, `The file records ${name} as "${value}", which is not one number.`);

/** A name matches exactly first, then in any case. */
function namedResult(facts: readonly Fact[], wanted: string): Result {
  const exact = facts.filter(({ name }) => name === wanted);
  const found = exact.length
    ? exact
    : facts.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const namesOf = (some: readonly Fact[]): string[] => some.map(({ name }) => name);
  if (found.length > 1) {
    throw new Problem(
      `"${wanted}" could mean several facts.`,
      `Write one of: ${namesOf(found).join(', ')}.`,
    );
  }
  if (found[0]) return resultOf(found[0]);
  const choices = facts.length ? ` ${offerChoices(wanted, namesOf(facts))}` : '';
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
    const numbers = facts.filter((each) => typeof each.value === 'number');
    if (numbers.length === 0) return absent('Facts', 'The data records no numbers beside its own.');
    return numbers.map((each) => ({ tags: { fact: each.name }, value: resultOf(each) }));
  },
});
