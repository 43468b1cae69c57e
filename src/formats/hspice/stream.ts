import { GrowingColumn } from '../../data/columns';
import { Problem } from '../../data/diagnostics';
import { FortranRecords } from '../binary/records';
import { isBlank, Lines, quote } from '../text/lines';
import { NumberScanner } from '../text/numbers';
import { byteText, END_MARK, parseHeader, type Header } from './header';

/** All the numbers of a waveform file, end to end, without its blocks or lines. */
export interface Stream {
  readonly header: Header;
  readonly view: DataView;
  readonly littleEndian: boolean;
  /** In bytes. The terminator of a table is as large as an axis value. */
  readonly axisSize: number;
  readonly valueSize: number;
  /** Where the file ends. */
  readonly end: { place: string };
}

const LINE_LENGTH = 80;

/** Each block is two Fortran records: a count of items, and the payload. */
export function openBlocks(bytes: Uint8Array): FortranRecords | undefined {
  return FortranRecords.open(bytes, 4);
}

export function binaryStream(bytes: Uint8Array, records: FortranRecords): Stream {
  let text = '';
  while (!text.includes(END_MARK)) {
    records.next('the header');
    const record = records.next('the header');
    text += byteText(record.bytes(record.length));
  }
  const header = parseHeader(text.slice(0, text.indexOf(END_MARK)), { place: 'byte 16' });

  const joined = new Uint8Array(bytes.length - records.offset);
  const marks = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let size = 0;
  const append = (payload: Uint8Array): void => {
    joined.set(payload, size);
    size += payload.length;
  };
  while (bytes.length - records.offset > 16) {
    const items = records.next('the start of a block').int32();
    const start = records.offset + 4;
    const length = marks.getUint32(records.offset, records.littleEndian);
    // A length beyond the end of the file is a block still being written, if its item count agrees.
    if (start + length + 4 > bytes.length && length <= items * 8) {
      append(bytes.subarray(start, start + length));
      break;
    }
    const record = records.next('a block of data');
    append(record.bytes(record.length));
  }
  return {
    header,
    view: new DataView(joined.buffer, 0, size),
    littleEndian: records.littleEndian,
    axisSize: header.version.startsWith('9') ? 4 : 8,
    valueSize: header.version === '2001' ? 8 : 4,
    end: { place: `byte ${bytes.length}` },
  };
}

export function textStream(bytes: Uint8Array): Stream {
  const lines = new Lines(bytes);
  const header = readTextHeader(lines);
  const scanner = new NumberScanner(bytes);
  const numbers = new GrowingColumn();
  let width = 0;
  while (lines.next()) {
    let { end } = lines;
    while (end > lines.start && isBlank(bytes[end - 1]!)) end--;
    if (end === lines.start) continue;
    width ||= fieldWidth(lines.text()) ?? (header.version.startsWith('9') ? 11 : 13);
    for (let field = lines.start; field < end; field += width) {
      if (field + width > end && !lines.terminated) break;
      let start = field;
      while (start < field + width && isBlank(bytes[start]!)) start++;
      const value = field + width <= end ? scanner.whole(start, field + width) : NaN;
      if (Number.isNaN(value))
        checkMissing(bytes.subarray(field, Math.min(field + width, end)), width, lines);
      numbers.push(value);
    }
  }
  const { buffer, byteLength } = numbers.view();
  return {
    header,
    view: new DataView(buffer, 0, byteLength),
    littleEndian: new Uint8Array(Uint16Array.of(1).buffer)[0] === 1,
    axisSize: 8,
    valueSize: 8,
    end: lines.place,
  };
}

function readTextHeader(lines: Lines): Header {
  let text = '';
  while (lines.next()) {
    const line = byteText(lines.bytes.subarray(lines.start, lines.end)).replace(/[ \t]+$/, '');
    if (text === '' && line === '') continue;
    // Names break across lines, and so can the end mark.
    const searched = Math.max(text.length - END_MARK.length, 0);
    const last = text.slice(searched) + line;
    text += line.padEnd(LINE_LENGTH);
    if (last.includes(END_MARK)) {
      return parseHeader(text.slice(0, searched + last.indexOf(END_MARK)), { place: 'line 1' });
    }
  }
  throw new Problem(
    `The file ends before the mark ${END_MARK} that closes an HSPICE header.`,
    'Let the simulator finish, and check that this is an HSPICE post file.',
    lines.place,
  );
}

/** Numbers touch each other, but their exponent letters lie one field apart. */
const fieldWidth = (line: string): number | undefined => /E[^E]{8,}(?=E)/i.exec(line)?.[0].length;

function checkMissing(field: Uint8Array, width: number, lines: Lines): void {
  const text = byteText(field);
  if (/^\s*[-+]?(nan|inf)\w*\s*$/i.test(text) && text.length === width) return;
  throw new Problem(
    `Expected a number of ${width} characters, but found ${quote(text)}.`,
    'Write or copy the file again.',
    lines.place,
  );
}
