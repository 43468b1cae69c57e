const zone = (
  name,
  ys,
  doping,
  potential,
) => `ZONE T="${name}" NODES=4, ELEMENTS=2, DATAPACKING=BLOCK, ZONETYPE=FETRIANGLE, VARLOCATION=([5]=CELLCENTERED)
0 2e-4 2e-4 0
${ys[0]} ${ys[0]} ${ys[1]} ${ys[1]}
${doping}
${potential}
1 2
1 2 3
1 3 4
`;

/** In DEVSIM's manner: a junction at x = 0.5 µm, under an oxide. */
export const DIODE = `TITLE = "diode"
VARIABLES = "x", "y", "NetDoping", "Potential", "ElementNodeVolume"
${zone('gate_layer', [1e-4, 1.5e-4], '0 0 0 0', '0 1 1 0')}${zone('bulk', [0, 1e-4], '1e16 -3e16 -3e16 1e16', '0 1 1 0')}`;

export const SAMPLES = [{ format: 'tecplot', files: { 'diode.dat': DIODE }, open: 'diode.dat' }];
