const text = (...lines) => `${lines.join('\n')}\n`;

export const PLAIN = text('Run 4', 'Vg;Id', '(V);(mA)', '0;0,5', '0,5;1,25', '1;2,75');

export const EASYEXPERT = text(
  '',
  'SetupTitle, output',
  'PrimitiveTest, I/V Sweep',
  'TestParameter, Channel.IName, Id, Ig, Ib',
  'TestParameter, Channel.VName, Vd, Vg, Vb',
  'TestParameter, Channel.Mode, V, V, V',
  'TestParameter, Channel.Func, VAR1, VAR2, CONST',
  'TestParameter, Measurement.Secondary.Start, -0.3',
  'TestParameter, Measurement.Secondary.Step, 0.3',
  'TestParameter, Measurement.Bias.Source, 0, 0, -1.5',
  'TestParameter, Output.Graph.XAxis.Data, Vd',
  'TestParameter, Output.Graph.YAxis.Data, Id',
  'Dimension1, 3, 3, 3, 3',
  'Dimension2, 2, 2, 2, 2',
  'DataName, Vd, Ig, Id, spare',
  'DataValue, 0, 1E-12, 0, ',
  'DataValue, 1, 2E-12, 0.001, ',
  'DataValue, 2, 3E-12, 0.0015, ',
  'DataValue, 0, 4E-12, 0, ',
  'DataValue, 1, 5E-12, 0.004, ',
  'DataValue, 2, 6E-12, 0.0065, ',
);

const block = (bias, ...rows) => [
  'BEGIN_DB',
  ` ICCAP_VAR vg ${bias}`,
  ' ICCAP_VAR vs 0',
  '',
  ' #vd ig id R:S(2,1) I:S(2,1)',
  ...rows,
  'END_DB',
];

export const MDM = text(
  '! VERSION = 6.00',
  'BEGIN_HEADER',
  ' ICCAP_INPUTS',
  '  vd V D GROUND SMU1 0.1 LIN 1 0 1 2 1',
  '  vg V G GROUND SMU2 0.1 LIST 2 2 0.5 0.75',
  '  vs V S GROUND SMU3 0.1 CON 0',
  ' ICCAP_OUTPUTS',
  '  ig I G GROUND SMU2 B',
  '  id I D GROUND SMU1 B',
  '  S S G D GROUND NWA M',
  ' ICCAP_VALUES',
  '  TEMP "27"',
  'END_HEADER',
  ...block(0.5, '  0 1e-012 0 3 -4', '  1\t2e-012\t1.5e-003 6 8'),
  ...block(0.75, '  0 3e-012 0 5 12', '  1 4e-012 2.5e-003 -8 15'),
);

export const COMSOL = text(
  '% Model:              plate.mph',
  '% Version:            COMSOL 6.1.0.252',
  '% Dimension:          2',
  '% Nodes:              4',
  '% Expressions:        2',
  '% Length unit:        µm',
  '% x     y     es.normE (V/m) @ t=0, k=2 es.normE (V/m) @ t=1, k=2',
  '0       0     1      3-4i',
  '2       0     2      5',
  '0       1     3      1.5-200i',
  '2       1     NaN    -2.5E-1i',
);

export const LTSPICE = text(
  'Freq.\tV(out)\tV(a,b)*2',
  'Step Information: R=500K C=2.2n  (Run: 1/2)',
  '1.0e+01\t(2.0e+01dB,9.0e+01°)\t(0.0e+00dB,0.0e+00°)',
  '1.0e+02\t(-2.0e+01dB,1.8e+02°)\t(0.0e+00dB,0.0e+00°)',
  'Step Information: R=1M C=2.2n  (Run: 2/2)',
  '1.0e+01\t(4.0e+01dB,-9.0e+01°)\t(0.0e+00dB,0.0e+00°)',
  '1.0e+02\t(0.0e+00dB,0.0e+00°)\t(0.0e+00dB,0.0e+00°)',
);

export const CAMECA_BLOCKS = text(
  'IMS CAMECA',
  'Sample name\t: wafer 7',
  'ELEMENT 11B',
  '2 points',
  '[um]   [Atom/cm3]',
  '0.0E+00  1.0E+18',
  '1.0E+00  3.0E+18',
  '',
  'ELEMENT 30Si',
  '2 points',
  '[um]   [c/s]',
  '0.5E+00  4.0E+04',
  '1.5E+00  5.0E+04',
);

export const CAMECA_TABLE = text(
  '*** DATA START ***',
  '',
  'run.dp',
  '11B;;;75As;;;',
  'Time[s];Depth[nm];I[cnt/s];Time[s];Depth[nm];I[cnt/s]',
  '1.0;2.0;10;1.5;;30;',
  '2.0;4.0;20;2.5;;40;',
  '',
  '*** DATA END ***',
  'Raster;150',
);

export const GNUPLOT = text(
  '',
  '# Curve 0 of 2, 2 points',
  '# Curve title: "low"',
  '# x y type',
  ' 0  1  i',
  ' 1  20  o',
  '',
  '',
  '# Curve 1 of 2, 2 points',
  '# Curve title: "high"',
  '# x y type',
  ' 0  3  i',
  ' 1  4  i',
);

export const NGSPICE = text(
  ' frequency  v(o)  v(o)  frequency  vdb(o) ',
  ' 1.0e+01  3.0e+00 -4.0e+00  1.0e+01  1.4e+01 ',
  ' 1.0e+02  0.0e+00  1.0e+00  1.0e+02  0.0e+00 ',
);

const stepNames = (bias) =>
  ['Time (s)', 'Voltage (V)', 'Current (A)'].map((name) => `"gate = ${bias}Vdrain ${name}"`);

export const KICKSTART = text(
  '\t.Channel,\tdrain',
  '\t...Limit,\t0.02 A',
  '',
  ['"Index"', ...stepNames('1.5'), ...stepNames('2')].join(),
  '"1","0","0.0001","1E-09","5","0.0002","2E-09"',
  '"2","0.4","0.5001","0.001","5.4","0.4999","0.004"',
  '"3","0.9","0.9998","0.0015","5.9","1.0001","0.0065"',
  '"Max","0.9","0.9998","0.0015","5.9","1.0001","0.0065"',
);

export const KEITHLEY_4200 = text(
  'DrainI(1),DrainV(1),GateV(1),DrainI(2),DrainV(2),GateV(2)',
  '0,0,0.30000001192,0,0,1',
  '0.001,1,0.30000001192,0.004,1,1',
  '0.0015,2,0.30000001192,0.0065,2,1',
);

const FILES = {
  'plain.csv': PLAIN,
  'b1500.csv': EASYEXPERT,
  'nfet.mdm': MDM,
  'comsol.txt': COMSOL,
  'ltspice.txt': LTSPICE,
  'profile.dp_ascii': CAMECA_BLOCKS,
  'profile.dp': CAMECA_TABLE,
  'gnuplot.dat': GNUPLOT,
  'wrdata.txt': NGSPICE,
  'kickstart.csv': KICKSTART,
  '4200.csv': KEITHLEY_4200,
};

export const SAMPLES = Object.entries(FILES).map(([open, content]) => ({
  format: 'ascii',
  files: { [open]: content },
  open,
}));
