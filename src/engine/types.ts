import type { Diagnostic } from '../data/diagnostics';
import type { InputFile } from '../data/files';
import type { Summary } from '../data/summary';
import type { Item, Tags } from '../data/values';
import type { Inputs, NodeDefinition } from '../graph/definition';
import type { Lineage } from '../graph/lineage';
import type { Params } from '../graph/params';

/** One run of one node, as plain data that can go to a worker. */
export interface RunRequest {
  readonly type: string;
  readonly params: Params;
  readonly inputs: Inputs;
  readonly tags: Tags;
  readonly file?: InputFile;
  readonly companions?: readonly InputFile[];
  readonly lineage?: Lineage;
}

export interface RunResult {
  readonly outputs: readonly (Item & { readonly summary: Summary })[];
  readonly warnings: readonly Diagnostic[];
  readonly error?: Diagnostic;
  /** The same run might succeed next time, so the failure is not remembered. */
  readonly transient?: boolean;
}

export type Executor = (request: RunRequest, signal: AbortSignal) => Promise<RunResult>;

export interface FileVersion {
  readonly path: string;
  readonly fingerprint: string;
}

/** The recipe for one run. It holds no data, so that a thousand of them weigh nothing. */
export interface Job {
  /** Follows the type, the settings, the inputs' keys and the files' content. */
  readonly key: string;
  readonly nodeId: string;
  readonly definition: NodeDefinition;
  readonly params: Params;
  readonly tags: Tags;
  readonly inputs: Readonly<Record<string, readonly ReadyEntry[]>>;
  readonly file?: FileVersion;
  readonly companions?: readonly FileVersion[];
  readonly warnings: readonly Diagnostic[];
}

interface EntryBase {
  readonly key: string;
  readonly tags: Tags;
  readonly warnings: readonly Diagnostic[];
}

/** Stands for an item whose value the engine can supply, from its cache or by running again. */
export interface ReadyEntry extends EntryBase {
  readonly status: 'ready';
  readonly summary: Summary;
  readonly job: Job;
  readonly index: number;
}

export interface FailedEntry extends EntryBase {
  /** "blocked" is a failure further upstream. */
  readonly status: 'failed' | 'blocked';
  readonly error: Diagnostic;
  /** The node that the error belongs to. */
  readonly origin: string;
  /** The file that a reader failed on. */
  readonly path?: string;
}

export type Entry = ReadyEntry | FailedEntry;

export type NodeState =
  | { readonly status: 'pending'; readonly done: number; readonly total: number }
  | { readonly status: 'settled'; readonly entries: readonly Entry[] };

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** The platform's files. Methods reject with a Problem that says why. */
export interface FileStore {
  /** Empty if there is no such folder. */
  list(folder: string): Promise<readonly FolderEntry[]>;
  /** A hash of the content. */
  fingerprint(path: string): Promise<string>;
  /** The first `PEEK_BYTES`. */
  peek(path: string): Promise<Uint8Array>;
  read(path: string): Promise<{ readonly bytes: Uint8Array; readonly fingerprint: string }>;
}
