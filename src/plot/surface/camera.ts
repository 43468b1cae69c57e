import type { Point } from '../../data/dataset';
import type { Eye } from '../../data/relief';

/** x, y and z in shares of the box. */
export type Place = readonly [number, number, number];

/** As a share of its width and depth. */
export const BOX_HEIGHT = 0.8;
/** The least distance along the floor from the middle of the box; its corners lie at 0.71. */
const CLEARANCE = 0.9;
const LEAST_POLAR = 0.01;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Looks at the middle of the box, with z up. */
export class Camera {
  readonly position: Place;
  /** Along the floor, from the middle of the box towards the eye. */
  readonly heading: Point;
  /** How far the eye is in that direction. */
  readonly reach: number;
  private readonly distance: number;
  private readonly tilt: { readonly sin: number; readonly cos: number };

  constructor({ radius, azimuth, polar }: Eye) {
    const angle = radians(Math.min(Math.max(polar, LEAST_POLAR), 180 - LEAST_POLAR));
    this.tilt = { sin: Math.sin(angle), cos: Math.cos(angle) };
    this.heading = { x: Math.cos(radians(azimuth)), y: Math.sin(radians(azimuth)) };
    // Only from outside the floor do its cells have an order from back to front. So the eye backs
    // away near the poles, which also makes the view from above a true map.
    this.distance = Math.max(radius / 2, CLEARANCE / this.tilt.sin);
    this.reach = this.distance * this.tilt.sin;
    this.position = [
      0.5 + this.reach * this.heading.x,
      0.5 + this.reach * this.heading.y,
      0.5 + (this.distance * this.tilt.cos) / BOX_HEIGHT,
    ];
  }

  /** Places in turn to pixels in turn, with y down. */
  projectAll(places: ArrayLike<number>, { scale, centre }: Lens): Float64Array {
    const { heading, tilt, distance } = this;
    const pixels = new Float64Array((places.length / 3) * 2);
    for (let at = 0, out = 0; at < places.length; at += 3) {
      const x = places[at]! - 0.5;
      const y = places[at + 1]! - 0.5;
      const z = (places[at + 2]! - 0.5) * BOX_HEIGHT;
      const forward = x * heading.x + y * heading.y;
      const size = (scale * distance) / (distance - forward * tilt.sin - z * tilt.cos);
      pixels[out++] = centre.x + size * (y * heading.x - x * heading.y);
      pixels[out++] = centre.y - size * (z * tilt.sin - forward * tilt.cos);
    }
    return pixels;
  }

  project(place: Place, lens: Lens): Point {
    const [x, y] = this.projectAll(place, lens);
    return { x: x!, y: y! };
  }

  /** Whether the eye sees the outside of the face where a coordinate is 0 or 1. */
  faces(axis: number, side: number): boolean {
    return side === 0 ? this.position[axis]! < 0 : this.position[axis]! > 1;
  }
}

/** Puts the picture on the page. */
export interface Lens {
  /** Pixels for the width of the box, at its middle. */
  readonly scale: number;
  readonly centre: Point;
}
