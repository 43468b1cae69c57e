import type { ScaleKind } from './dataset';
import type { LineType } from './styles';

export const COLOUR_MAPS = [
  'viridis',
  'plasma',
  'magma',
  'cividis',
  'diverging',
  'spectrum',
  'red_blue',
  'gray_scale',
  'inverted_gray_scale',
  'table',
] as const;
export type ColourMap = (typeof COLOUR_MAPS)[number];

/** How values turn into levels and colours. Whatever is absent or empty is automatic. */
export interface ColourOptions {
  readonly scale?: 'auto' | ScaleKind;
  /** The lowest and highest levels. */
  readonly min?: number;
  readonly max?: number;
  /** Exactly this many between `min` and `max`; without both, at most this many round ones. */
  readonly levels?: number;
  /** The levels themselves, as numbers and in e, s, l, d notation. */
  readonly values?: string;
  readonly colourMap?: 'auto' | ColourMap;
  /** A colour map of the user's own, from low to high. */
  readonly colours?: string;
  readonly reverseColours?: boolean;
  readonly rangeFrom?: 'semiconductor' | 'all';
  readonly negate?: boolean;
  /** Mathmode text. */
  readonly barLabel?: string;
  readonly barUnit?: string;
  readonly barExponent?: number;
}

/** How a map draws one field. Whatever is absent or empty is automatic. */
export interface MapStyle extends ColourOptions {
  readonly draw?: 'auto' | 'filled' | 'lines' | 'both';
  readonly interpolation?: 'auto' | 'linear' | 'log' | 'histogram';
  readonly lineLabels?: boolean;
  readonly lineColour?: string;
  readonly lineType?: 'auto' | LineType;
  readonly lineWidth?: number;
  readonly materials?: 'auto' | 'on' | 'off';
  readonly outlines?: boolean;
  readonly junctions?: boolean;
  readonly contacts?: boolean;
  readonly mesh?: boolean;
  /** In an overlay: mathmode text for the key, and whether the layer is left out. */
  readonly name?: string;
  readonly hidden?: boolean;
}

const LEVEL_SETTINGS = ['min', 'max', 'levels', 'values'] as const;
export const setsLevels = (options: ColourOptions): boolean =>
  LEVEL_SETTINGS.some((name) => options[name] !== undefined);

/** Levels that are set later replace the earlier ones whole, since a mixture would mean neither. */
export function restyled(style: MapStyle = {}, changes: MapStyle): MapStyle {
  const { min: _min, max: _max, levels: _levels, values: _values, ...rest } = style;
  return { ...(setsLevels(changes) ? rest : style), ...changes };
}
