import { Problem } from '../data/diagnostics';
import type { InputFile } from '../data/files';

/** Makes a fault name this file, unless it names one already, as a fault in a companion does. */
export function naming<T>({ path }: InputFile, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const { cause, remedy, place, file = path } = error.diagnostic;
    throw new Problem(cause, remedy, place === undefined ? { file } : { file, place });
  }
}
