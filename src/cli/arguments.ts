import { parseArgs } from 'node:util';
import { Problem } from '../data/diagnostics';
import { offerChoices } from '../data/names';
import { typedNumber } from '../data/text';

/** The command line is wrong, as opposed to the data. */
export class UsageError extends Problem {}

interface Option {
  /** What follows the option. A flag has none. */
  readonly value?: string;
  readonly short?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

export const OPTIONS = {
  quantity: { short: 'q', value: 'Q', help: 'a name, an alias or an expression' },
  type: { value: 'T', help: 'the format, instead of telling it from the content' },
  with: {
    value: 'FILE',
    repeats: true,
    help: "a file that this one needs, such as a solution's mesh",
  },
  'length-unit': {
    value: 'UNIT',
    help: 'the unit of the coordinates, where the file does not state it',
  },
  'byte-order': { value: 'ORDER', help: 'little or big, where a binary file leaves it open' },
  dataset: { value: 'N', help: 'which dataset of the file, from 1' },
  against: { value: 'COLUMN', help: "a table's x; by default its first column" },
  xyz: { help: "a table's first three columns are a 2D field" },
  xyzv: { help: "a table's first three columns are the points of a 3D grid" },
  plane: { value: 'z=Z', help: 'first cut 3D data with this plane; for a table it implies --xyzv' },
  decimal: { value: 'MARK', help: 'point or comma, where the numbers could be either' },
  separator: {
    value: 'S',
    help: 'comma, semicolon, tab, bar or blanks, between the cells of a table',
  },
  encoding: { value: 'E', help: "a table's code page, such as windows-1251 or gbk" },
  dialect: { value: 'D', help: "plain, to ignore an instrument's markers in a table" },
  'skip-lines': { value: 'N', help: 'leave out the first lines of a table' },
  'read-lines': { value: 'N', help: 'then read only so many lines' },
  'name-line': { value: 'N', help: 'the line that names the columns; 0 for none' },
  'unit-line': { value: 'N', help: 'the line that gives their units; 0 for none' },
  'label-column': { value: 'N', help: 'the column that holds labels; 0 for none' },
  star: { value: 'AS', help: 'missing or zero, for a lone * in a table' },
  'new-table': { value: 'AT', help: 'never or blank-line, for where a new table starts' },
  steps: { help: 'a curve for each step of columns such as DrainI(1), DrainI(2)' },
  errors: { value: 'Q=COLUMN', help: 'the column that holds the error bars of another' },
  x: { value: 'X', help: 'cut along the vertical line there' },
  y: { value: 'Y', help: 'cut along the horizontal line there' },
  from: { value: 'X,Y', help: 'cut from here; for integrate and minmax, one number is a limit' },
  to: { value: 'X,Y', help: 'cut to here; for integrate and minmax, one number is a limit' },
  via: { value: 'X,Y', repeats: true, help: 'a corner between --from and --to' },
  along: { value: 'M1/M2', help: 'cut along the interface of two materials, in the first' },
  offset: { value: 'D', help: 'run that far from the interface' },
  interpolation: { value: 'KIND', help: 'linear, or log for a quantity that spans decades' },
  region: { value: 'X0,Y0,X1,Y1', help: 'only this rectangle of a field' },
  material: { value: 'M', help: 'only this material, or every "semiconductor"' },
  value: { value: 'V', help: 'the level to find; by default 0' },
  output: {
    short: 'o',
    value: 'OUT',
    help: 'an image file, whose extension picks the format; in plot, {name} makes one for each input',
  },
  kind: { value: 'K', help: 'surface or contour-lines for 2D data, or bar for a table' },
  log: { help: 'show the quantity on a log scale' },
  size: { value: 'WxH', help: 'the size in pixels, or a printed one such as 85mm or 3.4x2.6in' },
  dpi: { value: 'N', help: 'the dots per inch of a raster image' },
  aspect: { value: 'A', help: "the figure's height for its width" },
  paper: { value: 'P', help: 'fill this paper: A to E, legal, comp, A0 to A5, B4 or B5' },
  orientation: { value: 'O', help: 'landscape or portrait' },
  scale: { value: 'S', help: 'shrink or enlarge the finished figure' },
  'x-offset': { value: 'F', help: "move it right by this share of the paper's width" },
  'y-offset': { value: 'F', help: "move it up by this share of the paper's height" },
  gray: { help: 'grays in place of colours, from dark for low values to pale' },
  'inverse-gray': { help: 'the same, from pale to dark' },
  monochrome: { help: 'line types and hatching in place of colours' },
  input: { value: 'NAME=PATTERN', repeats: true, help: 'other files for the reader NAME' },
  set: { value: 'NODE.PARAM=VALUE', repeats: true, help: 'change a setting for this run' },
  out: { value: 'DIR', help: 'the output folder; for run, by default "exports" beside the graph' },
  workers: { value: 'N', help: 'worker threads; by default none for a small job' },
  batch: { help: 'draw the plot into a file, with no app' },
  device: { value: 'D', help: 'postscript, color_postscript, epsf, png, svg, pdf, csv and others' },
  portrait: { help: 'keep the paper upright' },
  'swap-endian': { help: 'accepted; the byte order is told from the numbers' },
  'estimated-npts': { value: 'N', help: 'accepted; files of any size are read' },
  display: { value: 'NAME', help: 'accepted; the app is a browser page' },
  geometry: { value: 'WxH', help: 'accepted; the app is a browser page' },
  json: { help: 'print JSON' },
  port: { value: 'N', help: 'listen on this port' },
  'no-open': { help: 'do not open a browser' },
  help: { short: 'h', help: 'show this help' },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;
export const optionNamed = (name: OptionName): Option => OPTIONS[name];

export class Arguments {
  readonly positionals: string[] = [];
  private readonly given = new Map<OptionName, string[]>();

  constructor(args: readonly string[], allowed: readonly OptionName[]) {
    const options = Object.fromEntries(
      allowed.map((name) => {
        const { value, short } = optionNamed(name);
        return [name, { type: value ? 'string' : 'boolean', ...(short && { short }) } as const];
      }),
    );
    // Strict parsing would refuse a negative number as an option's value.
    const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === 'positional') this.positionals.push(token.value);
      if (token.kind !== 'option') continue;
      const name = allowed.find((each) => each === token.name);
      if (!name) {
        const choices = allowed.map((each) => `--${each}`);
        throw new UsageError(
          `There is no option ${token.rawName} here.`,
          offerChoices(token.rawName, choices),
        );
      }
      this.take(name, token.rawName, token.value);
    }
  }

  private take(name: OptionName, spelling: string, value: string | undefined): void {
    const option = optionNamed(name);
    if (option.value ? !value || /^--[a-z]/.test(value) : value !== undefined) {
      throw new UsageError(
        `${spelling} ${option.value ? 'needs a' : 'takes no'} value.`,
        `Write ${[spelling, option.value].filter(Boolean).join(' ')}.`,
      );
    }
    if (option.value && !option.repeats && this.has(name)) {
      throw new UsageError(`${spelling} is given twice.`, 'Give it once.');
    }
    this.given.set(name, [...this.all(name), value ?? '']);
  }

  has(name: OptionName): boolean {
    return this.given.has(name);
  }

  all(name: OptionName): readonly string[] {
    return this.given.get(name) ?? [];
  }

  text(name: OptionName): string | undefined {
    return this.all(name)[0];
  }

  /** Numbers with commas between them, as many as one of `counts`. */
  numbers(name: OptionName, ...counts: number[]): number[] | undefined {
    return this.numberLists(name, ...counts)[0];
  }

  /** The same, for each time that the option is given. */
  numberLists(name: OptionName, ...counts: number[]): number[][] {
    return this.all(name).map((text) => {
      const numbers = text.split(',').map(typedNumber);
      if (counts.includes(numbers.length) && numbers.every((each) => each !== undefined))
        return numbers;
      throw new UsageError(
        `--${name} cannot be "${text}".`,
        `Write --${name} ${optionNamed(name).value} in numbers, with a point as the decimal mark.`,
      );
    });
  }

  number(name: OptionName): number | undefined {
    return this.numbers(name, 1)?.[0];
  }

  whole(name: OptionName, least: number, most: number): number | undefined {
    const value = this.number(name);
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= most))
      return value;
    const range = most === Infinity ? `from ${least}` : `from ${least} to ${most}`;
    throw new UsageError(`--${name} cannot be ${value}.`, `It takes a whole number ${range}.`);
  }
}

/** Reports a fault in something that the user typed on the command line as one of usage. */
export function asUsage<T>(typed: string | undefined, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new UsageError(error.diagnostic.cause, error.diagnostic.remedy, { place: typed });
  }
}

export interface Command {
  readonly usage: string;
  readonly help: string;
  readonly options: readonly OptionName[];
  /** Resolves to whether all went well; errors have been printed otherwise. */
  run(args: Arguments): Promise<boolean>;
}
