import { Problem } from './diagnostics';

export interface Materials {
  readonly names: readonly string[];
  /** An index into `names` for each vertex or row. */
  readonly of: Int32Array;
}

/** The material of a gap in a cut. */
export const NO_MATERIAL = -1;

const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  silicon: ['si'],
  polysilicon: ['poly', 'polysi', 'polycrystallinesilicon'],
  oxide: ['ox', 'sio2', 'silicondioxide', 'siliconoxide'],
  nitride: ['si3n4', 'sin', 'siliconnitride'],
  oxynitride: ['sion', 'siliconoxynitride'],
  aluminum: ['al', 'aluminium'],
  photoresist: ['resist', 'pr'],
  gaas: ['galliumarsenide'],
};

const SEMICONDUCTORS = new Set(['silicon', 'polysilicon', 'gaas']);

export function canonicalMaterial(spelling: string): string {
  const bare = spelling.toLowerCase().replace(/[\s_-]/g, '');
  return Object.keys(SPELLINGS).find((name) => SPELLINGS[name]!.includes(bare)) ?? bare;
}

export const isSemiconductor = (name: string): boolean =>
  SEMICONDUCTORS.has(canonicalMaterial(name));

const INSULATORS = new Set(
  'insulator oxide nitride oxynitride hfo2 al2o3 zro2 sapphire'.split(' '),
);

export const isInsulator = (name: string): boolean => INSULATORS.has(canonicalMaterial(name));

/** Which of these are "the" semiconductor: polysilicon only where there is no other. */
export function substratesAmong(names: readonly string[]): string[] {
  const semiconductors = names.filter(isSemiconductor);
  const crystals = semiconductors.filter((name) => canonicalMaterial(name) !== 'polysilicon');
  return crystals.length > 0 ? crystals : semiconductors;
}

/** The materials that some vertex or row has: a cut meets only a few of a device's. */
export function materialsPresent(materials: Materials | undefined): string[] {
  if (!materials) return [];
  const used = new Uint8Array(materials.names.length);
  for (const index of materials.of) if (index !== NO_MATERIAL) used[index] = 1;
  return materials.names.filter((_, index) => used[index]);
}

export type RowFilter = (row: number) => boolean;

function isMaterial(name: string, choice: string): boolean {
  const canonical = canonicalMaterial(choice);
  if (canonical === 'insulator') return isInsulator(name);
  return canonical === 'semiconductor'
    ? isSemiconductor(name)
    : canonicalMaterial(name) === canonical;
}

/** Commas separate names, unless they are part of one. */
const choicesIn = (wanted: string, names: readonly string[]): string[] =>
  names.some((name) => isMaterial(name, wanted))
    ? [wanted]
    : wanted
        .split(',')
        .map((choice) => choice.trim())
        .filter(Boolean);

/** Keeps the vertices or rows of the listed materials, or of every semiconductor. Empty keeps all. */
export function materialFilter(
  { materials, along }: { readonly materials?: Materials; readonly along?: string },
  wanted: string,
): RowFilter {
  if (wanted === '') return () => true;
  if (!materials) {
    throw new Problem(
      `The data has no materials, so "${wanted}" cannot be chosen.`,
      'Leave the material empty.',
    );
  }
  const choices = choicesIn(wanted, materials.names);
  const present = materialsPresent(materials);
  const among = (names: readonly string[], choice: string): boolean =>
    names.some((name) => isMaterial(name, choice));
  // A cut need not meet every material of a list, but a misspelt one must not pass.
  const lacking = choices.some((choice) => among(present, choice))
    ? choices.find((choice) => !among(materials.names, choice))
    : wanted;
  if (lacking !== undefined) {
    throw new Problem(
      `There is no "${lacking}" ${along ? `along ${along}` : 'here'}.`,
      `The materials are: ${present.join(', ')}.`,
    );
  }
  const kept = materials.names.map((name) => choices.some((choice) => isMaterial(name, choice)));
  return (row) => kept[materials.of[row]!] === true;
}
