const quoted = (names) => names.map((name) => `"${name}"`).join(' ');
const block = (name, rows) =>
  `${name} (${rows.length}) {\n${rows.map((row) => ` ${[row].flat().join(' ')}\n`).join('')}}\n`;

/** `regions` maps a name to its material and then its element numbers. */
export function gridText({
  type = 'grid',
  vertices,
  edges = [],
  faces = [],
  elements,
  regions,
  translate = '0 0 0',
}) {
  const regionBlocks = Object.entries(regions).map(
    ([name, [material, ...members]]) =>
      `Region ("${name}") {\nmaterial = ${material}\n${block('Elements', members)}}\n`,
  );
  return `DF-ISE text

Info {
version = 1.1
type = ${type}
dimension = ${vertices[0].length}
nb_vertices = ${vertices.length}
nb_elements = ${elements.length}
regions = [ ${quoted(Object.keys(regions))} ]
}
Data {
CoordSystem { translate = [ ${translate} ] transform = [ 1 0 0 0 1 0 0 0 1 ] }
${block('Vertices', vertices)}${block('Edges', edges)}${block('Faces', faces)}Locations (3) {
eif
}
${block('Elements', elements)}${regionBlocks.join('')}}
`;
}

export function datasetText({ vertices, elements }, datasets) {
  const blocks = datasets.map(
    ({ name, validity, values, components = 1, location = 'vertex' }) => `Dataset ("${name}") {
function = ${name.replace('-Vector', '')}
type = ${components > 1 ? 'vector' : 'scalar'}
dimension = ${components}
location = ${location}
validity = [ ${quoted(validity)} ]
${block('Values', values.flat())}}
`,
  );
  return `DF-ISE text

Info {
version = 1.0
type = dataset
nb_vertices = ${vertices.length}
nb_elements = ${elements.length}
}
Data {
${blocks.join('')}}
`;
}

/** `columns` maps a name to its values. */
export function logText(columns) {
  const values = Object.values(columns);
  const rows = values[0].map((_, row) =>
    values.map((column) => column[row].toExponential(14)).join('  '),
  );
  return `DF-ISE text

Info {
  version   = 1.0
  type      = xyplot
  datasets  = [ ${quoted(Object.keys(columns))} ]
}

Data {
${rows.join('\n')}
}
`;
}

/** 2 µm wide: an oxide rectangle from y = -0.5 to 0, on two silicon triangles that reach y = 1. */
export const CAPACITOR = {
  vertices: [
    [0, 1],
    [0, -0.5],
    [2, 0],
    [0, 0],
    [2, -0.5],
    [2, 1],
  ],
  edges: [
    [3, 2],
    [2, 5],
    [5, 3],
    [5, 0],
    [0, 3],
    [1, 4],
    [4, 2],
    [3, 1],
  ],
  elements: [
    [1, 1, 4],
    [2, 0, 1, 2],
    [2, -3, 3, 4],
    [3, 5, 6, -1, 7],
  ],
  regions: { gate: ['Contact', 0], bulk: ['Silicon', 1, 2], 'gate oxide': ['SiO2', 3] },
};

export const CAPACITOR_DATA = [
  {
    name: 'ElectrostaticPotential',
    validity: ['gate oxide', 'bulk'],
    values: CAPACITOR.vertices.map(([x, y]) => x - 3 * y),
  },
  { name: 'DopingConcentration', validity: ['bulk'], values: [-1e16, 3e16, 3e16, -1e16] },
  {
    name: 'ElectricField-Vector',
    components: 2,
    validity: ['bulk'],
    values: Array(4).fill([3, -4]),
  },
  {
    name: 'ElectricField-Vector',
    components: 2,
    validity: ['gate oxide'],
    values: Array(4).fill([5, -12]),
  },
];

const RAMP = Array.from({ length: 11 }, (_, step) => step / 10);
const drainCurrent = RAMP.map((gate) => 1e-6 * Math.log1p(Math.exp((gate - 0.5) / 0.03)));

export const TRANSFER = {
  time: RAMP,
  'source OuterVoltage': RAMP.map(() => 0),
  'source TotalCurrent': drainCurrent.map((current) => -current * 1.000001),
  'drain OuterVoltage': RAMP.map(() => 1.5),
  'drain DisplacementCurrent': RAMP.map(() => 0),
  'drain TotalCurrent': drainCurrent,
  'top gate OuterVoltage': RAMP,
  'top gate TotalCurrent': RAMP.map(() => 0),
  'top gate Charge': RAMP.map((gate) => gate * 1e-15),
};

export const PROFILES =
  '# after the anneal\n"BTotal"\n0 1e15\n0.5\t2e15\n1 3e15\n\n"NetActive"\n0 1e18\n0.5 1e16\n1 -3e15\n';

export const SAMPLES = [
  { format: 'dfise', files: { 'idvg_des.plt': logText(TRANSFER) }, open: 'idvg_des.plt' },
  {
    format: 'dfise',
    files: {
      'mos_des.dat': datasetText(CAPACITOR, CAPACITOR_DATA),
      'mos_msh.grd': gridText(CAPACITOR),
    },
    open: 'mos_des.dat',
  },
  { format: 'dfise', files: { 'anneal.plx': PROFILES }, open: 'anneal.plx' },
];
