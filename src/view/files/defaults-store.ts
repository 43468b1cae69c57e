import { DEFAULTS_FILE, type DefaultsFile } from '../../pmi/defaults-file';
import { server } from './server';

/** The defaults file: through the server, or on a static host in the browser's storage. */

function stored(): DefaultsFile | undefined {
  try {
    const text = localStorage.getItem(DEFAULTS_FILE);
    return text === null ? undefined : { path: DEFAULTS_FILE, text, fingerprint: '' };
  } catch {
    // A browser may deny its storage to the page.
    return undefined;
  }
}

export const readDefaultsFile = async (): Promise<DefaultsFile | undefined> =>
  server ? server.readDefaults() : stored();

/** `replaced` is the file that the text was made from. */
export async function writeDefaultsFile(text: string, replaced?: DefaultsFile): Promise<void> {
  if (server) await server.writeDefaults(text, replaced?.fingerprint);
  else localStorage.setItem(DEFAULTS_FILE, text);
}
