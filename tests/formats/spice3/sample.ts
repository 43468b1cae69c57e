/** `variables` are "name type" with any further words, and `fields` replace or add header lines. */
export function rawHeader(variables, rows, fields = {}, last = 'Binary:') {
  const lines = Object.entries({
    Title: 'divider',
    Plotname: 'Transient Analysis',
    Flags: 'real',
    'No. Variables': variables.length,
    'No. Points': rows,
    ...fields,
  }).flatMap(([name, value]) => (value === undefined ? [] : [`${name}: ${value}`]));
  const listed = variables.map((variable, at) => `\t${at}\t${variable.replace(' ', '\t')}`);
  return `${[...lines, 'Variables:', ...listed, last].join('\n')}\n`;
}

export const doubles = (...values) => Buffer.from(Float64Array.from(values.flat(3)).buffer);
export const singles = (...values) => Buffer.from(Float32Array.from(values.flat()).buffer);
export const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

export const binaryRaw = (variables, rows, fields) =>
  joined(rawHeader(variables, rows.length, fields), doubles(rows));

/** As C prints it, with two digits in the exponent. */
export const printed = (value, digits = 6) =>
  value.toExponential(digits).replace(/(?<=e.)\d$/, '0$&');

/** A complex value is a pair. */
export function textRaw(variables, rows, fields) {
  const text = (value) => [value].flat().map((part) => printed(part));
  const points = rows.map((row, at) => ` ${at}\t${row.map(text).join('\n\t')}\n\n`);
  return rawHeader(variables, rows.length, fields, 'Values:') + points.join('');
}

export const VARIABLES = ['time time', 'v(out) voltage', 'i(v1) current'];
export const ROWS = [
  [0, 0, -0.5],
  [0.001, 0.75, -0.125],
  [0.003, 1.25, 0.25],
];

export const SAMPLES = [
  { format: 'spice3', files: { 'divider.raw': binaryRaw(VARIABLES, ROWS) }, open: 'divider.raw' },
];
