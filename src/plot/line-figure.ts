import type { Range } from '../data/columns';
import { labelOf, type Curve, type Quantity, type ScaleKind } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import type { Axis, LineFigure } from '../data/figure';
import { matchQuantity, pickQuantity } from '../data/names';
import type { Item, Result } from '../data/values';
import { placeOf } from '../data/volume';
import { shareCategories } from './figure/categories';
import { checkLabels, legendLabels, quantityLabel, sharedTitle } from './figure/labels';
import {
  applyLimits,
  automaticRange,
  Extent,
  linearBelowLimits,
  type Fit,
  type Limits,
} from './figure/limits';
import { shareAxis, type SharedAxis } from './figure/line-axis';
import { overlaysOf } from './figure/overlays';
import { agreedSpans, materialSpans } from './figure/spans';
import { escapeMathmode } from './text/mathmode';

/** Whatever is absent or empty is automatic. */
export interface LineOptions {
  /** One name, or several with commas between. */
  readonly quantity?: string;
  readonly title?: string;
  readonly xLabel?: string;
  readonly yLabel?: string;
  readonly xScale?: 'auto' | ScaleKind;
  readonly yScale?: 'auto' | ScaleKind;
  readonly xMin?: number;
  readonly xMax?: number;
  readonly yMin?: number;
  readonly yMax?: number;
  readonly markers?: boolean;
  readonly materials?: boolean;
}

/** Curves run nearly from side to side, and have more air above and below. */
const FITS = { x: { parts: 25, air: 0 }, y: { parts: 14, air: 0.015 } };

export function lineFigure(
  items: readonly Item<Curve>[],
  options: LineOptions,
  warn: Warn,
  results: readonly Item<Result>[] = [],
): LineFigure {
  if (items.length === 0) throw new Problem('There are no curves to plot.', 'Connect a curve.');
  const sources = items.flatMap(({ tags, source, value: curve }) =>
    namingFile(tags.file, () => chosenQuantities(curve, options.quantity)).map((y) => ({
      tags,
      source,
      along: placeOf(curve),
      curve,
      y,
    })),
  );
  const xLimits = { name: 'x', min: options.xMin, max: options.xMax };
  const yLimits = { name: 'y', min: options.yMin, max: options.yMax };
  const abscissas = sources.map(({ curve }) => curve.x);
  const named = shareCategories(abscissas);
  const across = shareAxis(
    named?.columns ?? abscissas,
    { ...xLimits, label: options.xLabel, scale: named ? 'linear' : options.xScale },
    warn,
  );
  const up = shareAxis(
    sources.map(({ y }) => y),
    { ...yLimits, label: options.yLabel, scale: options.yScale },
    warn,
  );

  const labels = legendLabels(
    sources.map((source) => ({
      ...source,
      quantity: quantityLabel(labelOf(source.y), up.mixedUnits ? source.y.unit : ''),
    })),
  );
  const traces = labels.map((label, at) => ({
    label,
    x: across.columns[at]!.values,
    y: up.columns[at]!.values,
  }));
  const blank = sources.filter((_, at) => !hasPoints(across, up, at));
  if (blank.length === sources.length) {
    throw new Problem(
      `${sources[0]!.y.name} has no values to plot.`,
      'Choose another quantity, or a cutline that meets the data.',
    );
  }
  for (const { tags, y } of blank) {
    warn({
      file: tags.file,
      cause: `A curve of ${y.name} has no values that these axes can show.`,
    });
  }

  const x = named
    ? namedAxis(across, xLimits, named.names)
    : makeAxis(across, xLimits, wholeExtent(across), FITS.x);
  const y = makeAxis(up, yLimits, visibleExtent(across, up, x) ?? wholeExtent(up), FITS.y);
  const title = options.title || sharedTitle(sources);
  checkLabels(
    [title, x.label, y.label, ...labels, ...(named?.names.map(escapeMathmode) ?? [])],
    warn,
  );
  const spans =
    options.materials === false || across.folded
      ? []
      : agreedSpans(sources.map(({ curve }, at) => materialSpans(traces[at]!.x, curve.materials)));
  // Between two names there is nothing, so the samples must show.
  const markers = named !== undefined || (options.markers ?? false);
  const targets = sources.map(({ tags, y: { name, hints } }, at) => ({
    ...traces[at]!,
    tags,
    quantity: name,
    xUnit: across.units[at]!,
    yUnit: up.units[at]!,
    folded: hints.folded ?? false,
  }));
  const overlays = overlaysOf(results, targets, { x, y }, warn);
  return { kind: 'figure', type: 'line', title, x, y, traces, spans, markers, overlays };
}

/** One figure gathers many files, so a problem must say which one it is in. */
function namingFile<T>(file: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Problem) || file === undefined) throw error;
    throw new Problem(error.diagnostic.cause, error.diagnostic.remedy, { file });
  }
}

function chosenQuantities(curve: Curve, wanted = ''): Quantity[] {
  const whole = matchQuantity(curve.quantities, wanted);
  if (whole) return [whole];
  // A comma inside brackets, as in v(1,2), is part of a name.
  const names = wanted.split(/,(?![^(]*\))/).flatMap((name) => name.trim() || []);
  return (names.length > 0 ? names : ['']).map((name) => pickQuantity(curve, name));
}

const canShow = ({ scale }: SharedAxis, value: number): boolean =>
  Number.isFinite(value) && (scale !== 'log' || value > 0);

function hasPoints(across: SharedAxis, up: SharedAxis, trace: number): boolean {
  const y = up.columns[trace]!.values;
  return across.columns[trace]!.values.some((x, row) => canShow(across, x) && canShow(up, y[row]!));
}

function wholeExtent({ columns }: SharedAxis): Extent {
  const extent = new Extent();
  for (const { values, floor } of columns) for (const value of values) extent.add(value, floor);
  return extent;
}

/** The y values between the x limits, and where the curves pass through those limits. */
function visibleExtent(across: SharedAxis, up: SharedAxis, window: Range): Extent | undefined {
  const extent = new Extent();
  const edges = [window.min, window.max];
  up.columns.forEach(({ values: y, floor }, trace) => {
    const x = across.columns[trace]!.values;
    for (let row = 0; row < x.length; row++) {
      if (x[row]! >= window.min && x[row]! <= window.max) extent.add(y[row]!, floor);
      if (row === 0) continue;
      for (const edge of edges) {
        const part = (edge - x[row - 1]!) / (x[row]! - x[row - 1]!);
        if (part > 0 && part < 1) extent.add(y[row - 1]! + (y[row]! - y[row - 1]!) * part, floor);
      }
    }
  });
  return extent.isEmpty || (extent.isAllZero && up.scale === 'log') ? undefined : extent;
}

function makeAxis({ label, scale }: SharedAxis, limits: Limits, extent: Extent, fit: Fit): Axis {
  const range = applyLimits(limits, automaticRange(extent, scale, fit));
  const linearBelow =
    scale === 'signed-log' ? linearBelowLimits(extent.linearBelow, { ...limits, ...range }) : 1;
  return { ...range, label, scale, linearBelow, reversed: false };
}

function namedAxis({ label }: SharedAxis, limits: Limits, categories: readonly string[]): Axis {
  const range = applyLimits(limits, { min: 0.5, max: categories.length + 0.5 });
  return { ...range, label, scale: 'linear', linearBelow: 1, reversed: false, categories };
}
