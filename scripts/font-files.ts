import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { runnerImport, type Plugin } from 'vite';

const LICENCES = {
  'Arimo-LICENSE.txt': '@expo-google-fonts/arimo/LICENSE_FONT',
  'Cousine-LICENSE.txt': '@expo-google-fonts/cousine/LICENSE_FONT',
  'Tinos-LICENSE.txt': '@expo-google-fonts/tinos/LICENSE_FONT',
  'DejaVu-LICENSE.txt': 'dejavu-fonts-ttf/LICENSE',
};

/** Copies files from node_modules into a build's folder `fonts`, under these names. */
const copied = (name: string, files: readonly (readonly [string, string])[]): Plugin => ({
  name,
  generateBundle() {
    for (const [copy, original] of files) {
      const source = readFileSync(`node_modules/${original}`);
      this.emitFile({ type: 'asset', fileName: `fonts/${copy}`, source });
    }
  },
});

export const fontLicences = copied('font-licences', Object.entries(LICENCES));

export async function fontFiles(): Promise<Plugin> {
  const { module } = await runnerImport<typeof import('../src/plot/text/faces')>(
    './src/plot/text/faces.ts',
  );
  return copied(
    'font-files',
    [...module.FACE_FILES.values()].map((file) => [basename(file), file]),
  );
}
