import type { Polylines } from '../../data/figure';
import { PAPER } from '../colours';
import { styleFor } from '../draw/style';
import { flatten, type FlatItem } from '../flatten';
import type { PathItem, Scene } from '../scene';
import { splitLines } from '../svg-path';
import { hatch } from './hatch';
import { mapMarks, marksOf, type Mark } from './items';
import { bandPatterns, faint, unorderedPattern, type Pattern } from './patterns';
import { grayOf, isNeutral, lightnessOf, rampsOf } from './shades';

const BLACK = '#000000';

/** Grids and meshes keep their gray, so that they stay in the background. */
const inked = (colour: string): string =>
  isNeutral(colour) && lightnessOf(colour) > 0.4 ? grayOf(lightnessOf(colour)) : BLACK;

/** Each colour that fills an area becomes a pattern of black lines, the same wherever it is used. */
export function inMonochrome(scene: Scene): FlatItem[] {
  const items = flatten(scene);
  const { font } = styleFor(scene);
  const patterns = patternsOf(scene, marksOf(items), font);
  return mapMarks(items, (mark) => {
    if (mark.type === 'text') {
      return { ...mark, colour: mark.colour === PAPER ? PAPER : BLACK };
    }
    const stroke = mark.stroke && { ...mark.stroke, colour: inked(mark.stroke.colour) };
    const pattern = mark.fill && patterns.get(mark.fill);
    if (pattern) return hatched({ ...mark, stroke }, pattern, font / 14);
    const isBlank = mark.fill && isNeutral(mark.fill) && lightnessOf(mark.fill) > 0.9;
    return { ...mark, stroke, fill: mark.fill && (isBlank ? PAPER : BLACK) };
  });
}

function patternsOf(scene: Scene, marks: readonly Mark[], font: number): Map<string, Pattern> {
  const patterns = new Map(
    rampsOf(scene.items).flatMap((ramp) =>
      bandPatterns(ramp).map((pattern, band) => [ramp.colours[band]!, pattern]),
    ),
  );
  const besideBands = patterns.size > 0;
  let used = 0;
  for (const mark of marks) {
    if (mark.type !== 'path' || !mark.fill || patterns.has(mark.fill)) continue;
    const lightness = lightnessOf(mark.fill);
    const isInkOrPaper = mark.fill === PAPER || (isNeutral(mark.fill) && lightness < 0.15);
    // Markers and arrowheads are too small for a pattern.
    if (isInkOrPaper || longestSide(mark.lines) < font) continue;
    const isBackdrop = !besideBands && lightness > 0.8;
    const pattern = unorderedPattern(used++, besideBands);
    patterns.set(mark.fill, isBackdrop ? faint(pattern) : pattern);
  }
  return patterns;
}

/** Of the boxes around the polygons. */
function longestSide(polygons: Polylines): number {
  let longest = 0;
  for (const points of splitLines(polygons)) {
    for (const axis of [0, 1]) {
      const values = points.filter((_, at) => at % 2 === axis).sort((a, b) => a - b);
      longest = Math.max(longest, values.at(-1)! - values[0]!);
    }
  }
  return longest;
}

/** It still hides what lies beneath, and gains an edge, which a change of colour no longer marks. */
function hatched({ lines, stroke }: PathItem, pattern: Pattern, unit: number): PathItem[] {
  const rulings = pattern.rulings.map(({ angle, spacing, dash }): PathItem => ({
    type: 'path',
    lines: hatch(lines, { angle, spacing: spacing * unit, dash: dash && dash * unit }),
    stroke: { colour: BLACK, width: pattern.width * unit },
  }));
  const edge = stroke ?? { colour: BLACK, width: 0.5 * unit };
  return [{ type: 'path', lines, fill: PAPER, stroke: edge }, ...rulings];
}
