import type { Curve } from '../../data/dataset';
import { Problem, type Diagnostic } from '../../data/diagnostics';
import { extensionOf } from '../../data/paths';
import type { ReadOptions } from '../format';
import { readPlain } from './plain';
import type { Source } from './source';

const KINDS = new Map([
  ['crv2d', 'a MINIMOS I-V file'],
  ['crv3d', 'a MINIMOS I-V file'],
  ['spo', 'a DECSpice listing'],
]);

/** Text formats that the manual names, but whose layout is not known. Naming the type waives this. */
export function unverifiedKind({ file = '', type = '' }: ReadOptions): string | undefined {
  if (!/^\s*(auto)?\s*$/i.test(type)) return undefined;
  return KINDS.get(extensionOf(file.replace(/\.gz$/i, '')));
}

/** Accepts only clean tables: anything doubtful may be a layout that we would misread. */
export function readUnverified(kind: string, source: Source): Curve[] {
  const refusal = ({ cause, place }: Diagnostic): Problem =>
    new Problem(
      `The extension means ${kind}, whose layout is not public, and this is not plain columns. ${cause}`,
      'Copy the table into a file of its own, or set "Format" (--type) to ascii to read what can be read.',
      place === undefined ? {} : { place },
    );
  const doubts: Diagnostic[] = [];
  let tables: Curve[];
  try {
    tables = readPlain({ ...source, warn: (doubt) => doubts.push(doubt) });
  } catch (error) {
    throw error instanceof Problem ? refusal(error.diagnostic) : error;
  }
  if (doubts[0]) throw refusal(doubts[0]);
  const isThin = ({ points, quantities }: Curve): boolean =>
    points < 2 || quantities.length < 2 || quantities.some(({ categories }) => categories);
  if (tables.some(isThin)) {
    throw refusal({ cause: 'A table needs two rows and two columns, all of numbers.' });
  }
  source.warn({
    cause: `The extension means ${kind}. It was read as plain columns, but no such file has been checked.`,
    remedy: 'Compare some values with the file.',
  });
  return tables;
}
