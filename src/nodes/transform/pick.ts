import { Problem } from '../../data/diagnostics';
import type { Tags } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { captionOf } from '../common-params';
import { meetsCondition } from './tag-condition';

const KINDS = ['curve', 'field', 'volume', 'result', 'figure'] as const;

function valueOf(tags: Tags, name: string): string | undefined {
  if (Object.hasOwn(tags, name)) return tags[name];
  const alike = Object.keys(tags).filter((tag) => tag.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? tags[alike[0]!] : undefined;
}

export const pick = defineNode({
  type: 'pick',
  title: 'Pick',
  category: 'Transform',
  help: 'Keeps the items of a series that have a chosen tag value, such as one bias or some files.',
  inputs: { data: { label: 'Series', accepts: KINDS } },
  output: { name: 'result', label: 'Series', gives: KINDS, like: 'data' },
  params: {
    tag: {
      kind: 'tag',
      label: 'Tag',
      help: 'Such as `file`, `sweep` or a bias. Items without this tag are left out.',
    },
    value: {
      kind: 'text',
      label: 'Value',
      help: 'A value (`50 mV`), a list (`1, 3`), a comparison (`>= 0.5`), a range (`0.1..0.5`) or a pattern (`nmos*`).',
      placeholder: 'any',
    },
    exclude: {
      kind: 'flag',
      label: 'Exclude',
      help: 'Keep the items with any other value instead.',
      default: false,
    },
  },
  heavy: false,
  caption: ({ tag, value, exclude }) =>
    captionOf(exclude && 'not', tag, tag && /^[^<>=!]/.test(value) && '=', value),
  selects(tags, { tag, value, exclude }) {
    if (exclude && !value) {
      throw new Problem('There is no value to exclude.', 'Give one, or turn "Exclude" off.');
    }
    if (!tag && value) {
      throw new Problem(
        `No tag is named for the value "${value}".`,
        `Set "Tag" to one of: ${Object.keys(tags).join(', ')}.`,
      );
    }
    if (!tag) return true;
    const text = valueOf(tags, tag);
    return text !== undefined && (!value || meetsCondition(text, value) !== exclude);
  },
  run: ({ data }) => data.value,
});
