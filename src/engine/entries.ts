import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Diagnostic } from '../data/diagnostics';
import type { Tags } from '../data/values';
import type { Entry, FailedEntry, ReadyEntry } from './types';

/** A real hash, because two runs with one key would silently share one answer. */
export const keyOf = (...parts: readonly unknown[]): string =>
  bytesToHex(sha256(utf8ToBytes(JSON.stringify(parts))));

export const isReady = (entry: Entry): entry is ReadyEntry => entry.status === 'ready';

/** Makes a message say which file of a series it is about. */
export const aboutItem = (diagnostic: Diagnostic, { file }: Tags): Diagnostic =>
  diagnostic.file === undefined && file !== undefined ? { ...diagnostic, file } : diagnostic;

export function failedEntry(origin: string, error: Diagnostic, tags: Tags = {}): FailedEntry {
  return {
    status: 'failed',
    key: keyOf(origin, error, tags),
    tags,
    warnings: [],
    error: aboutItem(error, tags),
    origin,
  };
}

export const blockedBy = (entry: FailedEntry, tags = entry.tags): FailedEntry => ({
  ...entry,
  status: 'blocked',
  key: keyOf('blocked', entry.key, tags),
  tags,
  warnings: [],
});
