import { Problem } from '../../data/diagnostics';

export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error ? String(error.code) : undefined;

export const isMissing = (error: unknown): boolean => /^ENO(ENT|TDIR)$/.test(codeOf(error) ?? '');

const REASONS = new Map([
  ['EACCES', ['permission is denied', 'Check who may use the file and its folder.']],
  ['EPERM', ['permission is denied', 'Close any program that holds it, and check who may use it.']],
  ['EISDIR', ['it is a folder', 'Name a file.']],
  ['ENOTDIR', ['a part of its path is a file', 'Choose another folder.']],
  ['EEXIST', ['a part of its path is a file', 'Choose another folder.']],
  ['ENOSPC', ['the disk is full', 'Free some space.']],
  ['EROFS', ['the disk is read-only', 'Choose another folder.']],
  ['ELOOP', ['its links form a loop', 'Mend the link.']],
  ['ENAMETOOLONG', ['its name is too long', 'Shorten it.']],
]);

/** A system error in the user's terms. A missing file gets no remedy, so that the engine can list its neighbours. */
export function fileProblem(error: unknown, action: 'read' | 'written', file: string): Problem {
  if (error instanceof Problem) return error;
  if (action === 'read' && isMissing(error)) {
    return new Problem('There is no such file.', undefined, { file });
  }
  const [
    reason = error instanceof Error ? error.message : String(error),
    remedy = 'Check the path.',
  ] = REASONS.get(codeOf(error) ?? '') ?? [];
  return new Problem(`The file cannot be ${action}: ${reason}.`, remedy, { file });
}
