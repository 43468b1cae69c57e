/** Units are text such as "cm^-3" or "A/um". Empty means unknown; "1" means dimensionless. */

type Powers = Map<string, number>;

const PREFIXES = new Map(
  Object.entries({ a: -18, f: -15, p: -12, n: -9, u: -6, m: -3, c: -2, k: 3, M: 6, G: 9, T: 12 }),
);
const BASES = new Set('m s A V F Hz Ohm S W C H J K eV Pa rad'.split(' '));
const OTHER_SYMBOLS = new Set('dB deg ° °C % min h cps counts atoms'.split(' '));
/** Symbols that are a multiple of other units, and not by a prefix. */
const MULTIPLES = new Map([
  ['min', { size: 60, decade: 0, of: 's' }],
  ['h', { size: 3600, decade: 0, of: 's' }],
  ['deg', { size: Math.PI / 180, decade: 0, of: 'rad' }],
  ['°', { size: Math.PI / 180, decade: 0, of: 'rad' }],
  ['dyn', { size: 1, decade: -5, of: 'Pa m^2' }],
]);
const CELSIUS = /^(°|deg) ?C$|^℃$/;
const ZERO_CELSIUS = 273.15;
const FACTOR = /\s*([*·./]?)\s*(?:([\p{L}°%]+)(?:\^?\{?(-?\d+)\}?)?|1(?=\s*\/))/uy;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function plainSpelling(unit: string): string {
  return (
    unit
      .trim()
      .replace(/[µμ]/g, 'u')
      // Old programs print headings in capitals. The second letter of the set is a Greek capital mu.
      .replace(/(?<!\p{L})[U\u039cCN]M(?!\p{L})/gu, (length) =>
        length.replace('\u039c', 'U').toLowerCase(),
      )
      .replace(/\bmicrons?\b/gi, 'um')
      .replace(/[ΩΩ]|ohms?\b/g, 'Ohm')
      .replace(/[⁻−]/g, '-')
      .replace(/\/\s*\(([^()/]*)\)$/, '/$1')
      .replace(/[⁰¹²³⁴-⁹]/g, (digit) => String(SUPERSCRIPTS.indexOf(digit)))
  );
}

function parse(unit: string): Powers | undefined {
  const text = plainSpelling(unit);
  const powers: Powers = new Map();
  if (text === '1') return powers;
  if (text === '') return undefined;
  let below = false;
  for (FACTOR.lastIndex = 0; FACTOR.lastIndex < text.length;) {
    const match = FACTOR.exec(text);
    if (!match) return undefined;
    const [, operator, symbol, power = '1'] = match;
    // As engineers write it, all that follows a stroke is below it: cm^2/V s.
    below ||= operator === '/';
    if (symbol) add(powers, symbol, below ? -Number(power) : Number(power));
  }
  return powers;
}

function add(powers: Powers, symbol: string, power: number): void {
  const sum = (powers.get(symbol) ?? 0) + power;
  if (sum === 0) powers.delete(symbol);
  else powers.set(symbol, sum);
}

function format(powers: Powers): string {
  const raised = (symbol: string, power: number): string =>
    power === 1 ? symbol : `${symbol}^${power}`;
  const factors = [...powers];
  const above = factors.filter(([, power]) => power > 0);
  if (above.length === 0) return factors.map((factor) => raised(...factor)).join(' ') || '1';
  const below = factors.filter(([, power]) => power < 0);
  return [
    above.map((factor) => raised(...factor)).join(' '),
    ...below.map(([symbol, power]) => raised(symbol, -power)),
  ].join('/');
}

/** A symbol as a power of ten of its base unit. */
function split(symbol: string): { base: string; decade: number } {
  if (/^(Å|Å|angstroms?)$/i.test(symbol)) return { base: 'm', decade: -10 };
  const decade = PREFIXES.get(symbol[0]!);
  return decade !== undefined && BASES.has(symbol.slice(1))
    ? { base: symbol.slice(1), decade }
    : { base: symbol, decade: 0 };
}

const tenTo = (decade: number): number => Number(`1e${decade}`);

export function normalUnit(unit: string): string {
  const powers = parse(unit);
  return powers ? format(powers) : unit.trim();
}

/** Whether text is made of unit symbols that we know, as opposed to any word in brackets. */
export function isKnownUnit(text: string): boolean {
  const symbols = [...(parse(text)?.keys() ?? [])];
  return symbols.some((symbol) => BASES.has(split(symbol).base) || OTHER_SYMBOLS.has(symbol));
}

/** left × right^power. Unknown if either is. */
export function multiplyUnits(left: string, right: string, power = 1): string {
  const [product, factors] = [parse(left), parse(right)];
  if (!product || !factors) return '';
  for (const [symbol, own] of factors) {
    if (!Number.isInteger(own * power)) return '';
    add(product, symbol, own * power);
  }
  return format(product);
}

/** What to multiply by to go from one unit to another; undefined if they measure different things. */
export function conversionFactor(from: string, to: string): number | undefined {
  const ratio = parse(multiplyUnits(from, to, -1));
  if (!ratio) return undefined;
  const bases: Powers = new Map();
  let [decades, factor] = [0, 1];
  for (const [symbol, power] of ratio) {
    const { base, decade: prefix } = split(symbol);
    const { size, decade, of } = MULTIPLES.get(base) ?? { size: 1, decade: prefix, of: undefined };
    for (const [part, own] of (of && parse(of)) || [[base, 1] as const])
      add(bases, part, own * power);
    decades += decade * power;
    factor *= size ** power;
  }
  return bases.size === 0 ? factor * tenTo(decades) : undefined;
}

/** As `conversionFactor`, and also between temperatures, where an offset follows the factor. */
export function conversionOf(
  from: string,
  to: string,
): { factor: number; offset: number } | undefined {
  const [source, target] = [from, to].map((unit) =>
    CELSIUS.test(unit.trim()) ? { unit: 'K', zero: ZERO_CELSIUS } : { unit, zero: 0 },
  );
  const factor = from === to ? 1 : conversionFactor(source!.unit, target!.unit);
  return factor === undefined
    ? undefined
    : { factor, offset: source!.zero * factor - target!.zero };
}

/** As `conversionFactor`, but two unknown units count as the same. */
export const factorBetween = (from: string, to: string): number | undefined =>
  normalUnit(from) === normalUnit(to) ? 1 : conversionFactor(from, to);

export const isLength = (unit: string): boolean => conversionFactor(unit, 'cm') !== undefined;

function lengthsInCentimetres(unit: string): string {
  const powers: Powers = new Map();
  for (const [symbol, power] of parse(unit) ?? []) {
    add(powers, split(symbol).base === 'm' ? 'cm' : symbol, power);
  }
  return format(powers);
}

/**
 * The unit of an integral, and the factor that takes the raw sum to it. Lengths become cm.
 * An integrand of unknown unit counts as a pure number, so that the change to cm still shows.
 */
export function integralUnit(
  integrand: string,
  coordinates: readonly string[],
): { unit: string; factor: number } {
  const product = (first: string, rest: readonly string[]): string =>
    rest.reduce((unit, next) => multiplyUnits(unit, next), first);
  if (!coordinates.every(isLength)) return { unit: product(integrand, coordinates), factor: 1 };
  const raw = product(parse(integrand) ? integrand : '1', coordinates);
  const unit = lengthsInCentimetres(raw);
  return { unit, factor: conversionFactor(raw, unit)! };
}

/** For messages and the page: "cm⁻³", "µm". */
export function displayUnit(unit: string): string {
  if (unit === '1') return '';
  return withMicro(unit).replace(/\^(-?\d+)/g, (_, power: string) =>
    power.replace(/./g, (digit) => SUPERSCRIPTS[Number(digit)] ?? '⁻'),
  );
}

export const withMicro = (unit: string): string =>
  unit.replace(/\bu(?=(m|s|A|V|F|S|W|C|H|J)\b)/g, 'µ');
