import { mapColumn, rangeOf } from '../data/columns';
import { labelOf, withQuantity, type Dataset, type Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { count } from '../data/text';
import { conversionFactor, multiplyUnits } from '../data/units';
import { coordinatesOf } from '../data/volume';
import { checkAmounts } from './amounts';
import { describeExtent } from './cells';
import { pairCurves } from './difference/curves';
import { pairFields } from './difference/fields';
import type { Pairs } from './difference/pairs';
import { inUnitOf } from './difference/units';

const COMPARISONS = {
  difference: { title: 'Difference', of: (a: number, b: number) => a - b },
  ratio: { title: 'Ratio', of: (a: number, b: number) => a / b },
  relative: { title: 'Relative difference', of: (a: number, b: number) => (a - b) / b },
};

export interface Operand {
  readonly data: Dataset;
  readonly quantity: Quantity;
}

export interface ComparisonOptions {
  readonly mode: keyof typeof COMPARISONS;
  readonly anyMaterial: boolean;
}

/** A's data with one more quantity, named after the mode. */
export function compare(a: Operand, b: Operand, options: ComparisonOptions, warn: Warn): Dataset {
  const { mode, anyMaterial } = options;
  const [ofA, own] = [a.quantity, b.quantity];
  for (const quantity of [ofA, own]) checkQuantity(quantity, warn);
  // Only a ratio can be had of different things, such as a current and a voltage.
  const unlike = mode === 'ratio' && conversionFactor(own.unit, ofA.unit) === undefined;
  const quotientUnit = unlike ? multiplyUnits(ofA.unit, own.unit, -1) : '';
  const ofB = quotientUnit ? own : inUnitOf(ofA, own);

  const pairs = pairUp(a, { ...b, quantity: ofB }, anyMaterial, warn);
  checkCover(pairs, a.data, b.data, warn);
  if (mode !== 'difference') warnOfZeros(pairs, ofB, warn);
  const { title, of } = COMPARISONS[mode];
  const values = mapColumn(pairs.a, (value, at) => {
    const result = of(value, pairs.b[at]!);
    return Number.isFinite(result) ? result : NaN;
  });
  const logarithmic = ofA.hints.scale === 'log' || ofA.hints.scale === 'signed-log';
  return withQuantity(pairs.base, {
    name: mode,
    aliases: [],
    label: `${title} of ${[...new Set([labelOf(ofA), labelOf(ofB)])].join(' and ')}`,
    unit: mode === 'difference' ? ofA.unit : quotientUnit || '1',
    values,
    hints:
      mode === 'difference' && logarithmic ? { scale: 'signed-log', floor: ofA.hints.floor } : {},
    ...(pairs.onCells && { onCells: true }),
  });
}

function checkQuantity(quantity: Quantity, warn: Warn): void {
  checkAmounts(quantity);
  const { name, parts } = quantity;
  if (!parts) return;
  warn({
    cause: `${name} is complex, and its magnitude is compared.`,
    remedy: `For a part, choose ${parts.real} or ${parts.imaginary}.`,
  });
}

function pairUp(first: Operand, second: Operand, anyMaterial: boolean, warn: Warn): Pairs {
  const [a, b] = [first.data, second.data];
  if (a.kind === 'curve' && b.kind === 'curve') {
    const converted = { ...b, x: inUnitOf(a.x, b.x) };
    return pairCurves(a, first.quantity, converted, second.quantity, anyMaterial);
  }
  if (a.kind === 'field' && b.kind === 'field') {
    checkAmounts(a.x, a.y, b.x, b.y);
    if (a.materials && b.materials && a.yDown !== b.yDown) {
      warn({
        cause: `y points down in ${a.yDown ? 'A and up in B' : 'B and up in A'}, and they are compared at equal y.`,
        remedy: 'If one is the mirror image of the other, negate its y in a Scale node.',
      });
    }
    const converted = { ...b, x: inUnitOf(a.x, b.x), y: inUnitOf(a.y, b.y) };
    return pairFields(a, first.quantity, converted, second.quantity, anyMaterial, warn);
  }
  throw new Problem(
    'A curve cannot be compared with a 2D field.',
    'Put a Cutline node after the field.',
  );
}

function checkCover(pairs: Pairs, a: Dataset, b: Dataset, warn: Warn): void {
  const { mismatched } = pairs;
  let [known, lacking] = [0, 0];
  for (let at = 0; at < pairs.a.length; at++) {
    if (!Number.isFinite(pairs.a[at])) continue;
    known++;
    if (Number.isNaN(pairs.b[at])) lacking++;
  }
  const places = (amount: number): string => count(amount, pairs.onCells ? 'cell' : 'point');
  const acrossMaterials = 'To compare them anyway, turn on "Across materials".';
  if (lacking === known) {
    const extents = (data: Dataset): string =>
      coordinatesOf(data).map(describeExtent).join(' and ');
    throw mismatched > 0
      ? new Problem('A and B are nowhere in the same material.', acrossMaterials)
      : new Problem(
          'A and B have values at no common place.',
          `A has ${extents(a)}; B has ${extents(b)}.`,
        );
  }
  if (mismatched > 0) {
    warn({
      cause: `The result is missing at ${places(mismatched)} where A and B are in different materials.`,
      remedy: acrossMaterials,
    });
  }
  if (lacking > mismatched) {
    warn({
      cause: `The result is missing at ${places(lacking - mismatched)} where B has no value.`,
    });
  }
}

function warnOfZeros(pairs: Pairs, { name }: Quantity, warn: Warn): void {
  const divisors = mapColumn(pairs.b, (value, at) => (Number.isFinite(pairs.a[at]) ? value : NaN));
  const zeros = divisors.reduce((sum, value) => sum + Number(value === 0), 0);
  if (zeros > 0) {
    warn({
      cause: `${name} of B is zero at ${count(zeros, 'point')}, where the result is missing.`,
    });
  }
  const { min = 0, max = 0 } = rangeOf(divisors) ?? {};
  if (min < 0 && max > 0) {
    warn({
      cause: `${name} of B changes sign. The quotient has a pole there, which straight lines between points do not show.`,
    });
  }
}
