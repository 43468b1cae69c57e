/** What a program's files leave unsaid. */
export interface Writer {
  readonly name: string;
  readonly lengthUnit: string;
  /** Its standard quantities are per cm or per m, where their names do not say. */
  readonly unitsPer?: 'cm' | 'm';
  /** Its own names for POSTMINI's quantities. For a vector, `#` stands for X, Y, Z or MAG. */
  readonly codes?: ReadonlyMap<string, string>;
  /** The second axis is an energy in eV. */
  readonly mapsEnergy?: boolean;
}

export const DEVSIM: Writer = {
  name: 'DEVSIM',
  lengthUnit: 'cm',
  unitsPer: 'cm',
  codes: new Map([['USRH', 'NET_RECOMB']]),
};

export const VELA: Writer = { ...DEVSIM, name: 'Vela', lengthUnit: 'm', unitsPer: 'm' };

export const NEXTNANO: Writer = { name: 'nextnano', lengthUnit: 'nm' };

export const GENIUS: Writer = {
  name: 'Genius',
  lengthUnit: 'um',
  codes: new Map([
    ['Nd', 'DONORS'],
    ['Na', 'ACCEPTORS'],
    ['electrical_field', 'E#'],
    ['elec_current', 'J#_N'],
    ['hole_current', 'J#_P'],
    ['recombination', 'NET_RECOMB'],
    ['impact_ionization', 'AVL'],
  ]),
};

/** Models that DEVSIM makes for every region. */
export const isDevsimModel = (name: string): boolean =>
  /^((Element)?NodeVolume|AtContactNode|coordinate_index|(Element)?EdgeCouple)$/.test(name);

const INTERNALS = [
  /[:@]/,
  /_(prev|index)$/,
  /^(Cylindrical|Edge|Element)[A-Z]/,
  /^(unit[xyz]|NodeVolume|AtContactNode|partition|boundary)$/,
  /^(NSurfaceNormal_|vtk[A-Z])/,
  /SurfaceArea$/,
];

/** A solver's own bookkeeping, which is listed last. */
export const isInternal = (name: string): boolean => INTERNALS.some((kind) => kind.test(name));
