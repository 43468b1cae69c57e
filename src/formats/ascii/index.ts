import type { Curve, Fact } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import type { Format, ReadOptions } from '../format';
import { dialectOf } from './dialects';
import { decodeFile } from './encodings';
import { choiceFact, describeLines, textFact } from './facts';
import { isSet, type TableOptions } from './options';
import { readPlain } from './plain';
import { FORMAT_ID } from './quantities';
import { withSteps } from './steps';
import { suggestionFor } from './suggest';
import { readUnverified, unverifiedKind } from './unverified';

export const ascii: Format = {
  id: FORMAT_ID,
  otherTypes: ['a', 'csv'],
  // It decodes the text itself, because the user may name the encoding.
  binary: true,
  recognises: () => true,
  read: readTables,
};

function readTables(raw: Uint8Array, warn: Warn, options: ReadOptions): Curve[] {
  const { bytes, fact: encoding } = decodeFile(raw, options, warn);
  const source = { bytes, options, warn };
  const dialect = dialectOf(source);
  const unverified = unverifiedKind(options);
  const tables =
    dialect?.read(source) ?? (unverified ? readUnverified(unverified, source) : readPlain(source));
  const reading = [
    choiceFact('Dialect', dialect?.name ?? 'plain', isSet(options, 'dialect')),
    encoding,
    ...windowFacts(options),
  ];
  return tables
    .map((table) => ({ ...table, facts: [...(table.facts ?? []), ...reading] }))
    .flatMap((table) => withSteps(table, source))
    .map((table) => {
      const suggested = table.suggested ?? suggestionFor(table);
      return suggested ? { ...table, suggested } : table;
    });
}

const windowFacts = ({ skipLines = 0, readLines }: TableOptions): Fact[] => [
  ...(skipLines > 0 ? [textFact('Skipped', describeLines(1, skipLines))] : []),
  ...(readLines ? [textFact('Not read', `after line ${skipLines + readLines}`)] : []),
];
