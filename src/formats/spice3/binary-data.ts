import { newColumn } from '../../data/columns';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import type { ReadOptions } from '../format';
import { storedLengths, type Block } from './block';
import type { Header } from './header';

/** The size of a value: single, double, or complex. */
type Size = 4 | 8 | 16;

const SAMPLED_ROWS = 64;

/** Reads binary plots, and keeps to the byte order of the earlier ones unless the numbers object. */
export class BinaryData {
  private readonly view: DataView;
  private littleEndian: boolean | undefined;

  constructor(
    bytes: Uint8Array,
    private readonly byteOrder: ReadOptions['byteOrder'] = 'auto',
    private readonly warn: Warn,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  read(header: Header): Block {
    const { dataStart, points, flags } = header;
    const room = this.view.byteLength - dataStart;
    const sizes = sizesOf(header, room);
    const lengths = storedLengths(header);
    const bytesFor = (rows: number): number =>
      sizes.reduce((sum, size, at) => sum + size * Math.min(rows, lengths[at]!), 0);
    const unfinished = points === 0 || bytesFor(points) > room;
    const rows = unfinished ? mostRows(bytesFor, room) : points;
    const byColumn = flags.has('fastaccess');
    if (byColumn && unfinished) {
      throw new Problem(
        `The file promises ${count(points, 'row')}, stored column by column, but ends before the last column does.`,
        'Copy the file again, or let LTspice finish converting it.',
        { place: `byte ${this.view.byteLength}` },
      );
    }

    const littleEndian = this.chooseOrder(header, sizes, bytesFor, rows);
    const { view } = this;
    const columns = sizes.map((size) => ({
      values: newColumn(rows),
      imaginary: size === 16 ? newColumn(rows) : undefined,
    }));
    let offset = dataStart;
    const take = (at: number, row: number): void => {
      if (row >= lengths[at]!) return;
      const { values, imaginary } = columns[at]!;
      values[row] =
        sizes[at] === 4
          ? view.getFloat32(offset, littleEndian)
          : view.getFloat64(offset, littleEndian);
      if (imaginary) imaginary[row] = view.getFloat64(offset + 8, littleEndian);
      offset += sizes[at]!;
    };
    if (byColumn) {
      for (let at = 0; at < sizes.length; at++) for (let row = 0; row < rows; row++) take(at, row);
    } else {
      for (let row = 0; row < rows; row++) for (let at = 0; at < sizes.length; at++) take(at, row);
    }
    return { columns, rows, end: unfinished ? view.byteLength : offset, unfinished };
  }

  private chooseOrder(
    { writer, dataStart }: Header,
    sizes: readonly Size[],
    bytesFor: (rows: number) => number,
    rows: number,
  ): boolean {
    const usual = this.littleEndian ?? writer !== 'spectre';
    // These two run only on little-endian machines.
    const isKnown = writer === 'ltspice' || writer === 'qspice';
    const oddities = (littleEndian: boolean): number => {
      let odd = 0;
      for (let row = 0; row < rows; row += Math.ceil(rows / SAMPLED_ROWS)) {
        const [start, end] = [dataStart + bytesFor(row), dataStart + bytesFor(row + 1)];
        for (let at = start; at < end; at += 8) {
          // ngspice leaves junk in the imaginary part of the axis.
          if (at === start + 8 && sizes[0] === 16) continue;
          const size = Math.abs(this.view.getFloat64(at, littleEndian));
          if (size !== 0 && !(size > 1e-60 && size < 1e60)) odd++;
        }
      }
      return odd;
    };
    const detected = !isKnown && oddities(!usual) * 2 < oddities(usual) ? !usual : usual;
    const chosen = this.byteOrder === 'auto' ? detected : this.byteOrder === 'little';
    if (chosen !== detected && this.littleEndian === undefined) {
      this.warn({
        cause: `The byte order is set to ${this.byteOrder}, but the numbers look ${detected ? 'little' : 'big'}-endian.`,
        remedy: 'Set it to auto unless the values are right.',
      });
    }
    this.littleEndian = chosen;
    return chosen;
  }
}

function sizesOf({ writer, flags, variables, points }: Header, room: number): Size[] {
  if (flags.has('complex')) {
    return variables.map((_, at) => (at === 0 && writer === 'qspice' ? 8 : 16));
  }
  const isDouble =
    writer !== 'ltspice' || flags.has('double') || room === points * variables.length * 8;
  return variables.map((_, at) => (at === 0 || isDouble ? 8 : 4));
}

/** By bisection, because the rows of an unpadded plot differ in size. */
function mostRows(bytesFor: (rows: number) => number, room: number): number {
  let [fits, tooMany] = [0, room + 1];
  while (tooMany - fits > 1) {
    const rows = Math.floor((fits + tooMany) / 2);
    if (bytesFor(rows) <= room) fits = rows;
    else tooMany = rows;
  }
  return fits;
}
