import {
  DECIMAL_MARKS,
  DIALECT_CHOICES,
  ENCODINGS,
  OPTION_NAMES,
  SEPARATORS,
  STAR_MEANINGS,
  TABLE_BREAKS,
  type TableOptions,
} from '../../formats/ascii/options';
import { leadingPair } from '../common-params';

export const COLUMN_GROUP = 'Column text';

type Name = keyof TableOptions;

const choice = <Choices extends readonly string[]>(name: Name, choices: Choices, help: string) =>
  ({
    kind: 'choice',
    label: OPTION_NAMES[name].label,
    help,
    choices,
    group: COLUMN_GROUP,
  }) as const;

const whole = (name: Name, min: number, placeholder: string, help: string) =>
  ({
    kind: 'number',
    label: OPTION_NAMES[name].label,
    help,
    placeholder,
    min,
    whole: true,
    group: COLUMN_GROUP,
  }) as const;

/** The reader's settings that only column text has. */
export const COLUMN_TEXT_PARAMS = {
  separator: leadingPair(
    choice(
      'separator',
      SEPARATORS,
      'What stands between cells. `blanks` also takes commas and `=`.',
    ),
  ),
  decimal: choice(
    'decimal',
    DECIMAL_MARKS,
    'For column text whose numbers could be read either way.',
  ),
  nameLine: leadingPair(
    whole('nameLine', 0, 'auto', 'The line that names the columns, even a comment; 0 for none.'),
  ),
  unitLine: whole('unitLine', 0, 'auto', 'The line that gives their units; 0 for none.'),
  skipLines: leadingPair(
    whole('skipLines', 0, 'none', 'Leave out this many lines at the start of the file.'),
  ),
  readLines: whole(
    'readLines',
    1,
    'all',
    'Then read only this many lines, comments and blank ones included.',
  ),
  encoding: leadingPair(choice('encoding', ENCODINGS, 'For text with no byte-order mark.')),
  dialect: choice(
    'dialect',
    DIALECT_CHOICES,
    "`plain` ignores an instrument's or a program's markers.",
  ),
  labelColumn: leadingPair(
    whole('labelColumn', 0, 'auto', 'The column whose cells are labels and become x; 0 for none.'),
  ),
  star: choice(
    'star',
    STAR_MEANINGS,
    'POSTMINI reads it as zero. `auto` is missing, with a warning.',
  ),
  newTable: choice(
    'newTable',
    TABLE_BREAKS,
    '`auto` starts one after two blank lines or a repeated header.',
  ),
  steps: {
    kind: 'flag',
    label: OPTION_NAMES.steps.label,
    help: 'Columns such as `DrainI(1)`, `DrainI(2)` give a curve for each step.',
    default: false,
    group: COLUMN_GROUP,
  },
} as const satisfies Record<Name, unknown>;

export const COLUMN_TEXT_SETTINGS = Object.keys(COLUMN_TEXT_PARAMS) as readonly Name[];
