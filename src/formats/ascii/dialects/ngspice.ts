import type { Block } from '../block';
import { readPlain } from '../plain';
import type { Heading } from '../quantities';
import type { Dialect } from './dialect';
import { spiceHeading } from './spice-names';

/** `wrdata` with `wr_vecnames`, which indents and pads its names. Without names it is a plain table. */
export const ngspice: Dialect = {
  name: 'ngspice wrdata',
  signatures: [
    /^ *frequency(?: +\S+)*? +(\S+) +\1\s/,
    /^ (time|frequency|[a-z]+-sweep) {2,}\S.*[ )]\r?\n( [- \d]|-\d)/,
  ],
  isPlain: true,
  read: (source) => readPlain(source, { headings }),
};

/** Each vector may bring its own copy of the scale, and a complex one has its name twice. */
function headings(names: readonly string[], { columns }: Block): Heading[] {
  const scale = columns[0]?.values.view() ?? [];
  const isCopy = (column: number): boolean =>
    names[column] === names[0] &&
    (columns[column]?.values.view().every((value, row) => value === scale[row]) ?? false);
  const found: Heading[] = [];
  names.forEach((name, column) => {
    const isPart = found.at(-1)?.imaginary === column;
    const isComplex = names[0] === 'frequency' && names[column + 1] === name && !isCopy(column + 1);
    if (isPart || (column > 0 && isCopy(column))) found.push({ name, hidden: true });
    else found.push({ ...spiceHeading(name), ...(isComplex && { imaginary: column + 1 }) });
  });
  return found;
}
