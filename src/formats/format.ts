import type { Dataset } from '../data/dataset';
import type { Warn } from '../data/diagnostics';

export interface ReadOptions {
  readonly decimal?: 'auto' | 'point' | 'comma';
}

export interface Format {
  /** As `info` reports it and `--type` takes it. */
  readonly id: string;
  /** `head` is the start of the file, as text. */
  recognises(head: string): boolean;
  read(bytes: Uint8Array, warn: Warn, options: ReadOptions): Dataset[];
}
