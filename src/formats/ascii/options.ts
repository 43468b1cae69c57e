/** Each guess of the column reader has a setting, whose first choice leaves it to the reader. */

export const SEPARATORS = ['auto', 'comma', 'semicolon', 'tab', 'bar', 'blanks'] as const;
export const DECIMAL_MARKS = ['auto', 'point', 'comma'] as const;
export const STAR_MEANINGS = ['auto', 'missing', 'zero'] as const;
export const TABLE_BREAKS = ['auto', 'never', 'blank-line'] as const;
export const DIALECT_CHOICES = ['auto', 'plain'] as const;
export const ENCODINGS = [
  'auto',
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'macintosh',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
] as const;

/** Lines and columns count from 1, and 0 says that there is none. */
export interface TableOptions {
  readonly dialect?: (typeof DIALECT_CHOICES)[number];
  readonly encoding?: (typeof ENCODINGS)[number];
  readonly separator?: (typeof SEPARATORS)[number];
  readonly decimal?: (typeof DECIMAL_MARKS)[number];
  readonly skipLines?: number;
  readonly readLines?: number;
  readonly nameLine?: number;
  readonly unitLine?: number;
  readonly labelColumn?: number;
  readonly star?: (typeof STAR_MEANINGS)[number];
  readonly newTable?: (typeof TABLE_BREAKS)[number];
  readonly steps?: boolean;
}

export const OPTION_NAMES = {
  dialect: { label: 'Dialect', flag: 'dialect' },
  encoding: { label: 'Encoding', flag: 'encoding' },
  separator: { label: 'Separator', flag: 'separator' },
  decimal: { label: 'Decimal mark', flag: 'decimal' },
  skipLines: { label: 'Skip lines', flag: 'skip-lines' },
  readLines: { label: 'Read lines', flag: 'read-lines' },
  nameLine: { label: 'Name line', flag: 'name-line' },
  unitLine: { label: 'Unit line', flag: 'unit-line' },
  labelColumn: { label: 'Label column', flag: 'label-column' },
  star: { label: 'A lone * is', flag: 'star' },
  newTable: { label: 'New table', flag: 'new-table' },
  steps: { label: 'Steps side by side', flag: 'steps' },
} as const satisfies Record<keyof TableOptions, { label: string; flag: string }>;

/** For a remedy, which is read both in the app and in a terminal. */
export function setting(name: keyof TableOptions): string {
  const { label, flag } = OPTION_NAMES[name];
  return `"${label}" (--${flag})`;
}

export function isSet(options: TableOptions, name: keyof TableOptions): boolean {
  const value = options[name];
  return value !== undefined && value !== 'auto' && value !== false;
}
