/** Settings of the nodes that evaluate an expression. */

export const resultParams = {
  name: {
    kind: 'text',
    label: 'Name',
    help: 'The name of the new quantity.',
    placeholder: 'the expression',
  },
  unit: {
    kind: 'text',
    label: 'Unit',
    help: 'The unit that the result is in, such as `cm^-3`. It does not change the numbers.',
    placeholder: 'inferred',
  },
} as const;

export const seedParam = {
  kind: 'number',
  label: 'Seed',
  help: 'Chooses the numbers that `ran` gives. The same seed gives the same numbers.',
  default: 1,
  min: 0,
  max: 2 ** 32 - 1,
  whole: true,
} as const;
