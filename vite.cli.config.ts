import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import { fontFiles, fontLicences } from './scripts/font-files.ts';

// Bundled, because mathjs alone takes a second to load from node_modules.
export default defineConfig({
  plugins: [fontFiles(), fontLicences],
  publicDir: false,
  ssr: { noExternal: true, external: ['@resvg/resvg-js'] },
  resolve: {
    alias: {
      // Its CommonJS entry hides its imports from the bundler.
      'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
      // The app's builds of these, which give its very bytes and read no data files.
      '#binary-trie': resolve('node_modules/unicode-properties/binaryTrie.browser.js'),
      fontkit: resolve('node_modules/fontkit/dist/browser/index.js'),
      pdfkit: resolve('node_modules/pdfkit/js/pdfkit.browser.mjs'),
    },
  },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    license: { fileName: 'LICENSES.md' },
    rolldownOptions: {
      input: { postmini: 'src/cli/main.ts', worker: 'src/workers/node/worker.ts' },
      output: {
        // Flat, because modules find the fonts and the worker beside themselves.
        chunkFileNames: '[name]-[hash].js',
        postBanner: ({ name }) => (name === 'postmini' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
