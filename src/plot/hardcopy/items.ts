import type { Drawing, FlatItem } from '../flatten';
import type { PathItem, TextItem, TextRun } from '../scene';
import type { Face } from '../text/faces';

/** What puts ink on the page. */
export type Mark = PathItem | TextItem;

export const marksOf = (items: readonly FlatItem[]): Mark[] =>
  items.flatMap((item) => (item.type === 'clip' ? marksOf(item.items) : item));

export const mapMarks = (
  items: readonly FlatItem[],
  change: (mark: Mark) => Mark | Mark[],
): FlatItem[] =>
  items.flatMap<FlatItem>((item) =>
    item.type === 'clip' ? { ...item, items: mapMarks(item.items, change) } : change(item),
  );

export const runsOf = (items: readonly FlatItem[]): TextRun[] =>
  marksOf(items).flatMap((mark) => (mark.type === 'text' ? mark.runs : []));

export const facesOf = (pages: readonly Drawing[]): Face[] => [
  ...new Set(pages.flatMap(({ items }) => runsOf(items)).map(({ face }) => face)),
];
