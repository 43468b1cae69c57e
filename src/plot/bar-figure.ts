import { mapColumn } from '../data/columns';
import type { Curve } from '../data/dataset';
import type { Warn } from '../data/diagnostics';
import type { LineFigure } from '../data/figure';
import { count, shortNumber, toTypedDigits, TYPED_DIGITS } from '../data/text';
import type { Item } from '../data/values';
import { stretch, unstretch } from './axis';
import { axisRequest } from './figure/axis-settings';
import { applyLimits } from './figure/limits';
import { lineFigure, type LineOptions } from './line-figure';

export interface BarOptions extends LineOptions {
  /** Where x holds numbers: a named place for each, or a true axis. */
  readonly spacing?: 'auto' | 'even' | 'to-scale';
  /** The share of the room between neighbouring groups that a group fills. */
  readonly barWidth?: number;
  readonly hatched?: boolean;
}

/** More numbers than this read better as an axis than as names. */
const MOST_NAMED = 16;

export function barFigure(
  items: readonly Item<Curve>[],
  options: BarOptions,
  warn: Warn,
): LineFigure {
  const { spacing = 'auto', barWidth = 0.8, hatched = false } = options;
  const { min: xMin, max: xMax, scale: xScale } = axisRequest(options, 'x');
  const onOneAxis = items.map(({ value, ...item }) => ({
    ...item,
    value: { ...value, style: { ...value.style, xAxis: undefined } },
  }));
  const lines = lineFigure(onOneAxis, { ...options, materials: false, fromZero: true }, warn);
  const places = placesOf(lines, warn);
  const isAxisSet = xMin !== undefined || xMax !== undefined || (xScale ?? 'auto') !== 'auto';
  const isEven =
    spacing === 'auto' ? !isAxisSet && places.length <= MOST_NAMED : spacing === 'even';
  const traces = lines.traces.map((trace) => ({ ...trace, xErrors: undefined }));
  const figure = { ...lines, traces, bars: { groupWidth: barWidth, hatched } };
  if (lines.x.categories) return figure;
  if (isEven)
    return withNamedPlaces(
      figure,
      places.filter((x) => !(x < xMin! || x > xMax!)),
    );

  const even = places.map((x) => stretch(lines.x, x));
  const gaps = even.slice(1).map((place, at) => place - even[at]!);
  const slot = gaps.reduce((least, gap) => Math.min(least, gap), gaps[0] ?? 1);
  const range = applyLimits(
    { name: 'x', min: xMin, max: xMax },
    {
      min: unstretch(lines.x, even[0]! - slot * 0.6),
      max: unstretch(lines.x, even.at(-1)! + slot * 0.6),
    },
  );
  return { ...figure, x: { ...lines.x, ...range }, bars: { groupWidth: barWidth * slot, hatched } };
}

/** Each x that the axis can show, rising. */
function placesOf({ traces, x: axis }: LineFigure, warn: Warn): number[] {
  const all = new Set<number>();
  let covered = 0;
  for (const { x, y } of traces) {
    const own = new Set<number>();
    x.forEach((value, row) => {
      if (!Number.isFinite(stretch(axis, value))) return;
      const place = toTypedDigits(value);
      all.add(place);
      if (!Number.isFinite(y[row])) return;
      if (own.has(place)) covered++;
      own.add(place);
    });
  }
  if (covered > 0) {
    warn({
      cause: `An x repeats within a curve, so ${count(covered, 'bar stands', 'bars stand')} over another.`,
      remedy: 'Give each row its own x, or part the rows with a Split sweep node.',
    });
  }
  return [...all].sort((a, b) => a - b);
}

function withNamedPlaces(figure: LineFigure, places: readonly number[]): LineFigure {
  const numbers = new Map(places.map((x, at) => [x, at + 1]));
  const brief = places.map((x) => shortNumber(x));
  const names =
    new Set(brief).size === places.length ? brief : places.map((x) => shortNumber(x, TYPED_DIGITS));
  const categories = names.map((name) => name.replaceAll('-', '−'));
  return {
    ...figure,
    x: { ...figure.x, scale: 'linear', min: 0.5, max: places.length + 0.5, categories },
    traces: figure.traces.map((trace) => ({
      ...trace,
      x: mapColumn(trace.x, (x) => numbers.get(toTypedDigits(x)) ?? NaN),
    })),
  };
}
