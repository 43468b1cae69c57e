import { readFileSync } from 'node:fs';
import { fixture } from '../../support/files';

export const written = (name) => new Uint8Array(readFileSync(fixture(`vtk/${name}`)));

export const array = (name, values, rest = '') =>
  `<DataArray type="Float64" Name="${name}" ${rest} format="ascii">${values.join(' ')}</DataArray>`;

/** `cells` are pairs of a type and its points. */
export function unstructured(points, cells, { pointData = '', cellData = '', header = '' } = {}) {
  let end = 0;
  return `<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid">${header}
<UnstructuredGrid><Piece NumberOfPoints="${points.length}" NumberOfCells="${cells.length}">
<Points>${array(
    'Points',
    points.flatMap(([x, y = 0, z = 0]) => [x, y, z]),
    'NumberOfComponents="3"',
  )}</Points>
<Cells>${array(
    'connectivity',
    cells.flatMap(([, corners]) => corners),
  )}
${array(
  'offsets',
  cells.map(([, corners]) => (end += corners.length)),
)}
${array(
  'types',
  cells.map(([type]) => type),
)}</Cells>
<PointData>${pointData}</PointData>
<CellData>${cellData}</CellData>
</Piece></UnstructuredGrid>
</VTKFile>
`;
}

/** A unit square from x = `left`, with a value at each corner for each name. */
export const square = (left, arrays) =>
  unstructured(
    [
      [left, 0],
      [left + 1, 0],
      [left + 1, 1],
      [left, 1],
    ],
    [[9, [0, 1, 2, 3]]],
    {
      pointData: Object.keys(arrays)
        .map((name) => array(name, arrays[name]))
        .join(''),
    },
  );

export const collection = (entries) =>
  `<VTKFile type="Collection"><Collection>${entries.map((entry) => `<DataSet ${entry}/>`).join('\n')}</Collection></VTKFile>`;

export const SAMPLES = [
  { format: 'vtk', files: { 'wedges.vtu': written('wedges-raw-zlib.vtu') }, open: 'wedges.vtu' },
  { format: 'vtk', files: { 'flat.vtk': written('flat-binary.vtk') }, open: 'flat.vtk' },
  {
    format: 'vtk',
    files: {
      'pair.pvd': collection(['part="0" file="left.vtu"', 'part="1" file="right.vtu"']),
      'left.vtu': square(0, { Potential: [0, 1, 1, 0] }),
      'right.vtu': square(1, { Potential: [1, 3, 3, 1] }),
    },
    open: 'pair.pvd',
  },
];
