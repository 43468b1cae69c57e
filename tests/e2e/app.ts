import { afterAll, beforeAll } from 'vitest';
import { launchBrowser, openApp } from '../support/browser';
import { scratchFolder, serve } from '../support/command';
import { driverOf, eventually } from './driver';

/** One browser for a test file. Gives a function that opens the NMOS example in a folder of its own. */
export function useApp(...flags) {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser(...flags)));
  afterAll(() => browser.close());

  async function visit(address, options = {}) {
    const page = await openApp(browser, address, options);
    return { page, ...driverOf(page) };
  }

  async function start({ files = {}, args = ['nmos.graph.json'], ...options } = {}) {
    const folder = scratchFolder(files);
    const { address, stop } = await serve(folder, ...args);
    const app = await visit(address, options);
    await eventually(() =>
      app.page.locator('.plot-view > :is(canvas, .scene-svg)').count(),
    ).toBeGreaterThan(0);
    await app.idle();
    return { folder, stop, ...app };
  }

  return { start, visit };
}
