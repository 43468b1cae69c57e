import { Problem, type Warn } from '../../data/diagnostics';
import { PIXELS_PER_INCH, type ImageContent, type ImageFormat } from '../../data/images';
import { typedNumber } from '../../data/text';

const PIXELS_PER = {
  in: PIXELS_PER_INCH,
  pt: PIXELS_PER_INCH / 72,
  mm: PIXELS_PER_INCH / 25.4,
  cm: PIXELS_PER_INCH / 2.54,
};

/** Upright. The B sizes are the Japanese ones. */
const PAPERS = {
  A: [8.5, 11, 'in'],
  legal: [8.5, 14, 'in'],
  B: [11, 17, 'in'],
  C: [17, 22, 'in'],
  D: [22, 34, 'in'],
  E: [34, 44, 'in'],
  comp: [11, 14, 'in'],
  A0: [841, 1189, 'mm'],
  A1: [594, 841, 'mm'],
  A2: [420, 594, 'mm'],
  A3: [297, 420, 'mm'],
  A4: [210, 297, 'mm'],
  A5: [148, 210, 'mm'],
  B4: [257, 364, 'mm'],
  B5: [182, 257, 'mm'],
} as const;
export type Paper = keyof typeof PAPERS;
export const PAPER_NAMES = Object.keys(PAPERS) as Paper[];

export const SIDE_PIXELS = { min: 100, max: 10_000 } as const;
/** The height for the width of a figure that fills its paper. */
export const PAPER_ASPECT = 0.77;
/** Printers cannot reach the edge. */
const MARGIN = PIXELS_PER_INCH / 2;

export interface PageSettings {
  readonly width: number;
  readonly height: number;
  readonly size: string;
  readonly aspect: number | undefined;
  readonly paper: 'auto' | Paper;
  readonly orientation: 'auto' | 'landscape' | 'portrait';
  readonly scale: number;
  readonly xOffset: number;
  readonly yOffset: number;
}

/** A printed size such as "85mm" or "3.4x2.6in", in CSS pixels. */
export function parseSize(text: string): { width: number; height?: number } {
  const [, first = '', second, unit] =
    /^([\d.]+) *(?:[x×] *([\d.]+))? *(mm|cm|in|pt)$/.exec(text.trim().toLowerCase()) ?? [];
  const lengths = (second ? [first, second] : [first]).map(
    (length) => (typedNumber(length) ?? NaN) * PIXELS_PER[unit as keyof typeof PIXELS_PER],
  );
  if (lengths.some(Number.isNaN)) {
    throw new Problem(
      `"${text}" is not a printed size.`,
      'Write a width such as 85mm, or both sides such as 3.4x2.6in, in mm, cm, in or pt.',
    );
  }
  if (lengths.some((length) => length < SIDE_PIXELS.min || length > SIDE_PIXELS.max)) {
    throw new Problem(
      `A figure cannot be laid out at ${text}.`,
      'Keep each side from 27 mm to 2.6 m; the scale can then shrink it further.',
    );
  }
  return { width: lengths[0]!, height: lengths[1] };
}

type Placed = Pick<ImageContent, 'width' | 'height' | 'sheet'>;

/** The size to lay a figure out at, and its place on the page. */
export function placeFigure(settings: PageSettings, format: ImageFormat, warn: Warn): Placed {
  const { paper, orientation, xOffset, yOffset } = settings;
  const own = ownSize(settings);
  const onPaper =
    paper !== 'auto' || format === 'ps' || orientation !== 'auto' || xOffset !== 0 || yOffset !== 0;
  if (!onPaper) {
    const { scale } = settings;
    const sheet = { width: own.width * scale, height: own.height * scale, left: 0, top: 0, scale };
    return scale === 1 ? own : { ...own, sheet };
  }

  const fills = paper !== 'auto' && !settings.size;
  const aspect = fills ? (settings.aspect ?? PAPER_ASPECT) : own.height / own.width;
  const [short, long, unit] = PAPERS[paper === 'auto' ? 'A' : paper];
  const isWide = orientation === 'auto' ? aspect < 1 : orientation === 'landscape';
  const [width, height] = (isWide ? [long, short] : [short, long]).map(
    (side) => side * PIXELS_PER[unit],
  ) as [number, number];
  const widest = Math.min(width - 2 * MARGIN, (height - 2 * MARGIN) / aspect);
  const figure = fills ? checked({ width: widest, height: widest * aspect }) : own;
  // A size in pixels promises no length on paper, so it may shrink to fit.
  const scale = settings.scale * (settings.size ? 1 : Math.min(1, widest / figure.width));

  const [spareWidth, spareHeight] = [width - figure.width * scale, height - figure.height * scale];
  const [left, top] = [spareWidth / 2 + xOffset * width, spareHeight / 2 - yOffset * height];
  const remedy = 'Reduce the offsets or the scale, or choose a larger paper.';
  if (
    Math.abs(xOffset) * width >= width - spareWidth / 2 ||
    Math.abs(yOffset) * height >= height - spareHeight / 2
  ) {
    throw new Problem('The offsets move the whole figure off the paper.', remedy);
  }
  if (Math.min(left, top, spareWidth - left, spareHeight - top) < -0.5) {
    warn({ cause: 'Part of the figure lies off the paper.', remedy });
  }
  return { ...figure, sheet: { width, height, left, top, scale } };
}

function ownSize({ width, height, size, aspect }: PageSettings): Placed {
  const printed = size ? parseSize(size) : { width };
  if (printed.height !== undefined && aspect !== undefined) {
    throw new Problem(
      `The size ${size} fixes the aspect already.`,
      'Give only a width, or leave the aspect out.',
    );
  }
  const shaped = size || aspect ? printed.width * (aspect ?? height / width) : height;
  return checked({ width: printed.width, height: printed.height ?? shaped });
}

function checked(size: Placed): Placed {
  if (size.height >= SIDE_PIXELS.min / 2) return size;
  throw new Problem('The figure would be too flat to draw.', 'Raise the aspect or the width.');
}
