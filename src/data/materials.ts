import { Problem } from './diagnostics';

export interface Materials {
  /** A name repeats where several regions are of one material. */
  readonly names: readonly string[];
  /** The region's own name for each of `names`, where the file has them. */
  readonly regions?: readonly string[];
  /** An index into `names` for each vertex or row. */
  readonly of: Int32Array;
}

/** The material of a gap in a cut. */
export const NO_MATERIAL = -1;

const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  silicon: ['si'],
  polysilicon: ['poly', 'polysi', 'polycrystallinesilicon'],
  oxide: ['ox', 'sio2', 'silicondioxide', 'siliconoxide'],
  nitride: ['nit', 'si3n4', 'sin', 'siliconnitride'],
  oxynitride: ['sion', 'siliconoxynitride'],
  aluminum: ['al', 'aluminium'],
  photoresist: ['resist', 'pr'],
  gaas: ['galliumarsenide'],
  germanium: ['ge'],
  sige: ['silicongermanium'],
  sic: ['siliconcarbide', '4hsic', '6hsic', '3csic'],
  gan: ['galliumnitride'],
  gas: ['ambient', 'air', 'vacuum'],
};

const SEMICONDUCTORS = new Set(
  `silicon polysilicon germanium sige sic strainedsilicon semiconductor diamond ga2o3 zno igzo mos2
   gaas algaas alas inas ingaas inalas inp gap ingap ingaasp insb gasb gan algan ingan inaln hgcdte cdte`.split(
    /\s+/,
  ),
);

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

function present({ of, names }: Materials, labels: readonly string[]): string[] {
  const used = new Uint8Array(names.length);
  for (const index of of) if (index !== NO_MATERIAL) used[index] = 1;
  return [...new Set(labels.filter((_, index) => used[index]))];
}

/** The materials that some vertex or row has: a cut meets only a few of a device's. */
export const materialsPresent = (materials: Materials | undefined): string[] =>
  materials ? present(materials, materials.names) : [];

/** Those regions whose names say more than their materials. */
export const regionsPresent = (materials: Materials | undefined): string[] =>
  materials?.regions
    ? present(materials, materials.regions).filter((name) => !materials.names.includes(name))
    : [];

export type RowFilter = (row: number) => boolean;

function isMaterial(name: string, choice: string): boolean {
  const canonical = canonicalMaterial(choice);
  if (canonical === 'insulator') return isInsulator(name);
  return canonical === 'semiconductor'
    ? isSemiconductor(name)
    : canonicalMaterial(name) === canonical;
}

/** Keeps the vertices or rows of the listed materials or regions, or of every semiconductor. Empty keeps all. */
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
  const { names, regions = [] } = materials;
  const meaningOf = (choice: string): boolean[] => {
    const byMaterial = names.map((name) => isMaterial(name, choice));
    // A region may be named after a material that others share, so the material comes first.
    return byMaterial.includes(true)
      ? byMaterial
      : names.map((_, index) => regions[index]?.toLowerCase() === choice.toLowerCase());
  };
  const isKnown = (choice: string): boolean => meaningOf(choice).includes(true);
  // Commas separate names, unless they are part of one.
  const choices = isKnown(wanted)
    ? [wanted]
    : wanted
        .split(',')
        .map((choice) => choice.trim())
        .filter(Boolean);
  const meanings = choices.map(meaningOf);
  const kept = names.map((_, index) => meanings.some((meaning) => meaning[index]));
  // A cut need not meet every material of a list, but a misspelt one must not pass.
  const lacking = materials.of.some((index) => kept[index])
    ? choices.find((choice) => !isKnown(choice))
    : wanted;
  if (lacking !== undefined) {
    const others = regionsPresent(materials);
    throw new Problem(
      `There is no "${lacking}" ${along ? `along ${along}` : 'here'}.`,
      `The materials are: ${materialsPresent(materials).join(', ')}.${others.length ? ` The regions are: ${others.join(', ')}.` : ''}`,
    );
  }
  return (row) => kept[materials.of[row]!] === true;
}
