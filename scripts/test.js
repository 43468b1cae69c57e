import { ensureBrowser } from './browser.js';
import { ensurePageReaders } from './page-readers.js';
import { build, runTool } from './setup.js';

build();
await ensureBrowser();
ensurePageReaders();
runTool('vitest/vitest.mjs', 'run', ...process.argv.slice(2));
