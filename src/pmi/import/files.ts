import { Problem, type Diagnostic } from '../../data/diagnostics';
import type { InputFile, Surroundings } from '../../data/files';
import { baseName, folderOf, isAbsolute, joinPath } from '../../data/paths';
import type { Item } from '../../data/values';
import { unpackStart } from '../../formats/gzip';
import { findCompanions, FORMATS } from '../../formats/registry';
import { decodeText, narrowText } from '../../formats/text/encoding';
import { resolveParams, type Params } from '../../graph/params';
import { reader } from '../../nodes/input/reader';
import type { Data } from './builder';

/** Every path that it is given, and gives, is relative to the folder of the `.pmi`, or absolute. */
export interface PmiSurroundings extends Surroundings {
  /** Where data that is not beside the `.pmi` is looked for. */
  readonly workingFolder?: string;
  /** Asks which solution a mesh was meant with. Unanswered, the candidates are listed in an error. */
  choose?(question: string, candidates: readonly string[]): Promise<string | undefined>;
}

export interface Found {
  readonly path: string;
  readonly isThere: boolean;
  /** What its content says that it is. Column text says nothing. */
  readonly format?: string;
}

export type Reading = { readonly items: readonly Item<Data>[] } | { readonly fault: Diagnostic };

const orNothing = <T>(work: Promise<T>): Promise<T | undefined> => work.catch(() => undefined);

/** As written, and then as VMS and Windows, which mind no letter case, would have meant it. */
function spellingsOf(name: string): string[] {
  const plain = name.replace(/;\d+$/, '').replaceAll('\\', '/');
  const bare = baseName(plain).replace(/^.*[\]:]/, '');
  const isForeign = /^\w:\/|^[\w$]*:?\[.*\]|^[\w$]+:/.test(plain);
  const paths = [name, plain, ...(isForeign ? [bare] : [])];
  return [...new Set([...paths, ...paths.map((path) => path.toLowerCase())])];
}

function formatOf({ bytes }: InputFile): string | undefined {
  const start = unpackStart(bytes);
  const head = decodeText(narrowText(start));
  return FORMATS.find((format) => format.id !== 'ascii' && format.recognises(head, start))?.id;
}

/** The data files of one command file, each found and read once. */
export class DataFiles {
  private readonly readings = new Map<string, Promise<Reading>>();

  constructor(readonly around: PmiSurroundings) {}

  async find(name: string): Promise<Found> {
    const { workingFolder } = this.around;
    for (const spelling of spellingsOf(name)) {
      const folders = workingFolder && !isAbsolute(spelling) ? ['', workingFolder] : [''];
      for (const path of folders.map((folder) => joinPath(folder, spelling))) {
        const file = await orNothing(this.around.peek(path));
        if (file) return { path, isThere: true, format: formatOf(file) };
      }
    }
    return { path: joinPath('', name.replaceAll('\\', '/')) || name, isThere: false };
  }

  /** What a reader with these settings gives. */
  read(params: Params & { readonly path: string }): Promise<Reading> {
    const key = JSON.stringify(params);
    if (!this.readings.has(key)) this.readings.set(key, this.run(params));
    return this.readings.get(key)!;
  }

  private async run(params: Params & { readonly path: string }): Promise<Reading> {
    const { around } = this;
    try {
      const settings = resolveParams(reader.params, params, 'reader');
      const others = await reader.companions!(params.path, settings, around);
      const [file, ...companions] = await Promise.all(
        [params.path, ...others].map((path) => around.read(path)),
      );
      const context = { warn: () => {}, tags: {}, file, companions };
      return { items: (await reader.run({}, settings, context)) as readonly Item<Data>[] };
    } catch (error) {
      if (error instanceof Problem) return { fault: error.diagnostic };
      throw error;
    }
  }

  /** The files beside a mesh that hold a solution on it. */
  async solutionsOn(mesh: string): Promise<string[]> {
    const beside = (await orNothing(this.around.peekBeside(mesh))) ?? [];
    const solutions: string[] = [];
    for (const { path } of beside) {
      const file = joinPath(folderOf(mesh), baseName(path));
      const needs = await orNothing(findCompanions({ file, named: [mesh] }, this.around));
      if (needs?.includes(mesh)) solutions.push(file);
    }
    return solutions.sort();
  }
}
