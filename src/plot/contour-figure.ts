import { rangeOf, type Range } from '../data/columns';
import { labelOf, type Field, type Quantity, type ScaleKind } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import type { Axis, ContourFigure } from '../data/figure';
import { materialsPresent } from '../data/materials';
import { pickQuantity } from '../data/names';
import { conversionFactor, isLength } from '../data/units';
import type { Item } from '../data/values';
import { placeOf } from '../data/volume';
import { junctionLines, materialOutlines, meshLines } from '../math/contour/outlines';
import { checkLabels, quantityLabel, sharedTitle } from './figure/labels';
import { applyLimits, checkLimits, type Limits } from './figure/limits';
import { colourField } from './figure/colour-field';
import { fieldShape } from '../math/contour/surface';
import { solidsOf, withoutGas } from './figure/map-materials';

/** Whatever is absent or empty is automatic. */
export interface ContourOptions {
  readonly quantity?: string;
  readonly title?: string;
  readonly scale?: 'auto' | ScaleKind;
  /** The lowest and highest levels. */
  readonly min?: number;
  readonly max?: number;
  /** Exactly this many between `min` and `max`; without both, at most this many round ones. */
  readonly levels?: number;
  readonly xMin?: number;
  readonly xMax?: number;
  readonly yMin?: number;
  readonly yMax?: number;
  readonly outlines?: boolean;
  readonly junctions?: boolean;
  readonly mesh?: boolean;
  readonly trueAspect?: boolean;
}

/** A device more slender than this would be a sliver at its true shape. */
const MOST_SLENDER = 6;
/** Space above the top surface of a structure, as a share of its height. */
const HEADROOM = 0.04;

export function contourFigure(
  item: Item<Field>,
  options: ContourOptions,
  warn: Warn,
): ContourFigure {
  const field = withoutGas(item.value);
  const isBareMesh = field.quantities.length === 0 && !options.quantity;
  const quantity = isBareMesh ? undefined : pickQuantity(field, options.quantity);
  const { surface, colourScale, mapped } = quantity
    ? colourField(field, quantity, options, warn)
    : {
        surface: fieldShape(field, () => false),
        colourScale: { label: '', levels: [], colours: [] },
        mapped: () => false,
      };
  const solids = solidsOf(field, (material) => !mapped(material));

  const headroom = field.yDown && materialsPresent(field.materials).length > 1 ? HEADROOM : 0;
  const x = placeAxis(field.x, { name: 'x', min: options.xMin, max: options.xMax }, 0);
  const y = placeAxis(field.y, { name: 'y', min: options.yMin, max: options.yMax }, headroom);
  const title = options.title || sharedTitle([{ tags: item.tags, along: placeOf(field) }]);
  checkLabels([title, x.label, y.label, colourScale.label], warn);
  if (options.trueAspect && !haveOneUnit(field)) {
    warn({
      cause: 'The two axes have different units, so equal steps on them are not equal lengths.',
      remedy: 'Turn true aspect off, or convert one coordinate.',
    });
  }
  const none = new Float64Array();
  return {
    kind: 'figure',
    type: 'contour',
    title,
    x,
    y: { ...y, reversed: field.yDown },
    surface,
    colourScale,
    solids,
    outlines: options.outlines === false ? none : materialOutlines(field),
    junctions: options.junctions === false ? none : junctionLines(field),
    mesh: options.mesh || isBareMesh ? meshLines(field) : none,
    trueAspect: options.trueAspect ?? suitsTrueAspect(field, x, y),
  };
}

function placeAxis(coordinate: Quantity, limits: Limits, headroom: number): Axis {
  checkLimits(limits, 'linear');
  const { min, max } = rangeOf(coordinate.values)!;
  if (min === max) {
    throw new Problem(
      `Every point has the same ${coordinate.name}, so there is no area to map.`,
      'Plot the data as a curve.',
    );
  }
  return {
    ...applyLimits(limits, { min: min - (max - min) * headroom, max }),
    label: quantityLabel(labelOf(coordinate), coordinate.unit),
    scale: 'linear',
    linearBelow: 1,
    reversed: false,
  };
}

const haveOneUnit = ({ x, y }: Field): boolean =>
  x.unit === y.unit || conversionFactor(x.unit, y.unit) === 1;

function suitsTrueAspect(field: Field, x: Range, y: Range): boolean {
  const shape = (x.max - x.min) / (y.max - y.min);
  return isLength(field.x.unit) && haveOneUnit(field) && Math.max(shape, 1 / shape) <= MOST_SLENDER;
}
