import * as z from './complex';
import {
  choosing,
  choosingComplex,
  eachPair,
  eachValue,
  toComplex,
  toReal,
  type ComplexKernel,
  type Kernel,
} from './kernels';
import * as rules from './meaning';

/** Works on each row by itself. */
export interface Operation {
  readonly rule: rules.Rule;
  readonly fewest: number;
  readonly most: number;
  /** Absent if the result is always complex. */
  readonly real?: Kernel;
  /** Absent if it has no meaning for complex values. */
  readonly complex?: ComplexKernel;
  /** The places of the operands that must be real even so. */
  readonly realOperands?: readonly number[];
}

const operation = (
  rule: rules.Rule,
  operands: number,
  real?: Kernel,
  complex?: ComplexKernel,
): Operation => ({ rule, fewest: operands, most: operands, real, complex });

const unary = (apply: (a: number) => number, rule = rules.unknown, complex?: ComplexKernel) =>
  operation(rule, 1, eachValue(apply), complex);

const binary = (
  apply: (a: number, b: number) => number | boolean,
  rule: rules.Rule,
  complex?: ComplexKernel,
) => operation(rule, 2, eachPair(apply), complex);

const elementary = (real: (a: number) => number, complex: (a: z.Complex) => z.Complex) =>
  unary(real, rules.unknown, toComplex(complex));

/** A real number taken from a complex one. A real operand is one with no imaginary part. */
const measure = (apply: (a: z.Complex) => number, rule: rules.Rule) =>
  unary((a) => (Number.isNaN(a) ? NaN : apply(z.complex(a, 0))), rule, toReal(apply));

const extreme = (pick: (a: number, b: number) => number): Operation => ({
  ...operation(rules.alike, 2, (out, [first, ...rest]) => {
    out.set(first!);
    for (const next of rest) for (let i = 0; i < out.length; i++) out[i] = pick(out[i]!, next[i]!);
  }),
  most: Infinity,
});

const choice = (test: number, yes: number, no: number): Operation => ({
  ...operation(
    (operands, clash) => rules.alike([operands[yes]!, operands[no]!], clash),
    3,
    choosing(test, yes, no),
    choosingComplex(test, yes, no),
  ),
  realOperands: [test],
});

/** JavaScript's own operators keep 32 bits and drop fractions, both in silence. */
const bitwise = (
  small: (a: number, b: number) => number,
  large: (a: bigint, b: bigint) => bigint,
) =>
  binary((a, b) => {
    if ((a | 0) === a && (b | 0) === b) return small(a, b);
    const areWhole = Number.isSafeInteger(a) && Number.isSafeInteger(b);
    return areWhole ? Number(large(BigInt(a), BigInt(b))) : NaN;
  }, rules.pureNumber);

/** Exact at right angles, so that cosd(90) is 0 and tand(90) is missing rather than 1.6e16. */
function sind(degrees: number): number {
  const angle = degrees % 360;
  return angle % 180 === 0 ? 0 : Math.sin((angle * Math.PI) / 180);
}
const cosd = (degrees: number): number => sind((degrees % 360) + 90);

const same = <T>(a: T): T => a;
const areEqual = (a: z.Complex, b: z.Complex): boolean => a.re === b.re && a.im === b.im;
const areUnequal = (a: z.Complex, b: z.Complex): boolean => !areEqual(a, b);
const negate = (a: z.Complex): z.Complex => z.scale(a, -1);

// Arithmetic has loops of its own, which the compiler can specialise.
const add: Kernel = (out, [a, b]) => {
  for (let i = 0; i < out.length; i++) out[i] = a![i]! + b![i]!;
};
const subtract: Kernel = (out, [a, b]) => {
  for (let i = 0; i < out.length; i++) out[i] = a![i]! - b![i]!;
};
const multiply: Kernel = (out, [a, b]) => {
  for (let i = 0; i < out.length; i++) out[i] = a![i]! * b![i]!;
};
const divide: Kernel = (out, [a, b]) => {
  for (let i = 0; i < out.length; i++) out[i] = a![i]! / b![i]!;
};

/** By mathjs's names. */
export const OPERATORS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    add: operation(rules.alike, 2, add, toComplex(z.add)),
    subtract: operation(rules.difference, 2, subtract, toComplex(z.subtract)),
    multiply: operation(rules.product, 2, multiply, toComplex(z.multiply)),
    divide: operation(rules.quotient, 2, divide, toComplex(z.divide)),
    pow: binary((a, b) => (b === 2 ? a * a : a ** b), rules.power, toComplex(z.power)),
    unaryMinus: unary((a) => -a, rules.negative, toComplex(negate)),
    unaryPlus: unary(same, rules.alike, toComplex(same)),
    smaller: binary((a, b) => a < b, rules.comparison),
    smallerEq: binary((a, b) => a <= b, rules.comparison),
    larger: binary((a, b) => a > b, rules.comparison),
    largerEq: binary((a, b) => a >= b, rules.comparison),
    equal: binary((a, b) => a === b, rules.comparison, toReal(areEqual)),
    unequal: binary((a, b) => a !== b, rules.comparison, toReal(areUnequal)),
    bitAnd: bitwise(
      (a, b) => a & b,
      (a, b) => a & b,
    ),
    bitOr: bitwise(
      (a, b) => a | b,
      (a, b) => a | b,
    ),
    and: binary((a, b) => a !== 0 && b !== 0, rules.pureNumber),
    or: binary((a, b) => a !== 0 || b !== 0, rules.pureNumber),
    not: unary((a) => (Number.isNaN(a) ? NaN : Number(a === 0)), rules.pureNumber),
    choose: choice(0, 1, 2),
  }),
);

const absolute = unary(Math.abs, rules.magnitude, toReal(z.magnitude));
const fromParts = toComplex((re, im) => z.complex(re.re, im.re));

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    abs: absolute,
    sign: unary(Math.sign, rules.pureNumber),
    sqrt: unary(Math.sqrt, rules.root, toComplex(z.sqrt)),
    exp: elementary(Math.exp, z.exp),
    log: elementary(Math.log, z.log),
    log10: elementary(Math.log10, z.log10),
    sin: elementary(Math.sin, z.sin),
    cos: elementary(Math.cos, z.cos),
    tan: elementary(Math.tan, z.tan),
    asin: elementary(Math.asin, z.asin),
    acos: elementary(Math.acos, z.acos),
    atan: elementary(Math.atan, z.atan),
    atan2: binary(Math.atan2, rules.unknown),
    sind: unary(sind),
    cosd: unary(cosd),
    tand: unary((degrees) => sind(degrees) / cosd(degrees)),
    sinh: elementary(Math.sinh, z.sinh),
    cosh: elementary(Math.cosh, z.cosh),
    tanh: elementary(Math.tanh, z.tanh),
    asinh: elementary(Math.asinh, z.asinh),
    acosh: elementary(Math.acosh, z.acosh),
    atanh: elementary(Math.atanh, z.atanh),
    min: extreme(Math.min),
    max: extreme(Math.max),
    merge: choice(2, 0, 1),
    cmplx: { ...operation(rules.alike, 2, undefined, fromParts), realOperands: [0, 1] },
    conjg: unary(same, rules.alike, toComplex(z.conjugate)),
    real: measure(({ re }) => re, rules.part),
    imag: measure(({ im }) => im, rules.part),
    mag: absolute,
    phase: measure((a) => (z.angle(a) / Math.PI) * 180, rules.inUnit('deg')),
    db: measure((a) => 20 * Math.log10(z.magnitude(a)), rules.inUnit('dB')),
  }),
);
