import type { LineType, MarkerType } from './styles';

/** How a curve is drawn. Whatever is absent is automatic. */
export interface TraceLook {
  /** "#rrggbb". */
  readonly colour?: string;
  readonly line?: LineType | 'none';
  /** Times the usual. */
  readonly width?: number;
  readonly marker?: MarkerType | 'none';
  readonly markerColour?: string;
  /** Times the usual. */
  readonly markerSize?: number;
  readonly xAxis?: 'bottom' | 'top';
  readonly yAxis?: 'left' | 'right';
}

/** Travels with a curve to the plots. It never changes a measurement. */
export interface CurveStyle extends TraceLook {
  /** Mathmode text. */
  readonly label?: string;
  /** Plots leave the curve out. */
  readonly omitted?: boolean;
  /** No line is drawn where x jumps back to start another sweep. */
  readonly sweeps?: boolean;
  readonly withoutErrorBars?: boolean;
}
