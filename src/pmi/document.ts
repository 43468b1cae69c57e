import { describe, Problem, type Diagnostic } from '../data/diagnostics';

export interface PmiItem {
  /** In capitals. */
  readonly key: string;
  /** Without its quotes. Empty for a subkey that stands alone. */
  readonly value: string;
  /** From 1, where it was read from a file. */
  readonly line?: number;
}

export interface PmiSection {
  /** In capitals, such as AXIS. */
  readonly keyword: string;
  /** Such as "Y LEFT", or a title's text. */
  readonly argument: string;
  readonly line?: number;
  readonly items: readonly PmiItem[];
}

export interface PmiDocument {
  readonly sections: readonly PmiSection[];
}

type Lined = Pick<PmiItem, 'line'>;
/** The line that a fault is put down to, which may depend on the fault. */
export type Blame = Lined | ((fault: Diagnostic) => Lined);
type Finding = Lined & Pick<Diagnostic, 'cause' | 'remedy'>;

/** What one pass over a file finds, so that all of it is told together. */
export class Findings {
  private readonly found = { errors: [] as Finding[], warnings: [] as Finding[] };

  constructor(private readonly file?: string) {}

  fail({ line }: Lined, cause: string, remedy?: string): void {
    this.found.errors.push({ line, cause, remedy });
  }

  warn({ line }: Lined, cause: string, remedy?: string): void {
    this.found.warnings.push({ line, cause, remedy });
  }

  /** Undefined, with an error at that line, if the work meets a Problem. */
  attempt<T>(at: Blame, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const { diagnostic } = error;
      this.fail(
        typeof at === 'function' ? at(diagnostic) : at,
        diagnostic.cause,
        diagnostic.remedy,
      );
      return undefined;
    }
  }

  /** In the order of their lines. */
  list(...kinds: readonly ('errors' | 'warnings')[]): Diagnostic[] {
    const all = kinds
      .flatMap((kind) => this.found[kind])
      .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
      .map(({ line, cause, remedy }) => ({
        ...(this.file !== undefined && { file: this.file }),
        ...(line !== undefined && { place: `line ${line}` }),
        cause,
        ...(remedy !== undefined && { remedy }),
      }));
    return [...new Map(all.map((each) => [describe(each), each])).values()];
  }

  throwErrors(): void {
    if (this.found.errors.length > 0) throw new PmiProblems(this.list('errors', 'warnings'));
  }
}

const MOST_TOLD = 50;

/** Every fault of a file. As one Problem, it reads as a line for each. */
export class PmiProblems extends Problem {
  readonly all: readonly Diagnostic[];

  constructor(all: readonly Diagnostic[]) {
    const [first, ...others] = all.slice(0, MOST_TOLD);
    const { file, place, ...what } = first!;
    const untold = all.length > MOST_TOLD ? [`And ${all.length - MOST_TOLD} more.`] : [];
    const lines = [describe(what), ...others.map(describe), ...untold];
    const isAlone = lines.length === 1;
    super(isAlone ? what.cause : lines.join('\n'), isAlone ? what.remedy : undefined, {
      file,
      place,
    });
    this.all = all;
  }
}
