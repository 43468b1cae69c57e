import { FONTS, LINE_TYPES, MARKER_TYPES } from '../data/styles';

/** What a subkey's value is. */
export type Takes =
  | { readonly kind: 'flag' | 'text' | 'label' | 'number' | 'colour' | 'definition' }
  | { readonly kind: 'columns' | 'levels' | 'eye' | 'length-unit' | 'file-type' }
  | { readonly kind: 'whole'; readonly min: number; readonly max: number }
  /** A size. One beyond these limits is brought within them. */
  | { readonly kind: 'factor'; readonly min: number; readonly max: number }
  /** With `numbered`, 1 stands for the first word, and so on. */
  | { readonly kind: 'word'; readonly words: readonly string[]; readonly numbered?: true };

export type Subkeys = Readonly<Record<string, Takes>>;

const flag = { kind: 'flag' } as const;
const text = { kind: 'text' } as const;
const label = { kind: 'label' } as const;
const number = { kind: 'number' } as const;
const colour = { kind: 'colour' } as const;
const whole = (min: number, max = Infinity): Takes => ({ kind: 'whole', min, max });
const factor = (min: number, max: number): Takes => ({ kind: 'factor', min, max });
const word = (...words: string[]): Takes => ({ kind: 'word', words });
const numbered = (...words: string[]): Takes => ({ kind: 'word', words, numbered: true });
const each = (takes: Takes, keys: string): Subkeys =>
  Object.fromEntries(keys.split(' ').map((key) => [key, takes]));

const lineType = numbered(...LINE_TYPES, 'none');
const markerType = numbered(...MARKER_TYPES, 'none');
const axisLetter = word('x', 'y', 'z');
const size = factor(0.05, 20);

export const PLOT_KINDS = ['1D', '2D', '3D', 'COMPARE', 'BARCHART', 'OVERLAY'] as const;
export type PlotKind = (typeof PLOT_KINDS)[number];

/** The settings of an image export that each hardcopy device stands for. */
export const DEVICES = {
  postscript: { format: 'ps', colours: 'monochrome' },
  color_postscript: { format: 'ps' },
  eps: { format: 'eps', colours: 'monochrome' },
  color_eps: { format: 'eps' },
  png: { format: 'png' },
  tiff: { format: 'tiff' },
  ppm: { format: 'ppm' },
  ppmraw: { format: 'ppmraw' },
  svg: { format: 'svg' },
  pdf: { format: 'pdf' },
  csv: { format: 'csv' },
} as const;

export const COLOUR_KEYS = Array.from({ length: 16 }, (_, index) => `COLOR_${index}`);

const GLOBAL: Subkeys = {
  ...each({ kind: 'definition' }, COLOUR_KEYS.join(' ')),
  COLORMAP_TYPE: word('spectrum', 'red_blue', 'gray_scale', 'inverted_gray_scale'),
  HARDCOPY_DEVICE: word(...Object.keys(DEVICES)),
  HC_ORIENTATION: word('landscape', 'portrait'),
  HC_ASPECT_RATIO: factor(0.1, 2),
  HC_DPI: factor(10, 2400),
  ...each(factor(-1, 1), 'HC_XOFFSET HC_YOFFSET'),
  ...each(factor(0.1, 10), 'HC_SCALE_FACTOR LINEWIDTH_SCALE PLOT_SCALE_FACTOR TEXT_SCALE'),
  HIDDEN_LINE_METHOD: word('device', 'painter', 'horizon', 'histogram'),
  LENGTH_UNIT_NAME_AND_SCALE: { kind: 'length-unit' },
  DEFAULT_FONT: numbered(...FONTS),
  UNIT_DELIMITERS: text,
  ...each(flag, 'SUPPRESS_LABELS CURV_MODE'),
};

/** Those that the manual lists only for the defaults file. GLOBAL takes them too. */
export const DEFAULTS_ONLY: Subkeys = {
  '3D_VIEW': { kind: 'eye' },
  ...each(flag, 'AUTOSCALE OXIDE_FILL SOLID_CONTOUR_LINES WRITE_PMIFILE'),
  ...each(number, 'Z_COLORMAP_MINIMUM Z_COLORMAP_MAXIMUM'),
};

/**
 * MIN, MAX, a linear MAJOR_TIC and annotations' graph coordinates are as the axis shows them:
 * divided by 10^EXPONENT. Beside LOG they are values, not logarithms. Without LOG an axis is linear.
 */
const AXIS: Subkeys = {
  ...each(flag, 'ABS LOG AUTOSCALE MAJOR_GRID MINOR_GRID NONUMBERING OMIT INVERT'),
  ...each(label, 'LABEL UNITS FORMAT'),
  ...each(number, 'MIN MAX MAJOR_TIC'),
  ...each(lineType, 'MAJOR_GRID_LINETYPE MINOR_GRID_LINETYPE'),
  ...each(factor(0, 10), 'MAJOR_TIC_FACTOR MINOR_TIC_SIZE'),
  EXPONENT: whole(-300, 300),
  LOG_TIC_FREQ: whole(0, 200),
  MINOR_TIC_FREQ: factor(0, 100),
  COLOR: colour,
  THICKNESS: factor(0.1, 10),
};

/** They belong to formats that cannot be read, and are only kept for export. */
export const UNREAD_SUBKEYS: Subkeys = {
  ...each(number, 'DOPFILE_GATE_LENGTH VLSICAP_GATE_EDGE VLSICAP_SI_SIO2_INTERFACE'),
  ...each(text, 'DOPFILE_INTERFACE_FILE GRAPES_XAXIS_QUANTITY'),
  USE_GRAPES_DICTIONARY: flag,
};

const SOURCE: Subkeys = {
  ...each(text, 'DATAFILE DATAFILE_QUANTITY ANALYTICAL_EXPRESSION'),
  ...each(text, 'X_EXPRESSION Y_EXPRESSION'),
  DATAFILE_TYPE: { kind: 'file-type' },
  DATAFILE_DIMENSION: whole(1, 3),
  ...each(whole(0), 'DATAFILE_RECORD SKIP_LINES COL_Z'),
  READ_LINES: whole(-1),
  COL_X: whole(1),
  CUT_PLANE_AXIS: axisLetter,
  ...each(number, 'CUT_PLANE_COORD AX AY AZ MX MY MZ'),
  ANALYTICAL_FUNCTION_TYPE: word('f(x)', 'f(x,p)', 'f(x,y)'),
  ...each(number, 'ANALYTICAL_XSTART ANALYTICAL_XEND ANALYTICAL_XSTEP'),
  ...each(number, 'ANALYTICAL_YSTART ANALYTICAL_YEND ANALYTICAL_YSTEP'),
  ...each(number, 'ANALYTICAL_PSTART ANALYTICAL_PEND ANALYTICAL_PSTEP'),
  ...UNREAD_SUBKEYS,
};

const CURVE: Subkeys = {
  ...SOURCE,
  COL_Y: { kind: 'columns' },
  ...each(flag, 'ALONG_OXIDE INTEGRATED SORT ZSORT XABS YABS ZABS'),
  ...each(flag, 'CHARACTER_DATA_IN_X_COL ERRORBARS SWEEP'),
  ...each(axisLetter, 'CUT_LINE_AXIS INTEGRATION_DIRECTION'),
  CUT_LINE_COORD: number,
  SAMPLE_FREQ: whole(0),
  ...each(text, 'SPICE3_XAXIS_QUANTITY HSPICE_XAXIS_QUANTITY'),
  LABEL: label,
  ...each(colour, 'COLOR MARKER_COLOR'),
  ...each(size, 'LINEWIDTH MARKER_SIZE'),
  LINETYPE: lineType,
  MARKER_TYPE: markerType,
  XAXIS_TAG: word('bottom', 'top'),
  YAXIS_TAG: word('left', 'right'),
};

const FIELD: Subkeys = { ...SOURCE, COL_Y: whole(1), Z_EXPRESSION: text, NEGATE: flag };

const AT_POINT: Subkeys = {
  ...each(number, 'X_LOC Y_LOC'),
  ...each(flag, 'USE_GRAPH_COORDINATES USE_X_GRAPH_COORDINATES USE_Y_GRAPH_COORDINATES CLIP'),
  COLOR: colour,
};
const TWO_POINTS: Subkeys = {
  ...AT_POINT,
  ...each(number, 'X_LOC2 Y_LOC2'),
  LINETYPE: lineType,
  LINEWIDTH: size,
};

/** The subkeys under each heading. Some are taken under more headings than the manual lists. */
export const SUBKEYS = {
  PLOT: {},
  GLOBAL: { ...GLOBAL, ...DEFAULTS_ONLY },
  TITLE: {},
  AXIS,
  CURVE,
  CONTOUR: { ...FIELD, ...each(flag, 'COLOR JUNCTIONS GRID'), VALUES: { kind: 'levels' } },
  SURFACE: { ...FIELD, EYE_POSITION: { kind: 'eye' } },
  'ANNOTATE BOX': { ...TWO_POINTS, FILLED: flag, INTERIOR_COLOR: colour },
  'ANNOTATE LINE': { ...TWO_POINTS, ...each(flag, 'ARROW DOUBLE_ARROW') },
  'ANNOTATE TEXT': {
    ...AT_POINT,
    LABEL: label,
    JUSTIFICATION: word('left', 'right', 'centered'),
    ORIENTATION: word('horizontal', 'vertical'),
    SCALE: factor(0.1, 10),
  },
  'ANNOTATE MARKER': {
    ...AT_POINT,
    MARKER_COLOR: colour,
    MARKER_TYPE: markerType,
    MARKER_SIZE: factor(0.1, 10),
  },
  'ANNOTATE ELLIPSE': { ...TWO_POINTS, ...each(number, 'X_LOC3 Y_LOC3') },
} as const satisfies Record<string, Subkeys>;
export type Heading = keyof typeof SUBKEYS;

export const MAIN_KEYWORDS = [...new Set(Object.keys(SUBKEYS).map((name) => name.split(' ')[0]!))];

const OTHER_NAMES: Readonly<Record<string, string>> = {
  HARDCOPY: 'HARDCOPY_DEVICE',
  PS_FONT_ID: 'DEFAULT_FONT',
  MINOR_TIC_SCALE: 'MINOR_TIC_SIZE',
};

/** The table's name for a key in capitals. */
export const usualKey = (key: string): string =>
  OTHER_NAMES[key] ?? key.replace(/^COLOR_0(?=\d$)/, 'COLOR_');

export function headingOf(keyword: string, argument: string): Heading | undefined {
  const name = keyword === 'ANNOTATE' ? `${keyword} ${argument.toUpperCase()}` : keyword;
  return Object.hasOwn(SUBKEYS, name) ? (name as Heading) : undefined;
}

export function takesOf(heading: Heading | undefined, key: string): Takes | undefined {
  const subkeys: Subkeys = heading ? SUBKEYS[heading] : {};
  return subkeys[usualKey(key)];
}
