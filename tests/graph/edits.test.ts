import { describe, expect, test } from 'vitest';
import {
  appendGraph,
  connect,
  mapFilePaths,
  moveNode,
  removeNode,
  renameNode,
  setParams,
} from '../../src/graph/edits';
import { wireName } from '../../src/graph/graph';
import { record, redo, startHistory, undo } from '../../src/graph/history';
import { parseParam } from '../../src/graph/params';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { graphOf } from '../support/graphs';

const GRAPH = graphOf(CATALOGUE, {
  input: ['reader', { path: ['a.str', 'b.str'] }],
  cut: ['cutline', { x: 1 }, 'input'],
  math: ['expression', {}, 'cut'],
  plot: ['line-plot', {}, 'cut'],
  map: ['contour-plot'],
  image: ['image-export'],
});

function wire(from, to) {
  const socket = (name) => ({ node: name.split('.')[0], port: name.split('.')[1] });
  return connect(GRAPH, CATALOGUE, { from: socket(from), to: socket(to) });
}
const into = (graph, id) =>
  graph.wires.filter(({ to }) => to.node === id).map(({ from }) => from.node);

describe('wiring', () => {
  test('a port for one wire swaps it, and a gathering port adds it', () => {
    expect(into(wire('input.data', 'math.data'), 'math')).toEqual(['input']);
    expect(into(wire('math.result', 'plot.curves'), 'plot')).toEqual(['cut', 'math']);
    expect(wire('cut.curve', 'plot.curves')).toBe(GRAPH);
  });

  test.each([
    ['math.result', 'cut.data', /loop/],
    ['math.result', 'math.data', /loop/],
    ['cut.curve', 'image.figure', /takes a figure, but "cut" gives a curve.*plot node/],
    ['math.result', 'map.field', /takes a 2D field, but "math" gives a curve/],
  ])('%s to %s is refused', (from, to, message) => {
    expect(() => wire(from, to)).toThrow(message);
  });
});

describe('nodes', () => {
  test('removal takes the wires along', () => {
    expect(removeNode(GRAPH, 'cut').wires).toEqual([]);
  });

  test('wires follow a new name, which must be free and plain', () => {
    expect(into(renameNode(GRAPH, 'cut', 'drain'), 'plot')).toEqual(['drain']);
    expect(() => renameNode(GRAPH, 'cut', 'plot')).toThrow('already');
    expect(() => renameNode(GRAPH, 'cut', 'a.b')).toThrow('Start with a letter');
  });

  test('an undefined setting is dropped, and no change gives the same graph', () => {
    expect(setParams(GRAPH, 'cut', { x: undefined }).nodes[1].params).toEqual({});
    expect(setParams(GRAPH, 'cut', { x: 1 })).toBe(GRAPH);
  });

  test('an appended graph keeps its own wiring under new names', () => {
    const both = appendGraph(GRAPH, GRAPH, { x: 0, y: 50 });
    expect(both.wires.map(wireName).slice(3)).toEqual([
      'input2.data>cut2.data',
      'cut2.curve>math2.data',
      'cut2.curve>plot2.curves',
    ]);
    expect(both.nodes.at(-1).position).toEqual({ x: 0, y: 50 });
  });

  test('every data path can be rewritten', () => {
    expect(mapFilePaths(GRAPH, CATALOGUE, (path) => `../${path}`).nodes[0].params.path).toEqual([
      '../a.str',
      '../b.str',
    ]);
  });
});

describe('typed settings', () => {
  const { params } = CATALOGUE.get('contour-plot');
  test.each([
    ['min', '-1D15', -1e15],
    ['min', ' ', undefined],
    ['mesh', 'Yes', true],
  ])('%s = %s', (name, text, value) => {
    expect(parseParam(params, name, text)).toBe(value);
  });

  test.each([
    ['min', '0,5', /takes a number/],
    ['levels', '2.5', /whole number from 2 up to 64/],
    ['scale', 'ln', /one of: auto, linear, log, signed-log/],
    ['constructor', '1', /no setting/],
  ])('%s cannot be %s', (name, text, message) => {
    expect(() => parseParam(params, name, text)).toThrow(message);
  });
});

describe('history', () => {
  const at = (x) => moveNode(GRAPH, 'cut', { x, y: 0 });

  test('one gesture is one step', () => {
    const [drag, next] = [Symbol(), Symbol()];
    let history = startHistory(GRAPH);
    for (const x of [1, 2, 3]) history = record(history, at(x), drag);
    history = record(history, at(4), next);
    expect(undo(history).present).toEqual(at(3));
    expect(undo(undo(history)).present).toBe(GRAPH);
    expect(redo(redo(undo(undo(history)))).present).toEqual(at(4));
  });

  test('an edit after an undo drops what was undone', () => {
    const history = record(undo(record(startHistory(GRAPH), at(1))), at(2));
    expect(redo(history)).toBe(history);
  });
});
