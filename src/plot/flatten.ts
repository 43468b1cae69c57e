import { regionsAbove } from '../math/contour/trace';
import { clipPolygon } from './draw/clip';
import { grown, joined, path } from './draw/style';
import type { Box, FieldItem, PathItem, Scene, SceneItem, TextItem } from './scene';
import { mergeFacets } from './surface/merge';
import { splitLines } from './svg-path';

/** All that a file format has to draw. */
export type FlatItem =
  | PathItem
  | TextItem
  | { readonly type: 'clip'; readonly box: Box; readonly items: readonly FlatItem[] };

/** A page, ready for a file. */
export interface Drawing extends Pick<Scene, 'width' | 'height' | 'description'> {
  readonly items: readonly FlatItem[];
}

export const flatten = ({ items, width, height }: Scene): FlatItem[] =>
  items.flatMap((item) => flatItems(item, { left: 0, top: 0, width, height }));

function flatItems(item: SceneItem, visible: Box): FlatItem[] {
  switch (item.type) {
    case 'path':
    case 'text':
      return [item];
    case 'field':
      return bandsOf(item, visible);
    case 'facets':
      return mergeFacets(item);
    case 'clip':
      return [{ ...item, items: item.items.flatMap((inner) => flatItems(inner, item.box)) }];
  }
}

/** Each band is painted over the whole of the one below it, so that nothing shows between them. */
function bandsOf(item: FieldItem, visible: Box): PathItem[] {
  const { scaleX, scaleY, offsetX, offsetY } = item.transform;
  const window = grown(visible, 2);
  return regionsAbove(item.surface, [-Infinity, ...item.levels]).map((region, band) => {
    const pixels = region.map((value, at) =>
      at % 2 === 0 ? value * scaleX + offsetX : value * scaleY + offsetY,
    );
    const loops = splitLines(pixels).map((loop) => clipPolygon(loop, window));
    return path(joined(loops.filter((loop) => loop.length > 0)), { fill: item.colours[band]! });
  });
}
