import { toColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import { pickQuantity } from '../../data/names';
import { typedNumber } from '../../data/text';
import { conversionOf, isKnownUnit, normalUnit } from '../../data/units';
import type { Tags } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { tabulate } from '../tabulate';

export const RESULTS_FORMAT = 'results';

/** A tag whose values are all numbers of one kind, such as "0.5 V" and "50 mV", is a column of numbers. */
function tagColumn(name: string, rows: readonly Tags[]): Quantity {
  const texts = rows.map((tags) => tags[name]);
  const given = texts.filter((text) => text !== undefined);
  const unitOf = (text = ''): string => text.split(' ').slice(1).join(' ');
  const unit = unitOf(given[0]);
  const numberOf = (text = ''): number => {
    const { factor = NaN, offset = 0 } = conversionOf(unitOf(text), unit) ?? {};
    return (typedNumber(text.split(' ')[0]!) ?? NaN) * factor + offset;
  };
  const common = { name, aliases: [], hints: {} };
  if (name !== 'file' && (unit === '' || isKnownUnit(unit)) && !given.map(numberOf).includes(NaN)) {
    return { ...common, unit: normalUnit(unit), values: toColumn(texts.map(numberOf)) };
  }
  const categories = [...new Set(given)];
  const numbers = texts.map((text) => (text === undefined ? NaN : categories.indexOf(text) + 1));
  return { ...common, label: `${name} number`, unit: '', categories, values: toColumn(numbers) };
}

function withFreeNames(columns: readonly Quantity[]): Quantity[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    let { name } = column;
    for (let number = 2; taken.has(name); number++) name = `${column.name}_${number}`;
    taken.add(name);
    return { ...column, name };
  });
}

export const resultsTable = defineNode({
  type: 'results-table',
  title: 'Results table',
  category: 'Measure',
  help: 'Gathers measured numbers across a series into a table, to plot or export. Columns are named after tags and nodes.',
  inputs: { results: { label: 'Results', accepts: ['result'], gathers: true } },
  output: { name: 'table', label: 'Table', gives: ['curve'] },
  params: {
    against: {
      kind: 'text',
      label: 'x column',
      help: 'A tag, or the name of a wired node.',
      placeholder: 'the tag that varies',
    },
    split: {
      kind: 'tag',
      label: 'One table per',
      help: 'A tag such as `file`; `none` puts everything in one table.',
      default: 'none',
    },
  },
  heavy: false,
  splitBy: 'split',
  caption: ({ against }) => against && `against ${against}`,
  run({ results }, { against }) {
    const { rows, columns } = tabulate(results);
    const tags = [...new Set(rows.flatMap((row) => Object.keys(row)))].filter(
      (tag) => tag !== 'name',
    );
    const quantities = withFreeNames([
      ...tags.map((tag) => tagColumn(tag, rows)),
      ...columns.map(({ key, name, unit, values }) => ({
        name: key,
        label: name,
        aliases: [],
        unit,
        values: toColumn(values),
        hints: {},
      })),
    ]);
    const measured = quantities.slice(tags.length);
    const varying = quantities
      .slice(0, tags.length)
      .filter(({ values }) => new Set(values).size > 1);
    const usual = varying.find(({ categories }) => !categories) ?? varying[0] ?? quantities[0]!;
    const table: Curve = {
      kind: 'curve',
      name: 'results',
      format: RESULTS_FORMAT,
      points: rows.length,
      quantities,
      x: usual,
      current: '',
    };
    const x = against ? pickQuantity(table, against) : usual;
    return { ...table, x, current: (measured.find((column) => column !== x) ?? x).name };
  },
});
