/** Where a surface is seen from. */
export interface Eye {
  /** In half widths of the box. It sets the strength of the perspective, not the size. */
  readonly radius: number;
  /** Degrees anticlockwise, seen from above. At -90, x runs to the right. */
  readonly azimuth: number;
  /** Degrees down from straight above: 90 is level and 180 is straight below. */
  readonly polar: number;
}

export const USUAL_EYE: Eye = { radius: 8, azimuth: -45, polar: 45 };

/** Triangles that cover the floor of the box at most once. They are not cut at the z limits. */
export interface Ground {
  /** Three points a cell, anticlockwise from above. Edge e leaves corner e. */
  readonly corners: Int32Array;
  /** For each edge, the neighbour's edge over the same stretch of floor, or -1. */
  readonly opposite: Int32Array;
  /** The height that the boxes of a histogram stand on. */
  readonly base?: number;
}

/**
 * A height field, cut to its box and into colour bands, for any eye. Its parts are numbered in turn:
 * the cells of the ground, an upright wall on each edge, and in a histogram a sole for each cell.
 */
export interface Relief {
  /** x, y and z in turn, each from 0 to 1 inside the box. */
  readonly points: Float64Array;
  readonly ground: Ground;
  /** Triangles of one colour. */
  readonly facets: {
    readonly corners: Int32Array;
    readonly part: Int32Array;
    readonly band: Int32Array;
    /** From 0, fully lit, to `SHADES` - 1. */
    readonly shade: Int32Array;
  };
  /** The edges of the data's own cells. */
  readonly mesh: Wires;
  /** Boundaries, interfaces, and the cuts at the limits. */
  readonly outlines: Wires;
}

export interface Wires {
  /** Two points a wire. */
  readonly ends: Int32Array;
  /** The two parts that each lies between; one part twice if it has no other. */
  readonly parts: Int32Array;
}

export const SHADES = 24;
