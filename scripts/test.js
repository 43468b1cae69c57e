import { ensureBrowser } from './browser.js';
import { build, runTool } from './setup.js';

build();
await ensureBrowser();
runTool('vitest/vitest.mjs', 'run', ...process.argv.slice(2));
