import type { Fact } from '../../data/dataset';
import { splitName } from '../ascii/header';
import { atTime, type Block, type DataArray } from '../blocks/block';
import { DEVSIM, isDevsimModel } from '../blocks/writers';
import type { Zone } from './zone';

const AXIS_NAMES = ['x', 'y', 'z'].map(
  (axis) => new RegExp(`^(coordinate|coord)?[ _]?${axis}([ _-]?coord(inate)?)?$`, 'i'),
);

/** The variables called x, y and z, if there are enough of those; else the first ones. */
function axesOf({ header, arrays, dimension }: Zone): DataArray[] {
  const named = AXIS_NAMES.flatMap(
    (pattern) =>
      arrays.find((array) => array && !array.onCells && pattern.test(splitName(array.name).bare)) ??
      [],
  );
  if (dimension > 0 && named.length >= dimension) return named;
  const needed = Math.max(dimension, 1);
  const first = arrays.slice(0, needed).flatMap((array) => (array && !array.onCells ? array : []));
  if (first.length === needed) return first;
  throw header.fault(
    `The zone needs ${needed === 1 ? 'a coordinate' : `${needed} coordinates`} at its nodes.`,
    'List them first, or call them x, y and z.',
  );
}

/** A script may have left out DEVSIM's own models, but not its way of heading a zone. */
function isFromDevsim({ header, arrays }: Zone): boolean {
  const names = arrays.map((array) => array?.name ?? '');
  const hasItsHeader =
    names[0] === 'x' &&
    header.text('DATAPACKING') === 'BLOCK' &&
    /^FE(LINESEG|TRIANGLE|TETRAHEDRON)$/.test(header.text('ZONETYPE'));
  return names.some(
    (name) => isDevsimModel(name) || (hasItsHeader && /^(Potential|NetDoping)$/.test(name)),
  );
}

export function blocksOf(zones: readonly Zone[], facts: readonly Fact[]): Block[] {
  const times = zones.map(({ header }) => header.number('SOLUTIONTIME'));
  // Tecplot itself writes a time of zero on every zone of a steady result.
  const isTimed = times.some((time) => time !== undefined && time !== 0);
  return zones.map((zone, index): Block => {
    const { header, arrays, cells, dimension } = zone;
    const axes = axesOf(zone);
    const name = header.text('T') || (zones.length > 1 ? `zone ${index + 1}` : '');
    const block = {
      name,
      axes,
      cells,
      arrays: arrays.flatMap((array) => (array && !axes.includes(array) ? array : [])),
      facts: [...facts, ...header.facts],
      tags: dimension === 0 && zones.length > 1 ? { zone: name } : ({} as Block['tags']),
      writer: isFromDevsim(zone) ? DEVSIM : undefined,
    };
    const time = times[index];
    return isTimed && time !== undefined ? atTime(block, time) : block;
  });
}
