import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, ROOT } from './setup.js';

build();

const args = process.argv.slice(2);
const namesFiles = args.some((arg, at) => !arg.startsWith('-') && args[at - 1] !== '--port');
if (namesFiles) {
  // npm has moved to the project's folder, and the paths are from where the user stood.
  process.chdir(resolve(process.env.INIT_CWD ?? '.'));
} else {
  // A copy of the examples, so that saving leaves the clone as it was.
  const workspace = join(ROOT, 'workspace');
  cpSync(join(ROOT, 'examples'), workspace, { recursive: true, force: false });
  process.chdir(workspace);
  process.argv.push('nmos.graph.json');
}
await import(pathToFileURL(join(ROOT, 'dist/cli/postmini.js')).href);
