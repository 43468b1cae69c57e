import { mapColumn, toColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { NO_MATERIAL } from '../../data/materials';
import {
  atRow,
  curveAt,
  isJump,
  materialAtPlace,
  onStation,
  placesAt,
  stationsOf,
  valueAtPlace,
  type Place,
} from '../curve-places';
import { GAP, rowsFrom } from '../rows';
import { materialMatch, sameNumbers, type Pairs } from './pairs';

interface Aligned {
  readonly positions: Float64Array;
  readonly inA: readonly Place[];
  readonly inB: readonly Place[];
}

/** Both curves are straight between the union of their positions, so their difference is too. */
function onUnion(a: Curve, b: Curve): Aligned {
  const ours = stationsOf(a, 'A');
  const own = stationsOf(b, 'B');
  const theirs = { ...own, positions: own.positions.map((at) => onStation(ours, at)) };
  const positions: number[] = [];
  const inA: Place[] = [];
  const inB: Place[] = [];
  const all = new Float64Array(ours.positions.length + theirs.positions.length);
  all.set(ours.positions);
  all.set(theirs.positions, ours.positions.length);
  for (const position of all.sort()) {
    if (position === positions.at(-1)) continue;
    const [sidesOfA, sidesOfB] = [placesAt(ours, position), placesAt(theirs, position)];
    for (const side of isJump(sidesOfA) || isJump(sidesOfB) ? [0, 1] : [0]) {
      positions.push(position);
      inA.push(sidesOfA[side]!);
      inB.push(sidesOfB[side]!);
    }
  }
  return { positions: toColumn(positions), inA, inB };
}

/** Equal abscissae pair row by row, which also serves sweeps that turn back. */
function rowByRow({ x }: Curve): Aligned {
  const places = rowsFrom(0, x.values.length).map(atRow);
  return { positions: x.values, inA: places, inB: places };
}

/** Rows that are named by words pair by those, whatever numbers stand for them. */
function byWord(a: Curve, b: Curve): Aligned {
  const [ours, theirs] = [wordsOf(a, 'A'), wordsOf(b, 'B')];
  if (ours.length === theirs.length && ours.every((word, row) => word === theirs[row])) {
    return rowByRow(a);
  }
  const rowOf = new Map(theirs.map((word, row) => [word, row]));
  const repeated = theirs.find((word, row) => word !== undefined && rowOf.get(word) !== row);
  if (repeated !== undefined) {
    throw new Problem(
      `B has several rows with ${b.x.name} = ${repeated}.`,
      'Put a Split sweep node first, so that each has one.',
    );
  }
  rowOf.delete(undefined);
  return { ...rowByRow(a), inB: ours.map((word) => atRow(rowOf.get(word) ?? GAP)) };
}

function wordsOf({ x }: Curve, called: string): (string | undefined)[] {
  const { name, values, categories } = x;
  if (categories) return Array.from(values, (value) => categories[value - 1]);
  throw new Problem(
    `${name} of ${called} holds numbers, and the other abscissa words.`,
    'Give both the same x column.',
  );
}

function align(a: Curve, b: Curve): Aligned {
  if (a.x.categories || b.x.categories) return byWord(a, b);
  return sameNumbers(a.x.values, b.x.values) ? rowByRow(a) : onUnion(a, b);
}

/** The abscissae must be in one unit. */
export function pairCurves(
  a: Curve,
  ofA: Quantity,
  b: Curve,
  ofB: Quantity,
  anyMaterial: boolean,
): Pairs {
  const { positions, inA, inB } = align(a, b);
  const matches = materialMatch(a, b);
  let mismatched = 0;
  const readB = (_: number, row: number): number => {
    const [ours, theirs] = [materialAtPlace(a, inA[row]!), materialAtPlace(b, inB[row]!)];
    if (anyMaterial || matches(ours, theirs)) return valueAtPlace(ofB, inB[row]!);
    if (ours !== NO_MATERIAL && theirs !== NO_MATERIAL) mismatched++;
    return NaN;
  };
  const second = mapColumn(positions, readB);
  return {
    base: curveAt(a, positions, inA),
    a: mapColumn(positions, (_, row) => valueAtPlace(ofA, inA[row]!)),
    b: second,
    onCells: false,
    mismatched,
  };
}
