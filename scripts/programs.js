import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeds } from './setup.js';

export const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .filter(existsSync);

export function installWithApt(...packages) {
  if (onPath('apt-get').length === 0) return;
  const [program, ...prefix] = process.getuid() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
  if (succeeds(program, [...prefix, 'update', '-qq'])) {
    succeeds(program, [...prefix, 'install', '-qq', '-y', '--no-install-recommends', ...packages]);
  }
}
