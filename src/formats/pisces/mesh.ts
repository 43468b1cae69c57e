import { mapColumn } from '../../data/columns';
import type { Fact, Field, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { standardQuantity } from '../../data/standard-names';
import { count } from '../../data/text';
import { Geometry } from './geometry';
import type { Source } from './source';

/** What a solution and its mesh must agree on. */
export interface Counts {
  readonly nodes: number;
  readonly triangles: number;
  readonly contacts: number;
  readonly regions: number;
}

export interface MeshFile {
  readonly title: string;
  readonly date: string;
  readonly counts: Counts;
  readonly contactNodes: number;
  /** How many numbers a solution's last record has. */
  readonly workspace: number;
  readonly materialCodes: Float64Array;
  /** Its control areas are volumes of revolution. */
  readonly cylindrical: boolean;
  readonly geometry: Geometry;
  readonly doping: readonly Quantity[];
}

const DAMAGED = 'Write or copy the file again.';
/** Far more contacts or regions than any build has room for. */
const MOST_PARTS = 1000;

export const describeCounts = ({ nodes, triangles, contacts, regions }: Counts): string =>
  `${count(nodes, 'node')}, ${count(triangles, 'triangle')}, ${count(contacts, 'contact')} and ${count(regions, 'region')}`;

export function checkCounts(counts: Counts, source: Source): Counts {
  const { nodes, triangles, contacts, regions } = counts;
  const parts = [contacts, regions - 1];
  if (nodes >= 3 && triangles >= 1 && parts.every((n) => n >= 0 && n < MOST_PARTS)) return counts;
  throw new Problem(`No mesh has ${describeCounts(counts)}.`, DAMAGED, source.place);
}

export function readMeshHeading(
  source: Source,
): Pick<MeshFile, 'title' | 'counts' | 'contactNodes' | 'workspace'> {
  const title = source.text('the title');
  const [, , nodes = 0, triangles = 0, contactNodes = 0, contacts = 0, regions = 0, workspace = 0] =
    source.table('the counts', 'iiiiiiii', 1).map(([value]) => value);
  if (contactNodes < 0 || workspace < 0)
    throw new Problem('A count is negative.', DAMAGED, source.place);
  return {
    title,
    contactNodes,
    workspace,
    counts: checkCounts({ nodes, triangles, contacts, regions }, source),
  };
}

/**
 * The simulator keeps cm in single precision, so the deck's 1.2 µm comes back as 1.1999999, and a
 * cut there would miss the device. A value that close to a round number is that number.
 */
function toMicrons(centimetres: number): number {
  const microns = Math.fround(centimetres) * 1e4;
  const round = Number(microns.toPrecision(5));
  return Math.abs(round - microns) <= 2 ** -22 * Math.abs(microns) ? round : microns;
}

function checkRange(columns: Float64Array[], most: number, what: string, source: Source): void {
  for (const column of columns) {
    const row = column.findIndex((value) => !(value >= 1 && value <= most));
    if (row < 0) continue;
    throw new Problem(
      `Row ${row + 1} of the record names ${what} ${column[row]}, but the mesh has ${count(most, what)}.`,
      DAMAGED,
      source.place,
    );
  }
}

/** Whether control sizes that sum to `total`, in cm, are those of the mesh turned about x = 0. */
function isRevolved(x: Float64Array, y: Float64Array, corners: number[], total: number): boolean {
  let volume = 0;
  for (let at = 0; at < corners.length; at += 3) {
    const [a, b, c] = [corners[at]!, corners[at + 1]!, corners[at + 2]!];
    const cross = (x[b]! - x[a]!) * (y[c]! - y[a]!) - (x[c]! - x[a]!) * (y[b]! - y[a]!);
    volume += (Math.PI * Math.abs(cross * (x[a]! + x[b]! + x[c]!))) / 3;
  }
  return Math.abs(total / volume - 1) < 0.02;
}

export function readMesh(source: Source): MeshFile {
  const heading = readMeshHeading(source);
  const { counts } = heading;

  const nodes = source.table('the nodes', 'ffffxxffxff', counts.nodes);
  const [x, y, net, total, sizes] = [nodes[0]!, nodes[1]!, nodes[2]!, nodes[7]!, nodes[10]!];
  if (!x.every(Number.isFinite) || !y.every(Number.isFinite)) {
    throw new Problem('A node has no position.', DAMAGED, source.place);
  }
  const triangles = source.table('the triangles', 'xxxfffffffffxxxx', counts.triangles);
  const [corners, regionOf] = [triangles.slice(0, 3), triangles[15]!];
  checkRange(corners, counts.nodes, 'node', source);
  checkRange([regionOf], counts.regions, 'region', source);
  const [nodeOf, contactOf] = source.table('the contact nodes', 'xxf', heading.contactNodes);
  checkRange([nodeOf!], counts.nodes, 'node', source);
  checkRange([contactOf!], counts.contacts, 'contact', source);
  source.skipCounted('the doped zones', 'fi');
  const materialCodes = source.table('the materials', 'i', counts.regions)[0]!;
  const date = source.text('the date');

  const regions = Array.from(materialCodes, (code) => ({ code, triangles: [] as number[] }));
  regionOf.forEach((region, at) =>
    regions[region - 1]!.triangles.push(...corners.map((corner) => corner[at]! - 1)),
  );
  const contacts = Array.from({ length: counts.contacts }, () => new Set<number>());
  contactOf!.forEach((contact, at) => contacts[contact - 1]!.add(nodeOf![at]! - 1));
  const geometry = new Geometry({
    x: mapColumn(x, toMicrons),
    y: mapColumn(y, toMicrons),
    regions,
    contacts,
  });

  const density = (name: string, values: Float64Array): Quantity =>
    standardQuantity(name, geometry.ofSemiconductor(values, 0));
  // After a solve, the slot of the total holds a mobility instead.
  const holdsTotal = total.every((value, node) => value >= 0.999 * Math.abs(net[node]!));
  return {
    ...heading,
    date,
    materialCodes,
    geometry,
    cylindrical: isRevolved(
      x,
      y,
      regions.flatMap((region) => region.triangles),
      sizes.reduce((sum, size) => sum + size, 0),
    ),
    doping: [density('NET_DOPING', net), ...(holdsTotal ? [density('TOTAL_DOPING', total)] : [])],
  };
}

export const textFacts = (texts: Readonly<Record<string, string | false>>): Fact[] =>
  Object.entries(texts).flatMap(([name, value]) => (value ? [{ name, value, unit: '' }] : []));

export const meshField = ({ geometry, doping, title, date, cylindrical }: MeshFile): Field =>
  geometry.field({
    quantities: doping,
    facts: textFacts({ Title: title, Date: date, Symmetry: cylindrical && 'cylindrical' }),
  });
