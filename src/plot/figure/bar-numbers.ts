import type { Warn } from '../../data/diagnostics';
import type { AxisLook, ColourScale, Figure } from '../../data/figure';
import { levelLabels } from '../draw/level-labels';
import { axisTitle } from '../text/axis-title';
import { unitMathmode } from '../text/mathmode';
import { sharedExponent } from '../tick-labels';

/** Levels further apart in size than this are clearer with a power of ten each. */
const WIDEST_SHARED = 100;

function repeatsPowers(scale: ColourScale): boolean {
  const sizes = scale.levels.filter(Boolean).map(Math.abs);
  return (
    Math.max(...sizes) <= WIDEST_SHARED * Math.min(...sizes) &&
    levelLabels(scale).every((label) => label === '0' || label.includes('×'))
  );
}

/** A format that would write any level wrongly is set aside. */
export function withBarFormat<F extends Figure>(
  figure: F,
  format: string | undefined,
  warn: Warn,
): F {
  if (figure.type === 'line' || !format) return figure;
  const colourScale = { ...figure.colourScale, format };
  if (levelLabels(colourScale).every(Boolean)) return { ...figure, colourScale };
  warn({
    cause: `The bar format "${format}" would write some levels wrongly rounded or too long, so it is not used.`,
    remedy: 'Give it more digits, use %e or %g, or set the bar exponent.',
  });
  return figure;
}

/** Words a colour bar as an axis is: one power of ten for all its numbers, and the chosen delimiters. */
export function withBarNumbers<F extends Figure>(
  figure: F,
  { barExponent, barUnit }: { readonly barExponent?: number; readonly barUnit?: string },
  delimiters: AxisLook['delimiters'],
): F {
  if (figure.type === 'line' || figure.colourScale.levels.length < 2) return figure;
  const scale = figure.colourScale;
  // Numbers on lines are read with the bar's label, so it must be there and be theirs.
  const speaksForAll =
    figure.type === 'surface' || !(figure.hidesBar || figure.below?.length || figure.above?.length);
  const isGiven = (barExponent ?? scale.exponent ?? scale.format) !== undefined;
  const own = barUnit || unitMathmode(figure.field.quantities[0]?.unit ?? '');
  const unit = scale.exponent ? /\((10\^.*)\)$/.exec(scale.label)?.[1] : own;
  const range = { min: scale.levels[0]!, max: scale.levels.at(-1)! };
  const bar = { ...range, label: scale.label, unit, look: { delimiters } };
  const exponent = !isGiven && speaksForAll && repeatsPowers(scale) ? sharedExponent(bar) : 0;
  const label = axisTitle(bar, exponent);
  return { ...figure, colourScale: { ...scale, label, ...(exponent !== 0 && { exponent }) } };
}
