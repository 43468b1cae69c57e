import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { findBrowser } from '../../scripts/browser.js';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

export const launchBrowser = async (...flags) =>
  chromium.launch({ executablePath: await findBrowser(), args: [...OFFLINE, ...flags] });

/** Opens the app. The test fails if the page throws or breaks its content security policy. */
export async function openApp(browser, address, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on(
    'console',
    (message) =>
      /Content Security|WebGL:|PixiJS/.test(message.text()) && faults.push(message.text()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(String(address));
  return page;
}
