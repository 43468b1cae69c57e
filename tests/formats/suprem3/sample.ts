import { fields, fortranFile } from '../device/support';

/** 0.1 µm of oxide on 1 µm of silicon. Each node is depth, then total and active boron and arsenic. */
const NODES = [
  [0, 1e15, 1e15, 1e5, 1e5],
  [0.1, 1e15, 1e15, 1e5, 1e5],
  [0.1, 1e16, 1e16, 5e16, 3e16],
  [0.6, 1e16, 1e16, 2e16, -2e16],
  [1.1, 1e16, 1e16, 0, 0],
];
const spelt = (values) =>
  values.map((value) => value.toExponential(4).replace(/e(.)(\d)$/, 'e$10$2')).join(' ');

export const TEXT = `    2    2    5
SILICON
    1 1.0000E+00     3   100 0.0000E+00
SILICON DIOXIDE
    2 1.0000E-01     1     0 0.0000E+00
BORON
    1
ARSENIC
    3
1.0D+12 0.0 2.25D+12 0.0
1.0D+10 0.0 1.0D+00 0.0
${NODES.map((node) => `${spelt([0, ...node])}\n`).join('')}`;

const names = (...words) => words.map((word) => word.padEnd(20)).join('');
const column = (at) => fields('f', ...NODES.map((node) => [node[at]]));

export const binary = (littleEndian) =>
  fortranFile(
    [
      fields('iii', [2, 2, 5]),
      fields('ifi', [1, 1, 3], [2, 0.1, 1]),
      names('SILICON', 'SILICON DIOXIDE'),
      fields('if', [100, 0], [0, 0]),
      fields('ii', [1, 3]),
      names('BORON', 'ARSENIC'),
      fields('ff', [1e12, 0], [2.25e12, 0], [1e10, 0], [1, 0]),
      column(0),
      // A record may be longer than its content.
      [...column(0), ['f', 0]],
      ...[1, 2, 3, 4].map(column),
    ],
    littleEndian,
  );

export const SAMPLES = [{ format: 'suprem3', files: { 'implant.exp': TEXT }, open: 'implant.exp' }];
