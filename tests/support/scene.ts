const short = (value) => String(Number(value.toFixed(1)) + 0);
const MOST_POINTS_LISTED = 5;

/** Every item, with those inside clips in their place. */
export const itemsOf = ({ items }) =>
  items.flatMap((item) => (item.type === 'clip' ? itemsOf(item) : item));

export const textsOf = (scene) => itemsOf(scene).filter(({ type }) => type === 'text');

/** A text item's characters, with ^ before a raised run and _ before a lowered one. */
export const wordsOf = ({ runs }) =>
  runs.map(({ text, dy }) => (dy < 0 ? '^' : dy > 0 ? '_' : '') + text).join('');

function pathText({ lines, stroke, fill }) {
  const points = [];
  let parts = 0;
  for (let at = 0; at < lines.length; at += 2) {
    if (Number.isNaN(lines[at])) continue;
    if (at === 0 || Number.isNaN(lines[at - 2])) parts++;
    points.push([lines[at], lines[at + 1]]);
  }
  const corner = (pick) => points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]).map(short);
  const shape =
    parts <= 1 && points.length <= MOST_POINTS_LISTED
      ? points.map((point) => point.map(short)).join(' ')
      : `${points.length} points in ${parts} from ${corner(Math.min)} to ${corner(Math.max)}`;
  const paint = [fill && `fill ${fill}`, stroke && `${stroke.colour} ${short(stroke.width)}`];
  return ['path', ...paint, shape].filter(Boolean).join(' ');
}

const boxText = ({ left, top, width, height }) =>
  `${short(left)},${short(top)} ${short(width)}×${short(height)}`;

function itemLines(item) {
  if (item.type === 'path') return pathText(item);
  if (item.type === 'clip') {
    return [`clip ${boxText(item.box)}`, ...item.items.flatMap(itemLines).map((one) => `  ${one}`)];
  }
  if (item.type === 'text') {
    const turn = item.angle ? ` ${short(item.angle)}°` : '';
    return `text "${wordsOf(item)}" ${short(item.x)},${short(item.y)}${turn}`;
  }
  if (item.type !== 'field') return item.type;
  return `field ${item.surface.triangles.length / 3} triangles, levels ${item.levels.join(' ')}`;
}

/** A scene as one line for each item, in tenths of a pixel, for snapshots that can be read. */
export const sceneText = (scene) =>
  [
    `${scene.width}×${scene.height} ${scene.description}`,
    `frame ${boxText(scene.frame)}`,
    ...scene.items.flatMap(itemLines),
  ].join('\n');
