import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FONTS } from '../../src/data/styles';
import { drawableAxis } from '../../src/plot/axis';
import { drawAxes } from '../../src/plot/draw/axes';
import { axisDepth } from '../../src/plot/draw/axis-room';
import { drawTitle, fitFrame } from '../../src/plot/draw/frame';
import { styleFor } from '../../src/plot/draw/style';
import { advanceOf } from '../../src/plot/text/metrics';
import { textsOf, wordsOf } from '../support/scene';
import { sequence } from './builders';

function inkBox({ x, y, angle, runs }) {
  const ends = runs.map(({ text, size, dx, face }) =>
    Array.from(text).reduce((end, one) => end + advanceOf(one, face) * size, dx),
  );
  const length = Math.max(...ends);
  const rise = Math.min(...runs.map(({ dy, size }) => dy - 0.72 * size));
  const fall = Math.max(...runs.map(({ dy, size }) => dy + 0.2 * size));
  return angle === 90
    ? { left: x + rise, right: x + fall, top: y - length, bottom: y }
    : { left: x, right: x + length, top: y + rise, bottom: y + fall };
}

const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const whole = (min, max) => fc.integer({ min, max });

const limits = fc.oneof(
  fc
    .tuple(whole(-99, 99), whole(1, 99), whole(-30, 30), fc.constantFrom(0, 0, 0, -2, -5))
    .map(([start, span, decade, zoom]) => ({
      scale: 'linear',
      min: start * 10 ** decade,
      max: (start + span * 10 ** zoom) * 10 ** decade,
    })),
  fc.tuple(whole(-300, 200), whole(1, 200)).map(([start, span]) => ({
    scale: 'log',
    min: 10 ** (start / 10),
    max: 10 ** ((start + span) / 10),
  })),
  fc.tuple(whole(13, 22), whole(13, 22)).map(([low, high]) => ({
    scale: 'signed-log',
    min: -(10 ** low),
    max: 10 ** high,
  })),
);

const anAxis = fc
  .tuple(
    limits,
    fc.constantFrom('x', 'Drain current per width', 'N_{D}^{+}'),
    fc.constantFrom('', 's', 'cm^{-3}'),
    fc.boolean(),
    maybe(whole(3, 60)),
    fc.record({
      format: maybe(fc.constantFrom('%.2f', '%.1e', '%g V')),
      minorTickSize: maybe(whole(0, 2)),
      thickness: maybe(whole(1, 3)),
      unnumbered: fc.constantFrom(false, false, false, true),
      omitted: fc.constantFrom(false, false, false, false, true),
    }),
  )
  .map(([range, name, unit, reversed, parts, look]) =>
    drawableAxis({
      ...range,
      label: unit ? `${name} (${unit})` : name,
      unit,
      reversed,
      linearBelow: 1e12,
      look: {
        ...look,
        majorTick: parts && Number(((range.max - range.min) / parts).toPrecision(1)),
      },
    }),
  );

it('keeps the text of four axes and five titles apart, on the page and out of the frame', () => {
  const holds = fc.property(
    fc.record({ x: anAxis, y: anAxis, x2: maybe(anAxis), y2: maybe(anAxis) }),
    fc.record({ width: whole(340, 1600), height: whole(260, 1200) }),
    fc.record({ textScale: fc.constantFrom(0.6, 1, 1, 1.4, 2), font: fc.constantFrom(...FONTS) }),
    whole(0, 5),
    fc.boolean(),
    (axes, page, look, titles, outward) => {
      const style = { ...styleFor(page, look), outward };
      // Text so large that it leaves no frame cannot be placed by any rule.
      fc.pre(page.width >= 30 * style.font && page.height >= (16 + 1.5 * titles) * style.font);
      const title = sequence(titles, (at) => `Title^{2} of V_{g} `.repeat(1 + at * at)).join('\n');
      const frame = fitFrame({ ...axes, title }, page, { above: 0, right: 0 }, style);
      const heading = frame.top - axisDepth(frame, 'x2', style);
      const items = [
        ...drawAxes(frame, page, style),
        ...drawTitle(title, frame, heading, page, style),
      ];
      const boxes = textsOf({ items }).map((text) => ({ ...inkBox(text), words: wordsOf(text) }));
      const inside = {
        ...frame,
        right: frame.left + frame.width,
        bottom: frame.top + frame.height,
      };
      const faults = boxes.flatMap((box, at) => [
        ...(box.left < 0 || box.top < 0 || box.right > page.width || box.bottom > page.height
          ? [`${box.words} is clipped`]
          : []),
        ...[{ ...inside, words: 'the frame' }, ...boxes.slice(0, at)]
          .filter((other) => overlap(box, other))
          .map((other) => `${box.words} is on ${other.words}`),
      ]);
      expect(faults).toEqual([]);
      const shown = Object.values(axes).filter((axis) => axis && !axis.look.omitted);
      const numbered = shown.filter((axis) => !axis.look.unnumbered);
      expect(boxes.length).toBeGreaterThanOrEqual(titles + shown.length + numbered.length);
    },
  );
  fc.assert(holds, { seed: 5, numRuns: 200 });
});
