import type { Figure } from './figure';

/** What a figure can be saved as, in the order of a menu. Each is named by its extension. */
export const IMAGE_FORMATS = [
  { format: 'png', label: 'PNG image' },
  { format: 'svg', label: 'SVG drawing' },
  { format: 'pdf', label: 'PDF' },
  { format: 'eps', label: 'Encapsulated PostScript' },
  { format: 'ps', label: 'PostScript page' },
  { format: 'tiff', label: 'TIFF image' },
  { format: 'ppm', label: 'PPM image, as text' },
  { format: 'ppmraw', label: 'PPM image, raw' },
  { format: 'csv', label: 'CSV of the points' },
] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number]['format'];

export function formatOfExtension(extension: string): ImageFormat | undefined {
  return extension === 'tif'
    ? 'tiff'
    : IMAGE_FORMATS.find(({ format }) => format === extension)?.format;
}

export const PIXELS_PER_INCH = 96;

export const COLOUR_MODES = ['colour', 'gray', 'inverse_gray', 'monochrome'] as const;
export type ColourMode = (typeof COLOUR_MODES)[number];

/** A page, and the figure's place on it, in CSS pixels from its top left corner as it is read. */
export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  /** Applies to the figure as a whole, text and lines included. */
  readonly scale: number;
}

export interface ImageContent {
  readonly format: ImageFormat;
  readonly figure: Figure;
  /** The size that the figure is laid out at, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** Pixels of a raster image for each CSS pixel. */
  readonly density: number;
  /** Without one, the figure is the whole page. */
  readonly sheet?: Sheet;
  readonly colours?: ColourMode;
}

/** Of a raster image. */
export function pixelSize(content: Omit<ImageContent, 'format' | 'figure'>) {
  const { width, height } = content.sheet ?? content;
  const pixels = (length: number): number => Math.max(1, Math.round(length * content.density));
  return { width: pixels(width), height: pixels(height) };
}
