import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';

const FONT = 'node_modules/@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf';

const fontBesideBundles: Plugin = {
  name: 'font-beside-bundles',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'Arimo_400Regular.ttf', source: readFileSync(FONT) });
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
