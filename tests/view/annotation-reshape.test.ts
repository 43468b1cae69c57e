import { expect, it } from 'vitest';
import { parseAnnotation } from '../../src/plot/annotations/parse';
import { printAnnotation } from '../../src/plot/annotations/print';
import { created, moved, retied, stretched } from '../../src/view/plots/annotations/reshape';

const axis = { label: '', scale: 'linear', linearBelow: 1, reversed: false };
/** 100 pixels to a unit rightward, and to a decade downward. */
const PAGE = {
  width: 1000,
  height: 1000,
  frame: {
    left: 100,
    top: 100,
    width: 800,
    height: 800,
    x: { ...axis, min: 0, max: 8 },
    y: { ...axis, min: 1e10, max: 1e18, scale: 'log', reversed: true },
  },
};
const after = (line, change, ...rest) =>
  printAnnotation(change(parseAnnotation(line), PAGE, ...rest));

it('keeps every typed digit of a coordinate that does not move', () => {
  expect(after('marker x=1.23456789 y=1e12 on=data', moved, { x: 4, y: 100 }, true)).toBe(
    'marker x=1.23456789 y=1e13 on=data',
  );
});

it('stops at the edge of the page, in its own shape', () => {
  expect(after('line x=0.1 y=0.5 x2=0.3 y2=0.6', moved, { x: -500, y: 0 })).toBe(
    'line x=0 y=0.5 x2=0.2 y2=0.6',
  );
});

it("moves both sides at any corner of an arc's box, and its cut with them", () => {
  const arc = 'arc x=0.2 y=0.2 x2=0.4 y2=0.4 x3=0.35 y3=0.3';
  expect(after(arc, stretched, { x: 1, y: 0 }, { x: 200, y: 100 })).toBe(
    'arc x=0.2 y=0.1 x2=0.6 y2=0.4 x3=0.5 y3=0.25',
  );
});

it('snaps an end to the exact value of the other', () => {
  const line = 'line x=1 y=1.23456e12 x2=3 y2=1e13 on=data';
  expect(after(line, stretched, { x: 1, y: 1 }, { x: 100, y: 0 }, true)).toBe(
    'line x=1 y=1.23456e12 x2=4 y2=1.23456e12 on=data',
  );
});

it('changes a tie without moving', () => {
  expect(after('marker x=2 y=1e12 on=data', retied, { x: 'data', y: 'page' })).toBe(
    'marker x=2 y=0.7 on=data,page',
  );
});

it('ties a new one to the data only inside axes that have a plane', () => {
  const placed = (x, pageOnly) =>
    printAnnotation(created('marker', PAGE, { from: { x, y: 300 }, pageOnly }));
  expect([placed(300, false), placed(50, false), placed(300, true)]).toEqual([
    'marker x=2 y=1e12 on=data clip',
    'marker x=0.05 y=0.7',
    'marker x=0.3 y=0.7',
  ]);
});
