import { GrowingColumn, toColumn } from '../../data/columns';
import { COMMA } from '../text/numbers';
import { Tokens } from '../text/tokens';
import { storedLengths, type Block } from './block';
import type { Header, RawText } from './header';

const MINUS = 45;

/** Writers break lines as they please, so this follows the words and checks each point's index. */
export function readTextData(text: RawText, header: Header): Block {
  const { variables, points, flags } = header;
  const { bytes } = text;
  const tokens = new Tokens(bytes, { separators: ',' });
  tokens.end = header.dataStart;
  const lengths = storedLengths(header);
  const isComplex = flags.has('complex');
  const columns = variables.map(({ name }) => ({
    what: `a value of ${name}`,
    real: new GrowingColumn(),
    imaginary: isComplex ? new GrowingColumn() : undefined,
  }));

  let rows = 0;
  let firstIndex = 0;
  let widthAbove = 0;
  /** Undefined where the file stops. */
  const nextNumber = (what: string): number | undefined => {
    if (!tokens.next()) return undefined;
    const value = tokens.value();
    const isCut = tokens.unterminated && (rows + 1 !== points || !looksWhole(tokens, widthAbove));
    if (isCut || (value === undefined && tokens.unterminated)) return undefined;
    if (value === undefined) throw tokens.unexpected(what);
    return value;
  };
  const readRow = (): boolean => {
    const index = nextNumber('the number of a point');
    if (index === undefined) return false;
    if (rows === 0 && index === 1) firstIndex = 1;
    if (index !== firstIndex + rows) throw tokens.unexpected(`point ${firstIndex + rows}`);
    for (let at = 0; at < columns.length; at++) {
      const { what, real, imaginary } = columns[at]!;
      const isStored = rows < lengths[at]!;
      const value = isStored ? nextNumber(what) : NaN;
      const hasPart = isStored && bytes[tokens.end] === COMMA;
      // Only the axis of a complex plot may be a single number.
      if (value !== undefined && isStored && (isComplex ? !hasPart && at > 0 : hasPart)) {
        if (tokens.unterminated) return false;
        throw tokens.unexpected(
          `${what} as ${isComplex ? 'two numbers with a' : 'a number with no'} comma`,
        );
      }
      const part = hasPart ? nextNumber(what) : 0;
      if (value === undefined || part === undefined) return false;
      real.push(value);
      imaginary?.push(part);
    }
    widthAbove = widthOf(tokens);
    return true;
  };

  const atNextPlot = (): boolean => {
    const at = text.afterBlanks(tokens.end);
    return bytes[at]! > 64 && text.startsPlot(at);
  };
  while ((points === 0 || rows < points) && !atNextPlot() && readRow()) rows++;
  const whole = (column: GrowingColumn) => toColumn(column.view().subarray(0, rows));
  return {
    columns: columns.map(({ real, imaginary }) => ({
      values: whole(real),
      imaginary: imaginary && whole(imaginary),
    })),
    rows,
    end: tokens.end,
    unfinished: rows !== points,
  };
}

/** For a number at the very end of the file. Most writers print a column to one width. */
const looksWhole = (tokens: Tokens, widthAbove: number): boolean =>
  widthOf(tokens) >= widthAbove && /e[-+]\d\d+$/i.test(tokens.text());

const widthOf = ({ bytes, start, end }: Tokens): number =>
  end - start - (bytes[start] === MINUS ? 1 : 0);
