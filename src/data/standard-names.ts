import type { Quantity, QuantityHints } from './dataset';

/** POSTMINI's quantity names, which are the common tongue of all simulators. */
interface Standard {
  readonly label: string;
  /** The usual one. A reader decides whether it holds for its files. */
  readonly unit: string;
  readonly hints: QuantityHints;
  /** What simulators call it, where that can mean nothing else. */
  readonly spellings: readonly string[];
}

const LOG = { scale: 'log' } as const;
const SIGNED = { scale: 'signed-log' } as const;
const NET = { scale: 'signed-log', netDoping: true } as const;

const entry = (label: string, unit: string, hints: QuantityHints, spellings = ''): Standard => ({
  label,
  unit,
  hints,
  spellings: spellings.split(' ').filter(Boolean),
});
const density = (label: string, spellings?: string) => entry(label, 'cm^-3', LOG, spellings);

const DOPANTS = Object.entries({
  B: 'Boron',
  P: 'Phosphorus',
  As: 'Arsenic',
  Sb: 'Antimony',
}).flatMap(([symbol, element]): [string, Standard][] => {
  const [code, name] = [symbol.toUpperCase(), element.toLowerCase()];
  return [
    [code, density(`Active ${name}`, `${symbol}Active ${element}ActiveConcentration`)],
    [`${code}_CHEM`, density(`Total ${name}`, `${symbol}Total ${element}Concentration`)],
    [`${code}_INACTIVE`, density(`Inactive ${name}`)],
  ];
});

const CURRENTS = Object.entries({ N: 'Electron', P: 'Hole', T: 'Total' }).flatMap(
  ([suffix, carrier]) =>
    ['X', 'Y', 'Z', 'MAG'].map((part): [string, Standard] => [
      `J${part}_${suffix}`,
      entry(
        `${carrier} current density${part === 'MAG' ? '' : ` in ${part.toLowerCase()}`}`,
        'A/cm^2',
        part === 'MAG' ? LOG : {},
        suffix === 'T' ? `J${part}_TOTAL` : '',
      ),
    ]),
);

const STANDARDS: ReadonlyMap<string, Standard> = new Map([
  ...Object.entries({
    POTENTIAL: entry('Potential', 'V', {}, 'ElectrostaticPotential'),
    NET_DOPING: entry('Net doping', 'cm^-3', NET, 'DOPING NetDoping DopingConcentration NetActive'),
    TOTAL_DOPING: density('Total doping', 'TotalConcentration'),
    DONORS: density('Donors', 'DonorConcentration'),
    ACCEPTORS: density('Acceptors', 'AcceptorConcentration'),
    ELECTRONS: density('Electrons', 'eDensity elec_density'),
    HOLES: density('Holes', 'HOLE hDensity hole_density'),
    QFN: entry(
      'Electron quasi-Fermi potential',
      'V',
      {},
      'eQuasiFermiPotential ElectronQuasiFermi',
    ),
    QFP: entry('Hole quasi-Fermi potential', 'V', {}, 'hQuasiFermiPotential HoleQuasiFermi'),
    EX: entry('Electric field in x', 'V/cm', {}),
    EY: entry('Electric field in y', 'V/cm', {}),
    EZ: entry('Electric field in z', 'V/cm', {}, 'EZ_P'),
    EMAG: entry('Electric field', 'V/cm', {}),
    CUR_POT: entry('Current potential', 'A/um', {}, 'flowline'),
    NET_RECOMB: entry('Net recombination', 'cm^-3 s^-1', SIGNED, 'NET_RECOMBINATION'),
    NET_CHARGE: entry('Net charge', 'cm^-3', SIGNED, 'SpaceCharge'),
    AVL: entry('Impact ionisation', 'cm^-3 s^-1', LOG, 'ImpactIonization'),
    MU_N: entry('Electron mobility', 'cm^2/V/s', {}, 'eMobility'),
    MU_P: entry('Hole mobility', 'cm^2/V/s', {}, 'hMobility'),
    VMAG_N: entry('Electron velocity', 'cm/s', {}),
    VMAG_P: entry('Hole velocity', 'cm/s', {}),
    INTERSTITIALS: density('Interstitials', 'ITotal'),
    VACANCIES: density('Vacancies', 'VTotal'),
  }),
  ...DOPANTS,
  ...CURRENTS,
]);

const CODES: ReadonlyMap<string, string> = new Map(
  [...STANDARDS].flatMap(([code, { spellings }]) =>
    // "p" and "B" mean other things in other files, so only a reader may say that they are dopants.
    [...(code.length > 2 ? [code] : []), ...spellings].map(
      (spelling) => [spelling.toLowerCase(), code] as const,
    ),
  ),
);

/** POSTMINI's name for what a simulator calls `name`. */
export const standardCodeOf = (name: string): string | undefined => CODES.get(name.toLowerCase());

/**
 * A reader's column, with the alias, label, usual unit and hints of the standard quantity `code`.
 * A `unit` that is given wins, even an empty one.
 */
export function standardQuantity(
  name: string,
  values: Float64Array,
  { code = standardCodeOf(name), unit }: { readonly code?: string; readonly unit?: string } = {},
): Quantity {
  const standard = STANDARDS.get(code ?? '');
  return {
    name,
    aliases: code === undefined || code === name ? [] : [code],
    ...(standard && { label: standard.label }),
    unit: unit ?? standard?.unit ?? '',
    values,
    hints: standard?.hints ?? {},
  };
}
