// npx vitest bench --run bench/expression.bench.ts
import * as mathjs from 'mathjs';
import { bench, describe } from 'vitest';
import { evaluateWithParts } from '../src/math/expression';
import { curveOf, spaced } from '../tests/support/meshes';

const RUNS = { time: 4000, warmupTime: 1000 };
const xs = spaced(0.1, 5, 99_999);
const curve = curveOf(xs, xs.map(Math.cos));
const ys = curve.quantities[0].values;

for (const text of ['log10(abs(y)+1)*exp(-x/2)+x^2', 'abs(y/(1+cmplx(0,1)*x)^2)']) {
  describe(`${text} on 100,000 rows`, () => {
    bench('by column', () => void evaluateWithParts(curve, text, () => {}), RUNS);

    const compiled = mathjs.compile(text.replace('cmplx(0,1)', 'i'));
    const scope = new Map();
    bench(
      'mathjs, compiled, row by row',
      () => {
        Float64Array.from(xs, (x, row) => compiled.evaluate(scope.set('x', x).set('y', ys[row])));
      },
      RUNS,
    );
  });
}
