import {
  ALIGNMENTS,
  ANNOTATION_DEFAULTS as DEFAULTS,
  ANNOTATION_KINDS,
  hasOnePoint,
  TIES,
  type Annotation,
  type AnnotationKind,
} from '../../data/annotation';
import { Problem } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import { LINE_TYPES, MARKER_TYPES } from '../../data/styles';
import { typedNumber } from '../../data/text';
import { KEYS, POINT_KEYS, type Key } from './keys';

const SPELLINGS = new Map(
  Object.entries({ color: 'colour', center: 'centre', centered: 'centre', ellipse: 'arc' }),
);
const FLAGS: ReadonlySet<Key> = new Set(['clip', 'filled']);
/** A backslash is mathmode's, so a quote within quotes is written twice. */
const ENTRY = /\s*([^\s=]*)(?:\s*=\s*(?:"((?:[^"]|"")*)"(?!\S)|'((?:[^']|'')*)'(?!\S)|(\S*)))?/gy;

function choose<T extends string>(what: string, word: string, choices: readonly T[]): T {
  const folded = word.toLowerCase();
  const found = choices.find((choice) => choice === (SPELLINGS.get(folded) ?? folded));
  if (found) return found;
  throw new Problem(`There is no ${what} "${word}".`, offerChoices(word, choices));
}

function entriesOf(kind: AnnotationKind, text: string): Map<Key, string> {
  const entries = new Map<Key, string>();
  let followsBareLabel = false;
  for (const [whole, word, double, single, bare] of text.matchAll(ENTRY)) {
    if (whole.trim() === '') break;
    const value = double?.replaceAll('""', '"') ?? single?.replaceAll("''", "'") ?? bare;
    const isStray = value === undefined && !FLAGS.has(word!.toLowerCase() as Key);
    if (isStray && followsBareLabel) {
      throw new Problem(
        `"${word}" stands alone after the label.`,
        'Put a label that has blanks in quotes, and write other settings as name=value.',
      );
    }
    const key = choose<Key>(`${kind} setting`, word!, KEYS[kind]);
    if (/^["']/.test(bare ?? '')) {
      throw new Problem(`The quotes of ${key} are not closed.`, 'Write a quote within them twice.');
    }
    if (entries.has(key)) throw new Problem(`${key} is given twice.`, 'Remove one of them.');
    if (FLAGS.has(key) !== (value === undefined)) {
      throw FLAGS.has(key)
        ? new Problem(`${key} takes no value.`, `Write ${key} alone, or leave it out.`)
        : new Problem(`${key} has no value.`, `Write ${key}= and then the value.`);
    }
    entries.set(key, value ?? '');
    followsBareLabel = key === 'label' && bare !== undefined;
  }
  return entries;
}

function tiesOf(text: string): Annotation['on'] {
  const [x, y = x, extra] = text.split(',').map((word) => choose('tie', word, TIES));
  if (extra) throw new Problem('on has more than two parts.', 'Give one for x and one for y.');
  return { x: x!, y: y! };
}

/** One line of the `annotations` setting. Colours are left as typed. */
export function parseAnnotation(line: string): Annotation {
  const [, first = '', rest = ''] = /^\s*(\S*)(.*)$/s.exec(line)!;
  const kind = choose('annotation', first, ANNOTATION_KINDS);
  const entries = entriesOf(kind, rest);

  function needed(key: Key): string {
    const text = entries.get(key);
    if (text !== undefined) return text;
    const example = key === 'label' ? '"n^{+} drain"' : '0.5';
    throw new Problem(`The ${kind} has no ${key}.`, `Add it, as in ${key}=${example}.`);
  }
  function number(key: Key): number {
    const value = typedNumber(needed(key));
    if (value !== undefined) return value;
    throw new Problem(`${key} cannot be "${needed(key)}".`, 'It takes a number, such as 1e19.');
  }
  function factor(key: Key): number {
    const value = entries.has(key) ? number(key) : 1;
    if (value >= 0.05 && value <= 20) return value;
    throw new Problem(`${key} cannot be ${value}.`, 'It takes a factor from 0.05 up to 20.');
  }
  /** POSTMINI's number for a choice will do too. */
  function listed<T extends string>(key: Key, what: string, choices: readonly T[], usual: T): T {
    const word = entries.get(key) ?? usual;
    return choices[Number(word) - 1] ?? choose(what, word, choices);
  }

  const pointCount = hasOnePoint(kind) ? 1 : entries.has('x3') || entries.has('y3') ? 3 : 2;
  const colour = entries.get('colour') ?? DEFAULTS.colour;
  return {
    kind,
    points: POINT_KEYS.slice(0, pointCount).map(([x, y]) => ({ x: number(x), y: number(y) })),
    on: tiesOf(entries.get('on') ?? 'page'),
    colour,
    fill: entries.get('fill') ?? (entries.has('filled') ? colour : DEFAULTS.fill),
    lineType: listed('linetype', 'line type', LINE_TYPES, DEFAULTS.lineType),
    width: factor('width'),
    marker: listed('type', 'marker', MARKER_TYPES, DEFAULTS.marker),
    label: kind === 'text' ? needed('label') : DEFAULTS.label,
    align: choose('alignment', entries.get('align') ?? DEFAULTS.align, ALIGNMENTS),
    angle: entries.has('angle') ? number('angle') : DEFAULTS.angle,
    scale: factor('scale'),
    clip: entries.has('clip'),
  };
}
