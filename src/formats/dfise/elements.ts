import { Problem, type Warn } from '../../data/diagnostics';
import { coordinate, type Contact } from '../../data/region-mesh';
import { count } from '../../data/text';
import { MICRON_CONVENTION } from '../sentaurus/names';
import { Simplices } from '../device/simplices';
import { Structure, type Bulk } from '../sentaurus/structure';
import type { Grid, GridRegion } from './grid';
import { REWRITE } from './syntax';

const unsigned = (reference: number): number => (reference < 0 ? -reference - 1 : reference);
const isContact = ({ material }: GridRegion): boolean => material.toLowerCase() === 'contact';
const badElement = (element: number, cause: string, remedy = REWRITE): Problem =>
  new Problem(cause, remedy, { place: `element ${element}` });

export const gridCoordinates = ({ axes }: Grid) =>
  axes.map((values, at) => coordinate('xyz'[at]!, values, 'um', MICRON_CONVENTION));

export const hasOutlinedSolids = ({ shapes }: Grid): boolean =>
  shapes.some(({ name }) => name === 'polyhedron');

/** The distinct vertices of an element. A triangle's come in the order of its directed edges. */
export function cornersOf(grid: Grid, element: number): number[] {
  const { madeOf } = grid.shapes[element]!;
  const references = grid.referencesOf(element);
  const corners: number[] = [];
  const add = (vertex: number): void => {
    if (!corners.includes(vertex)) corners.push(vertex);
  };
  const addEdge = (reference: number): void => {
    const start = 2 * unsigned(reference) + Number(reference < 0);
    add(grid.edges[start]!);
    add(grid.edges[start ^ 1]!);
  };
  for (const reference of references) {
    if (madeOf === 'vertices') add(reference);
    else if (madeOf === 'edges') addEdge(reference);
    else for (const edge of grid.edgesOfFace(unsigned(reference))) addEdge(edge);
  }
  return corners;
}

/** Chains edges by the vertices that they share, since not every writer minds their signs. */
function loopsOf({ edges }: Grid, references: Float64Array, element: number): number[][] {
  const left = Array.from(references, (reference) => {
    const start = 2 * unsigned(reference) + Number(reference < 0);
    return [edges[start]!, edges[start ^ 1]!] as const;
  });
  const loops: number[][] = [];
  while (left.length > 0) {
    const loop = [...left.shift()!];
    while (loop.at(-1) !== loop[0]) {
      const end = loop.at(-1)!;
      const next = left.findIndex((edge) => edge.includes(end));
      if (next < 0)
        throw badElement(element, 'The edges of an element do not form a closed outline.');
      const [from, to] = left.splice(next, 1)[0]!;
      loop.push(from === end ? to : from);
    }
    loops.push(loop.slice(0, -1));
  }
  return loops;
}

function addElement(simplices: Simplices, grid: Grid, element: number): void {
  const { name, dimension, corners: needed } = grid.shapes[element]!;
  if (needed !== undefined) {
    const corners = cornersOf(grid, element);
    if (corners.length !== needed)
      throw badElement(element, `A ${name} has ${count(corners.length, 'corner')}.`);
    if (needed === dimension + 1) simplices.add(element, corners);
    else simplices.addQuadrilateral(element, corners);
    return;
  }
  const references = grid.referencesOf(element);
  if (dimension === 2) return simplices.addPolygon(element, loopsOf(grid, references, element));
  simplices.addConvexSolid(
    element,
    [...references].flatMap((face) => loopsOf(grid, grid.edgesOfFace(unsigned(face)), element)),
  );
}

export function structureOf(grid: Grid, warn: Warn): Structure {
  const dimension = grid.axes.length;
  const bulks: Bulk[] = [];
  const contacts: Contact[] = [];
  const placed = new Uint8Array(grid.shapes.length);
  for (const region of grid.regions) {
    const { name, material, elements } = region;
    const ofDimension = (wanted: number): Int32Array =>
      elements.filter((element) => grid.shapes[element]!.dimension === wanted);
    const simplices = new Simplices(grid.axes);
    if (isContact(region)) {
      for (const element of ofDimension(1)) addElement(simplices, grid, element);
      contacts.push({ name, edges: simplices.elements });
      for (const element of ofDimension(dimension)) placed[element] = 1;
      continue;
    }
    for (const element of ofDimension(dimension)) {
      if (placed[element]) throw badElement(element, 'The regions list an element twice.');
      placed[element] = 1;
      addElement(simplices, grid, element);
    }
    const { sources } = simplices;
    if (sources.length > 0) bulks.push({ name, material, elements: simplices.elements, sources });
  }
  const stray = grid.shapes.filter((shape, at) => shape.dimension === dimension && !placed[at]);
  if (stray.length > 0)
    warn({
      cause: `No region lists ${count(stray.length, 'element')}, so the mesh has a hole there.`,
    });
  return new Structure(gridCoordinates(grid), bulks, contacts);
}
