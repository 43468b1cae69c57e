import type { Range } from '../../data/columns';
import { labelOf, type Field, type Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import type { Axis, ContourFigure } from '../../data/figure';
import { materialsPresent } from '../../data/materials';
import { count } from '../../data/text';
import { conversionFactor, isLength } from '../../data/units';
import { checkFold, withRisingAxes } from '../../math/move-points';
import { rescaled } from '../../math/rescale';
import { unitMathmode } from '../text/mathmode';
import { axisRequest, type AxisOptions } from './axis-settings';
import { quantityLabel } from './labels';
import { applyLimits, checkLimits, Extent } from './limits';
import { withoutGas } from './map-materials';

/** Whatever is absent is automatic. Limits belong to the data's x and y, even when swapped. */
export interface MapAxisOptions extends AxisOptions {
  readonly trueAspect?: boolean;
  readonly swapped?: boolean;
}

/** A device more slender than this would be a sliver at its true shape. */
const MOST_SLENDER = 6;
/** Space above the top surface of a structure, as a share of its height. */
const HEADROOM = 0.04;
const HEADROOM_FOR_CONTACT_NAMES = 0.14;

/** Axes that hold all of the fields. The first gives their names and directions. */
export function mapAxes(
  fields: readonly Field[],
  options: MapAxisOptions,
  hasContacts: boolean,
  warn: Warn,
): Pick<ContourFigure, 'x' | 'y' | 'trueAspect' | 'swapped'> {
  const first = fields[0]!;
  const xIsDepth = first.x.label === 'Depth x';
  const { swapped = xIsDepth } = options;
  const uprightIsDepth = swapped ? xIsDepth : first.yDown;
  const isStack = uprightIsDepth && materialsPresent(first.materials).length > 1;
  const axis = (name: 'x' | 'y', headroom: number): Axis =>
    placeAxis(
      fields.map((field) => field[name]),
      axisRequest(options, name),
      headroom,
      warn,
    );
  const x = axis(swapped ? 'y' : 'x', 0);
  const air = hasContacts ? HEADROOM_FOR_CONTACT_NAMES : HEADROOM;
  const y = axis(swapped ? 'x' : 'y', isStack ? air : 0);
  const isLinear = x.scale === 'linear' && y.scale === 'linear';
  if (options.trueAspect && !isLinear) {
    throw new Problem('A map with a log axis has no true aspect.', 'Set the aspect to auto.');
  }
  if (options.trueAspect && !haveOneUnit(first)) {
    warn({
      cause: 'The two axes have different units, so equal steps on them are not equal lengths.',
      remedy: 'Turn true aspect off, or convert one coordinate.',
    });
  }
  return {
    x,
    y: { ...y, reversed: uprightIsDepth },
    trueAspect: options.trueAspect ?? (isLinear && suitsTrueAspect(first, x, y)),
    ...(swapped && { swapped }),
  };
}

function placeAxis(
  coordinates: readonly Quantity[],
  request: ReturnType<typeof axisRequest>,
  headroom: number,
  warn: Warn,
): Axis {
  const scale = !request.scale || request.scale === 'auto' ? 'linear' : request.scale;
  checkLimits(request, scale);
  const first = coordinates[0]!;
  const extent = new Extent();
  let hidden = 0;
  for (const { values } of coordinates) {
    for (const value of values) {
      if (scale === 'log' && value <= 0) hidden++;
      else extent.add(value);
    }
  }
  const { min, max } = extent;
  if (!(min < max)) {
    throw hidden > 0
      ? new Problem(
          `${first.name} has no range above zero for a log axis.`,
          'Choose a linear axis.',
        )
      : new Problem(
          `Every point has the same ${first.name}, so there is no area to map.`,
          'Plot the data as a curve.',
        );
  }
  if (hidden > 0) {
    warn({
      cause: `The log axis leaves out ${count(hidden, 'point')} where ${first.name} is zero or negative, and the cells that touch them.`,
      remedy: 'A signed log axis shows them.',
    });
  }
  const shown = applyLimits(request, { min, max });
  const air = scale === 'linear' && request.min === undefined ? headroom : 0;
  return {
    min: shown.min - (shown.max - shown.min) * air,
    max: shown.max,
    label: quantityLabel(labelOf(first), first.unit),
    unit: unitMathmode(first.unit),
    scale,
    linearBelow: scale === 'signed-log' ? extent.linearBelow : 1,
    reversed: false,
  };
}

const MAGNITUDE = { abs: true, negate: false, convert: '', multiply: 1, add: 0, unit: '' };

/** The field as it is mapped: without gas, and at the magnitudes of its coordinates if asked. */
export function placedField(given: Field, options: AxisOptions, warn: Warn): Field {
  return (['x', 'y'] as const).reduce((field, name) => {
    if (!axisRequest(options, name).abs) return field;
    checkFold(field, field[name], warn);
    return withRisingAxes({ ...field, [name]: rescaled(field[name], MAGNITUDE) }, warn) as Field;
  }, withoutGas(given));
}

const haveOneUnit = ({ x, y }: Field): boolean =>
  x.unit === y.unit || conversionFactor(x.unit, y.unit) === 1;

function suitsTrueAspect(field: Field, x: Range, y: Range): boolean {
  const shape = (x.max - x.min) / (y.max - y.min);
  return isLength(field.x.unit) && haveOneUnit(field) && Math.max(shape, 1 / shape) <= MOST_SLENDER;
}
