import { mapColumn } from '../data/columns';
import { labelOf, type DatasetBase, type Quantity, type QuantityHints } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { pickQuantity } from '../data/names';
import { conversionOf, normalUnit } from '../data/units';
import { checkAmounts } from './amounts';

/** The steps, in the order in which they apply. */
export interface Rescaling {
  readonly abs: boolean;
  readonly negate: boolean;
  readonly convert: string;
  readonly multiply: number;
  readonly add: number;
  readonly unit: string;
}

/** All the steps after `abs`, as one factor and then one shift. */
export function linearPartOf(
  { name, unit }: Quantity,
  { negate, convert: wanted, multiply, add }: Rescaling,
): { factor: number; shift: number } {
  const conversion = conversionOf(unit, wanted || unit);
  if (conversion) {
    const factor = (negate ? -1 : 1) * conversion.factor * multiply;
    return { factor, shift: conversion.offset * multiply + add };
  }
  throw new Problem(
    `${name} ${unit ? `is in ${unit}` : 'has no known unit'}, so it cannot be converted to ${wanted}.`,
    'Use "Multiply by" together with "Label as".',
  );
}

function hintsAfter(
  hints: QuantityHints,
  abs: boolean,
  factor: number,
  add: number,
): QuantityHints {
  const logarithmic = hints.scale === 'log' || hints.scale === 'signed-log';
  const positive = (abs || hints.scale === 'log') && factor > 0 && add >= 0;
  return {
    scale: logarithmic ? (positive ? 'log' : 'signed-log') : hints.scale,
    floor: hints.floor && factor !== 0 ? hints.floor * Math.abs(factor) : undefined,
    folded: hints.folded || (abs && hints.scale !== 'log'),
    netDoping: hints.netDoping && !abs && factor > 0 && add === 0,
  };
}

function labelAfter(quantity: Quantity, { abs, negate }: Rescaling): string | undefined {
  const label = labelOf(quantity);
  if (abs) return `${negate ? '-' : ''}|${label}|`;
  if (negate) return /[+-]/.test(label) ? `-(${label})` : `-${label}`;
  return quantity.label;
}

/** One column of real numbers. A complex quantity's column is its magnitude, and comes back as that. */
export function rescaled(quantity: Quantity, rescaling: Rescaling): Quantity {
  const { abs, convert, unit } = rescaling;
  const { parts, ...plain } = quantity;
  checkAmounts(quantity);
  const { factor, shift } = linearPartOf(quantity, rescaling);
  const values = mapColumn(quantity.values, (value) => {
    const result = (abs ? Math.abs(value) : value) * factor + shift;
    if (Number.isFinite(result) || !Number.isFinite(value)) return result;
    throw new Problem(`${quantity.name} becomes too large to hold.`, 'Use a smaller factor.');
  });
  return {
    ...plain,
    label: labelAfter(quantity, rescaling),
    unit: normalUnit(unit || convert || quantity.unit),
    values,
    hints: hintsAfter(quantity.hints, abs && !parts, factor, shift),
  };
}

const magnitudeOf = (real: Quantity, imaginary: Quantity): Float64Array =>
  mapColumn(real.values, (value, row) => Math.hypot(value, imaginary.values[row]!));

/** The quantity rescaled, then each other one that must change to stay the same complex number. */
export function rescaledWithParts(
  data: DatasetBase,
  quantity: Quantity,
  rescaling: Rescaling,
): Quantity[] {
  const { name, parts } = quantity;
  if (parts && !rescaling.abs) {
    const real = rescaled(pickQuantity(data, parts.real), rescaling);
    const imaginary = rescaled(pickQuantity(data, parts.imaginary), { ...rescaling, add: 0 });
    const multiply = Math.abs(rescaling.multiply);
    const whole = rescaled(quantity, { ...rescaling, negate: false, multiply, add: 0 });
    const label = labelAfter(quantity, rescaling);
    return [{ ...whole, label, parts, values: magnitudeOf(real, imaginary) }, real, imaginary];
  }

  const column = rescaled(quantity, rescaling);
  const partNamed = (part: string): Quantity => (part === name ? column : pickQuantity(data, part));
  const wholes = data.quantities.flatMap((whole) => {
    if (whole.parts?.real !== name && whole.parts?.imaginary !== name) return [];
    if (column.unit !== normalUnit(quantity.unit)) {
      throw new Problem(
        `${name} is one part of the complex ${whole.name}, so it cannot change its unit alone.`,
        `Scale ${whole.name}, which scales both of its parts.`,
      );
    }
    const { real, imaginary } = whole.parts;
    return [{ ...whole, values: magnitudeOf(partNamed(real), partNamed(imaginary)) }];
  });
  return [column, ...wholes];
}
