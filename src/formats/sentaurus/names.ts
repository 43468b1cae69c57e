import { rangeOf } from '../../data/columns';
import type { Fact, Quantity } from '../../data/dataset';
import { standardCodeOf, standardQuantity } from '../../data/standard-names';
import { varies } from '../device/quantities';

/** Why microns are assumed where a file states no unit. */
export const MICRON_CONVENTION = "Sentaurus's convention";

/** Appendix H names of a vector's parts: `#` stands for X, Y, Z or MAG. */
const VECTOR_CODES: ReadonlyMap<string, string> = new Map([
  ['ElectricField', 'E#'],
  ['eCurrentDensity', 'J#_N'],
  ['hCurrentDensity', 'J#_P'],
  ['TotalCurrentDensity', 'J#_T'],
]);

const OTHER_CODES: ReadonlyMap<string, string> = new Map([
  ['eVelocity', 'VMAG_N'],
  ['hVelocity', 'VMAG_P'],
  ['InterstitialConcentration', 'INTERSTITIALS'],
  ['VacancyConcentration', 'VACANCIES'],
  ['TotalRecombination', 'NET_RECOMB'],
]);

/** The units of Sentaurus's quantities that have no standard name, for files that state none. */
const USUAL_UNITS: readonly (readonly [RegExp, string])[] = [
  [/(Potential|Voltage)$/, 'V'],
  [/Temperature$/, 'K'],
  [/(BandEnergy|FermiEnergy|^(Effective)?BandGap|^BandgapNarrowing|^ElectronAffinity)$/, 'eV'],
  [/CurrentDensity$/, 'A/cm^2'],
  [/^(?!.*Surface).*(Recombination|Generation)$/, 'cm^-3 s^-1'],
  [/^(?!.*(Interface|Surface|Sheet)).*(Concentration|IntrinsicDensity)$/, 'cm^-3'],
  [/^(Boron|Phosphorus|Arsenic|Antimony|Indium)$/, 'cm^-3'],
  [/^[eh]E(parallel|normal)$/, 'V/cm'],
  [/^[eh](Drift)?Velocity$/, 'cm/s'],
  [/^[eh]Lifetime$/, 's'],
];

export type Part = 'X' | 'Y' | 'Z' | 'MAG';

/** `kind` is Sentaurus's own word for the quantity. A scalar of a vector's kind is its magnitude. */
export const codeOf = (kind: string, part: Part = 'MAG'): string | undefined =>
  VECTOR_CODES.get(kind)?.replace('#', part) ??
  (part === 'MAG' ? (OTHER_CODES.get(kind) ?? standardCodeOf(kind)) : undefined);

export interface Naming {
  readonly kind: string;
  readonly code: string | undefined;
  /** Empty if the file does not state it. */
  readonly unit: string;
}

export function sentaurusQuantity(
  name: string,
  values: Float64Array,
  { kind, code, unit: stated }: Naming,
): Quantity {
  const standard = standardQuantity(name, values, { code: code ?? '' });
  const unit =
    stated || standard.unit || USUAL_UNITS.find(([kinds]) => kinds.test(kind))?.[1] || '';
  if (code !== undefined) return { ...standard, unit };
  const { min = 0, max = 0 } = rangeOf(values) ?? {};
  const scale = min < 0 ? 'signed-log' : 'log';
  return {
    name,
    aliases: [],
    unit,
    values,
    hints: unit.startsWith('cm^-3') && min < max ? { scale } : {},
  };
}

/** A solution opens on its potential and anything else on its doping, unless that is flat. */
export function firstToPlot(quantities: readonly Quantity[]): string {
  const withCode = (code: string): Quantity[] =>
    quantities.filter(({ aliases }) => aliases.includes(code));
  const solved = withCode('ELECTRONS').length + withCode('HOLES').length > 0;
  const preferred = [
    ...(solved ? withCode('POTENTIAL') : []),
    ...withCode('NET_DOPING'),
    ...withCode('POTENTIAL'),
    ...quantities,
  ];
  return (preferred.find(varies) ?? preferred[0])?.name ?? '';
}

const TERMINALS: ReadonlyMap<string, { readonly letter: string; readonly unit: string }> = new Map([
  ['ContactExternalVoltage', { letter: 'V', unit: 'V' }],
  ['ContactCurrentFlux', { letter: 'I', unit: 'A' }],
  ['ContactCharge', { letter: 'Q', unit: 'C' }],
]);

/** One value for a whole region. A contact's is named like its column in a log: "V(gate)". */
export function regionFact(region: string, name: string, value: number, unit = ''): Fact {
  const terminal = TERMINALS.get(name);
  return {
    name: `${terminal?.letter ?? name}(${region})`,
    value,
    unit: unit || (terminal?.unit ?? ''),
  };
}
