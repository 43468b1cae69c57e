import type { Range } from '../../data/columns';
import type { ScaleKind } from '../../data/dataset';
import type { ErrorBars } from '../../data/figure';
import { Extent } from './limits';

/** One coordinate of a trace. */
export interface Spread {
  readonly values: Float64Array;
  readonly floor: number;
  readonly errors?: ErrorBars;
}

function addRow(extent: Extent, { values, floor, errors }: Spread, row: number, scale: ScaleKind) {
  extent.add(values[row]!, floor);
  if (!errors) return;
  // A bar that reaches zero leaves a log axis through its low end.
  if (scale !== 'log' || errors.low[row]! > 0) extent.add(errors.low[row]!, floor);
  extent.add(errors.high[row]!, floor);
}

export function wholeExtent(spreads: readonly Spread[], scale: ScaleKind): Extent {
  const extent = new Extent();
  for (const spread of spreads) {
    for (let row = 0; row < spread.values.length; row++) addRow(extent, spread, row, scale);
  }
  return extent;
}

/** The y values between each trace's x limits, and where it passes through those limits. */
export function visibleExtent(
  traces: readonly { x: Float64Array; y: Spread; window: Range }[],
  scale: ScaleKind,
): Extent | undefined {
  const extent = new Extent();
  for (const { x, y: spread, window } of traces) {
    const { values: y, floor } = spread;
    const edges = [window.min, window.max];
    for (let row = 0; row < x.length; row++) {
      if (x[row]! >= window.min && x[row]! <= window.max) addRow(extent, spread, row, scale);
      if (row === 0) continue;
      for (const edge of edges) {
        const part = (edge - x[row - 1]!) / (x[row]! - x[row - 1]!);
        if (part > 0 && part < 1) extent.add(y[row - 1]! + (y[row]! - y[row - 1]!) * part, floor);
      }
    }
  }
  return extent.isEmpty || (extent.isAllZero && scale === 'log') ? undefined : extent;
}
