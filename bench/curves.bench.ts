// npx vitest bench --run bench/curves.bench.ts
import { bench, describe } from 'vitest';
import { compare } from '../src/math/difference';
import { resampleCurve } from '../src/math/resample/curve';
import { curveOf, spaced } from '../tests/support/meshes';

const RUNS = { time: 2000, iterations: 5, warmupIterations: 1 };
const [a, b] = [1_000_000, 909_091].map((steps) => {
  const xs = spaced(0, 1, steps);
  const data = curveOf(xs, xs.map(Math.sin));
  return { data, quantity: data.quantities[0] };
});
const both = Float64Array.from([...a.data.x.values, ...b.data.x.values]);

describe('curves of a million rows', () => {
  const options = { mode: 'difference', anyMaterial: false };
  bench('difference', () => void compare(a, b, options, () => {}), RUNS);

  const steps = { spacing: 'even', points: 1_000_000, edges: true };
  bench('resample', () => void resampleCurve(a.data, steps, () => {}), RUNS);

  bench('the built-in sort of both abscissae', () => void both.toSorted(), RUNS);
});
