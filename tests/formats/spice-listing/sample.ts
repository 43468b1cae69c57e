import { printed } from '../spice3/sample';

const RULE = '-'.repeat(80);

/** With a page break after two rows. A complex value is a pair. */
export function ngspiceTable(plot, names, rows) {
  const heading = `Index   ${names.map((name) => name.padEnd(16)).join('')}\n${RULE}\n`;
  const cell = (value) =>
    [value]
      .flat()
      .map((part) => printed(part))
      .join(',\t');
  const lines = rows.map(
    (row, at) => `${at === 2 ? `\f\n${heading}` : ''}${at}\t${row.map(cell).join('\t')}\t\n`,
  );
  return `      2 resistors\n      ${plot}  Fri Jan  1 00:00:00  2021\n${RULE}\n${heading}${lines.join('')}\n`;
}

export const ngspiceRun = (rows, ...tables) =>
  `Circuit: 2 resistors\n\nDoing analysis at TEMP = 27.000000 and TNOM = 27.000000\n\nNo. of Data Rows : ${rows}\n${tables.join('')}`;

export const NGSPICE = `${ngspiceRun(
  3,
  '\n  Measurements for Transient Analysis\n\nhalf = 1.5e-03\n\n',
  ngspiceTable(
    'Transient Analysis',
    ['time', 'v(out)'],
    [
      [0, 0],
      [0.001, 0.75],
      [0.003, 1.25],
    ],
  ),
  ngspiceTable(
    'Transient Analysis',
    ['time', 'v1#branch'],
    [
      [0, -0.5],
      [0.001, -0.125],
      [0.003, 0.25],
    ],
  ),
)}Stack = 0 bytes.\n`;

export const HSPICE = ` ****** HSPICE -- none ******
 * 2 resistors
 ****** transient analysis tnom=  25.000 temp=  25.000 *****
x

       time     voltage      current
                    out           v1
    0.            0.        -500.0000m
    1.00000m    750.0000m   -125.0000m
    3.00000m      1.2500     250.0000m
y
`;

export const spice2Page = (
  banner,
  temperature,
  body,
) => `1****** 01/01/21 ******  SPICE 2G.6  ******
0TWO RESISTORS
0****     ${banner}       TEMPERATURE =   ${temperature}.000 DEG C

0${'*'.repeat(70)}

${body}
`;

export const SPICE2 = spice2Page(
  'TRANSIENT ANALYSIS',
  27,
  `     TIME       V(OUT)      I(V1)
X

  0.000D+00     0.000D+00  -5.000D-01
  1.000D-03     7.500D-01  -1.250D-01
  3.000D-03     1.250D+00   2.500D-01
Y
0`,
);

export const pspicePage = (banner, label, body) => `\f
**** 01/01/21 00:00:00 ******* PSpice Lite ******* ID# 0 ********
 two resistors
 ****     ${banner}       TEMPERATURE =   27.000 DEG C
${label}
${'*'.repeat(70)}

${body}
`;

export const PSPICE = pspicePage(
  'TRANSIENT ANALYSIS',
  '',
  `  TIME        V(out)      I(V1)

   0.000E+00   0.000E+00  -5.000E-01
   1.000E-03   7.500E-01  -1.250E-01
   3.000E-03   1.250E+00   2.500E-01

          JOB CONCLUDED`,
);

export const XYCE = `Index       TIME            V(OUT)           I(V1)
0        0.00000000e+00   0.00000000e+00  -5.00000000e-01
1        1.00000000e-03   7.50000000e-01  -1.25000000e-01
2        3.00000000e-03   1.25000000e+00   2.50000000e-01
End of Xyce(TM) Simulation
`;

export const SAMPLES = [
  { format: 'spice-listing', files: { 'divider.out': NGSPICE }, open: 'divider.out' },
];
