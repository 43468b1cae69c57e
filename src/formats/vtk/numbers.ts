import { newColumn } from '../../data/columns';

export interface NumberType {
  readonly size: number;
  read(view: DataView, at: number, littleEndian: boolean): number;
}

const type = (size: number, read: NumberType['read']): NumberType => ({ size, read });

/** By their names in XML files. */
export const NUMBER_TYPES = {
  Int8: type(1, (view, at) => view.getInt8(at)),
  UInt8: type(1, (view, at) => view.getUint8(at)),
  Int16: type(2, (view, at, little) => view.getInt16(at, little)),
  UInt16: type(2, (view, at, little) => view.getUint16(at, little)),
  Int32: type(4, (view, at, little) => view.getInt32(at, little)),
  UInt32: type(4, (view, at, little) => view.getUint32(at, little)),
  Int64: type(
    8,
    (view, at, little) => highHalf(view, at, little, true) + lowHalf(view, at, little),
  ),
  UInt64: type(
    8,
    (view, at, little) => highHalf(view, at, little, false) + lowHalf(view, at, little),
  ),
  Float32: type(4, (view, at, little) => view.getFloat32(at, little)),
  Float64: type(8, (view, at, little) => view.getFloat64(at, little)),
};

const lowHalf = (view: DataView, at: number, little: boolean): number =>
  view.getUint32(little ? at : at + 4, little);

function highHalf(view: DataView, at: number, little: boolean, signed: boolean): number {
  const half = view.getUint32(little ? at + 4 : at, little);
  return (signed ? half | 0 : half) * 2 ** 32;
}

export const numberType = (name: string): NumberType | undefined =>
  Object.entries(NUMBER_TYPES).find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];

export function decodeNumbers(
  bytes: Uint8Array,
  type: NumberType,
  littleEndian: boolean,
): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const values = newColumn(Math.floor(bytes.length / type.size));
  for (let at = 0; at < values.length; at++)
    values[at] = type.read(view, at * type.size, littleEndian);
  return values;
}
