import type { ChoiceParam } from '../../graph/params';

export const interpolationParam = {
  kind: 'choice',
  label: 'Interpolation',
  help: '`log` follows an exponential between values of one sign, and is linear between others.',
  choices: ['linear', 'log'],
} as const satisfies ChoiceParam;
