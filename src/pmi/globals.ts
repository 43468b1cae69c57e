import type { Params } from '../graph/params';
import { IMAGE_SIZE } from '../nodes/export/image-export';
import { SIDE_PIXELS } from '../nodes/export/paper';
import { COLOUR_TABLES } from '../plot/colour-names';
import type { Fields } from './fields';
import { DEVICES } from './keywords';
import { colourIndex, lengthUnitOf } from './values';

export type ColourTable = keyof typeof COLOUR_TABLES;

const FIRST_MAP_COLOUR = 2;
const LENGTH_UNITS = { m: 100, cm: 1, mm: 0.1, um: 1e-4, nm: 1e-7, Å: 1e-8 };

/** A colour as a setting takes it. Numbers go through COLOR_nn, then the table for that kind of plot. */
export function colourOf(
  text: string | undefined,
  table: ColourTable,
  global: Fields,
): string | undefined {
  if (text === undefined) return undefined;
  const index = colourIndex(text);
  if (index === undefined) return /^(off|invisible)$/.test(text) ? 'none' : text;
  const names: readonly string[] = COLOUR_TABLES[table];
  return global.text(`COLOR_${index}`) ?? names[index] ?? COLOUR_TABLES.line[index];
}

/** The unit that LENGTH_UNIT_NAME_AND_SCALE means. Its size decides, since its name is free text. */
export function globalLengthUnit(global: Fields): string | undefined {
  const cm = lengthUnitOf(global.text('LENGTH_UNIT_NAME_AND_SCALE') ?? '')?.cm ?? NaN;
  return Object.entries(LENGTH_UNITS).find(([, size]) => Math.abs(size / cm - 1) < 1e-6)?.[0];
}

export function eyeSettings(eye: readonly number[] | undefined): Params {
  if (!eye) return {};
  const [radius, azimuth, polar] = eye as [number, number, number];
  const turned = polar < 0 ? azimuth + 180 : azimuth;
  return {
    radius: Math.min(Math.max(radius, 2), 1000),
    azimuth: Math.abs(turned) <= 180 ? turned : turned - 360 * Math.round(turned / 360),
    polar: Math.abs(polar),
  };
}

const finish = (global: Fields): Params => ({
  font: global.flag('CURV_MODE') ? 'times' : global.text('DEFAULT_FONT'),
  textScale: global.number('TEXT_SCALE'),
  lineScale: global.number('LINEWIDTH_SCALE'),
  unitDelimiters: global.text('UNIT_DELIMITERS'),
});

function colours(global: Fields): Params {
  const colourMap = global.text('COLORMAP_TYPE');
  const bands = COLOUR_TABLES.map.slice(FIRST_MAP_COLOUR);
  const own = bands.map((_, at) => global.text(`COLOR_${at + FIRST_MAP_COLOUR}`));
  if ((colourMap && colourMap !== 'spectrum') || !own.some(Boolean)) return { colourMap };
  const painted = bands.map((name, at) => (own[at] === 'none' ? 'white' : (own[at] ?? name)));
  return { colours: painted.join(', ') };
}

const isHistogram = (global: Fields): boolean => global.text('HIDDEN_LINE_METHOD') === 'histogram';

const layer = (global: Fields): Params => ({
  interpolation: isHistogram(global) ? 'histogram' : undefined,
  lineType: global.flag('SOLID_CONTOUR_LINES') && 'solid',
  materials: global.value('OXIDE_FILL') === false ? 'off' : undefined,
});

function image(global: Fields): Params {
  const device = global.text('HARDCOPY_DEVICE') as keyof typeof DEVICES | undefined;
  const factor = global.number('PLOT_SCALE_FACTOR');
  const least = SIDE_PIXELS.min / IMAGE_SIZE.height;
  const side = (pixels: number) => factor && Math.round(pixels * Math.max(factor, least));
  // POSTMINI turns only a sheet of PostScript.
  const hasSheet = !device || ['ps', 'pdf'].includes(DEVICES[device].format);
  return {
    ...(device && DEVICES[device]),
    width: side(IMAGE_SIZE.width),
    height: side(IMAGE_SIZE.height),
    orientation: hasSheet ? global.text('HC_ORIENTATION') : undefined,
    scale: global.number('HC_SCALE_FACTOR'),
    aspect: global.number('HC_ASPECT_RATIO'),
    xOffset: global.number('HC_XOFFSET'),
    yOffset: global.number('HC_YOFFSET'),
    dpi: global.number('HC_DPI'),
  };
}

/** What GLOBAL, or the defaults file, sets on a node of this type. */
export function globalSettings(type: string, global: Fields): Params {
  switch (type) {
    case 'line-plot':
    case 'bar-chart':
      return { ...finish(global), legend: global.flag('SUPPRESS_LABELS') && 'none' };
    case 'contour-style':
      return layer(global);
    case 'contour-plot':
      return { ...finish(global), ...colours(global), ...layer(global) };
    case 'overlay-plot':
      return { ...finish(global), ...colours(global) };
    case 'surface-plot':
      return {
        ...finish(global),
        ...colours(global),
        ...eyeSettings(global.numbers('3D_VIEW')),
        histogram: isHistogram(global) || undefined,
        min: global.number('Z_COLORMAP_MINIMUM'),
        max: global.number('Z_COLORMAP_MAXIMUM'),
      };
    case 'image-export':
      return image(global);
    default:
      return {};
  }
}
