import { Problem } from '../data/diagnostics';
import { nearestName, offerChoices } from '../data/names';
import { typedNumber } from '../data/text';
import { matchFormatName, FORMATS } from '../formats/registry';
import { REFUSED_TYPES } from '../formats/refusals';
import { parseColour } from '../plot/colour-names';
import type { Takes } from './keywords';

export type PmiValue = string | number | boolean | readonly number[];

const YES = /^(|y|yes|on|true|t|1|\.true\.)$/i;
const NO = /^(n|no|off|false|f|0|\.false\.)$/i;
const MOST_COLUMNS = 1000;

const OTHER_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    off: 'none',
    omit: 'none',
    invisible: 'none',
    epsf: 'eps',
    color_epsf: 'color_eps',
    ps: 'postscript',
    courier_olblique: 'courier_oblique',
    times_roman: 'times',
    center: 'centered',
    centre: 'centered',
    centred: 'centered',
    painters: 'painter',
  }),
);

const partsOf = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
const unquoted = (text: string): string => text.replace(/^"([^"]*)"$/, '$1');

/** The number in the table that a colour's name or number stands for, if it does. */
export function colourIndex(text: string): number | undefined {
  const [, prefix, digits] = /^(userdefined_?|undefined|)(\d+)$/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return Number(digits) + (prefix!.toLowerCase() === 'undefined' ? 11 : 0);
}

function readColour(text: string): string {
  parseColour(String(colourIndex(text) ?? text));
  return text.toLowerCase();
}

/** A name, or red, green and blue from 0 to 1; whole numbers up to 255 are taken too. */
function readDefinition(text: string): string | undefined {
  const parts = partsOf(text).map((part) => typedNumber(part) ?? NaN);
  if (parts.every(Number.isNaN)) return parseColour(text) ?? 'none';
  const full = parts.every(Number.isInteger) && Math.max(...parts) > 1 ? 255 : 1;
  if (parts.length !== 3 || !parts.every((part) => part >= 0 && part <= full)) return undefined;
  const bytes = parts.map((part) => Math.round((part / full) * 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

function readWord(key: string, text: string, takes: Takes & { kind: 'word' }): string {
  const { words, numbered } = takes;
  const bare = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');
  const given = bare(OTHER_WORDS.get(text.toLowerCase()) ?? text);
  const number = numbered && typedNumber(text);
  const byNumber =
    number === 0 ? 'none' : words.filter((word) => word !== 'none')[(number ?? 0) - 1];
  const found = words.find((word) => bare(word) === given || word === byNumber);
  if (found) return found;
  throw new Problem(`${key} cannot be "${text}".`, offerChoices(text, words));
}

function readColumns(text: string): 'all' | number[] | undefined {
  if (/^all$/i.test(text)) return 'all';
  const columns = partsOf(text).flatMap((part) => {
    const [, first = NaN, last = first] = (/^(\d+)(?:[-:](\d+))?$/.exec(part) ?? [])
      .filter(Boolean)
      .map(Number);
    const length = last - first + 1;
    return length > 0 && length <= MOST_COLUMNS
      ? Array.from({ length }, (_, at) => first + at)
      : NaN;
  });
  return columns.length > 0 && columns.every((column) => column >= 1) ? columns : undefined;
}

function readFileType(text: string): string {
  const type = matchFormatName(text);
  if (type) return type;
  const types = [...FORMATS.map(({ id }) => id), ...REFUSED_TYPES].map((id) => id.toUpperCase());
  const nearest = nearestName(text, types);
  throw new Problem(
    `There is no file type "${text}".`,
    `${nearest ? `Did you mean ${nearest}? ` : ''}Leave DATAFILE_TYPE out to tell it from the content.`,
  );
}

/** The name and the size in cm. */
export function lengthUnitOf(text: string): { name: string; cm: number } | undefined {
  const [, name, size = ''] = /^'?(.*?[^\s,'])'?[\s,]+([^\s,]+)$/.exec(text) ?? [];
  const cm = typedNumber(size);
  return name && cm !== undefined && cm > 0 ? { name: unquoted(name), cm } : undefined;
}

function expectation(takes: Takes): string {
  switch (takes.kind) {
    case 'flag':
      return 'no value, or YES or NO; put ";" between two subkeys on a line';
    case 'whole':
      return `a whole number from ${takes.min}${takes.max < Infinity ? ` to ${takes.max}` : ''}`;
    case 'factor':
      return `a number from ${takes.min} to ${takes.max}`;
    case 'number':
      return 'one number, such as 0.5 or 1e-3';
    case 'word':
      return `one of: ${takes.words.join(', ')}`;
    case 'columns':
      return 'column numbers from 1, or ALL';
    case 'eye':
      return 'a radius, an azimuth and a polar angle from 0 to 180, such as 8 -45 45';
    case 'length-unit':
      return 'a name and its size in cm, such as microns 1e-4';
    case 'definition':
      return 'a colour name, or red, green and blue from 0 to 1';
    default:
      return 'a value';
  }
}

function tryValue(key: string, takes: Takes, text: string): PmiValue | undefined {
  if (takes.kind === 'flag') return YES.test(text) || (NO.test(text) ? false : undefined);
  if (takes.kind === 'label' || takes.kind === 'levels') return text;
  if (takes.kind === 'text') return key === 'DATAFILE' ? unquoted(text) : text;
  if (text === '') return undefined;
  const number = typedNumber(text) ?? NaN;
  switch (takes.kind) {
    case 'number':
      return Number.isNaN(number) ? undefined : number;
    case 'whole':
      return Number.isInteger(number) && number >= takes.min && number <= takes.max
        ? number
        : undefined;
    case 'factor':
      return number >= 0 || (number < 0 && takes.min < 0) ? number : undefined;
    case 'word':
      return readWord(key, unquoted(text), takes);
    case 'colour':
      return readColour(unquoted(text));
    case 'definition':
      return readDefinition(unquoted(text));
    case 'columns':
      return readColumns(text);
    case 'file-type':
      return readFileType(unquoted(text));
    case 'length-unit':
      return lengthUnitOf(text) && text;
    case 'eye': {
      const eye = partsOf(text).map((part) => typedNumber(part) ?? NaN);
      const [radius = NaN, azimuth = NaN, polar = NaN] = eye;
      const isEye = radius > 0 && Number.isFinite(azimuth) && Math.abs(polar) <= 180;
      return isEye && eye.length === 3 ? eye : undefined;
    }
  }
}

/** A subkey's value in its usual form, or a Problem. */
export function readValue(key: string, takes: Takes, text: string): PmiValue {
  const value = tryValue(key, takes, text);
  if (value !== undefined) return value;
  throw new Problem(
    text === '' ? `${key} has no value.` : `${key} cannot be "${text}".`,
    `It takes ${expectation(takes)}.`,
  );
}
