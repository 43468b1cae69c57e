import * as rules from './meaning';

/** Fills `out` from operands of the same length. A missing operand gives a missing result. */
export type Kernel = (out: Float64Array, operands: readonly Float64Array[]) => void;

export interface Operation {
  readonly run: Kernel;
  readonly rule: rules.Rule;
  readonly fewest: number;
  readonly most: number;
}

const operation = (rule: rules.Rule, fewest: number, run: Kernel, most = fewest): Operation => ({
  run,
  rule,
  fewest,
  most,
});

const unary = (apply: (a: number) => number, rule = rules.unknown): Operation =>
  operation(rule, 1, (out, [a]) => {
    for (let i = 0; i < out.length; i++) out[i] = apply(a![i]!);
  });

const binary = (apply: (a: number, b: number) => number | boolean, rule: rules.Rule): Operation =>
  operation(rule, 2, (out, [a, b]) => {
    for (let i = 0; i < out.length; i++) {
      const p = a![i]!;
      const q = b![i]!;
      out[i] = Number.isNaN(p) || Number.isNaN(q) ? NaN : Number(apply(p, q));
    }
  });

const extreme = (pick: (a: number, b: number) => number): Operation =>
  operation(
    rules.alike,
    2,
    (out, [first, ...rest]) => {
      out.set(first!);
      for (const next of rest)
        for (let i = 0; i < out.length; i++) out[i] = pick(out[i]!, next[i]!);
    },
    Infinity,
  );

/** Takes the places of its three operands. Only the branch that is chosen has to exist. */
const choice = (test: number, yes: number, no: number): Operation =>
  operation(
    (operands, clash) => rules.alike([operands[yes]!, operands[no]!], clash),
    3,
    (out, operands) => {
      const [tests, a, b] = [operands[test]!, operands[yes]!, operands[no]!];
      for (let i = 0; i < out.length; i++) {
        out[i] = Number.isNaN(tests[i]) ? NaN : tests[i] === 0 ? b[i]! : a[i]!;
      }
    },
  );

/** Exact at right angles, so that cosd(90) is 0 and tand(90) is missing rather than 1.6e16. */
function sind(degrees: number): number {
  const angle = degrees % 360;
  return angle % 180 === 0 ? 0 : Math.sin((angle * Math.PI) / 180);
}
const cosd = (degrees: number): number => sind((degrees % 360) + 90);

/** By mathjs's names. Arithmetic has loops of its own, which the compiler can specialise. */
export const OPERATORS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    add: operation(rules.alike, 2, (out, [a, b]) => {
      for (let i = 0; i < out.length; i++) out[i] = a![i]! + b![i]!;
    }),
    subtract: operation(rules.difference, 2, (out, [a, b]) => {
      for (let i = 0; i < out.length; i++) out[i] = a![i]! - b![i]!;
    }),
    multiply: operation(rules.product, 2, (out, [a, b]) => {
      for (let i = 0; i < out.length; i++) out[i] = a![i]! * b![i]!;
    }),
    divide: operation(rules.quotient, 2, (out, [a, b]) => {
      for (let i = 0; i < out.length; i++) out[i] = a![i]! / b![i]!;
    }),
    pow: binary((a, b) => (b === 2 ? a * a : a ** b), rules.power),
    unaryMinus: unary((a) => -a, rules.negative),
    unaryPlus: unary((a) => a, rules.alike),
    smaller: binary((a, b) => a < b, rules.comparison),
    smallerEq: binary((a, b) => a <= b, rules.comparison),
    larger: binary((a, b) => a > b, rules.comparison),
    largerEq: binary((a, b) => a >= b, rules.comparison),
    equal: binary((a, b) => a === b, rules.comparison),
    unequal: binary((a, b) => a !== b, rules.comparison),
    and: binary((a, b) => a !== 0 && b !== 0, rules.pureNumber),
    or: binary((a, b) => a !== 0 || b !== 0, rules.pureNumber),
    not: unary((a) => (Number.isNaN(a) ? NaN : Number(a === 0)), rules.pureNumber),
    choose: choice(0, 1, 2),
  }),
);

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    abs: unary(Math.abs, rules.magnitude),
    sign: unary(Math.sign, rules.pureNumber),
    sqrt: unary(Math.sqrt, rules.root),
    exp: unary(Math.exp),
    log: unary(Math.log),
    log10: unary(Math.log10),
    sin: unary(Math.sin),
    cos: unary(Math.cos),
    tan: unary(Math.tan),
    asin: unary(Math.asin),
    acos: unary(Math.acos),
    atan: unary(Math.atan),
    atan2: binary(Math.atan2, rules.unknown),
    sind: unary(sind),
    cosd: unary(cosd),
    tand: unary((degrees) => sind(degrees) / cosd(degrees)),
    sinh: unary(Math.sinh),
    cosh: unary(Math.cosh),
    tanh: unary(Math.tanh),
    asinh: unary(Math.asinh),
    acosh: unary(Math.acosh),
    atanh: unary(Math.atanh),
    min: extreme(Math.min),
    max: extreme(Math.max),
    merge: choice(2, 0, 1),
  }),
);
