import type { Lineage } from '../../graph/lineage';
import type { PmiItem } from '../document';
import { keptSections } from '../kept';
import type { Section } from './draft';

const sectionsKeptBy = ({ node, type, params }: Lineage) =>
  keptSections({ id: node, type, params, position: { x: 0, y: 0 } });

/** The unknown subkeys that a style node holds for its own section. */
export const keptItems = (style: Lineage): PmiItem[] =>
  sectionsKeptBy(style).flatMap(({ items }) => items);

const USUAL_SIDE = / (BOTTOM|LEFT)$/;

/** The sections, with the unknown subkeys that the plot node holds put back where they stood. */
export function withKept(sections: readonly Section[], plot: Lineage): Section[] {
  const all = [...sections];
  for (const { keyword, argument, items } of sectionsKeptBy(plot)) {
    const place = argument.toUpperCase().replace(USUAL_SIDE, '');
    const isHome = (section: Section): boolean => {
      if (section.keyword !== keyword) return false;
      if (keyword === 'ANNOTATE') return `${section.argument} ${section.number}` === place;
      return keyword !== 'AXIS' || section.argument?.replace(USUAL_SIDE, '') === place;
    };
    const at = all.findIndex(isHome);
    if (at >= 0) all[at] = { ...all[at]!, kept: [...(all[at]!.kept ?? []), ...items] };
    else if (keyword === 'AXIS') all.push({ keyword, argument, subkeys: {}, kept: items });
  }
  return all;
}
