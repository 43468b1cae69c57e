import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const ARIMO = 'node_modules/@expo-google-fonts/arimo';
const FONT_FILES = ['400Regular/Arimo_400Regular.ttf', 'LICENSE_FONT'];

const fontBesideBundles: Plugin = {
  name: 'font-beside-bundles',
  generateBundle() {
    for (const path of FONT_FILES) {
      this.emitFile({
        type: 'asset',
        fileName: basename(path),
        source: readFileSync(`${ARIMO}/${path}`),
      });
    }
  },
};

// Bundled, because mathjs alone takes a second to load from node_modules.
export default defineConfig({
  plugins: [fontBesideBundles],
  publicDir: false,
  ssr: { noExternal: true, external: ['@resvg/resvg-js'] },
  // The CommonJS entry of jsonc-parser hides its imports from the bundler.
  resolve: { alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' } },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    license: { fileName: 'LICENSES.md' },
    rolldownOptions: {
      input: { postmini: 'src/cli/main.ts', worker: 'src/workers/node/worker.ts' },
      output: {
        // Flat, because modules find the font and the worker beside themselves.
        chunkFileNames: '[name]-[hash].js',
        postBanner: ({ name }) => (name === 'postmini' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
