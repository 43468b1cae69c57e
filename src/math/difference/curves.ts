import { mapColumn, toColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { NO_MATERIAL } from '../../data/materials';
import { curveAt, Places, Stations, stationsOf, unionOf } from '../curve-places';
import { GAP } from '../rows';
import { materialMatch, sameNumbers, type Pairs } from './pairs';

interface Aligned {
  readonly positions: Float64Array;
  readonly inA: Places;
  readonly inB: Places;
}

/** Both curves are straight between the union of their positions, so their difference is too. */
function onUnion(a: Curve, b: Curve): Aligned {
  const ours = stationsOf(a, 'A');
  const own = stationsOf(b, 'B');
  const theirs = new Stations(
    own.rows,
    mapColumn(own.positions, (at) => ours.snapped(at)),
  );
  const union = unionOf(ours.positions, theirs.positions);
  // A jump takes two places, but also two stations.
  const most = ours.rows.length + theirs.rows.length;
  const [positions, inA, inB] = [new Float64Array(most), new Places(most), new Places(most)];
  const add = (position: number, side: 'below' | 'above'): void => {
    positions[inA.length] = position;
    ours.addTo(inA, side);
    theirs.addTo(inB, side);
  };
  for (let at = 0; at < union.length; at++) {
    const position = union[at]!;
    const jumpsInA = ours.seek(position);
    const jumpsInB = theirs.seek(position);
    add(position, 'below');
    if (jumpsInA || jumpsInB) add(position, 'above');
  }
  return { positions: toColumn(positions.subarray(0, inA.length)), inA, inB };
}

/** Equal abscissae pair row by row, which also serves sweeps that turn back. */
function rowByRow({ x }: Curve): Aligned {
  const places = new Places(x.values.length);
  for (let row = 0; row < x.values.length; row++) places.addRow(row);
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
  const inB = new Places(ours.length);
  for (const word of ours) inB.addRow(rowOf.get(word) ?? GAP);
  return { ...rowByRow(a), inB };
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
  const second = inB.read(ofB);
  for (let row = 0; row < second.length && !anyMaterial; row++) {
    const ours = inA.materialAt(a, row);
    const theirs = inB.materialAt(b, row);
    if (matches(ours, theirs)) continue;
    if (ours !== NO_MATERIAL && theirs !== NO_MATERIAL) mismatched++;
    second[row] = NaN;
  }
  return {
    base: curveAt(a, positions, inA),
    a: inA.read(ofA),
    b: second,
    onCells: false,
    mismatched,
  };
}
