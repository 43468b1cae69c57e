import { Observable } from 'rxjs';
import { createSignal } from 'solid-js';
import { newBytes } from '../../data/columns';
import { Problem, type Diagnostic } from '../../data/diagnostics';
import type { FileStore, FolderEntry } from '../../engine/types';
import type { DefaultsFile } from '../../pmi/defaults-file';

/** The write was refused because of what is already on disk. */
export class Conflict extends Problem {}

/** What a write may replace: anything, nothing, or only the content with this fingerprint. */
export type Replacing = 'anything' | 'nothing' | { readonly fingerprint: string };

/** The folder that `postmini` serves. */
export interface Server extends FileStore {
  /** Resolves to the new fingerprint. */
  write(path: string, bytes: Uint8Array, replacing: Replacing): Promise<string>;
  /** The served folder's, or else the one that the command line would find. */
  readDefaults(): Promise<DefaultsFile | undefined>;
  /** Into the served folder, provided that what `readDefaults` gives still has this fingerprint. */
  writeDefaults(text: string, fingerprint: string | undefined): Promise<void>;
  /** Changed paths; undefined when anything may have changed. */
  readonly changes$: Observable<readonly string[] | undefined>;
}

const [isCutOff, setCutOff] = createSignal(false);
/** While true, changes to files go unnoticed. */
export { isCutOff };

function serverAt(base: string): Server {
  async function ask(route: string, path: string, init?: RequestInit): Promise<Response> {
    const response = await fetch(`${base}${route}?path=${encodeURIComponent(path)}`, init).catch(
      () => {
        throw new Problem(
          'The postmini server does not answer.',
          'Start it again; "Save as" can still download the graph.',
        );
      },
    );
    if (response.ok) return response;
    const { cause, remedy, ...where } = (await response.json()) as Diagnostic;
    throw new (response.status === 412 ? Conflict : Problem)(cause, remedy, where);
  }

  return {
    list: async (folder) => (await (await ask('list', folder)).json()) as FolderEntry[],
    fingerprint: async (path) => (await (await ask('fingerprint', path)).json()) as string,
    peek: async (path) => new Uint8Array(await (await ask('peek', path)).arrayBuffer()),
    async read(path) {
      const response = await ask('file', path);
      const received = new Uint8Array(await response.arrayBuffer());
      const bytes = newBytes(received.length);
      bytes.set(received);
      return { bytes, fingerprint: response.headers.get('ETag')!.replaceAll('"', '') };
    },
    async write(path, bytes, replacing) {
      const headers = new Headers();
      if (replacing === 'nothing') headers.set('If-None-Match', '*');
      else if (replacing !== 'anything') headers.set('If-Match', `"${replacing.fingerprint}"`);
      const response = await ask('file', path, {
        method: 'PUT',
        headers,
        body: new Uint8Array(bytes),
      });
      return (await response.json()) as string;
    },
    readDefaults: async () =>
      ((await (await ask('defaults', '')).json()) as DefaultsFile | null) ?? undefined,
    async writeDefaults(body, fingerprint) {
      const headers = new Headers(fingerprint ? { 'If-Match': `"${fingerprint}"` } : {});
      await ask('defaults', '', { method: 'PUT', headers, body });
    },
    changes$: new Observable((subscriber) => {
      const source = new EventSource(`${base}changes`);
      source.onmessage = ({ data }: MessageEvent<string>) =>
        subscriber.next(JSON.parse(data) as string[]);
      // Changes during a break in the connection, as when a laptop sleeps, go unreported.
      source.onopen = () => {
        setCutOff(false);
        subscriber.next(undefined);
      };
      source.onerror = () => setCutOff(true);
      return () => source.close();
    }),
  };
}

const base = document.querySelector<HTMLMetaElement>('meta[name="postmini-api"]')?.content;

/** Undefined when the page comes from a static host. */
export const server = base === undefined ? undefined : serverAt(base);
