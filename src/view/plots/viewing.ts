import { createMemo, createSignal } from 'solid-js';
import { rangeOf, type Range } from '../../data/columns';
import type { Point } from '../../data/dataset';
import type { Figure, LineFigure } from '../../data/figure';
import type { Eye } from '../../data/relief';
import { sharedDigits, toTypedDigits } from '../../data/text';
import type { Params } from '../../graph/params';
import { AXIS_NAMES, zoomed, type Zoom } from './zoom';

/** What a press on a plot does. */
export type Tool = 'pan' | 'box' | 'mark';

/** A place that the user has marked, on the axes of this trace or else on the first pair. */
export interface Mark extends Point {
  readonly trace?: number;
}
export type Marks = Readonly<Partial<Record<'A' | 'B', Mark>>>;

/** How one tile is looking at its figure. None of it is in the graph until the user keeps it. */
export function createViewing(figure: () => Figure | undefined) {
  const [zoom, setZoom] = createSignal<Zoom>();
  const [eye, setEye] = createSignal<Eye>();
  const [tool, setTool] = createSignal<Tool>('pan');
  const [marks, setMarks] = createSignal<Marks>({});
  // By label, so that a curve stays hidden when its file is read again.
  const [hidden, setHidden] = createSignal<readonly string[]>([]);

  const shown = createMemo((): Figure | undefined => {
    const whole = figure();
    if (whole?.type === 'surface') return { ...whole, eye: eye() ?? whole.eye };
    const part = whole && zoomed(whole, zoom());
    if (part?.type !== 'line' || hidden().length === 0) return part;
    const traces = part.traces.map((trace) =>
      trace.label && hidden().includes(trace.label) ? { ...trace, hidden: !trace.hidden } : trace,
    );
    return { ...part, traces };
  });

  return {
    shown,
    zoom,
    setZoom,
    eye,
    setEye,
    tool,
    setTool,
    marks,
    setMarks,
    isMoved: (): boolean => (zoom() ?? eye()) !== undefined,
    reset: (): void => {
      setZoom();
      setEye();
    },
    toggle: (label: string): void =>
      void setHidden((old) =>
        old.includes(label) ? old.filter((each) => each !== label) : [...old, label],
      ),
  };
}
export type Viewing = ReturnType<typeof createViewing>;

/** As many digits as it takes to keep the two limits apart, and a few more. */
function tidyLimits({ min, max }: Range): number[] {
  const digits = 5 + sharedDigits({ min, max });
  return [min, max].map((limit) => Number(limit.toPrecision(digits)));
}

/** Evenly spaced bars stand at 1, 2, 3, but their limits are in the data's x. */
function evenBarLimits({ traces, x: axis }: LineFigure): Params {
  const inView = traces.flatMap(({ x, given }) =>
    [...(given?.x ?? x)].filter((_, row) => x[row]! >= axis.min && x[row]! <= axis.max),
  );
  const range = rangeOf(inView);
  if (!range) return { xMin: undefined, xMax: undefined };
  // The limits of a lone bar must still differ.
  const air = range.min === range.max ? Math.abs(range.min) * 1e-9 || 1e-30 : 0;
  return {
    xMin: toTypedDigits(range.min - air),
    xMax: toTypedDigits(range.max + air),
    spacing: 'even',
  };
}

/** The settings of a plot node that give this view. */
export function settingsOf({ zoom, eye, shown }: Viewing): Params {
  const figure = shown();
  if (eye()) return { azimuth: eye()!.azimuth, polar: eye()!.polar };
  const swapped = figure?.type === 'contour' && figure.swapped;
  const limits = AXIS_NAMES.flatMap((axis) => {
    const range = zoom()?.[axis];
    const name = swapped ? (axis === 'x' ? 'y' : 'x') : axis;
    if (!range) return [];
    const [min, max] = tidyLimits(range);
    // Autoscale would set the limits aside.
    return [
      [`${name}Min`, min],
      [`${name}Max`, max],
      [`${name}Autoscale`, undefined],
    ] as const;
  });
  const isEven =
    figure?.type === 'line' && figure.x.categories && !figure.traces[0]!.given?.categories;
  return { ...Object.fromEntries(limits), ...(isEven && evenBarLimits(figure)) };
}
