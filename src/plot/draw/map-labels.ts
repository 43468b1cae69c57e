import type { Polylines } from '../../data/figure';
import { PAPER } from '../colours';
import type { SceneItem } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel, type Label } from '../text/typeset';
import { enters, LineCollector } from './clip';
import type { LabelBoard, Plate } from './label-board';
import { path } from './style';
import { tracksOf, type Track } from './track';

/** A line is labelled about once in this many text heights of its length. */
const SPACING = 42;
const MOST_TRIES = 24;
const MOST_LINES_TRIED = 12;
const MOST_LABELS_A_LEVEL = 6;
/** A label stands only where its chord is this share of the line that it replaces. */
const STRAIGHT = 0.96;
/** A name may hide lines with this share of its area. */
const MOST_COVERED = 0.3;

const plateSize = ({ width, size }: Label) => ({ width: width + size * 0.45, height: size * 1.15 });

/** Finds free, straight places for a level's labels, and cuts gaps for them in its lines. */
export function labelAlong(
  lines: Polylines,
  label: Label,
  board: LabelBoard,
  owner: number,
): { plates: Plate[]; lines: Polylines } {
  // Wider than the plate, or a minus sign would pass for the end of the line.
  const width = plateSize(label).width + label.size * 0.4;
  const plates: Plate[] = [];
  const tracks = tracksOf(lines).sort((a, b) => b.length - a.length);
  const pieces = new LineCollector();
  tracks.forEach((track, rank) => {
    const isLabelled = rank < MOST_LINES_TRIED && track.length >= width * 2;
    const count = isLabelled ? Math.ceil(track.length / (label.size * SPACING)) : 0;
    const cuts = [0];
    for (let part = 0; part < count && plates.length < MOST_LABELS_A_LEVEL; part++) {
      const share = track.length / count;
      const found = bestPlace(track, [part * share, (part + 1) * share], label, board, owner);
      if (!found || plates.some((other) => isNear(other, found.plate, label.size * 9))) continue;
      board.claim(found.plate);
      plates.push(found.plate);
      cuts.push(found.distance - width / 2, found.distance + width / 2);
    }
    cuts.push(track.length);
    for (let at = 0; at < cuts.length; at += 2) track.trace(cuts[at]!, cuts[at + 1]!, pieces);
  });
  return { plates, lines: plates.length > 0 ? pieces.finish() : lines };
}

const isNear = (a: Plate, b: Plate, reach: number): boolean =>
  Math.hypot(a.x - b.x, a.y - b.y) < reach;

function bestPlace(
  track: Track,
  [from, to]: readonly [number, number],
  label: Label,
  board: LabelBoard,
  owner: number,
): { plate: Plate; distance: number } | undefined {
  const size = plateSize(label);
  const room = to - from - size.width * 1.4;
  const tries = Math.min(MOST_TRIES, Math.ceil(room / (label.size * 0.5)));
  const places = Array.from({ length: tries }, (_, at) => {
    const share = (at + 0.5) / tries - 0.5;
    const distance = (from + to) / 2 + share * room;
    const [a, b] = [track.at(distance - size.width / 2), track.at(distance + size.width / 2)];
    const middle = track.at(distance);
    const chord = Math.hypot(b.x - a.x, b.y - a.y);
    // Text reads from the left, or upward.
    const sign = Math.abs(b.x - a.x) > chord * 0.02 ? Math.sign(b.x - a.x) : Math.sign(a.y - b.y);
    const plate = {
      width: size.width,
      height: size.height,
      x: (a.x + b.x + 2 * middle.x) / 4,
      y: (a.y + b.y + 2 * middle.y) / 4,
      cos: (sign * (b.x - a.x)) / chord,
      sin: (sign * (b.y - a.y)) / chord,
    };
    const straightness = chord / size.width;
    const flaw = Math.abs(share) + 0.5 * Math.abs(plate.sin) + 20 * (1 - straightness);
    return { plate, distance, straightness, flaw };
  });
  return places
    .filter(({ straightness }) => straightness >= STRAIGHT)
    .sort((a, b) => a.flaw - b.flaw)
    .find(({ plate }) => board.isFree(plate, owner));
}

/**
 * A level place beside a line, near its middle, that covers little else. There is none if each
 * would cover or be nearer to one of the `rivals`, which it would then seem to name.
 */
export function labelBeside(
  lines: Polylines,
  rivals: readonly Polylines[],
  label: Label,
  board: LabelBoard,
): Plate | undefined {
  const size = plateSize(label);
  const [track] = tracksOf(lines).sort((a, b) => b.length - a.length);
  if (!track) return undefined;
  const gap = label.size * 0.3;
  const [across, down] = [size.width / 2 + gap, size.height / 2 + gap];
  const sides = [0, -1, 1].flatMap((i) => [-1, 1, 0].map((j) => [i * across, j * down] as const));
  const places = [0.5, 0.4, 0.6, 0.25, 0.75].flatMap((share) => {
    const { x, y } = track.at(share * track.length);
    return sides
      .filter(([dx, dy]) => dx || dy)
      .map(([dx, dy]) => {
        const plate = { ...size, x: x + dx, y: y + dy, cos: 1, sin: 0 };
        const covered = board.cover(plate);
        // Above a wafer there is only air.
        const detour = Math.abs(share - 0.5) + (dx && dy ? 0.2 : 0) + (dy > 0 ? 0.15 : 0);
        return { plate, covered, flaw: 3 * covered + detour };
      });
  });
  const best = places
    .filter(({ covered }) => covered <= MOST_COVERED)
    .sort((a, b) => a.flaw - b.flaw)
    .find(({ plate }) => {
      const own = distanceTo(lines, plate);
      const box = { ...size, left: plate.x - size.width / 2, top: plate.y - size.height / 2 };
      return rivals.every(
        (rival) => distanceTo(rival, plate) >= own && !enters({ type: 'path', lines: rival }, box),
      );
    })?.plate;
  if (best) board.claim(best);
  return best;
}

function distanceTo(lines: Polylines, { x, y }: Plate): number {
  let least = Infinity;
  for (let at = 2; at < lines.length; at += 2) {
    const [u, v] = [x - lines[at - 2]!, y - lines[at - 1]!];
    const [dx, dy] = [lines[at]! - lines[at - 2]!, lines[at + 1]! - lines[at - 1]!];
    const part = Math.min(Math.max((u * dx + v * dy) / (dx * dx + dy * dy || 1), 0), 1);
    const distance = Math.hypot(u - part * dx, v - part * dy);
    if (distance < least) least = distance;
  }
  return least;
}

/** `backed` text stands on a piece of paper, to be read over any colour. */
export function drawPlate(
  plate: Plate,
  label: Label,
  colour: string,
  backed: boolean,
): SceneItem[] {
  const { x, y, width, height, cos, sin } = plate;
  const at = (u: number, v: number): [number, number] => [
    x + u * cos - v * sin,
    y + u * sin + v * cos,
  ];
  const [u, v, bevel] = [width / 2, height / 2, height * 0.12];
  const half = [
    [u - bevel, v],
    [u, v - bevel],
    [u, bevel - v],
    [u - bevel, -v],
  ] as const;
  const outline = [1, -1].flatMap((side) => half.flatMap(([a, b]) => at(side * a, side * b)));
  const isRaised = label.runs.some(({ dy }) => dy < 0);
  const [left, baseline] = at(0, label.size * (CAP_HEIGHT / 2 + (isRaised ? 0.08 : 0)));
  const angle = (-Math.atan2(sin, cos) * 180) / Math.PI + 0;
  return [
    ...(backed ? [path(outline, { fill: PAPER })] : []),
    ...placeLabel(label, { x: left, y: baseline, align: 0.5, angle, colour }),
  ];
}
