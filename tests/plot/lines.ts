import { toData } from '../../src/plot/axis';
import { layoutFigure } from '../../src/plot/layout';
import { lineFigure } from '../../src/plot/line-figure';
import { itemsOf } from '../support/scene';
import { curveItem, linesOf, noWarning, quantity } from './builders';

export const PAGE = { width: 800, height: 600 };
export const plot = (items, options = {}) => lineFigure(items, options, noWarning);
export const sceneOf = (items, options, page = PAGE) => layoutFigure(plot(items, options), page);

export function warningsOf(make) {
  const causes = [];
  make(({ cause }) => causes.push(cause));
  return causes;
}

export const clippedOf = (scene) => scene.items.find(({ type }) => type === 'clip').items;
export const paintedIn = (scene, colour) =>
  itemsOf(scene).filter(({ fill, stroke }) => (fill ?? stroke?.colour) === colour);

/** A path's lines as lists of [x, y] in data. */
export const inData = ({ lines }, frame) =>
  linesOf(lines).map((line) => line.map(([x, y]) => Object.values(toData(frame, { x, y }))));

/** To nine digits, with no negative zero. */
export const rounded = (value) =>
  Array.isArray(value)
    ? value.map(rounded)
    : Math.abs(value) < 1e-12
      ? 0
      : Number(value.toPrecision(9));

export function withErrors(x, y, below, above, more = {}) {
  const { tags, value } = curveItem(x, y, {
    ...more,
    up: { ...more.up, errors: { below: 'b', above: 'a' } },
  });
  const lengths = [quantity('b', below, more.lengths), quantity('a', above, more.lengths)];
  return { tags, value: { ...value, quantities: [...value.quantities, ...lengths] } };
}
