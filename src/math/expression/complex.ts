/** Principal values. The inverse functions follow Kahan, which keeps small arguments accurate. */

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Adding 0 turns -0 into 0, so that the side of a branch cut never hangs on an unseen sign. */
export const complex = (re: number, im: number): Complex => ({ re: re + 0, im: im + 0 });

const ONE = complex(1, 0);
const LARGEST_REPEATED_POWER = 64;

export const magnitude = ({ re, im }: Complex): number => Math.hypot(re, im);
export const angle = ({ re, im }: Complex): number => Math.atan2(im, re);

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const subtract = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const multiply = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const scale = ({ re, im }: Complex, by: number): Complex => complex(re * by, im * by);
export const conjugate = ({ re, im }: Complex): Complex => complex(re, -im);

const timesI = ({ re, im }: Complex): Complex => complex(-im, re);
const overI = ({ re, im }: Complex): Complex => complex(im, -re);

/** Smith's way, which never squares the divisor and so does not overflow. */
export function divide(a: Complex, b: Complex): Complex {
  if (Math.abs(b.re) < Math.abs(b.im)) return divide(overI(a), overI(b));
  const ratio = b.im / b.re;
  const size = b.re + b.im * ratio;
  return complex((a.re + a.im * ratio) / size, (a.im - a.re * ratio) / size);
}

export function sqrt(z: Complex): Complex {
  const larger = Math.sqrt(magnitude(z) / 2 + Math.abs(z.re) / 2);
  const smaller = larger === 0 ? 0 : Math.abs(z.im) / (2 * larger);
  const sign = z.im < 0 ? -1 : 1;
  return z.re >= 0 ? complex(larger, sign * smaller) : complex(smaller, sign * larger);
}

export const exp = ({ re, im }: Complex): Complex =>
  scale(complex(Math.cos(im), Math.sin(im)), Math.exp(re));
export const log = (z: Complex): Complex => complex(Math.log(magnitude(z)), angle(z));
export const log10 = (z: Complex): Complex => scale(log(z), Math.LOG10E);

export function power(base: Complex, exponent: Complex): Complex {
  const { re, im } = exponent;
  // By multiplication, so that the square of i is exactly -1.
  if (im === 0 && Number.isInteger(re) && Math.abs(re) <= LARGEST_REPEATED_POWER) {
    const factor = re < 0 ? divide(ONE, base) : base;
    let product = ONE;
    for (let times = Math.abs(re); times > 0; times--) product = multiply(product, factor);
    return product;
  }
  if (base.re === 0 && base.im === 0 && re > 0) return base;
  return exp(multiply(exponent, log(base)));
}

export const sinh = ({ re, im }: Complex): Complex =>
  complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
export const cosh = ({ re, im }: Complex): Complex =>
  complex(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im));

export function tanh({ re, im }: Complex): Complex {
  const [along, across] = [Math.tanh(re), Math.tan(im)];
  const size = 1 + (along * across) ** 2;
  return complex((along * (1 + across ** 2)) / size, across / Math.cosh(re) ** 2 / size);
}

export const sin = (z: Complex): Complex => overI(sinh(timesI(z)));
export const cos = (z: Complex): Complex => cosh(timesI(z));
export const tan = (z: Complex): Complex => overI(tanh(timesI(z)));

/** The roots of 1 - z and 1 + z, with a real z taken from above. */
const rootsAboutOne = (z: Complex): [Complex, Complex] => [
  conjugate(sqrt(complex(1 - z.re, z.im))),
  sqrt(add(ONE, z)),
];

export function asin(z: Complex): Complex {
  const [a, b] = rootsAboutOne(z);
  return complex(Math.atan2(z.re, multiply(a, b).re), Math.asinh(multiply(conjugate(a), b).im));
}

export function acos(z: Complex): Complex {
  const [a, b] = rootsAboutOne(z);
  return complex(2 * Math.atan2(a.re, b.re), Math.asinh(multiply(conjugate(b), a).im));
}

export function acosh(z: Complex): Complex {
  const [a, b] = [sqrt(subtract(z, ONE)), sqrt(add(z, ONE))];
  return complex(Math.asinh(multiply(conjugate(a), b).re), 2 * Math.atan2(a.im, b.re));
}

export function atanh({ re, im }: Complex): Complex {
  const size = Math.abs(re);
  return complex(
    (Math.sign(re) * Math.log1p((4 * size) / ((1 - size) ** 2 + im ** 2))) / 4,
    Math.atan2(2 * im, (1 - re) * (1 + re) - im ** 2) / 2,
  );
}

export const asinh = (z: Complex): Complex => overI(asin(timesI(z)));
export const atan = (z: Complex): Complex => overI(atanh(timesI(z)));
