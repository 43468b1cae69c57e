import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT } from './files';

const PROGRAM = join(ROOT, 'dist/cli/postmini.js');

/** A folder with the examples and these other files in it, removed after the test. */
export function scratchFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'postmini-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
  for (const name of Object.keys(files)) writeFileSync(join(folder, name), files[name]);
  return folder;
}

/** A home that holds nothing, so that the tester's own defaults file has no say. */
const NO_HOME = join(ROOT, 'tests/no-home');
const environment = (home) => ({
  ...process.env,
  HOME: home,
  USERPROFILE: home,
});

/** Runs the built command. A string is split at its blanks. */
export function postmini(args, cwd = join(ROOT, 'examples'), { home = NO_HOME } = {}) {
  const list = typeof args === 'string' ? args.split(' ') : args;
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [PROGRAM, ...list],
      { cwd, env: environment(home) },
      (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr, json: () => JSON.parse(stdout) }),
    );
  });
}

/** Serves a folder until the test ends. */
export const serve = (cwd, ...args) => serveFrom({ cwd }, ...args);

export async function serveFrom({ cwd, home = NO_HOME }, ...args) {
  const child = spawn(process.execPath, [PROGRAM, ...args, '--port', '0', '--no-open'], {
    cwd,
    env: environment(home),
  });
  onTestFinished(() => void child.kill());
  const [printed] = await once(child.stdout, 'data');
  return { address: new URL(/http:\S+/.exec(String(printed))[0]), stop: () => child.kill() };
}
