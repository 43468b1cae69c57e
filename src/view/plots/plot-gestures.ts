import { createSignal } from 'solid-js';
import type { Point } from '../../data/dataset';
import type { Figure } from '../../data/figure';
import type { Eye } from '../../data/relief';
import { holds } from '../../plot/draw/style';
import type { Box, Frame, Scene } from '../../plot/scene';
import { arrowStep, followPointer } from '../shell/dragging';
import { markAt } from './readings';
import type { Viewing } from './viewing';
import { boxed, magnify, pan } from './zoom';

const WHEEL_PIXELS_PER_DOUBLING = 350;
const PIXELS_PER_WHEEL_LINE = 30;
/** How far outside the frame its tick labels reach. */
const AXIS_BAND = 45;
/** A smaller box was a slip of the hand. */
const LEAST_BOX = 5;
const DEGREES_PER_PIXEL = 0.5;
const ZOOM_KEYS = new Map(Object.entries({ '+': 2, '=': 2, '-': 0.5 }));

/** Where a pixel is: over the data, over one axis's labels, or neither. */
function zoneOf(
  { left, top, width, height }: Frame,
  { x, y }: Point,
): 'data' | 'x' | 'y' | undefined {
  const [across, down] = [x >= left && x <= left + width, y >= top && y <= top + height];
  if (across && down) return 'data';
  if (across && y > top + height && y < top + height + AXIS_BAND) return 'x';
  return down && x < left && x > left - AXIS_BAND ? 'y' : undefined;
}

const within = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);

/** The surface follows the pointer, so the eye goes the other way. */
function orbited({ radius, azimuth, polar }: Eye, by: Point): Eye {
  const turned = Math.round(azimuth - by.x * DEGREES_PER_PIXEL);
  return {
    radius,
    azimuth: turned - 360 * Math.round(turned / 360),
    polar: within(Math.round(polar - by.y * DEGREES_PER_PIXEL), 0, 180),
  };
}

function boxBetween({ left, top, width, height }: Frame, from: Point, by: Point): Box {
  const [x, y] = [
    within(from.x + by.x, left, left + width),
    within(from.y + by.y, top, top + height),
  ];
  return {
    left: Math.min(x, from.x),
    top: Math.min(y, from.y),
    width: Math.abs(x - from.x),
    height: Math.abs(y - from.y),
  };
}

function pixelOf(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/** What the pointer and the keys do to the view of a figure. */
export function createGestures(view: Viewing, whole: () => Figure, scene: () => Scene | undefined) {
  const [band, setBand] = createSignal<Box>();
  /** The pointer, while it is over the data of a flat plot and no button is held. */
  const [hover, setHover] = createSignal<Point>();
  const [overLegend, setOverLegend] = createSignal(false);
  const flatFrame = (): Frame | undefined =>
    whole().type === 'surface' ? undefined : scene()?.frame;
  const centreOf = ({ left, top, width, height }: Frame): Point => ({
    x: left + width / 2,
    y: top + height / 2,
  });
  const legendRowAt = (pixel: Point): number | undefined =>
    scene()?.targets?.find(({ kind, box }) => kind === 'trace' && holds(box, pixel))?.index;

  function zoomBy(factor: number, about?: Point, only?: 'x' | 'y'): void {
    const frame = flatFrame();
    const factors = { x: only === 'y' ? 1 : factor, y: only === 'x' ? 1 : factor };
    const next = frame && magnify(whole(), frame, about ?? centreOf(frame), factors);
    if (next) view.setZoom(next);
  }

  function mark(pixel: Point, name: 'A' | 'B' = view.marks().A ? 'B' : 'A'): void {
    view.setMarks((old) => ({ ...old, [name]: markAt(view.shown()!, flatFrame()!, pixel) }));
  }

  function dragBox(event: PointerEvent, frame: Frame, from: Point): void {
    followPointer(
      event,
      (by) => setBand(boxBetween(frame, from, by)),
      () => {
        const box = band();
        setBand();
        const next =
          box && Math.min(box.width, box.height) >= LEAST_BOX && boxed(whole(), frame, box);
        if (next) view.setZoom(next);
      },
    );
  }

  function onPointerDown(event: PointerEvent): void {
    const [figure, frame, pixel] = [view.shown(), flatFrame(), pixelOf(event)];
    if (event.button !== 0 || !figure) return;
    const moving = (move: (by: Point) => void): void =>
      followPointer(event, (by) => (by.x !== 0 || by.y !== 0) && move(by));
    if (figure.type === 'surface') return moving((by) => view.setEye(orbited(figure.eye, by)));
    const row = legendRowAt(pixel);
    if (figure.type === 'line' && row !== undefined) return view.toggle(figure.traces[row]!.label);
    if (!frame || zoneOf(frame, pixel) !== 'data') return;
    if (event.shiftKey || view.tool() === 'box') dragBox(event, frame, pixel);
    else if (view.tool() === 'mark') mark(pixel);
    else moving((by) => view.setZoom(pan(frame, by)));
  }

  function onPointerMove(event: PointerEvent): void {
    const [frame, pixel] = [flatFrame(), pixelOf(event)];
    setOverLegend(legendRowAt(pixel) !== undefined);
    setHover(
      frame && event.buttons === 0 && !overLegend() && zoneOf(frame, pixel) === 'data'
        ? pixel
        : undefined,
    );
  }

  function onWheel(event: WheelEvent): void {
    const frame = flatFrame();
    const zone = frame && zoneOf(frame, pixelOf(event));
    if (!zone) return;
    event.preventDefault();
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    zoomBy(
      2 ** (-pixels / WHEEL_PIXELS_PER_DOUBLING),
      pixelOf(event),
      zone === 'data' ? undefined : zone,
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [figure, frame, key] = [view.shown(), flatFrame(), event.key.toUpperCase()];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = arrowStep(event, 20);
    if (step && figure?.type === 'surface') view.setEye(orbited(figure.eye, step));
    else if (key === '0') view.reset();
    else if (!frame) return;
    else if (step) view.setZoom(pan(frame, { x: -step.x, y: -step.y }));
    else if (ZOOM_KEYS.has(key)) zoomBy(ZOOM_KEYS.get(key)!);
    else if (key === 'A' || key === 'B') mark(hover() ?? centreOf(frame), key);
    else if (key === 'ESCAPE') {
      view.setMarks({});
      view.setTool('pan');
    }
  }

  return {
    band,
    hover,
    overLegend,
    zoomBy,
    onPointerDown,
    onPointerMove,
    onWheel,
    onKeyDown,
    onPointerLeave: (): void => {
      setHover(undefined);
    },
    onDoubleClick: (event: MouseEvent): void => {
      if (view.tool() !== 'mark' && legendRowAt(pixelOf(event)) === undefined) view.reset();
    },
  };
}
