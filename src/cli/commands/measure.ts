import { shortNumber } from '../../data/text';
import type { Result } from '../../data/values';
import type { Command } from '../arguments';
import { print, printJson } from '../terminal';
import { addLimited, MEASURE_OPTIONS, requireLine, showing, withOneDataset } from './one-dataset';
import { interpolationOf, lineSettings } from './place';
import { addCut } from './selection';

const DIGITS = 7;

const plain = (value: number, unit: string, extraDigits = 0): string =>
  `${shortNumber(value, DIGITS + extraDigits)} ${unit === '1' ? '' : unit}`.trim();

export const find: Command = {
  usage: 'find FILE -q Q --value V',
  help: 'Print every position where a quantity crosses a value.',
  options: ['value', ...MEASURE_OPTIONS],
  run(args) {
    const line = lineSettings(args);
    const settings = {
      value: args.number('value'),
      material: args.text('material'),
      ...interpolationOf(args),
    };
    return withOneDataset(
      args,
      (chain, kind) => {
        requireLine(line, kind);
        if (line) addCut(chain, args, line);
        chain.add('find', 'find', settings);
      },
      showing<Result>(({ values, unit, extraDigits }) => {
        if (args.has('json')) return printJson({ positions: values });
        print(
          values.map((position) => plain(position, unit, extraDigits)).join('\n') || 'none found',
        );
      }),
    );
  },
};

export const integrate: Command = {
  usage: 'integrate FILE -q Q',
  help: 'Integrate along a line or a curve, or else over the area.',
  options: ['region', ...MEASURE_OPTIONS],
  run: (args) =>
    withOneDataset(
      args,
      addLimited(args, 'integrate'),
      showing<Result>(({ values: [value], unit }) =>
        args.has('json') ? printJson({ value, unit }) : print(plain(value!, unit)),
      ),
    ),
};

const extremeFacts = ({ values: [value], at = [] }: Result) => ({
  value: value ?? null,
  at: at.map((place) => place.value),
});

function extremeLine({ values: [value], unit, at = [], absent }: Result): string {
  if (value === undefined) return absent ?? 'none';
  return `${plain(value, unit)} at ${at.map((place) => `${place.name} = ${plain(place.value, place.unit)}`).join(', ')}`;
}

export const minmax: Command = {
  usage: 'minmax FILE -q Q',
  help: 'Print the least and the greatest value of a quantity, and where they are.',
  options: ['region', ...MEASURE_OPTIONS],
  run: (args) =>
    withOneDataset(
      args,
      addLimited(args, 'minmax'),
      showing<Result>((min, [, max = min]) => {
        if (args.has('json')) return printJson({ min: extremeFacts(min), max: extremeFacts(max) });
        print(`min ${extremeLine(min)}\nmax ${extremeLine(max)}`);
      }),
    ),
};
