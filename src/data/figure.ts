import type { Annotation } from './annotation';
import type { Range } from './columns';
import type { TraceLook } from './curve-style';
import type { Field, Point, ScaleKind } from './dataset';
import type { Eye, Relief } from './relief';
import type { Font, LineType } from './styles';

/** A figure says what to show, in data coordinates. `plot` lays it out into a scene. */
export type Figure = LineFigure | ContourFigure | SurfaceFigure;

export interface Axis extends Range {
  /** Mathmode text. */
  readonly label: string;
  /** Mathmode text. Where it is given, `label` ends with it in brackets. */
  readonly unit?: string;
  readonly scale: ScaleKind;
  /** On a signed log axis, the magnitude below which it turns linear. */
  readonly linearBelow: number;
  /** Values grow leftward or downward. */
  readonly reversed: boolean;
  /** Plain words that stand at 1, 2, 3 and so on, in place of numbers. Only for x. */
  readonly categories?: readonly string[];
  /** Those words are mathmode. */
  readonly mathNames?: boolean;
  readonly look?: AxisLook;
}

/** Bottom, left, top, right, and a surface's height or a map's colour. */
export type AxisName = 'x' | 'y' | 'x2' | 'y2' | 'z';

/** How an axis is drawn. Whatever is absent is automatic. */
export interface AxisLook {
  /** What stands before and after the unit. */
  readonly delimiters?: readonly [string, string];
  /** The numbers are divided by this power of ten, and the label says so. */
  readonly exponent?: number;
  /** As for C's `printf`. */
  readonly format?: string;
  /** In the data's unit; in decades on a log scale, where `logTicks` overrides it. */
  readonly majorTick?: number;
  readonly logTicks?: number;
  /** The number of parts that minor ticks cut a major step into. */
  readonly minorTicks?: number;
  readonly majorGrid?: LineType;
  readonly minorGrid?: LineType;
  /** In percent of the page's shorter side. */
  readonly minorTickSize?: number;
  readonly majorTickFactor?: number;
  readonly colour?: string;
  readonly thickness?: number;
  readonly unnumbered?: boolean;
  readonly omitted?: boolean;
}

/** What applies to a whole figure. Whatever is absent is as usual. */
export interface Look {
  readonly font?: Font;
  readonly textScale?: number;
  readonly lineScale?: number;
}

interface FigureBase {
  readonly kind: 'figure';
  /** Mathmode text, with a line break between one title and the next. */
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Along the top and the right side. */
  readonly x2?: Axis;
  readonly y2?: Axis;
  readonly look?: Look;
  /** Over everything else, the first at the back. */
  readonly annotations?: readonly Annotation[];
}

/** The ends of each sample's error bar; NaN where it has none. */
export interface ErrorBars {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

export interface Trace extends TraceLook {
  /** Mathmode text. */
  readonly label: string;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** For export: with the signs that an axis dropped, and the words that x stands for, from 1. */
  readonly given?: Pick<Trace, 'x' | 'y'> & Pick<Axis, 'categories'> & { readonly name: string };
  /** Its gaps part the sweeps of a family. */
  readonly sweeps?: boolean;
  readonly xErrors?: ErrorBars;
  readonly yErrors?: ErrorBars;
  /** It keeps its colour and a faint row in the legend, and is not drawn. */
  readonly hidden?: boolean;
}

/** How a measurement was made, drawn over the trace that it was made on. */
export interface Overlay {
  /** Its number among the traces, from 0. */
  readonly trace: number;
  /** Straight between their points on linear axes. */
  readonly lines: readonly (readonly Point[])[];
  readonly points: readonly Point[];
  /** Mathmode text for each of the last points, or for the last line if there are none. */
  readonly labels: readonly string[];
}

export interface MaterialSpan extends Range {
  readonly material: string;
}

export const LEGEND_PLACES = [
  'auto',
  'top-right',
  'top-left',
  'bottom-right',
  'bottom-left',
  'beside',
  'below',
  'none',
] as const;
export type LegendPlace = (typeof LEGEND_PLACES)[number];

/** Each sample is a bar, and the bars of all traces at one x stand side by side. */
export interface Bars {
  /** Of one such group, in the space where the x scale is even. */
  readonly groupWidth: number;
  readonly hatched: boolean;
}

export interface LineFigure extends FigureBase {
  readonly type: 'line';
  readonly traces: readonly Trace[];
  readonly spans: readonly MaterialSpan[];
  readonly markers: boolean;
  readonly overlays?: readonly Overlay[];
  readonly legend?: LegendPlace;
  readonly bars?: Bars;
}

/** x and y in turn. A pair of NaN separates one line from the next. */
export type Polylines = Float64Array;

/** Values that vary linearly over anticlockwise triangles. */
export interface Surface {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly values: Float64Array;
  readonly triangles: Int32Array;
}

export interface ColourScale {
  /** Mathmode text. */
  readonly label: string;
  /** Rising. Band k holds the values from level k - 1 up to, but not including, level k. */
  readonly levels: readonly number[];
  /** One more than there are levels; none for a mesh that has no quantity. */
  readonly colours: readonly string[];
  /** Levels are shown divided by this power of ten, which `label` names. */
  readonly exponent?: number;
  /** As for C's `printf`. It writes every level truly. */
  readonly format?: string;
}

export interface ContourLine {
  readonly level: number;
  readonly lines: Polylines;
  readonly colour: string;
}

export interface NamedLines {
  /** Mathmode text. */
  readonly name: string;
  readonly lines: Polylines;
}

/** One field as a map draws it. */
export interface MapLayer {
  /** Mathmode text for the key of an overlay. */
  readonly name: string;
  /** For export. It holds only the quantity that is shown, if there is one. */
  readonly field: Field;
  readonly surface: Surface;
  readonly colourScale: ColourScale;
  readonly filled: boolean;
  /** One for each level, or none. */
  readonly contours: readonly ContourLine[];
  /** With no type, lines are solid, or differ by type where there is no colour. */
  readonly pen: { readonly type?: LineType; readonly width: number; readonly labels: boolean };
  /** Materials shown in their own flat colour instead of the quantity. */
  readonly solids: readonly { readonly material: string; readonly surface: Surface }[];
  readonly outlines: Polylines;
  readonly junctions: Polylines;
  readonly mesh: Polylines;
  readonly contacts: readonly NamedLines[];
}

/** How the pointer reads the field of a map. */
export interface MapSource {
  /** Mathmode text, without the unit. */
  readonly label: string;
  readonly interpolation: 'linear' | 'log' | 'histogram';
  /** The materials in which the quantity is missing or filler, by number. */
  readonly unmapped: readonly number[];
}

/** The figure is itself the layer that gives the colour bar and the samples. */
export interface ContourFigure extends FigureBase, MapLayer {
  readonly type: 'contour';
  /** In an overlay, the layers before and after that one. */
  readonly below?: readonly MapLayer[];
  readonly above?: readonly MapLayer[];
  readonly source?: MapSource;
  readonly cuts?: readonly NamedLines[];
  readonly trueAspect: boolean;
  /** The data's x runs along the figure's y, and its y along the figure's x. */
  readonly swapped?: boolean;
  readonly hidesBar?: boolean;
  readonly hidesKey?: boolean;
}

/** The relief is cut to the three axes when it is built. Only the eye may be replaced afterwards. */
export interface SurfaceFigure extends FigureBase {
  readonly type: 'surface';
  readonly z: Axis;
  readonly eye: Eye;
  readonly relief: Relief;
  /** For export. It holds only the quantity that is shown, uncut and with its signs. */
  readonly field: Field;
  readonly colourScale: ColourScale;
  /** Without colours it is a wireframe, which always has its mesh and outlines. */
  readonly shows: Readonly<Record<'colours' | 'mesh' | 'shading' | 'outlines', boolean>>;
}
