import type { CurveStyle } from './curve-style';
import type { MapStyle } from './map-style';
import type { Materials } from './materials';

export type ScaleKind = 'linear' | 'log' | 'signed-log';

/** What is known about a quantity, for defaults and warnings. Never changes a measurement. */
export interface QuantityHints {
  readonly scale?: ScaleKind;
  /** Magnitudes below this are the simulator's filler for "none"; automatic ranges skip them. */
  readonly floor?: number;
  /** Net doping: its zeros in a semiconductor are junctions, and noise anywhere else. */
  readonly netDoping?: boolean;
  /** Outside semiconductors it holds only the simulator's filler, which a map should not draw. */
  readonly semiconductorOnly?: boolean;
  /** A sign was dropped at the samples, so the dip to zero between two of them is lost. */
  readonly folded?: boolean;
  /** The size of an AC signal whose phase the file does not hold. */
  readonly magnitudeOnly?: boolean;
  /**
   * On a coordinate: the file does not state its length unit. Holds why `unit` was assumed, such as
   * "DEVSIM's convention", and is empty when none was.
   */
  readonly assumedUnit?: string;
}

export interface Quantity {
  readonly name: string;
  readonly aliases: readonly string[];
  /** For axes and legends; the name stands in when absent. */
  readonly label?: string;
  /** Empty when unknown, "1" when dimensionless. */
  readonly unit: string;
  /** Never written to once made. Missing is NaN. */
  readonly values: Float64Array;
  /** One value a cell instead of one a vertex. Fields only. */
  readonly onCells?: boolean;
  readonly hints: QuantityHints;
  /** The name is the expression that made it, so the same text later means a new computation. */
  readonly namedByFormula?: boolean;
  /** For a column of words, such as file names: value n stands for the nth of these, from 1. */
  readonly categories?: readonly string[];
  /**
   * A complex quantity holds its magnitude, and names the two ordinary quantities that hold its
   * parts. So whatever moves or interpolates rows needs to know nothing of complex numbers.
   */
  readonly parts?: { readonly real: string; readonly imaginary: string };
  /** The quantities that hold the lengths of its error bars, below and above each value. */
  readonly errors?: { readonly below: string; readonly above: string };
}

/** Something that a file records beside its columns, such as a bias or the simulator's version. */
export interface Fact {
  readonly name: string;
  readonly value: number | string;
  readonly unit: string;
}

export interface DatasetBase {
  readonly name: string;
  /** The format it was read from. */
  readonly format: string;
  /** Geometric points, or rows, as the file counts them. */
  readonly points: number;
  readonly quantities: readonly Quantity[];
  /** The quantity that a node takes when none is named. */
  readonly current: string;
  readonly materials?: Materials;
  readonly facts?: readonly Fact[];
  /** From a reader: what tells it from the file's other datasets, such as `{ VG: '0.36 V' }`. */
  readonly tags?: Readonly<Record<string, string>>;
  /** From a reader: it is one block of a device, and those with the same tags are the others. */
  readonly block?: boolean;
}

/** What is most worth plotting in a table. Only a starter graph follows it. */
export interface Suggestion {
  /** The swept column, where that is not the first. */
  readonly against?: string;
  readonly quantities?: readonly string[];
  /** The rows hold a family: a column that is constant in each member, or true if none is. */
  readonly family?: string | true;
  /** A family lies side by side: the reader's `steps` makes it a series that is ready to plot. */
  readonly steps?: true;
  /** The first two or three columns are the coordinates of points in a plane or in space. */
  readonly coordinates?: 2 | 3;
}

/**
 * Rows along an abscissa. A table is a curve whose `x` is also one of its quantities.
 * An interface is two rows at one position; a gap is a row of NaN.
 */
export interface Curve extends DatasetBase {
  readonly kind: 'curve';
  readonly x: Quantity;
  /** Where a cut was taken, such as "x = 0.9 µm". */
  readonly along?: string;
  readonly suggested?: Suggestion;
  /** For a vertical cut through the whole device: the row at the top of the wafer. */
  readonly top?: 'first' | 'last';
  readonly style?: CurveStyle;
}

/** Linear in each triangle. */
export interface Mesh {
  readonly kind: 'mesh';
  /** Three vertices a triangle, all of one material. */
  readonly triangles: Int32Array;
  /** The geometric point of each vertex: those of different materials can share one. */
  readonly pointOf?: Int32Array;
  /** Electrodes, each as pairs of vertices. */
  readonly contacts?: readonly { readonly name: string; readonly edges: Int32Array }[];
}

/** Bilinear in each rectangle. Vertex (i, j) is number j × columns + i; both axes are monotonic. */
export interface Grid {
  readonly kind: 'grid';
  readonly columns: number;
  readonly rows: number;
}

/** A vertex is a (point, material) pair, so values may jump at an interface. */
export interface Field extends DatasetBase {
  readonly kind: 'field';
  readonly x: Quantity;
  readonly y: Quantity;
  readonly cells: Mesh | Grid;
  readonly yDown: boolean;
  /** How maps should draw it. */
  readonly mapStyle?: MapStyle;
}

export type Dataset = Curve | Field;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const labelOf = (quantity: Quantity): string => quantity.label ?? quantity.name;

/** Adds or replaces a quantity and makes it the current one. */
export function withQuantity<D extends Dataset>(dataset: D, quantity: Quantity): D {
  const replaces = dataset.quantities.some(({ name }) => name === quantity.name);
  const quantities = replaces
    ? dataset.quantities.map((old) => (old.name === quantity.name ? quantity : old))
    : [...dataset.quantities, quantity];
  return { ...dataset, quantities, current: quantity.name };
}

/** The coordinates of a grid's lines. */
export function gridLines(field: Field, grid: Grid): { xs: Float64Array; ys: Float64Array } {
  return {
    xs: field.x.values.slice(0, grid.columns),
    ys: Float64Array.from({ length: grid.rows }, (_, j) => field.y.values[j * grid.columns]!),
  };
}
