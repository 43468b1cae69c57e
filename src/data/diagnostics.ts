/** An error or a warning as plain data, so that it survives the trip from a worker. */
export interface Diagnostic {
  readonly cause: string;
  readonly remedy?: string;
  readonly file?: string;
  /** Such as "line 12" or "column 5". */
  readonly place?: string;
}

export type Warn = (warning: Diagnostic) => void;

/** A fault in the user's data or settings, as opposed to a bug of ours. */
export class Problem extends Error {
  readonly diagnostic: Diagnostic;

  constructor(cause: string, remedy?: string, where: Pick<Diagnostic, 'file' | 'place'> = {}) {
    const diagnostic = { ...where, cause, ...(remedy === undefined ? {} : { remedy }) };
    super(describe(diagnostic));
    this.name = 'Problem';
    this.diagnostic = diagnostic;
  }
}

export function describe({ file, place, cause, remedy }: Diagnostic): string {
  const where = [file, place].filter(Boolean).join(', ');
  return `${where ? `${where}: ` : ''}${cause}${remedy ? ` ${remedy}` : ''}`;
}

export function diagnose(error: unknown): Diagnostic {
  if (error instanceof Problem) return error.diagnostic;
  return {
    cause: `Unexpected failure: ${error instanceof Error ? error.message : String(error)}.`,
    remedy: 'This is a fault in Postmini Flow; please report it with the input.',
  };
}
