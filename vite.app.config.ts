import { defineConfig } from 'vite';
import solid from 'vite-plugin-solid';
import { fontLicences } from './scripts/font-files.ts';

export default defineConfig({
  root: 'src/view',
  // Relative, so that the app runs from any folder of a static host.
  base: './',
  plugins: [solid(), fontLicences],
  worker: { format: 'es' },
  build: {
    outDir: '../../dist/app',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    license: { fileName: 'LICENSES.md' },
    // One local download: splitting it would gain nothing. The largest chunk is the HDF5 library.
    chunkSizeWarningLimit: 5500,
  },
});
