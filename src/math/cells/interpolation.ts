import type { Quantity } from '../../data/dataset';

export type Interpolation = 'linear' | 'log';

export type Reader = (vertex: number) => number;

/** A weighted mean of what is read at some vertices or rows. It ignores those of no weight. */
export type Blend = (read: Reader) => number;

/** `log` blends logarithms where the values share a sign, and is linear where they do not. */
export function interpolate(
  values: Float64Array,
  blend: Blend,
  interpolation: Interpolation,
): number {
  const linear = blend((vertex) => values[vertex]!);
  if (interpolation === 'linear') return linear;
  // Dividing by the linear value takes the sign out, and leaves a vertex's own value exact.
  const exponent = blend((vertex) => Math.log(values[vertex]! / linear));
  return Number.isFinite(exponent) ? linear * Math.exp(exponent) : linear;
}

/** The inverse: how far from one value to the next a level between them lies. */
export function fractionAt(
  first: number,
  last: number,
  level: number,
  interpolation: Interpolation,
): number {
  const logarithmic = Math.log(level / first) / Math.log(last / first);
  return interpolation === 'log' && last / first > 0 && Number.isFinite(logarithmic)
    ? logarithmic
    : (level - first) / (last - first);
}

/** A complex quantity's magnitude comes from its interpolated parts, so that the three agree. */
export function samplerOf<Place>(
  quantities: readonly Quantity[],
  quantity: Quantity,
  valueAt: (quantity: Quantity, place: Place) => number,
): (place: Place) => number {
  const [real, imaginary] = [quantity.parts?.real, quantity.parts?.imaginary].map((part) =>
    quantities.find(({ name }) => name === part),
  );
  return real && imaginary
    ? (place) => Math.hypot(valueAt(real, place), valueAt(imaginary, place))
    : (place) => valueAt(quantity, place);
}
