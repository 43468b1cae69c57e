import type { Face } from '../text/faces';

export interface Raster {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, row by row from the top. */
  readonly pixels: Uint8Array;
  asPng(): Uint8Array;
}

/**
 * Draws an SVG that uses these faces, and lends the result to `encode`. It takes native code or
 * WebAssembly, so each platform hands in its own.
 */
export type Rasterise = (
  svg: string,
  faces: readonly Face[],
  encode: (raster: Raster) => Uint8Array,
) => Promise<Uint8Array>;

export function withoutAlpha({ pixels }: Raster): Uint8Array {
  const rgb = new Uint8Array((pixels.length / 4) * 3);
  for (let from = 0, to = 0; from < pixels.length; from += 4, to += 3) {
    rgb[to] = pixels[from]!;
    rgb[to + 1] = pixels[from + 1]!;
    rgb[to + 2] = pixels[from + 2]!;
  }
  return rgb;
}
