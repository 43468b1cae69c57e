// npx vitest bench --run bench/maps.bench.ts
import { bench, describe } from 'vitest';
import { probeField } from '../src/math/probe';
import { contourFigure } from '../src/plot/contour-figure';
import { layoutFigure } from '../src/plot/layout';
import { sampleMap } from '../src/plot/sample-map';
import { noWarning, squareMesh } from '../tests/plot/builders';

const PAGE = { width: 1000, height: 750 };
const field = squareMesh(500, (x, y) => Math.sin(7 * x) * Math.cos(5 * y));
const figure = contourFigure({ tags: {}, value: field }, { draw: 'both' }, noWarning);
let step = 0;
const nextPoint = () => ({ x: (++step * 0.618) % 1, y: (step * 0.755) % 1 });
sampleMap(figure, nextPoint());

describe('the value under the pointer, on 500,000 triangles', () => {
  bench('the readout', () => void sampleMap(figure, nextPoint()));
  bench('a Probe node', () => void probeField(field, field.quantities[0], nextPoint(), {}));
});

describe('the layout of that map', () => {
  const unlabelled = { ...figure, pen: { ...figure.pen, labels: false } };
  bench('with labels along its lines', () => void layoutFigure(figure, PAGE));
  bench('without', () => void layoutFigure(unlabelled, PAGE));
});
