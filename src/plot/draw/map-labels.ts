import type { Polylines } from '../../data/figure';
import { PAPER } from '../colours';
import type { SceneItem } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel, type Label } from '../text/typeset';
import type { LabelBoard, Plate } from './label-board';
import { joined, path } from './style';
import { tracksOf, type Track } from './track';

/** A line is labelled about once in this many text heights of its length. */
const SPACING = 42;
const MOST_TRIES = 24;
const MOST_LABELS_A_LEVEL = 6;
/** A label stands only where its chord is this share of the line that it replaces. */
const STRAIGHT = 0.96;

const plateSize = ({ width, size }: Label) => ({ width: width + size * 0.45, height: size * 1.15 });

/** Finds free, straight places for a level's labels, and cuts gaps for them in its lines. */
export function labelAlong(
  lines: Polylines,
  label: Label,
  board: LabelBoard,
  owner: number,
): { plates: Plate[]; lines: Polylines } {
  const { width } = plateSize(label);
  const plates: Plate[] = [];
  const tracks = tracksOf(lines).sort((a, b) => b.length - a.length);
  const pieces = tracks.flatMap((track) => {
    const count = track.length < width * 2 ? 0 : Math.ceil(track.length / (label.size * SPACING));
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
    return cuts.flatMap((from, at) => (at % 2 === 0 ? [track.between(from, cuts[at + 1]!)] : []));
  });
  return { plates, lines: plates.length > 0 ? Float64Array.from(joined(pieces)) : lines };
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
      ...size,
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
    .find(({ plate }) => board.cost(plate, owner) === 0);
}

/** A level place beside some lines, near their middle, that covers as little else as it can. */
export function labelBeside(lines: Polylines, label: Label, board: LabelBoard): Plate | undefined {
  const size = plateSize(label);
  const [track] = tracksOf(lines).sort((a, b) => b.length - a.length);
  if (!track) return undefined;
  const gap = label.size * 0.45;
  const [across, down] = [size.width / 2 + gap, size.height / 2 + gap];
  const sides = [0, -1, 1].flatMap((i) => [-1, 1, 0].map((j) => [i * across, j * down] as const));
  let [best, least]: [Plate | undefined, number] = [undefined, Infinity];
  for (const share of [0.5, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95]) {
    const { x, y } = track.at(share * track.length);
    for (const [dx, dy] of sides) {
      const plate = { ...size, x: x + dx, y: y + dy, cos: 1, sin: 0 };
      const cost = board.cost(plate) + 0.1 * Math.abs(share - 0.5) + (dx && dy ? 0.03 : 0);
      if (cost < least) [best, least] = [plate, cost];
    }
    if (least === 0) break;
  }
  if (best) board.claim(best);
  return best;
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
