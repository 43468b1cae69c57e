import { installWithApt, onPath } from './programs.js';

/** The tests open exported PostScript and PDF with these. The product needs neither. */
const PACKAGES = { ghostscript: 'gs', 'poppler-utils': 'pdftoppm' };

export const missingPageReaders = () =>
  Object.keys(PACKAGES).filter((name) => onPath(PACKAGES[name]).length === 0);

export function ensurePageReaders() {
  const wanted = missingPageReaders();
  if (wanted.length === 0) return;
  console.log(`Installing ${wanted.join(' and ')} for the tests…`);
  installWithApt(...wanted);
  const missing = missingPageReaders();
  if (missing.length > 0) {
    console.warn(`Without ${missing.join(' and ')}, the tests that open exports are skipped.`);
  }
}
