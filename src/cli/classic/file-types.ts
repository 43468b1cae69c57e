import { existsSync } from 'node:fs';
import { offerChoices } from '../../data/names';
import { FORMATS, matchFormatName, namedFormat } from '../../formats/registry';
import { isPmiFile } from '../../pmi/file-name';
import { UsageError, type Arguments } from '../arguments';
import { withSlashes } from '../disk/store';

/** POSTMINI's own types. A word that abbreviated one of them still means it, whatever we have added. */
const CLASSIC_TYPES = [
  '2dop',
  'ascii',
  'bambi',
  'floops',
  'medici',
  'minimos',
  'pisces',
  'pmi',
  'promis',
  'spice3',
  'suprem3p',
  'suprem3s',
  'suprem4',
  'tif',
  'useout',
  'utpisces',
  'vlsicap',
];

const classicTypes = (word: string): string[] =>
  CLASSIC_TYPES.filter((type) => type.startsWith(word.toLowerCase()));

/** It may be a type that cannot be read. */
export function typeMeant(word: string): string | undefined {
  const [only, other] = classicTypes(word);
  return matchFormatName(only && !other ? only : word);
}

/** A type that is known but cannot be read is refused by name. */
export function formatNamed(word: string): string {
  const type = typeMeant(word);
  if (type) return namedFormat(type)!.id;
  const candidates = classicTypes(word);
  if (candidates.length > 1) {
    throw new UsageError(
      `"${word}" could mean several formats.`,
      `Write one of: ${candidates.join(', ')}.`,
    );
  }
  const ids = FORMATS.map((format) => format.id);
  throw new UsageError(`There is no format "${word}".`, offerChoices(word, ids));
}

/** Splits off a second argument that is no file and abbreviates a type. */
export function filesAndType(args: Arguments): { paths: string[]; type: string | undefined } {
  const [, second, third] = args.positionals;
  const isType =
    second &&
    third === undefined &&
    !existsSync(second) &&
    (typeMeant(second) !== undefined || classicTypes(second).length > 0);
  const type = args.text('type') ?? (isType ? second : undefined);
  return {
    paths: isType ? args.positionals.slice(0, 1) : args.positionals,
    type: type === 'auto' ? undefined : type,
  };
}

/** What `postmini [datafile] [filetype]` is to open. */
export interface Subject {
  readonly paths: readonly string[];
  /** Whether they are command files, by their extension or by the type given. */
  readonly isPmi: boolean;
  /** A format's id. */
  readonly type?: string;
}

export function subjectOf(args: Arguments): Subject {
  const { paths: given, type } = filesAndType(args);
  const paths = given.map(withSlashes);
  const [first = '', second] = given;
  // A bare word that names no file was meant as a type, and is reported as one.
  if (given.length === 2 && existsSync(first) && /^\w+$/.test(second!) && !existsSync(second!))
    formatNamed(second!);
  const isPmi = type === undefined ? paths.some(isPmiFile) : typeMeant(type) === 'pmi';
  return { paths, isPmi, type: isPmi || type === undefined ? undefined : formatNamed(type) };
}
