import type { LineFigure, Trace } from '../../data/figure';
import { LINE_TYPES, type LineType, type MarkerType } from '../../data/styles';
import { INK, traceColour } from '../colours';
import type { Stroke } from '../scene';
import type { Style } from './style';

/** A trace's look with nothing left automatic. */
export interface Pen extends Stroke {
  readonly line: LineType | 'none';
  readonly marker: MarkerType | 'none';
  readonly markerColour: string;
  readonly radius: number;
  /** The markers only tell the line from others, so a few will do. */
  readonly sparse: boolean;
  /** Its number among the traces of its colour. */
  readonly rank: number;
}

const CROWD = 12;
/** The most distinct first. */
const LINES: readonly LineType[] = [
  ...new Set(['solid', 'dashed', 'dotted', 'dash_dot', 'long_dash', ...LINE_TYPES] as const),
];
/** More lines of one colour than this are hard to tell apart by their dashes alone. */
const PLAIN_LINES = 5;
/** Their number shares no factor with that of the lines, so pairs are slow to repeat. */
const MARKERS: readonly MarkerType[] = [
  'solid_circle',
  'solid_square',
  'solid_tri_up',
  'solid_diamond',
  'solid_tri_down',
  'circle',
  'square',
  'triangle_up',
  'diamond',
  'triangle_down',
  'cross',
  'plus',
  'asterisk',
];

/** For a trace that leaves it open: the next choice that none of its rivals has been given. */
function inTurn<T>(choices: readonly T[], given: readonly (T | 'none' | undefined)[], at: number) {
  const free = choices.filter((choice) => !given.includes(choice));
  const turn = given.slice(0, at).filter((choice) => choice === undefined).length;
  return free[turn % free.length] ?? choices[turn % choices.length]!;
}

export const automaticMarker = (given: readonly Trace['marker'][], at: number): MarkerType =>
  inTurn(MARKERS, given, at);

/** Whether colour is all that tells a trace from another. */
const areTwins = (a: Trace, b: Trace): boolean =>
  a.line !== undefined &&
  a.line === b.line &&
  a.marker === b.marker &&
  (a.colour === undefined || a.colour !== b.colour);

/** Without colour, a later twin with no marker to spare must give up its line type or its marker. */
function untwinned(traces: readonly Trace[]): Trace[] {
  return traces.map((trace, at) => {
    if (!trace.marker || !traces.slice(0, at).some((other) => areTwins(trace, other))) return trace;
    return trace.line === 'none' ? { ...trace, marker: undefined } : { ...trace, line: undefined };
  });
}

export function pensOf({ traces: given, markers }: LineFigure, style: Style): Pen[] {
  const traces = style.monochrome ? untwinned(given) : given;
  const inkOf = ({ colour }: Trace): string | undefined => (style.monochrome ? INK : colour);
  const weight = traces.length > CROWD ? 1 : 1.6;
  const givenMarkers = traces.map(({ marker }) => marker);
  return traces.map((trace, index) => {
    const ink = inkOf(trace);
    const colour = ink ?? traceColour(index, traces.length);
    const alike = ink ? traces.filter((other) => inkOf(other) === ink) : [trace];
    const rivals = alike.filter(
      (other) => (other.marker ?? 'none') === (trace.marker ?? 'none') && other.line !== 'none',
    );
    const givenLines = rivals.map(({ line }) => line);
    const line = trace.line ?? inTurn(LINES, givenLines, rivals.indexOf(trace));
    const marksAll = markers || line === 'none' || !!(trace.xErrors ?? trace.yErrors);
    const isUnclear = trace.line
      ? style.monochrome && rivals.some((other) => other !== trace && areTwins(trace, other))
      : rivals.length > PLAIN_LINES;
    const sparse = isUnclear && !trace.marker && !marksAll;
    const marker =
      trace.marker ?? (marksAll || sparse ? automaticMarker(givenMarkers, index) : 'none');
    return {
      colour,
      width: style.rule * (trace.width === undefined ? weight : trace.width * 1.6),
      line,
      marker,
      markerColour: style.monochrome ? INK : (trace.markerColour ?? colour),
      radius: style.font * 0.23 * (trace.markerSize ?? 1),
      sparse,
      rank: alike.indexOf(trace),
    };
  });
}

/** The colour by which a trace is known. */
export const colourOf = (pen: Pen): string => (pen.line === 'none' ? pen.markerColour : pen.colour);
