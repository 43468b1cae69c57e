import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installWithApt, onPath } from './programs.js';
import { ROOT, succeeds } from './setup.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
  'C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe',
];

/** On Ubuntu, "chromium-browser" can be a stub that only says to install a snap. */
const starts = (path) => spawnSync(path, ['--version']).status === 0;

export async function findBrowser() {
  const chosen = process.env.POSTMINI_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`POSTMINI_BROWSER names no file: ${chosen}`);
  if (chosen) return chosen;
  const { chromium } = await import('playwright-core');
  return (
    NAMES.flatMap(onPath).find(starts) ??
    [...USUAL_PLACES, chromium.executablePath()].find(existsSync)
  );
}

function installWithPlaywright() {
  const cli = join(ROOT, 'node_modules/playwright-core/cli.js');
  succeeds(process.execPath, [cli, 'install', '--no-shell', 'chromium']);
}

export async function ensureBrowser() {
  for (const install of [() => installWithApt('chromium'), installWithPlaywright]) {
    if (await findBrowser()) return;
    console.log('Installing Chromium for the tests…');
    install();
  }
  if (await findBrowser()) return;
  console.error('No browser could be installed. Set POSTMINI_BROWSER to a Chromium or Chrome.');
  process.exit(1);
}
