import { hdf5Bytes, ogawaBytes } from './writers';

export const numbered = (stem, children) =>
  Object.fromEntries(children.map((child, at) => [`${stem}_${at}`, child]));

/** `material` is "contact" or "interface" for those. Each part is a list of elements. */
export const region = (name, material, ...parts) => ({
  name,
  type: { contact: 1, interface: 2 }[material] ?? 0,
  material,
  'number of parts': parts.length,
  ...numbered(
    'elements',
    parts.map((elements) => ({
      array: Int32Array.from(elements.flat()),
      'number of elements': elements.length,
    })),
  ),
});

/** An item of several numbers is a vector. */
export const dataset = (name, region, unit, items, more = {}) => ({
  name,
  quantity: name,
  region,
  'unit:name': unit,
  'location type': 0,
  'structure type': items[0]?.length ? 1 : 0,
  'number of values': items.length,
  'conversion factor': 10000,
  ...(items.length > 0 && { values: Float64Array.from(items.flat()) }),
  ...more,
});

export const state = (datasets) => ({
  'number of datasets': datasets.length,
  ...numbered('dataset', datasets),
});

export const geometry = (vertices, regions, datasets, more = {}) => ({
  type: 1,
  dimension: vertices[0].length,
  'unit:name': 'um',
  'number of vertices': vertices.length,
  'number of regions': regions.length,
  vertex: {
    columns: vertices[0].map((_, axis) => Float64Array.from(vertices, (vertex) => vertex[axis])),
  },
  ...numbered('region', regions),
  ...(datasets && { 'number of states': 1, state_0: state(datasets) }),
  ...more,
});

export const collection = (geometries, more = {}) => ({
  collection: {
    'number of geometries': geometries.length,
    ...numbered('geometry', geometries),
    ...more,
  },
});

/** 1 µm high: p-type from x = 0 to 1, n-type from there to 3. The potential is x + 2y. */
export const diode = (datasets = [], more = {}) =>
  geometry(
    [
      [1, 0],
      [0, 0],
      [3, 1],
      [0, 1],
      [1, 1],
      [3, 0],
    ],
    [
      region('p side', 'Silicon', [[2, 1, 0, 4]], [[2, 1, 4, 3]]),
      region('anode', 'contact', [[0, 1]], [[1, 1, 3]]),
      region('n side', 'Silicon', [
        [2, 0, 5, 2],
        [2, 0, 2, 4],
      ]),
      region('junction', 'interface', [[1, 0, 4]]),
    ],
    [
      dataset('DopingConcentration', 0, 'cm^-3', Array(4).fill(-1e17)),
      dataset('DopingConcentration', 2, 'cm^-3', Array(4).fill(2e16)),
      dataset('ElectrostaticPotential', 0, 'V', [1, 0, 2, 3]),
      dataset('ElectrostaticPotential', 2, 'V', [1, 5, 3, 3]),
      dataset('eCurrentDensity', 2, 'A*cm^-2', Array(4).fill([3, -4])),
      dataset('ContactExternalVoltage', 1, 'V', [0.7], { 'location type': 4 }),
      ...datasets,
    ],
    more,
  );

export const SAMPLES = [
  {
    format: 'tdr',
    files: { 'hdf5_des.tdr': hdf5Bytes(collection([diode()])) },
    open: 'hdf5_des.tdr',
  },
  {
    format: 'tdr',
    files: { 'ogawa_des.tdr': ogawaBytes(collection([diode()])) },
    open: 'ogawa_des.tdr',
  },
];
