import { mapColumn, toColumn } from '../../data/columns';
import type { Curve, Field, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { materialFilter } from '../../data/materials';
import { bareName } from '../../data/names';
import { withUnit } from '../../data/text';
import { between, describeDevice } from '../cells';
import { readLimits } from './limits';
import { parabolaAt, type Parabola } from './quadratics';
import { sliceField, type Slices } from './slices';
import { finishIntegral } from './total';

export interface AcrossOptions {
  /** The coordinate that is integrated away. */
  readonly over: 'x' | 'y';
  readonly material?: string;
  readonly from?: number;
  readonly to?: number;
}

/** The trapezoid sum of the samples errs by no more than this part of the integral of their size. */
const AREA_TOLERANCE = 1e-6;
/** Where positive and negative parts cancel, rounding looks like a bend that no sampling can follow. */
const MOST_EXTRA_SAMPLES = 200_000;
/** Two sides of a stop that differ by less than this part of their values are one sample. */
const AGREEMENT = 1e-9;

/** The integral over one coordinate, as a curve against the other. Exact at every sample. */
export function integrateAcross(
  field: Field,
  quantity: Quantity,
  { over, material = '', from, to }: AcrossOptions,
  warn: Warn,
): Curve {
  const turned = over === 'y' ? field : { ...field, x: field.y, y: field.x };
  const limits = readLimits(turned.y, from, to);
  const slices = sliceField(turned, quantity, materialFilter(field, material), limits);
  const covered = slices.parabolas.filter((parabola) => parabola !== undefined);
  if (covered.length === 0) {
    throw new Problem(
      `The limits on ${turned.y.name} cover no ${material || 'part of the device'}.`,
      describeDevice(field),
    );
  }
  if (!covered.some(isKnown)) {
    throw new Problem(
      `${quantity.name} has a missing value on every line to be integrated.`,
      'Choose another quantity, or a material or limits within which it is known.',
    );
  }
  if (!covered.every(isKnown)) {
    warn({
      cause: `${quantity.name} is missing in some cells, so its integral is missing wherever it would cross one.`,
    });
  }
  if (limits.overshoots) {
    warn({
      cause: 'A limit lies outside the device; only the part inside is integrated.',
      remedy: describeDevice(field),
    });
  }

  const { positions, sums } = sample(slices);
  const { value: factor, unit } = finishIntegral(1, quantity, [turned.y], warn);
  const name = bareName(quantity);
  const limit = (word: string, given: number): string =>
    Number.isFinite(given) ? ` ${word} ${withUnit(given, turned.y.unit, 7)}` : '';
  const scope = `${limit('from', limits.min)}${limit('to', limits.max)}${material && ` in ${material}`}`;
  const label = `${quantity.label ?? name}, integrated`;
  const { scale } = quantity.hints;
  const values = mapColumn(sums, (sum) => sum * factor);
  return {
    kind: 'curve',
    name: field.name,
    format: field.format,
    points: positions.length,
    x: {
      ...turned.x,
      ...(over === 'x' && field.yDown && { label: 'Depth' }),
      values: toColumn(positions),
    },
    quantities: [
      { name, aliases: quantity.aliases, label, unit, values, hints: scale ? { scale } : {} },
    ],
    current: name,
    ...(field.facts && { facts: field.facts }),
    along: `the integral over ${turned.y.name}${scope}`,
  };
}

const isKnown = (parabola: Parabola): boolean => parabola.every(Number.isFinite);

/** Each stop, twice at a step, and between stops as often as the parabola's bend calls for. */
function sample({ stops, parabolas }: Slices): { positions: number[]; sums: number[] } {
  const [positions, sums]: [number[], number[]] = [[], []];
  const put = (position: number, sum: number): void => {
    positions.push(position);
    sums.push(sum);
  };
  const wanted = parabolas.map(stepsFor);
  const extra = wanted.reduce((total, steps) => total + steps - 1, 0);
  const thinning = Math.min(1, MOST_EXTRA_SAMPLES / extra);
  parabolas.forEach((parabola, at) => {
    if (!parabola) return;
    const [first] = parabola;
    const before = parabolas[at - 1]?.[2];
    if (before === undefined && positions.length > 0) put(NaN, NaN);
    if (before === undefined || !(Math.abs(first - before) <= AGREEMENT * Math.abs(first))) {
      put(stops[at]!, first);
    }
    const steps = Math.ceil(wanted[at]! * thinning);
    for (let step = 1; step <= steps; step++) {
      put(between(stops[at]!, stops[at + 1]!, step / steps), parabolaAt(parabola, step / steps));
    }
  });
  return { positions, sums };
}

function stepsFor(parabola: Parabola | undefined): number {
  if (!parabola) return 1;
  const [first, middle, last] = parabola;
  // In n steps, the trapezoids miss a mean height of two thirds of the bulge over n squared.
  const bulge = Math.abs(middle - (first + last) / 2);
  // The mean size of a parabola is at least that of its mean, and at least half its bulge.
  const height = Math.max(Math.abs(first + 4 * middle + last) / 6, bulge / 2);
  return Math.ceil(Math.sqrt((2 * bulge) / (3 * AREA_TOLERANCE * height))) || 1;
}
