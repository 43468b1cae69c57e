import { spawn } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { dirname, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { baseName } from '../../data/paths';
import { UsageError, type Command } from '../arguments';
import { runBatch } from '../classic/batch';
import { subjectOf } from '../classic/file-types';
import { CLASSIC_OPTIONS } from '../classic/flags';
import { hardcopyAsked } from '../classic/hardcopy-flags';
import { isInside, realLocation } from '../disk/confined-folder';
import { withSlashes } from '../disk/store';
import { startServer } from '../server/server';
import { complain, print } from '../terminal';

const APP_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../app/', import.meta.url));

/** The current folder if it holds all of the files, else the nearest one that does. */
async function placesFor(given: readonly string[]): Promise<{ root: string; files: string[] }> {
  const paths = await Promise.all(given.map(realLocation));
  const [first] = paths;
  if (first && paths.length === 1 && (await stat(first).catch(() => undefined))?.isDirectory()) {
    return { root: first, files: [] };
  }
  for (const [index, path] of paths.entries()) {
    if ((await stat(path).catch(() => undefined))?.isFile()) continue;
    throw new UsageError('There is no such file.', 'Name data files, one graph or one folder.', {
      file: given[index],
    });
  }
  let root = await realLocation('.');
  const holdsAll = (): boolean => paths.every((path) => isInside(root, path));
  if (!holdsAll()) root = dirname(first!);
  while (!holdsAll() && dirname(root) !== root) root = dirname(root);
  return { root, files: paths.map((path) => withSlashes(relative(root, path))) };
}

function openBrowser(address: string): void {
  const [program, ...args] =
    process.platform === 'darwin'
      ? ['open', address]
      : process.platform === 'win32'
        ? ['rundll32', 'url.dll,FileProtocolHandler', address]
        : ['xdg-open', address];
  // The address has been printed, so a machine without a desktop needs no message.
  spawn(program, args, { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export const open: Command = {
  usage: '[FILE...] [TYPE]',
  help: 'Open the app on data files, a .pmi, a graph or a folder, and print its address.\nWith -batch, draw the plot into a file instead.',
  options: ['port', 'no-open', 'type', ...CLASSIC_OPTIONS],
  async run(args) {
    const subject = subjectOf(args);
    const hardcopy = hardcopyAsked(args);
    for (const option of (['display', 'geometry'] as const).filter((each) => args.has(each))) {
      complain('warning', { cause: `-${option} has no effect, since no X11 window is opened.` });
    }
    if (args.has('batch')) return runBatch(args, subject, hardcopy);

    const port = args.whole('port', 0, 65_535);
    const { root, files } = await placesFor(subject.paths);
    const address = new URL(await startServer({ root, appFolder: APP_FOLDER, port }));
    for (const file of files) address.searchParams.append('open', file);
    const type = subject.isPmi ? 'pmi' : subject.type;
    if (type) address.searchParams.set('type', type);
    const name = args.has('output') && baseName(withSlashes(args.text('output')!));
    for (const [setting, value] of Object.entries({ ...hardcopy, ...(name && { name }) }))
      address.searchParams.append('image', `${setting}=${String(value)}`);
    print(
      `Postmini Flow is at ${address.href}\nIt reads and saves in ${root}\nPress Ctrl+C to stop.`,
    );
    if (!args.has('no-open')) openBrowser(address.href);
    return true;
  },
};
