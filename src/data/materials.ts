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

/** The materials that some vertex or row has: a cut meets only a few of a device's. */
export function materialsPresent(materials: Materials | undefined): string[] {
  if (!materials) return [];
  const used = new Uint8Array(materials.names.length);
  for (const index of materials.of) if (index !== NO_MATERIAL) used[index] = 1;
  return materials.names.filter((_, index) => used[index]);
}

export type RowFilter = (row: number) => boolean;

/** Keeps the vertices or rows of one material, or of every semiconductor. Empty keeps all. */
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
  const canonical = canonicalMaterial(wanted);
  const matches = (name: string): boolean =>
    canonical === 'semiconductor' ? isSemiconductor(name) : canonicalMaterial(name) === canonical;
  const present = materialsPresent(materials);
  if (!present.some(matches)) {
    throw new Problem(
      `There is no "${wanted}" ${along ? `along ${along}` : 'here'}.`,
      `The materials are: ${present.join(', ')}.`,
    );
  }
  const kept = materials.names.map(matches);
  return (row) => kept[materials.of[row]!] === true;
}
