import { mapColumn, toIndices } from '../../data/columns';
import type { Dataset } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { NO_MATERIAL } from '../../data/materials';
import { coordinate } from '../../data/region-mesh';
import type { Format } from '../format';
import { decodeText } from '../text/encoding';
import { warnOfMissing } from '../text/missing';
import { factsOf } from './facts';
import { nameQuantities } from './quantities';
import { readRecords } from './records';
import { linkVertices, type Vertices } from './vertices';

const GAP = -1;

export const suprem4: Format = {
  id: 'suprem4',
  otherTypes: ['tsuprem4'],
  recognises: (head) => /^\s*v\s+(TMA\s+)?T?SUPREM/i.test(head),
  read: (bytes, warn) => [readStructure(bytes, warn)],
};

function readStructure(bytes: Uint8Array, warn: Warn): Dataset {
  const fromStanford = /^\s*v\s+SUPREM(?!.*\bTMA\b)/i.test(decodeText(bytes, 0, 200));
  const records = readRecords(bytes, warn, !fromStanford);
  const vertices = linkVertices(records);
  if (!fromStanford) {
    warn({
      place: 'line 1',
      cause:
        "The file was read with Stanford SUPREM-IV's quantity and material codes, which are unverified for TSUPREM-4 and other writers.",
      remedy: "Check the names against the simulator's own printout before using the numbers.",
    });
  }
  const rows = records.dimension === 1 ? inDepthOrder(vertices) : undefined;
  const nodes = rows?.map((vertex) => vertices.nodeOf[vertex] ?? GAP) ?? vertices.nodeOf;

  let missing = 0;
  const columns = records.values.map((column, index): [number, Float64Array] => {
    const stored = column.view();
    for (const value of stored) if (Number.isNaN(value)) missing++;
    return [records.codes![index]!, mapColumn(nodes, (node) => stored[node] ?? NaN)];
  });
  warnOfMissing(missing, warn);
  const quantities = nameQuantities(new Map(columns), warn);
  const common = {
    name: 'structure',
    format: suprem4.id,
    points: vertices.pointCount,
    quantities,
    current: quantities[0]?.name ?? '',
    facts: factsOf(records, fromStanford),
  };

  if (rows) {
    const { x, materials } = vertices;
    const depths = mapColumn(rows, (vertex, row) =>
      vertex === GAP ? (x[rows[row - 1]!]! + x[rows[row + 1]!]!) / 2 : x[vertex]!,
    );
    const of = toIndices(rows.map((vertex) => materials.of[vertex] ?? NO_MATERIAL));
    return {
      ...common,
      kind: 'curve',
      x: { ...coordinate('x', depths, 'um'), label: 'Depth' },
      materials: { ...materials, of },
    };
  }
  return {
    ...common,
    kind: 'field',
    x: coordinate('x', vertices.x, 'um'),
    y: coordinate('y', vertices.y, 'um'),
    cells: { kind: 'mesh', triangles: vertices.elements, pointOf: vertices.pointOf },
    materials: vertices.materials,
    yDown: true,
  };
}

/** 1D points come in any order. Following the segments also orders the two sides of an interface. */
function inDepthOrder({ elements, x }: Vertices): number[] {
  const segments: [number, number][] = [];
  for (let at = 0; at < elements.length; at += 2) {
    const [a, b] = [elements[at]!, elements[at + 1]!];
    segments.push(x[a]! <= x[b]! ? [a, b] : [b, a]);
  }
  segments.sort((p, q) => x[p[0]]! - x[q[0]]! || x[p[1]]! - x[q[1]]!);
  const rows: number[] = [];
  for (const [top, bottom] of segments) {
    const last = rows.at(-1);
    if (last !== undefined && x[last]! < x[top]!) rows.push(GAP);
    if (last !== top) rows.push(top);
    rows.push(bottom);
  }
  return rows;
}
