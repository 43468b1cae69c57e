import * as h5 from 'h5wasm';

await h5.ready;

/**
 * A tree is a plain object: numbers and strings are attributes, typed arrays are arrays, `{ array }` is
 * an array with attributes of its own, `{ columns }` is a compound, and any other object is a child.
 */
const isArray = (value) => ArrayBuffer.isView(value);
const isChild = (value) =>
  typeof value === 'object' && !isArray(value) && !value.array && !value.columns;
const bytesOf = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength);

function fillGroup(group, tree) {
  for (const [name, value] of Object.entries(tree)) {
    if (typeof value !== 'object') group.create_attribute(name, value);
    else if (isChild(value)) fillGroup(group.create_group(name), value);
    else if (value.columns)
      group.create_dataset({
        name,
        data: new Map(value.columns.map((column, at) => ['xyz'[at], column])),
      });
    else {
      const { array: data, ...attributes } = isArray(value) ? { array: value } : value;
      fillGroup(
        group.create_dataset({ name, data, chunks: [data.length], compression: 'gzip' }),
        attributes,
      );
    }
  }
}

export function hdf5Bytes(tree) {
  const file = new h5.File('written', 'w');
  fillGroup(file, tree);
  file.close();
  return h5.FS.readFile('written');
}

const TYPES = { Int8Array: 2, Int32Array: 6, BigInt64Array: 8, Float64Array: 11 };
const unsigned = (value, size) => bytesOf(BigUint64Array.of(BigInt(value))).subarray(0, size);

/** One stored block, with no compression. */
const zstdFrame = (bytes) =>
  Buffer.concat([
    Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0xa0]),
    unsigned(bytes.length, 4),
    unsigned(bytes.length * 8 + 1, 3),
    bytes,
  ]);

export function ogawaBytes(tree, settings = 'compression_filter=ODC-1;encryption_filter=none') {
  const parts = [];
  let size = 16;
  function append(count, body) {
    parts.push(unsigned(count, 8), body);
    return BigInt((size += 8 + body.length) - 8 - body.length);
  }
  const blob = (...bytes) =>
    append(Buffer.concat(bytes).length, Buffer.concat(bytes)) | (1n << 63n);
  const group = (entries) => append(entries.length, bytesOf(BigUint64Array.from(entries)));
  const named = (name, width) => [unsigned(name.length, width), Buffer.from(name)];

  function property(name, value) {
    if (value.array) {
      const { array: data, ...attributes } = value;
      return [0, 0, propertySet({ [name]: data, ...attributes })];
    }
    if (value.columns) {
      const rows = [...value.columns[0].keys()];
      return property(
        name,
        Float64Array.from(rows.flatMap((row) => value.columns.map((column) => column[row]))),
      );
    }
    if (typeof value === 'string') return [1, 12, group([blob(Buffer.from(`${value}\0`))])];
    const numbers = isArray(value)
      ? value
      : (Number.isInteger(value) ? Int32Array : Float64Array).of(value);
    const [type, bytes] = [TYPES[numbers.constructor.name], bytesOf(numbers)];
    return isArray(value)
      ? [2, type, group([blob(unsigned(bytes.length, 8), zstdFrame(bytes)), 1n << 63n])]
      : [1, type, group([blob(bytes)])];
  }
  function propertySet(values) {
    const written = Object.entries(values).map(([name, value]) => [name, ...property(name, value)]);
    const headers = written.flatMap(([name, kind, type]) => [
      unsigned(kind | (type << 4) | 0x1c00, 4),
      unsigned(1, kind === 0 ? 0 : 1),
      ...named(name, 1),
    ]);
    return written.length === 0 ? 0n : group([...written.map((each) => each[3]), blob(...headers)]);
  }
  function object(node) {
    const children = Object.entries(node).filter(([, value]) => isChild(value));
    const properties = propertySet(
      Object.fromEntries(Object.entries(node).filter(([, value]) => !isChild(value))),
    );
    const names = children.flatMap(([name]) => [...named(name, 4), unsigned(0, 1)]);
    return group([
      properties,
      ...children.map(([, child]) => object(child)),
      ...(names.length ? [blob(...names)] : []),
    ]);
  }

  const root = group([blob(), blob(), object(tree), blob(Buffer.from(settings)), blob(), blob()]);
  return Buffer.concat([Buffer.from('Ogawa\xff\0\x01', 'latin1'), unsigned(root, 8), ...parts]);
}
