// npx vitest bench --run bench/lines.bench.ts
import { bench, describe } from 'vitest';
import { projection } from '../src/plot/axis';
import { layoutFigure } from '../src/plot/layout';
import { nearestSample } from '../src/plot/sample-line';
import { curveItem } from '../tests/plot/builders';
import { PAGE, plot } from '../tests/plot/lines';

const x = Float64Array.from({ length: 1e6 }, (_, row) => row);
const y = x.map((row) => Math.sin(row / 4e4) + Math.sin(row * row) / 20);
const figure = plot([curveItem(x, y)]);
const { frame } = layoutFigure(figure, PAGE);
const [across, up] = [projection(frame, 'x'), projection(frame, 'y')];

describe('a noisy curve of a million points', () => {
  bench('the whole layout', () => void layoutFigure(figure, PAGE));
  bench('the nearest sample', () => void nearestSample(figure, frame, { x: 300, y: 200 }));
  bench('a plain loop that finds the nearest sample', () => {
    let least = Infinity;
    for (let row = 0; row < x.length; row++) {
      least = Math.min(least, (across(x[row]) - 300) ** 2 + (up(y[row]) - 200) ** 2);
    }
    return least;
  });
});
