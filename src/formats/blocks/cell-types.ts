import { Problem } from '../../data/diagnostics';

type Loops = readonly (readonly number[])[];

/** VTK's numbers, which serve for Tecplot's elements too. */
export const CELL = {
  empty: 0,
  vertex: 1,
  vertices: 2,
  line: 3,
  polyline: 4,
  triangle: 5,
  strip: 6,
  polygon: 7,
  quadrilateral: 9,
  tetrahedron: 10,
  hexahedron: 12,
} as const;

export interface CellType {
  readonly name: string;
  readonly dimension: number;
  /** Its first points. Undefined where any number of them make it up. */
  readonly corners?: number;
  /** In 1D its segment, in 2D its outline, and in 3D its faces, unless it is a simplex. */
  readonly loops?: Loops;
  /** It may have more points than corners. */
  readonly curved?: boolean;
  /** By its number of points: the linear cells between them. */
  readonly pieces?: Readonly<Record<number, Loops>>;
}

/** Each word is a loop, and each digit a corner. */
const loops = (words: string): Loops =>
  words.split(' ').map((word) => Array.from(word, (digit) => parseInt(digit, 16)));

function prism(name: string, sides: number): CellType {
  const base = Array.from({ length: sides }, (_, corner) => corner);
  const walls = base.map((a) => [a, (a + 1) % sides, ((a + 1) % sides) + sides, a + sides]);
  const top = base.map((corner) => corner + sides);
  return { name, dimension: 3, corners: 2 * sides, loops: [base, top, ...walls] };
}

const LINE = { name: 'line', dimension: 1, corners: 2 };
const TRIANGLE = { name: 'triangle', dimension: 2, corners: 3 };
const QUADRILATERAL = { name: 'quadrilateral', dimension: 2, corners: 4, loops: loops('0123') };
const TETRAHEDRON = { name: 'tetrahedron', dimension: 3, corners: 4 };
const HEXAHEDRON = prism('hexahedron', 4);
const WEDGE = prism('wedge', 3);
const PYRAMID = { name: 'pyramid', dimension: 3, corners: 5, loops: loops('0123 014 124 234 304') };

const curved = (numbers: readonly number[], type: CellType, pieces?: CellType['pieces']) =>
  numbers.map((number) => [number, { ...type, curved: true, pieces }] as const);

const TYPES: ReadonlyMap<number, CellType> = new Map<number, CellType>([
  [CELL.empty, { name: 'empty cell', dimension: 0 }],
  [CELL.vertex, { name: 'vertex', dimension: 0 }],
  [CELL.vertices, { name: 'set of vertices', dimension: 0 }],
  [CELL.line, LINE],
  [CELL.polyline, { name: 'polyline', dimension: 1 }],
  [CELL.triangle, TRIANGLE],
  [CELL.strip, { name: 'triangle strip', dimension: 2 }],
  [CELL.polygon, { name: 'polygon', dimension: 2 }],
  [8, { ...QUADRILATERAL, name: 'pixel', loops: loops('0132') }],
  [CELL.quadrilateral, QUADRILATERAL],
  [CELL.tetrahedron, TETRAHEDRON],
  [11, { ...HEXAHEDRON, name: 'voxel', loops: loops('0132 4576 0154 2376 0264 1375') }],
  [CELL.hexahedron, HEXAHEDRON],
  [13, WEDGE],
  [14, PYRAMID],
  [15, prism('pentagonal prism', 5)],
  [16, prism('hexagonal prism', 6)],
  ...curved([21, 35, 68], LINE, { 3: loops('02 21'), 4: loops('02 23 31') }),
  ...curved([22, 34, 69], TRIANGLE, { 6: loops('035 314 542 345') }),
  ...curved([23, 28, 30, 70], QUADRILATERAL, {
    8: loops('047 154 265 376 4567'),
    9: loops('0487 4158 8526 7863'),
  }),
  ...curved([24, 71], TETRAHEDRON, { 10: loops('0467 4158 6529 7893 6845 6859 6897 6874') }),
  ...curved([25, 29, 33, 72], HEXAHEDRON),
  ...curved([26, 31, 32, 73], WEDGE),
  ...curved([27, 37, 74], PYRAMID),
]);

const POLYHEDRON = 42;

export function cellType(number: number, cell: number): CellType {
  const type = TYPES.get(number);
  if (type) return type;
  throw new Problem(
    number === POLYHEDRON
      ? 'General polyhedra are not read.'
      : `Cells of type ${number} are not read.`,
    "Save the mesh again after ParaView's Tetrahedralize filter.",
    { place: `cell ${cell + 1}` },
  );
}
