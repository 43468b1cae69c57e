import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { setParams } from '../../src/graph/edits';
import { parseGraph, serializeGraph } from '../../src/graph/file';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { example, fixture } from '../support/files';

const TEXT = readFileSync(fixture('graphs/version-1.graph.json'), 'utf8');
const parse = (text) => parseGraph(text, 'my.graph.json', CATALOGUE);

test('a graph of version 1 opens whole', () => {
  const { nodes, wires } = parse(TEXT);
  expect(nodes).toEqual(JSON.parse(TEXT).nodes);
  expect(wires).toHaveLength(9);
  expect(wires[0]).toEqual({
    from: { node: 'input', port: 'data' },
    to: { node: 'map', port: 'field' },
  });
});

test.each(readdirSync(example('')).filter((name) => name.endsWith('.graph.json')))(
  '%s saves as the same bytes',
  (name) => {
    const text = readFileSync(example(name), 'utf8');
    expect(serializeGraph(parse(text))).toBe(text);
  },
);

test('one changed setting changes one line, whatever text it holds', () => {
  const title = 'a "b"\n  </script> \\ µ';
  const changed = serializeGraph(setParams(parse(TEXT), 'map', { title }));
  const before = serializeGraph(parse(TEXT)).split('\n');
  expect(changed.split('\n').filter((line, at) => line !== before[at])).toHaveLength(1);
  expect(parse(changed).nodes[1].params.title).toBe(title);
});

test('an unknown node keeps its settings and its wires', () => {
  const text = TEXT.replace(
    '"cutline", "params": {',
    '"hologram", "params": { "deep": { "a": [ 1 ] },',
  );
  expect(serializeGraph(parse(text))).toBe(text);
});

test('a byte-order mark and Windows line ends are harmless', () => {
  expect(parse(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)).toEqual(parse(TEXT));
});

test.each([
  ['a newer version', '"version": 1', '"version": 7', /version 7.*Update/],
  ['another format', 'postmini-flow-graph', 'other', /not a Postmini Flow graph/],
  ['a missing comma', '"version": 1,', '"version": 1', /line 4, column 3: .*comma expected/],
  ['a misspelt field', '"params": { "x"', '"param": { "x"', /node 3: .*Did you mean params/],
  ['two nodes of one name', '"id": "map"', '"id": "input"', /node 2: .*already a node "input"/],
  ['a wire to no node', '"to": "cut.data"', '"to": "cot.data"', /wire 2: .*Did you mean cut/],
  ['a wire to no port', '"to": "cut.data"', '"to": "cut.in"', /no port "in".*Choose from: data/],
  ['two wires into one port', '"to": "map.field"', '"to": "cut.data"', /already has its wire/],
  ['a bad position', '"x": 0,', '"x": "left",', /node 1: "position" is not a point/],
])('%s is refused with the file, the place and the cause', (_, from, to, message) => {
  expect(() => parse(TEXT.replace(from, to))).toThrow(
    new RegExp(`^my.graph.json.*${message.source}`),
  );
});

test('a file cut off anywhere is refused', () => {
  for (let length = 0; length < TEXT.length - 1; length += 7) {
    expect(() => parse(TEXT.slice(0, length))).toThrow(/my.graph.json, line \d+.*not valid JSON/);
  }
});
