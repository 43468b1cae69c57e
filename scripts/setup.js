// Uses Node's own modules only, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in the project's folder, and tells whether it succeeded. */
export function succeeds(program, args) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', shell }).status === 0;
}

export function runOrExit(program, args) {
  if (!succeeds(program, args)) process.exit(1);
}

export const runTool = (script, ...args) =>
  runOrExit(process.execPath, [join(ROOT, 'node_modules', script), ...args]);

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

/** Does the work unless the stamp shows that it was done for these same sources. */
function unlessDone(stamp, sources, work) {
  const hash = createHash('sha256');
  for (const file of sources.flatMap((source) => filesIn(join(ROOT, source)))) {
    hash.update(file).update(readFileSync(file));
  }
  const [path, digest] = [join(ROOT, stamp), hash.digest('hex')];
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  work();
  writeFileSync(path, digest);
}

/** Compares the lock file with npm's record of what is installed. */
function isInstalled() {
  const packagesIn = (file) => JSON.parse(readFileSync(join(ROOT, file), 'utf8')).packages;
  const record = 'node_modules/.package-lock.json';
  const installed = existsSync(join(ROOT, record)) ? packagesIn(record) : {};
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || optional || installed[path]?.version === version,
  );
}

function install() {
  if (isInstalled()) return;
  console.log('Installing packages…');
  // "npm install -g ." passes its global mode down, which would leave out the build tools.
  const local = ['--global=false', '--prefix=.', '--include=dev'];
  runOrExit('npm', ['ci', ...local, '--ignore-scripts', '--no-audit', '--no-fund']);
}

export function build() {
  install();
  const configs = ['vite.cli.config.ts', 'vite.app.config.ts'];
  unlessDone('dist/.built', ['src', 'examples', 'scripts', 'package-lock.json', ...configs], () => {
    console.log('Building…');
    for (const config of configs) runTool('vite/bin/vite.js', 'build', '-c', config, '-l', 'warn');
  });
}
