import { readFileSync } from 'node:fs';
import { example } from '../../support/files';

const files = (...names) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(example(`pisces/${name}`))]));

export const SAMPLES = [
  { format: 'pisces', files: files('nmos.msh', 'nmos_vg2.sol'), open: 'nmos_vg2.sol' },
  { format: 'pisces', files: files('nmos_idvg.log'), open: 'nmos_idvg.log' },
];
