import { Problem } from '../data/diagnostics';

/** A format that we can name but not read. The table reader would make nonsense of it. */
interface Unread {
  readonly name: string;
  /** The words for it as a file type. */
  readonly types?: readonly string[];
  /** POSTMINI's, for formats that have no known signature. */
  readonly extensions?: readonly string[];
  /** Any one of them, found in the start of the file. */
  readonly signatures?: readonly RegExp[];
  readonly why?: string;
  readonly remedy?: string;
}

const NOT_YET = 'which this version does not read';
const NO_LAYOUT = 'which cannot be read because its layout is not public';
const EXPORT_COLUMNS = 'Export the data as columns of text from the program that wrote it.';

const WITHOUT_LAYOUT = {
  '2DOP': ['2dop', 'dop'],
  BAMBI: [],
  FAIM: [],
  FLOOPS: [],
  GRAPES: ['grp', 'grapes', 'grapes_input'],
  MCP2D: [],
  MEDICI: [],
  MINIMOS: ['bin', 'bin3d'],
  PROMIS: ['save'],
  SUPREM3P: [],
  SUPREM3S: [],
  USEOUT: ['useout'],
  VLSICAP: [],
};

const WAYS_IN: Readonly<Record<string, string>> = {
  FLOOPS: 'Save the rows that "print1d" lists, which are read as column text.',
  MEDICI: 'Save it as TIF, which MEDICI and TSUPREM-4 both write.',
  SUPREM3P: 'Write it with "savefile export" instead.',
  SUPREM3S: 'Write it with "savefile export" instead.',
};

const SILVACO: Unread = {
  name: 'a Silvaco structure or log file',
  types: ['silvaco', 'athena', 'atlas'],
  signatures: [/^[ \t]*v[ \t]+(ATHENA|ATLAS|DEVEDIT|VICTORY)/im],
  why: 'which is not read because its own notice reserves the format',
};

const UNREAD: readonly Unread[] = [
  SILVACO,
  {
    name: 'a structure laid out like those of SUPREM-IV',
    signatures: [/^D [123] \d \d *\r?\nc +\d+ /m, /^v .*\r?\nc +1( +[-+.\de]+){3} *\r?\nc +2 /],
    why: 'but its first line does not say that SUPREM wrote it',
    remedy: 'Set the type to suprem4 if it uses the same quantity and material codes.',
  },
  {
    name: 'a POSTMINI command file',
    types: ['pmi'],
    extensions: ['pmi'],
    why: 'which describes a plot and holds no data',
    remedy: 'Open the data files that it names.',
  },
  {
    name: 'a curve given by a formula',
    types: ['analytical'],
    why: 'which needs no file',
    remedy: 'Use a Function node.',
  },
  { name: 'a TIFF image', signatures: [/^(II\*\0|MM\0\*)/] },
  {
    name: 'an Excel or other office document',
    signatures: [/^ÐÏ.à¡±/, /^PK[^]{28}(\[Content_Types\]|_rels|docProps|xl\/|mimetype)/],
    remedy: 'Save the sheet as CSV.',
  },
  { name: 'a zip archive', signatures: [/^PK\p{Cc}{2}/u], remedy: 'Unpack it first.' },
  { name: 'an XML or HTML document', signatures: [/^\s*<(\?xml|!doctype|html)\b/i] },
  { name: 'a JSON document', signatures: [/^\s*(\{\s*"[^"\n]*"\s*:|\[\s*[[{])/] },
  {
    name: 'a Git LFS pointer',
    signatures: [/^version \S+git-lfs/],
    why: 'which only stands in for the data',
    remedy: 'Fetch the file itself with git lfs pull.',
  },
  ...Object.entries(WITHOUT_LAYOUT).map(([name, extensions]) => ({
    name: `a ${name} file`,
    // The manual's own example shortens MINIMOS to one letter.
    types: [name.toLowerCase(), ...(name === 'MINIMOS' ? ['m'] : [])],
    extensions,
    why: NO_LAYOUT,
    remedy: WAYS_IN[name],
  })),
];

export const REFUSED_TYPES = UNREAD.flatMap(({ types = [] }) => types);

/** Loggers leave a few control bytes in text; binary data is full of them. */
function isBinary(head: string): boolean {
  const start = head.slice(0, 4096).replace(/\0+$/, '');
  const controls = start.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > 2 + start.length / 50;
}

function refusalBySignature(head: string, candidates: readonly Unread[]): Problem | undefined {
  const unread = candidates.find(({ signatures }) => signatures?.some((sign) => sign.test(head)));
  if (!unread) return undefined;
  const { name, why = NOT_YET, remedy = EXPORT_COLUMNS } = unread;
  return new Problem(`This is ${name}, ${why}.`, remedy);
}

/** Silvaco's records look like SUPREM-IV's, but their codes mean other things. */
export const reservedRefusal = (head: string): Problem | undefined =>
  refusalBySignature(head, [SILVACO]);

/** Why a file that no reader claims must not be taken for a table, if there is a reason. */
export function refusalOfFile(head: string, extension: string): Problem | undefined {
  const signed = refusalBySignature(head, UNREAD);
  if (signed) return signed;
  const named = UNREAD.find(({ extensions }) => extensions?.includes(extension));
  if (named) {
    const { name, why = NO_LAYOUT, remedy = EXPORT_COLUMNS } = named;
    return new Problem(
      `The extension .${extension} means ${name}, ${why}.`,
      `${remedy} If it already is columns of text, set the type to ascii.`,
    );
  }
  return isBinary(head)
    ? new Problem('This is a binary file in an unknown format.', EXPORT_COLUMNS)
    : undefined;
}

export function refusalByType(type: string, choices: string): Problem | undefined {
  const unread = UNREAD.find(({ types }) => types?.includes(type));
  if (!unread) return undefined;
  const { name, why = NOT_YET, remedy = EXPORT_COLUMNS } = unread;
  return new Problem(`The type "${type}" means ${name}, ${why}.`, `${remedy} ${choices}`);
}
