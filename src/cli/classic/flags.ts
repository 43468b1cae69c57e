import { offerChoices } from '../../data/names';
import { optionNamed, UsageError, type OptionName } from '../arguments';

/** POSTMINI's flags, which have one dash, and the options that they stand for. */
const FLAGS = {
  batch: 'batch',
  device: 'device',
  o: 'output',
  gray: 'gray',
  inverse_gray: 'inverse-gray',
  portrait: 'portrait',
  scale: 'scale',
  papersize: 'paper',
  swap_endian: 'swap-endian',
  estimated_npts: 'estimated-npts',
  display: 'display',
  geometry: 'geometry',
} as const satisfies Record<string, OptionName>;

export const CLASSIC_OPTIONS: readonly OptionName[] = Object.values(FLAGS);

export const classicSpelling = (option: OptionName): string | undefined =>
  Object.entries(FLAGS).flatMap(([flag, name]) => (name === option ? `-${flag}` : []))[0];

/** In any case, with one dash or two, and abbreviated as far as it stays clear. */
function optionFor(word: string, allowed: readonly OptionName[]): OptionName | undefined {
  const typed = word.toLowerCase().replaceAll('_', '-').replace('grey', 'gray');
  const spellings = new Map<string, OptionName>([
    ...allowed.map((name) => [name, name] as const),
    ...Object.entries(FLAGS).map(([flag, name]) => [flag.replaceAll('_', '-'), name] as const),
  ]);
  const started = [...spellings].filter(([spelling]) => spelling.startsWith(typed));
  const meant = new Set(started.map(([, name]) => name));
  return spellings.get(typed) ?? (meant.size === 1 ? [...meant][0] : undefined);
}

/** Respells POSTMINI's flags as ordinary options. */
export function withLongOptions(args: readonly string[], allowed: readonly OptionName[]): string[] {
  const rest = [...args];
  const respelt: string[] = [];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') return [...respelt, arg, ...rest];
    const [, flag, word, attached] = /^(--?([a-z][\w-]*))(?:=(.*))?$/is.exec(arg) ?? [];
    if (!flag || !word) {
      respelt.push(arg);
      continue;
    }
    if (/^curv$/i.test(word)) {
      throw new UsageError("CURV's command files are not read.", 'Describe the plot in a .pmi.');
    }
    const option = optionFor(word, allowed);
    if (!option) {
      const choices = allowed.map((name) => classicSpelling(name) ?? `--${name}`);
      throw new UsageError(`There is no option ${flag} here.`, offerChoices(flag, choices));
    }
    const { value: wanted } = optionNamed(option);
    const value = attached ?? (wanted && !/^--?[a-z]/i.test(rest[0] ?? '') ? rest.shift() : '');
    if (wanted ? !value : attached !== undefined) {
      throw new UsageError(
        `${flag} ${wanted ? 'needs a' : 'takes no'} value.`,
        `Write ${[flag, wanted].filter(Boolean).join(' ')}.`,
      );
    }
    respelt.push(wanted ? `--${option}=${value}` : `--${option}`);
  }
  return respelt;
}
