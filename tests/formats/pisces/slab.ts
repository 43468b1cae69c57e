import { fields, fortranFile } from '../device/support';

/** A slab with closed-form fields: 0.1 µm of oxide on 1.2 µm of silicon, 2 µm wide. */
const NODES = [-0.1, 0, 1.2].flatMap((y) => [0, 1, 2].map((x) => ({ x, y })));
const TRIANGLES = [0, 1, 3, 4].flatMap((first) => {
  const [a, region] = [first + 1, first < 3 ? 1 : 2];
  return [
    [a, a + 1, a + 4, region],
    [a, a + 4, a + 3, region],
  ];
});
const CONTACT_NODES = [1, 2, 3]
  .map((node) => [node, 1, 0])
  .concat([7, 8, 9].map((node) => [node, 2, 0]));
const WORKSPACE = 16;
const DATE = '05-Mar-91 14:51:59'.padEnd(20);
const zeros = (length) => Array(length).fill(0);

export function meshRecords({ index = 'i', total = 3e16, oxide = -1, corner = 1, size = 0 } = {}) {
  const indexed = (layout) => layout.replaceAll('x', index);
  const nodes = NODES.map(({ x, y }) => {
    const doped = y >= 0 ? 1 : 0;
    // Scaled in single precision, as the simulator does.
    const [left, down] = [x, y].map((at) => Math.fround(at) * Math.fround(1e-4));
    return [left, down, doped && -1e16, 0, 1 + doped, 1, 0, total * doped, 0, 0, size];
  });
  const triangles = TRIANGLES.map(([a, b, c, region]) => [
    a === 1 ? corner : a,
    b,
    c,
    ...zeros(12),
    region,
  ]);
  return [
    'slab'.padEnd(60),
    fields('iiiiiiii', [3, 3, 9, 8, 6, 2, 2, WORKSPACE]),
    fields(indexed('ffffxxffxff'), ...nodes),
    fields(indexed('xxxfffffffffxxxx'), ...triangles),
    fields(indexed('xxf'), ...CONTACT_NODES),
    fields('ifi', [1, -1, 1]),
    fields('ii', [oxide, 1]),
    DATE,
  ];
}

export function solutionRecords({
  time = 0,
  carriers = 2,
  cylindrical = 0,
  difference = false,
  stored = [3, 2, 1, 0, 3, 5, -7],
  flow = ({ x, y }) => 1e-6 * (2 * y - 3 * x),
} = {}) {
  const scaled = (volts) => volts / (8.617e-5 * 350);
  const state = NODES.map(({ x, y }) => [
    0.5 * x - 2 * y,
    ...(y >= 0 ? [1e4, 1e16, 0.2, 0.3] : zeros(4)),
  ]);
  const flags = [...zeros(10), ...(difference ? [] : [cylindrical]), 0];
  return [
    DATE,
    fields('iiiiffddi', [9, 8, 2, 2, time, 350, 0, 0, carriers]),
    fields('ddddd', ...state),
    fields('dddddd', [scaled(1.5), 6e-6, 0, 0, scaled(1.5), 0], [0, -6e-6, 0, 0, scaled(0.12), 0]),
    fields('dd', ...CONTACT_NODES.map(() => zeros(2))),
    fields('fffdd', zeros(5), zeros(5)),
    fields('ifffffff', [1, ...zeros(7)]),
    [...flags.map((flag) => ['l', flag]), ...fields('ff', [0, 0])],
    fields('if', [-1, 1], [1, 1]),
    fields('f', ...zeros(50).map((zero) => [zero])),
    ...NODES.map(() => fields('ddddddd', stored)),
    fields('d', ...[...NODES.map(flow), ...zeros(WORKSPACE - 9)].map((value) => [value])),
  ];
}

function spell([type, value]) {
  if (type === 'l') return value ? 'T' : 'F';
  return 'fd'.includes(type)
    ? value.toExponential(type === 'f' ? 8 : 16).toUpperCase()
    : String(value);
}

export const asText = (records) =>
  records
    .map(
      (record) => `${typeof record === 'string' ? record : ` ${record.map(spell).join('  ')}`}\n`,
    )
    .join('');

export const MESH = fortranFile(meshRecords());
export const SOLUTION = fortranFile(solutionRecords());
/** The simulator aborts before it writes the current potential as text. */
export const TEXT_SOLUTION = asText(solutionRecords().slice(0, -1));
export const TEXT_MESH = asText(meshRecords());
