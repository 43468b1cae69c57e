// npx vitest bench --run bench/meshes.bench.ts
import { bench, describe } from 'vitest';
import { encode, read } from '../tests/formats/support';

const SIDE = 300;
const nodes = Array.from({ length: SIDE * SIDE }, (_, at) => [at % SIDE, Math.floor(at / SIDE)]);
const triangles = nodes.flatMap(([i, j], at) =>
  i < SIDE - 1 && j < SIDE - 1
    ? [
        [at, at + 1, at + SIDE],
        [at + 1, at + SIDE + 1, at + SIDE],
      ]
    : [],
);
const names = Array.from({ length: 20 }, (_, at) => `u${at}`);
const column = (seed) => nodes.map(([i, j]) => Math.sin(seed + i * j).toExponential(5)).join(' ');

const FILES = {
  Tecplot: `VARIABLES = x y ${names.join(' ')}
ZONE N=${nodes.length} E=${triangles.length} F=FEBLOCK ET=TRIANGLE
${[0, 1].map((axis) => nodes.map((node) => node[axis]).join(' ')).join('\n')}
${names.map((_, seed) => column(seed)).join('\n')}
${triangles.map((corners) => corners.map((corner) => corner + 1).join(' ')).join('\n')}
`,
  'legacy VTK': `# vtk DataFile Version 3.0\nbench\nASCII\nDATASET POLYDATA
POINTS ${nodes.length} float\n${nodes.map(([i, j]) => `${i} ${j} 0`).join('\n')}
POLYGONS ${triangles.length} ${4 * triangles.length}
${triangles.map((corners) => `3 ${corners.join(' ')}`).join('\n')}
POINT_DATA ${nodes.length}
${names.map((name, seed) => `SCALARS ${name} float\nLOOKUP_TABLE default\n${column(seed)}`).join('\n')}
`,
};

for (const [format, text] of Object.entries(FILES)) {
  const bytes = encode(text);
  describe(`${format}: 90,000 points with 20 quantities`, () => {
    bench('to a mesh', () => void read(bytes));
    bench('split and Number, which makes no mesh', () => {
      Float64Array.from(new TextDecoder().decode(bytes).split(/\s+/), Number);
    });
  });
}
