import { Problem } from '../../data/diagnostics';
import type { InputFile } from '../../data/files';
import { baseName } from '../../data/paths';
import { soleCompanion } from '../companions';
import type { CompanionSearch } from '../format';
import { naming } from '../naming';
import { kindOf, sourceOf } from './kinds';
import { describeCounts, readMeshHeading } from './mesh';
import { readSolutionHeading } from './solution';

const HEADINGS = { mesh: readMeshHeading, solution: readSolutionHeading };
type Part = keyof typeof HEADINGS;

const countsOf = (file: InputFile, part: Part): string =>
  naming(file, () => describeCounts(HEADINGS[part](sourceOf(file.bytes)).counts));

function fits(candidate: InputFile, part: Part, counts: string): boolean {
  try {
    return kindOf(candidate.bytes) === part && countsOf(candidate, part) === counts;
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}

/** A solution's mesh, or the solutions that the user named for a mesh. */
export async function partnersOf(search: CompanionSearch): Promise<readonly string[]> {
  const { file, named } = search;
  const kind = kindOf(file.bytes);
  if (kind === 'solution') {
    const needs = countsOf(file, kind);
    const isOwn = (candidate: InputFile): boolean => fits(candidate, 'mesh', needs);
    return [await soleCompanion(search, { what: 'mesh', needs }, isOwn)];
  }
  if (kind !== 'mesh' || named.length === 0) return [];
  const counts = countsOf(file, kind);
  const stranger = named.find((candidate) => !fits(candidate, 'solution', counts));
  if (!stranger) return named.map(({ path }) => path);
  throw new Problem(
    `This mesh has ${counts}, and ${baseName(stranger.path)} is not a solution on it.`,
    'Name another under "Read with" (--with FILE), or none to see the mesh alone.',
    { file: file.path },
  );
}
