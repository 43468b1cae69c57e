import type { Axis, Polylines, Surface } from '../data/figure';
import type { Face } from './text/faces';

/** A figure laid out once, in CSS pixels with y down. The screen and every exporter draw this. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  /** Plain text for screen readers and file metadata. */
  readonly description: string;
  /** Back to front, on white paper. */
  readonly items: readonly SceneItem[];
  /** The data area and its axes, for turning pointer positions into data. */
  readonly frame: Frame;
  /** What the pointer can take hold of. */
  readonly targets?: readonly Target[];
}

/** A trace's row in the legend, or an annotation, by its number in the figure. */
export interface Target {
  readonly kind: 'trace' | 'annotation';
  readonly index: number;
  readonly box: Box;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Frame extends Box {
  readonly x: Axis;
  readonly y: Axis;
  /** Along the top and the right side. */
  readonly x2?: Axis;
  readonly y2?: Axis;
}

export type SceneItem = PathItem | TextItem | FieldItem | FacetsItem | ClipItem;

export interface Stroke {
  /** Colours are all "#rrggbb". */
  readonly colour: string;
  readonly width: number;
}

export interface PathItem {
  readonly type: 'path';
  /** When filled, each line is a closed polygon. Only a flattened band has holes, by nonzero winding. */
  readonly lines: Polylines;
  readonly stroke?: Stroke;
  readonly fill?: string;
}

/** Text of one face and size on one baseline, placed from the origin of its item. */
export interface TextRun {
  readonly text: string;
  readonly face: Face;
  readonly size: number;
  readonly dx: number;
  readonly dy: number;
}

export interface TextItem {
  readonly type: 'text';
  /** The left end of the baseline; alignment has been worked out already. */
  readonly x: number;
  readonly y: number;
  /** Degrees anticlockwise about the origin: 90 reads upward. */
  readonly angle: number;
  readonly colour: string;
  readonly runs: readonly TextRun[];
}

/** Banded colours over triangles. The surface stays in data coordinates, so zooming reuses it. */
export interface FieldItem {
  readonly type: 'field';
  readonly surface: Surface;
  /** pixel = data × scale + offset */
  readonly transform: {
    readonly scaleX: number;
    readonly scaleY: number;
    readonly offsetX: number;
    readonly offsetY: number;
  };
  /** As in a colour scale. With no levels the whole surface takes the one colour. */
  readonly levels: readonly number[];
  readonly colours: readonly string[];
}

/** Flat triangles and their lines, in layers from back to front. */
export interface FacetsItem {
  readonly type: 'facets';
  /** x and y in turn. */
  readonly points: Float64Array;
  /** Three points a facet. */
  readonly corners: Int32Array;
  readonly fills: readonly string[];
  /** For each facet, its place among the fills. */
  readonly fillOf: Uint16Array;
  /** The facets of one layer do not overlap. Its lines are drawn over them. */
  readonly layers: readonly {
    readonly facets: Int32Array;
    readonly lines: readonly FacetLines[];
  }[];
}

export interface FacetLines {
  /** Two points a line. */
  readonly ends: Int32Array;
  readonly stroke: Stroke;
}

export interface ClipItem {
  readonly type: 'clip';
  readonly box: Box;
  readonly items: readonly SceneItem[];
}
