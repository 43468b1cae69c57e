export const rowsOf = ({ x, quantities }) =>
  [...x.values].map((_, row) => quantities.map(({ values }) => values[row]).join(' ')).join(' / ');

export const headingsOf = ({ quantities }) =>
  quantities.map(({ name, unit }) => `${name}:${unit}`).join(' ');

export const factsOf = ({ facts }) =>
  Object.fromEntries(
    facts.map(({ name, value, unit }) => [name, unit ? `${value} ${unit}` : value]),
  );
