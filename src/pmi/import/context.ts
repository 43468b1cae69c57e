import type { Findings } from '../document';
import type { Builder } from './builder';
import type { DataFiles } from './files';
import type { Outline } from './outline';

/** What every part of one import works with. */
export interface Context {
  readonly outline: Outline;
  readonly findings: Findings;
  readonly builder: Builder;
  readonly files: DataFiles;
  /** The reader nodes so far, by their settings. */
  readonly readers: Map<string, { readonly id: string; readonly against?: string }>;
}
