import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { layoutFigure } from '../../../src/plot/layout';
import { PLOT_KINDS } from '../../../src/pmi/keywords';
import { sceneText } from '../../support/scene';
import { EXAMPLES, exportPlot, opened } from './exporting';
import { randomPmi, TABLES } from './random-pmi';

const SEEDS = Array.from({ length: Number(process.env.POSTMINI_SEEDS ?? 8) }, (_, at) => at + 1);
const CASES = PLOT_KINDS.flatMap((kind, at) => SEEDS.map((seed) => [kind, 1000 * at + seed]));

const sceneOf = ({ figure }) => layoutFigure(figure, { width: 640, height: 480 });
/** Every colour, width and place of a scene. */
const digestOf = (scene) =>
  createHash('sha256').update(JSON.stringify(scene.items, rounded)).digest('hex');
const rounded = (_, value) => (typeof value === 'number' ? Number(value.toPrecision(9)) : value);
const imageOf = ({ graph }) => {
  const { name: _, ...settings } = graph.nodes.find(({ type }) => type === 'image-export').params;
  return settings;
};

describe('import, export and import again', () => {
  it.each(CASES)('give the same scene for PLOT %s, seed %i', async (kind, seed) => {
    const text = randomPmi(kind, seed);
    const files = { ...EXAMPLES, ...TABLES, 'first.pmi': text };
    const first = await opened('first.pmi', files);
    const made = await exportPlot(first.graph, first.plot, files);
    const second = await opened(made.paths[0], made.files);
    const [before, after] = [first, second].map(sceneOf);
    const texts = `${text}\n${made.text}`;
    expect(sceneText(after), texts).toBe(sceneText(before));
    expect(digestOf(after), texts).toBe(digestOf(before));
    expect(imageOf(second)).toEqual(imageOf(first));
    expect(made.text.includes('SHEEN')).toBe(text.includes('SHEEN'));
  });

  it('put each unknown subkey back under its heading', async () => {
    const text = [
      'PLOT COMPARE',
      'GLOBAL; ONE = 1',
      'AXIS Y; TWO',
      'CURVE; DATAFILE = iv.dat',
      "CURVE; DATAFILE = iv.dat; THREE = 'a; b'; DOPFILE_GATE_LENGTH = 0.5",
      'ANNOTATE TEXT; LABEL = a; X_LOC = 0.1; Y_LOC = 0.1',
      'ANNOTATE TEXT; LABEL = b; X_LOC = 0.1; Y_LOC = 0.2; FOUR',
    ].join('\n');
    const files = { ...TABLES, 'first.pmi': text };
    const { graph, plot } = await opened('first.pmi', files);
    const made = await exportPlot(graph, plot, files);
    expect(
      made.text.match(/^(GLOBAL|AXIS|CURVE|ANNOTATE).*|(ONE|TWO|THREE|FOUR|DOPFILE).*/gm),
    ).toEqual([
      'GLOBAL',
      'ONE = 1',
      'AXIS X BOTTOM',
      'AXIS Y LEFT',
      'TWO',
      'CURVE',
      'CURVE',
      "THREE = 'a; b'",
      'DOPFILE_GATE_LENGTH = 0.5',
      'ANNOTATE TEXT',
      'ANNOTATE TEXT',
      'FOUR',
    ]);
  });
});
