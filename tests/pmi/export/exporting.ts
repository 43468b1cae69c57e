import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { firstValueFrom, lastValueFrom, toArray } from 'rxjs';
import { expect } from 'vitest';
import { describe } from '../../../src/data/diagnostics';
import { folderOf, joinPath, relativePath } from '../../../src/data/paths';
import { Engine } from '../../../src/engine/engine';
import { pathFromFolder, writeExports } from '../../../src/engine/exports';
import { FileIndex } from '../../../src/engine/file-index';
import { mapFilePaths } from '../../../src/graph/edits';
import { CATALOGUE } from '../../../src/nodes/catalogue';
import { materialsMapped } from '../../../src/plot/figure/map-materials';
import { withPmiExport } from '../../../src/pmi/export';
import { importPmi } from '../../../src/pmi/import';
import { example } from '../../support/files';
import { graphOf, memoryFiles } from '../../support/graphs';

export const EXAMPLES = Object.fromEntries(
  readdirSync(example(''), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((path) => [relative(example(''), path).replaceAll('\\', '/'), readFileSync(path)]),
);
const FOLDER = 'out/figures';

export const plotsOf = ({ nodes }) =>
  nodes.filter(({ type }) => /-(plot|chart)$/.test(type)).map(({ id }) => id);

async function using(graph, files, id, work) {
  const engine = new Engine({ catalogue: CATALOGUE, files: memoryFiles(files) });
  engine.setGraph(graph);
  try {
    const entries = (await engine.settle([id])).get(id);
    expect(entries.flatMap(({ error }) => (error ? describe(error) : []))).toEqual([]);
    return await work(engine, entries);
  } finally {
    engine.dispose();
  }
}

const loadAll = (engine, entries) =>
  Promise.all(entries.map((entry) => firstValueFrom(engine.load(entry))));

/** Writes one plot of a graph into a copy of `given`, two folders below its data. */
export async function exportPlot(graph, plot, given = EXAMPLES) {
  const files = { ...given };
  const attached = withPmiExport(graph, plot);
  return using(attached.graph, files, attached.id, async (engine, entries) => {
    const write = async (name, { text }) => void (files[`${FOLDER}/${name}`] = text);
    const settled = new Map([[attached.id, entries]]);
    const outcomes = await lastValueFrom(
      writeExports(engine, settled, write, pathFromFolder(FOLDER)).pipe(toArray()),
    );
    expect(outcomes.filter(({ error }) => error)).toEqual([]);
    const names = outcomes.map(({ name }) => name);
    const paths = names.filter((name) => name.endsWith('.pmi')).map((name) => `${FOLDER}/${name}`);
    return {
      files,
      names,
      paths,
      text: files[paths[0]],
      notes: entries.flatMap(({ warnings }) => warnings.map(({ cause }) => cause)),
      figures: await loadAll(engine, (await engine.settle([plot])).get(plot)),
    };
  });
}

/** For a graph as `graphOf` takes it, whose last node is the plot. */
export const exported = (description, files) =>
  exportPlot(graphOf(CATALOGUE, description), Object.keys(description).at(-1), files);

export async function opened(path, files) {
  const index = new FileIndex(memoryFiles(files));
  const folder = folderOf(path);
  const fromHere = (file) => ({ ...file, path: relativePath(folder, file.path) });
  const around = {
    peek: async (name) => fromHere(await index.peek(joinPath(folder, name))),
    read: async (name) => fromHere(await index.read(joinPath(folder, name))),
    peekBeside: async (name) => (await index.peekBeside(joinPath(folder, name))).map(fromHere),
  };
  const imported = await importPmi(String(files[path]), { file: path, around });
  const graph = mapFilePaths(imported.graph, CATALOGUE, (data) => joinPath(folder, data));
  const [plot] = plotsOf(graph);
  const figures = await using(graph, files, plot, loadAll);
  expect(figures).toHaveLength(1);
  return { graph, plot, figure: figures[0], warnings: imported.warnings.map(describe) };
}

const isClose = (a, b) => Object.is(a, b) || Math.abs(a - b) <= 1e-13 * Math.abs(a);

function expectSameColumn(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const row = expected.findIndex((value, at) => !isClose(value, actual[at]));
  expect(actual[row]).toBe(expected[row]);
}

/** At each point that is drawn, the values that are drawn there. */
function pointsOf(field) {
  const [quantity] = field.quantities;
  const isMapped = materialsMapped(field, quantity);
  const points = new Map();
  quantity.values.forEach((value, at) => {
    if (!Number.isFinite(value) || !isMapped(field.materials?.of[at] ?? 0)) return;
    const key = [field.x, field.y].map(({ values }) => values[at].toPrecision(12)).join();
    points.set(key, [...(points.get(key) ?? []), value]);
  });
  return points;
}

function expectSameField(actual, expected) {
  const [found, wanted] = [pointsOf(actual), pointsOf(expected)];
  expect(found.size).toBe(wanted.size);
  const strays = [...found].filter(([key, values]) =>
    values.some((value) => !wanted.get(key)?.some((other) => isClose(other, value))),
  );
  expect(strays.slice(0, 3)).toEqual([]);
}

export function expectSameNumbers(actual, expected) {
  expect(actual.type).toBe(expected.type);
  if (expected.type === 'surface') return expectSameField(actual.field, expected.field);
  const partsOf = (figure) => figure.traces ?? [...figure.below, figure, ...figure.above];
  expect(partsOf(actual)).toHaveLength(partsOf(expected).length);
  partsOf(expected).forEach((wanted, at) => {
    const found = partsOf(actual)[at];
    if (expected.type === 'contour') {
      expect(found.colourScale.levels).toEqual(wanted.colourScale.levels);
      return expectSameField(found.field, wanted.field);
    }
    expect(found.given.categories).toEqual(wanted.given.categories);
    expectSameColumn(found.given.x, wanted.given.x);
    expectSameColumn(found.given.y, wanted.given.y);
  });
}

/** Each `.pmi` of an export opens with no warning, and plots the numbers of one of the figures. */
export async function expectFaithful({ paths, files, figures }) {
  expect(paths).toHaveLength(figures.length);
  const unmatched = new Set(figures);
  for (const path of paths) {
    const { figure, warnings } = await opened(path, files);
    expect(warnings).toEqual([]);
    const candidates = [...unmatched];
    const source = candidates.find(({ title }) => title === figure.title) ?? candidates[0];
    expectSameNumbers(figure, source);
    unmatched.delete(source);
  }
}
