import { Problem } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import { isAbsolute } from '../../data/paths';
import { describeTags, type OutputFile, type Tags } from '../../data/values';
import type { TextParam } from '../../graph/params';

export const fileNameParam = {
  kind: 'text',
  label: 'File name',
  help: "Inside the output folder. `{name}` stands for the input file's name, and `{dataset}` for its dataset.",
  defaultsToNodeId: true,
} as const satisfies TextParam;

const safeInName = (text: string): string => text.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_');

/** The names of an export from its template, which has no extension yet. */
export function fileNames(
  template: string,
  extension: string,
  tags: Tags,
): Pick<OutputFile, 'name' | 'nameInSet'> {
  const used = new Set<string>();
  const stem = template.replaceAll('\\', '/').replace(/\{(\w*)\}/g, (_, tag: string) => {
    if (!Object.hasOwn(tags, tag)) {
      const known = Object.keys(tags);
      throw new Problem(
        `The file name uses {${tag}}, but this item has no such tag.`,
        known.length ? offerChoices(tag, known) : 'It comes from several files; leave the tag out.',
      );
    }
    used.add(tag === 'file' ? 'name' : tag);
    return safeInName(tags[tag]!);
  });
  const parts = stem.split('/');
  if (isAbsolute(stem) || /[:\p{Cc}]/u.test(stem) || parts.some((part) => /^(\.|$)/.test(part))) {
    throw new Problem(
      `"${stem}" is not a plain name inside the output folder.`,
      'Use a name such as "profile" or "figures/{name}", with no part that starts with a dot.',
    );
  }
  const suffixes = Object.entries(tags)
    .filter(([tag]) => tag !== 'file' && !used.has(tag))
    .map(([tag, value]) => {
      const words = describeTags({ [tag]: value });
      return [tag, `_${safeInName(words === value ? value : words.replaceAll(' ', ''))}`] as const;
    });
  const ending = `.${extension}`;
  return {
    name: stem + ending,
    nameInSet: { stem, suffixes: Object.fromEntries(suffixes), ending },
  };
}
