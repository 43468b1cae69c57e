import type { MaterialSpan } from '../../data/figure';
import { projection } from '../axis';
import { INK, materialColours, mix, PAPER, SOFT_INK } from '../colours';
import type { Box, Frame, SceneItem } from '../scene';
import { escapeMathmode } from '../text/mathmode';
import { placeLabel } from '../text/typeset';
import { hatch } from './hatch';
import { makeKey } from './key';
import { bottomOf, joined, path, rectangle, rightOf, type Style } from './style';

const PALENESS = 0.66;

/** Pale bands behind the curves. Names stand over their bands, or in a key if one is too narrow. */
export function drawSpans(
  spans: readonly MaterialSpan[],
  frame: Frame,
  style: Style,
  namesBottom = frame.top,
): { bands: SceneItem[]; names: SceneItem[]; namesHeight: number } {
  const colours = materialColours(spans.map(({ material }) => material));
  const fillOf = (material: string): string => mix(colours.get(material)!, PAPER, PALENESS);
  const across = projection(frame, 'x');
  const pixel = (value: number): number =>
    across(Math.min(Math.max(value, frame.x.min), frame.x.max));
  const visible = spans.flatMap(({ material, min, max }) => {
    const [a, b] = [pixel(min), pixel(max)];
    const box: Box = { ...frame, left: Math.min(a, b), width: Math.abs(b - a) };
    const name = style.typeset(escapeMathmode(material), style.smallFont);
    return box.width > 0 ? [{ material, box, name }] : [];
  });
  if (visible.length === 0) return { bands: [], names: [], namesHeight: 0 };

  // A top axis parts the names from their bands.
  const namesFit =
    !frame.x2 && visible.every(({ box, name }) => name.width + style.smallFont * 0.4 <= box.width);
  const thickestFirst = [...spans].sort((a, b) => b.max - b.min - (a.max - a.min));
  const patterns = [...new Set(thickestFirst.map(({ material }) => material))];
  const paint = (material: string, box: Box): SceneItem[] => {
    if (!style.monochrome) return [rectangle(box, { fill: fillOf(material) })];
    const stroke = { colour: INK, width: style.rule * 0.35 };
    return namesFit ? [] : hatch([box], patterns.indexOf(material), style.font * 0.45, stroke);
  };
  const edges = new Set(visible.flatMap(({ box }) => [box.left, rightOf(box)]));
  const bands = [
    ...visible.flatMap(({ material, box }) => paint(material, box)),
    path(joined([...edges].map((x) => [x, frame.top, x, bottomOf(frame)])), {
      stroke: { colour: style.monochrome ? INK : '#c4c4c4', width: style.rule * 0.6 },
    }),
  ];

  if (namesFit) {
    const y = frame.top - style.smallFont * 0.45;
    const names = visible.flatMap(({ box, name }) =>
      placeLabel(name, { x: box.left + box.width / 2, y, align: 0.5, colour: SOFT_INK }),
    );
    return { bands, names, namesHeight: 0 };
  }
  const entries = [...new Set(visible.map(({ material }) => material))].map((material) => ({
    label: escapeMathmode(material),
    sample: (box: Box) => [
      ...paint(material, box),
      rectangle(box, { stroke: { colour: SOFT_INK, width: style.rule * 0.6 } }),
    ],
  }));
  const key = makeKey(entries, frame.width, style);
  return {
    bands,
    names: key.draw(frame.left + frame.width / 2, namesBottom),
    namesHeight: key.height,
  };
}
