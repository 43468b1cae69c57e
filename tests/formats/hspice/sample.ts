import { doubles, joined, singles } from '../spice3/sample';

/** Each variable is "code name". A table is its sweep values and then its rows. */
export const TRANSIENT = {
  automatic: ['1 TIME', '1 out', '8 I(v1'],
  probed: ['1 v(out,a_node_with_a_long_name'],
  tables: [
    [
      [0, 0, -0.5, 1],
      [0.25, 0.75, -0.125, 2],
      [0.5, 1.25, 0.25, 3],
    ],
  ],
};

function headerOf({ automatic, probed = [], sweeps = [], tables, promised }, version) {
  const variables = [...automatic, ...probed].map((variable) => variable.split(' '));
  const counts = [automatic, probed, sweeps, []].map(({ length }) =>
    String(length).padStart(4, '0'),
  );
  const cell = (name) => name.padEnd((Math.floor(name.length / 16) + 1) * 16);
  const top = `${counts.join('')}${version.startsWith('9') ? `${version}    ` : `0000${version}`}* 2 stage divider`;
  return [
    (
      top.padEnd(184) + String(promised ?? (sweeps.length > 0 ? tables.length : 0)).padStart(4)
    ).padEnd(256),
    ...variables.map(([code]) => code.padStart(3).padEnd(8)),
    ...[...variables.map(([, name]) => name), ...sweeps].map(cell),
    '$&%#',
  ].join('');
}

/** Blocks are small, so that rows run across them. */
export function binaryPost(run, version = '9601', bigEndian = false) {
  const pack = (wide, values) => {
    const bytes = wide ? doubles(values) : singles(values);
    return bigEndian ? bytes[wide ? 'swap64' : 'swap32']() : bytes;
  };
  const [axis, value] = [version.startsWith('2'), version === '2001'];
  const data = joined(
    ...run.tables.flatMap((table) => [
      ...table.flatMap((item) =>
        Array.isArray(item)
          ? [pack(axis, [item[0]]), pack(value, item.slice(1))]
          : [pack(value, [item])],
      ),
      pack(axis, [1e30]),
    ]),
  );
  const marks = (...values) => {
    const bytes = Buffer.from(Int32Array.from(values).buffer);
    return bigEndian ? bytes.swap32() : bytes;
  };
  const block = (bytes) =>
    joined(marks(4, Math.ceil(bytes.length / 4), 4, bytes.length), bytes, marks(bytes.length));
  const blocks = [Buffer.from(headerOf(run, version))];
  for (let at = 0; at < data.length; at += 40) blocks.push(data.subarray(at, at + 40));
  return joined(...blocks.map(block));
}

export function textPost(run, version = '9601') {
  const [digits, exponentDigits] = version === '2001' ? [6, 3] : [5, 2];
  const field = (value) => {
    const [mantissa, power] = Math.abs(value)
      .toExponential(digits - 1)
      .split('e');
    const exponent = value === 0 ? 0 : Number(power) + 1;
    const size = String(Math.abs(exponent)).padStart(exponentDigits, '0');
    return `${value < 0 ? '-' : '0'}.${mantissa.replace('.', '')}E${exponent < 0 ? '-' : '+'}${size}`;
  };
  const data = run.tables.flatMap((table) => [...table.flat(), 1e30]).map(field);
  const lines = headerOf(run, version).match(/.{1,80}/g);
  while (data.length > 0) lines.push(data.splice(0, 6).join(''));
  return `${lines.join('\n')}\n`;
}

export const MEASURES = `$DATA1 SOURCE='HSPICE' VERSION='none' PARAM_COUNT=1
.TITLE '* ring'
 supply           delay            swing
                  temper           alter#
 0.6000           failed           1.250e-01
                  27.0000          1
 0.9000           4.500e-11        8.800e-01
                  27.0000          1
 1.2000           25.0000p         1.190e+00
                  27.0000          1
`;

export const SAMPLES = [
  { format: 'hspice', files: { 'divider.tr0': binaryPost(TRANSIENT) }, open: 'divider.tr0' },
  { format: 'hspice', files: { 'ring.mt0': MEASURES }, open: 'ring.mt0' },
];
