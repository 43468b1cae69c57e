import type { Curve } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import type { Axis, LegendPlace, LineFigure, Trace } from '../data/figure';
import type { Item, Result } from '../data/values';
import type { Side as SideName } from './axis';
import { axisRequest, type AxisOptions } from './figure/axis-settings';
import { shareCategories } from './figure/categories';
import { errorBarsOf } from './figure/error-bars';
import { checkLabels, sharedTitle } from './figure/labels';
import {
  applyLimits,
  automaticRange,
  linearBelowLimits,
  type Extent,
  type Fit,
} from './figure/limits';
import { shareAxis, type AxisColumn, type AxisRequest, type SharedAxis } from './figure/line-axis';
import { visibleExtent, wholeExtent, type Spread } from './figure/line-ranges';
import { overlaysOf } from './figure/overlays';
import { sourcesOf, traceLabels, type Source } from './figure/sources';
import { agreedSpans, materialSpans } from './figure/spans';
import { escapeMathmode } from './text/mathmode';

/** Whatever is absent or empty is automatic. */
export interface LineOptions extends AxisOptions {
  /** One name, or several with commas between. */
  readonly quantity?: string;
  readonly title?: string;
  readonly markers?: boolean;
  readonly materials?: boolean;
  readonly legend?: LegendPlace;
  readonly convertUnits?: boolean;
  /** Words on the x axis are mathmode. */
  readonly mathNames?: boolean;
  /** The y axes leave room for bars to stand on zero, or on the foot of a log axis. */
  readonly fromZero?: boolean;
}

/** Curves run from side to side, unless the frame would hide an error bar, and have air above and below. */
const FITS = {
  x: { parts: 25, air: 0 },
  y: { parts: 14, air: 0.015 },
  errorBars: { parts: 25, air: 0.02 },
};
const SIDE_NAMES = { x: 'x', y: 'y', x2: 'top x', y2: 'right y' };

/** One axis, and the columns on it by the number of their trace. */
interface Side {
  readonly name: SideName;
  readonly request: AxisRequest;
  readonly shared: SharedAxis;
  readonly categories?: readonly string[];
  readonly columns: ReadonlyMap<number, AxisColumn & Spread>;
}

export function lineFigure(
  items: readonly Item<Curve>[],
  options: LineOptions,
  warn: Warn,
  results: readonly Item<Result>[] = [],
): LineFigure {
  const sources = sourcesOf(items, options.quantity);
  const [across, up] = [sidesOf('x', sources, options, warn), sidesOf('y', sources, options, warn)];
  const placed = sources.map((source, at) => {
    const [x, y] = [across, up].map((sides) => sides.find(({ columns }) => columns.has(at))!);
    return { source, xSide: x!, ySide: y!, x: x!.columns.get(at)!, y: y!.columns.get(at)! };
  });
  const blank = placed.filter(
    ({ x, y, xSide, ySide }) =>
      !x.values.some((value, row) => canShow(xSide, value) && canShow(ySide, y.values[row]!)),
  );
  reportBlank(
    blank.map(({ source }) => source),
    sources.length,
    warn,
  );

  const axes: Partial<Record<SideName, Axis>> = {};
  const xFit = placed.some(({ x, y }) => x.errors ?? y.errors) ? FITS.errorBars : FITS.x;
  const words = options.mathNames && { mathNames: true };
  for (const side of across) {
    axes[side.name] = { ...makeAxis(side, extentOf(side), xFit), ...words };
  }
  for (const side of up) {
    const own = placed
      .filter(({ ySide }) => ySide === side)
      .map(({ x, y, xSide }) => ({ x: x.values, y, window: axes[xSide.name]! }));
    const extent = visibleExtent(own, side.shared.scale) ?? extentOf(side);
    if (options.fromZero) extent.add(side.shared.scale === 'log' ? extent.sizes.least / 2 : 0);
    axes[side.name] = makeAxis(side, extent, FITS.y);
  }

  const labels = traceLabels(
    sources,
    placed.map(({ ySide }) => ySide.shared.mixedUnits),
  );
  const traces = placed.map(({ source, x, y, xSide }, at): Trace => {
    const { colour, line, width, marker, markerColour, markerSize, xAxis, yAxis } =
      source.curve.style ?? {};
    const look = { colour, line, width, marker, markerColour, markerSize, xAxis, yAxis };
    const errors = { xErrors: x.errors, yErrors: y.errors };
    const given = { name: source.y.name, x: x.signed, y: y.signed, categories: xSide.categories };
    const family = source.curve.style?.sweeps && { sweeps: true };
    return { label: labels[at]!, x: x.values, y: y.values, given, ...look, ...errors, ...family };
  });
  const title = options.title || sharedTitle(sources);
  const names = across.flatMap(({ categories = [] }) => categories.map(escapeMathmode));
  checkLabels([title, ...Object.values(axes).map(({ label }) => label), ...labels, ...names], warn);

  const layered = placed.filter(({ xSide }) => xSide === across[0]);
  const spans =
    options.materials === false || across[0]!.shared.folded
      ? []
      : agreedSpans(
          layered.map(({ source, x }) => materialSpans(x.values, source.curve.materials)),
        );
  const targets = placed.map(({ source, x, y, xSide, ySide }, at) => ({
    ...traces[at]!,
    tags: source.tags,
    quantity: source.y.name,
    xUnit: x.unit,
    yUnit: y.unit,
    folded: { x: xSide.shared.folded, y: ySide.shared.folded || !!source.y.hints.folded },
    axes: { x: axes[xSide.name]!, y: axes[ySide.name]! },
  }));
  return {
    kind: 'figure',
    type: 'line',
    title,
    ...axes,
    x: axes.x ?? unlabelled(axes.x2!),
    y: axes.y ?? unlabelled(axes.y2!),
    traces,
    spans,
    // Between two names there is nothing, so the samples must show.
    markers: names.length > 0 || (options.markers ?? false),
    overlays: overlaysOf(results, targets, warn),
    legend: options.legend,
  };
}

/** The near and the far axis of one direction, as far as any curve is on them. */
function sidesOf(
  direction: 'x' | 'y',
  sources: readonly Source[],
  options: LineOptions,
  warn: Warn,
): Side[] {
  const isFar = ({ curve: { style } }: Source): boolean =>
    direction === 'x' ? style?.xAxis === 'top' : style?.yAxis === 'right';
  return ([direction, `${direction}2`] as const).flatMap((name) => {
    const members = [...sources.entries()].filter(([, one]) => isFar(one) === (name !== direction));
    const asked = axisRequest(options, name);
    if (members.length === 0) {
      if (asked.label || asked.min !== undefined || asked.max !== undefined) {
        warn({
          cause: `No curve is on the ${SIDE_NAMES[name]} axis, so its label and limits are not used.`,
          remedy: "Choose a curve's axes in a Curve style node.",
        });
      }
      return [];
    }
    const given = members.map(([, { curve, y }]) => (direction === 'x' ? curve.x : y));
    const named = direction === 'x' ? shareCategories(given) : undefined;
    const request = { ...asked, name: SIDE_NAMES[name], scale: named ? 'linear' : asked.scale };
    const unconverted = options.convertUnits === false;
    const shared = shareAxis(named?.columns ?? given, { ...request, unconverted }, warn);
    const columns = members.map(([trace, { curve }], at) => {
      const column = shared.columns[at]!;
      return [trace, { ...column, errors: errorBarsOf(curve, given[at]!, column, warn) }] as const;
    });
    return { name, request, shared, categories: named?.names, columns: new Map(columns) };
  });
}

const canShow = ({ shared }: Side, value: number): boolean =>
  Number.isFinite(value) && (shared.scale !== 'log' || value > 0);

function reportBlank(blank: readonly Source[], total: number, warn: Warn): void {
  if (blank.length === total) {
    throw new Problem(
      `${blank[0]!.y.name} has no values to plot.`,
      'Choose another quantity, or a cutline that meets the data.',
    );
  }
  for (const { tags, y } of blank) {
    warn({
      file: tags.file,
      cause: `A curve of ${y.name} has no values that these axes can show.`,
    });
  }
}

function extentOf({ columns, shared }: Side): Extent {
  const extent = wholeExtent([...columns.values()], shared.scale);
  // An axis may hold only blank curves while the other has data.
  if (extent.isEmpty) extent.add(1);
  return extent;
}

function makeAxis({ shared, request, categories }: Side, extent: Extent, fit: Fit): Axis {
  const { label, unit, scale } = shared;
  const range = applyLimits(
    request,
    categories ? { min: 0.5, max: categories.length + 0.5 } : automaticRange(extent, scale, fit),
  );
  const linearBelow =
    scale === 'signed-log' ? linearBelowLimits(extent.linearBelow, { ...request, ...range }) : 1;
  return { ...range, label, unit, scale, linearBelow, reversed: false, categories };
}

/** The near side of a frame whose curves are all on the far one. */
const unlabelled = (axis: Axis): Axis => ({ ...axis, label: '', unit: undefined });
