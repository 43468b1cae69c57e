import fc from 'fast-check';
import { toIndices } from '../../src/data/columns';
import { quantity } from './meshes';

/** A volume in µm whose one quantity is `f`. Each vertex is [x, y, z, value]. */
export function volumeOf(vertices, cells, extra = {}) {
  const column = (index) => vertices.map((vertex) => vertex[index]);
  return {
    kind: 'volume',
    name: 'test',
    format: 'test',
    points: vertices.length,
    x: quantity('x', column(0), { unit: 'um' }),
    y: quantity('y', column(1), { unit: 'um' }),
    z: quantity('z', column(2), { unit: 'um' }),
    quantities: [quantity('f', column(3))],
    current: 'f',
    cells,
    yDown: false,
    ...extra,
  };
}

/** `materialAt`, if given, is asked at each vertex. */
export function latticeVolume([xs, ys, zs], f, options = {}) {
  const { materialAt } = options;
  const places = zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => [x, y, z])));
  const each = materialAt && places.map((place) => materialAt(...place));
  const names = [...new Set(each)];
  return volumeOf(
    places.map((place, at) => [...place, f(...place, each?.[at])]),
    { kind: 'lattice', columns: xs.length, rows: ys.length, layers: zs.length },
    each && { materials: { names, of: toIndices(each.map((name) => names.indexOf(name))) } },
  );
}

/** The six ways along the edges of a box from one corner to the opposite one. */
const WALKS = [1, 2, 4].flatMap((a) =>
  [1, 2, 4].filter((b) => b !== a).map((b) => [0, a, a | b, 7]),
);

/**
 * Boxes split into six tetrahedra. `materialAt` is asked at each box's centre, and leaves a hole by
 * returning nothing. `mirror` gives the bits of the axes in which a box's split is reflected.
 * `move` takes a place and its three indices to another place.
 */
export function tetVolume(
  lines,
  f,
  {
    materialAt = (_x, _y, _z) => 'silicon',
    mirror = (i, j, k) => (i & 1) | ((j & 1) << 1) | ((k & 1) << 2),
    move = (place, _index) => place,
  } = {},
) {
  const [vertices, corners, names, of] = [[], [], [], []];
  const numbers = new Map();
  function vertex(index, material) {
    const key = `${index} ${material}`;
    if (!numbers.has(key)) {
      if (!names.includes(material)) names.push(material);
      const place = move(
        index.map((at, axis) => lines[axis][at]),
        index,
      );
      numbers.set(key, vertices.push([...place, f(...place, material)]) - 1);
      of.push(names.indexOf(material));
    }
    return numbers.get(key);
  }
  const [is, js, ks] = lines.map((line) => [...line.keys()].slice(0, -1));
  for (const box of ks.flatMap((k) => js.flatMap((j) => is.map((i) => [i, j, k])))) {
    const material = materialAt(
      ...box.map((at, axis) => (lines[axis][at] + lines[axis][at + 1]) / 2),
    );
    if (!material) continue;
    for (const corner of WALKS.flat()) {
      const bits = corner ^ mirror(...box);
      corners.push(
        vertex(
          box.map((at, axis) => at + ((bits >> axis) & 1)),
          material,
        ),
      );
    }
  }
  const cells = { kind: 'tetrahedra', corners: toIndices(corners) };
  return volumeOf(vertices, cells, { materials: { names, of: toIndices(of) } });
}

/** Uneven lines from 0 to 1. */
const unitLines = fc
  .uniqueArray(fc.integer({ min: 1, max: 19 }), { maxLength: 3 })
  .map((inner) => [0, ...inner.toSorted((a, b) => a - b), 20].map((at) => at / 20));

/**
 * The unit cube as a lattice or as tetrahedra whose vertices are shaken but keep its shape, then
 * scaled. `build` takes a function of the unscaled coordinates.
 */
export const anyCube = fc
  .record({
    lines: fc.tuple(unitLines, unitLines, unitLines),
    kind: fc.constantFrom('lattice', 'tetrahedra', 'shaken'),
    scale: fc.constantFrom(1e-9, 1e-4, 1, 3.7, 1e9),
    phase: fc.nat(1000),
  })
  .map(({ lines, kind, scale, phase }) => {
    const scaled = lines.map((line) => line.map((at) => at * scale));
    const shake = (place, [i, j, k]) =>
      place.map((at, axis) =>
        at === 0 || at === scale || kind !== 'shaken'
          ? at
          : at + 0.006 * scale * Math.sin(phase + 17 * i + 31 * j + 47 * k + 5 * axis),
      );
    const make = kind === 'lattice' ? latticeVolume : tetVolume;
    const build = (f) =>
      make(scaled, (x, y, z) => f(x / scale, y / scale, z / scale), { move: shake });
    return { lines, kind, scale, build };
  });

export const oxideOnSilicon = (_x, _y, z) => (z < 0.5 ? 'oxide' : 'silicon');
