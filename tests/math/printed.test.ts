import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { canonicalMaterial } from '../../src/data/materials';
import { pickQuantity } from '../../src/data/names';
import { suprem4 } from '../../src/formats/suprem4';
import { cutField, keepMaterial } from '../../src/math/cut';
import { findCrossings } from '../../src/math/find';
import { integrateCurve } from '../../src/math/integrate';
import { CORPUS, example, fixture, hasCorpus } from '../support/files';

const SUFFIX = '.expected.json';
const FOLDER = join(CORPUS, 'suprem4');
const ignore = () => {};
const refuse = ({ cause }) => expect.fail(cause);
const read = (path) => suprem4.read(readFileSync(path), ignore, {})[0];
const profile = (dataset, cut) => (cut ? cutField(dataset, cut) : dataset);

function valueAt(xs, values, at) {
  const row = Math.max(1, xs.findLastIndex((x, index) => x < at && index < xs.length - 1) + 1);
  const fraction = (at - xs[row - 1]) / (xs[row] - xs[row - 1]);
  return values[row - 1] + fraction * (values[row] - values[row - 1]);
}

/** Our answers of the fact's kind, one of which must be the printed number. */
function answers(dataset, { kind, cut, material, quantity, at, unit }) {
  const curve = profile(dataset, cut);
  if (kind === 'zero') {
    return findCrossings(curve, pickQuantity(curve, quantity), 0, { material }, refuse);
  }
  if (kind === 'integral') {
    const integral = integrateCurve(curve, pickQuantity(curve, quantity), { material }, refuse);
    expect(integral.unit).toBe(unit);
    return [integral.value];
  }
  const layers = keepMaterial(curve, material);
  const xs = [...layers.x.values];
  if (kind === 'value') return [valueAt(xs, pickQuantity(layers, quantity).values, at)];
  const inside = (row) => layers.materials.of[row] >= 0;
  const step = { layer_start: -1, layer_end: 1 }[kind];
  expect(step).toBeDefined();
  return xs.filter((_, row) => inside(row) && !inside(row + step));
}

function checkFacts(folder, pathOf) {
  for (const file of readdirSync(folder).filter((name) => name.endsWith(`.str${SUFFIX}`))) {
    const name = file.slice(0, -SUFFIX.length);
    const { facts = [] } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
    let dataset;
    for (const fact of facts) {
      it(`${name}: ${fact.what}`, () => {
        dataset ??= read(pathOf(name));
        const errors = answers(dataset, fact).map((answer) => Math.abs(answer - fact.value));
        const tolerance = fact.absTol ?? fact.relTol * Math.abs(fact.value);
        expect(Math.min(...errors)).toBeLessThanOrEqual(tolerance);
      });
    }
  }
}

describe('what SUPREM printed for the examples', () => checkFacts(fixture('printed'), example));

describe.skipIf(!hasCorpus)('what SUPREM printed for the corpus', () => {
  if (hasCorpus) checkFacts(FOLDER, (name) => join(FOLDER, name));

  // The structure file holds coordinates to six digits; the simulator printed from memory.
  const SLACK = 2e-5;

  it.each(['nmos', 'locos', 'npn_1d'])('the cuts of %s agree sample by sample', (name) => {
    const dataset = read(join(FOLDER, `${name}.str`));
    const cuts = new Map();
    const lines = readFileSync(join(FOLDER, `${name}.cuts.tsv`), 'utf8')
      .trim()
      .split('\n');
    for (const line of lines.slice(2)) {
      const [quantity, cut, position, value, material] = line.split('\t');
      const key = `${quantity} ${cut}`;
      if (!cuts.has(key)) cuts.set(key, []);
      cuts.get(key).push({
        position: Number(position),
        value: Number(value),
        material: canonicalMaterial(material),
      });
    }
    expect(cuts.size).toBeGreaterThan(0);

    for (const [key, printed] of cuts) {
      const [quantity, axis, level] = key.split(/[ =]/);
      const curve = profile(dataset, level && { [axis]: Number(level) });
      const { values } = pickQuantity(curve, quantity);
      const ours = [...curve.x.values]
        .map((position, row) => ({
          position,
          value: values[row],
          material: curve.materials.names[curve.materials.of[row]],
        }))
        .filter(({ material }) => material);
      const agree = (a, b) =>
        a.material === b.material &&
        Math.abs(a.position - b.position) <= SLACK &&
        Math.abs(a.value - b.value) <= 1e-3 * Math.abs(b.value);
      // The simulator prints some samples twice, so the two lists are matched both ways.
      const lacking = printed.filter((theirs) => !ours.some((sample) => agree(sample, theirs)));
      const surplus = ours.filter((sample) => !printed.some((theirs) => agree(sample, theirs)));
      expect({ key, lacking, surplus }).toEqual({ key, lacking: [], surplus: [] });
    }
  });
});
