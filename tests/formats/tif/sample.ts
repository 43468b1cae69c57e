/** 0.5 µm of oxide on 1 µm of silicon. v = 2x + y, and 0.001 A/µm flows through the silicon along x. */
export const STRUCTURE = `h TIF V1.2.1 slab
cd GEN blnk blnk blnk cart2D 1.0 0.0
c 1 0. -0.5 0.
c 2 2. -0.5 0.
c 3 0. 0. 0.
c 4 2. 0. 0.
c 5 0. 1. 0.
c 6 2. 1. 0.
e 1 5 6 0
r 1 Ox cap
r 2 Si 7
 b 1
i 1 Elec back 0
 j 1
t 1 1 1 2 4 -1024 2 -1024
t 2 1 1 4 3 3 -1024 1
t 3 2 3 4 6 -1024 4 2
t 4 2 3 6 5 -1024 -1024 3
db 1 0. 1.5 1.25 1.0E-03
s 4 Net v p flowline
n 1 Ox 0. -0.5 0. 0.
n 2 Ox 0. 3.5 0. 0.
n 3 Ox 0. 0. 0. 0.
n 3 Si 1.0E+18 0. 1.0E+02 0.0E+00
n 4 Ox 0. 4. 0. 0.
n 4 Si 1.0E+18 4. 1.0E+02 0.0E+00
n 5 Si -1.0E+16 1. 1.0E+16 1.0E-03
n 6 Si -1.0E+16 5. 1.0E+16 1.0E-03
`;

export const LOG = `h TIF V1.2.1 sweep
ds output
di Time V(source) V(gate) V(drain) +
   I(source) I(drain)
du Seconds Volts Volts Volts +
   Amps/micron Amps/micron
${[1, 2]
  .flatMap((gate) => [0, 1, 2].map((drain) => [gate, drain, `${gate * drain}.0E-05`]))
  .map(([gate, drain, current]) => `dd 0. 0. ${gate} ${drain} +\n   -${current} ${current}\n`)
  .join('')}`;

export const SAMPLES = [
  { format: 'tif', files: { 'slab.tif': STRUCTURE }, open: 'slab.tif' },
  { format: 'tif', files: { 'output.ivl': LOG }, open: 'output.ivl' },
];
