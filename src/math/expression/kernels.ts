import { complex, type Complex } from './complex';
import type { Block } from './term';

/** Fills `out` from operands of the same length. A missing operand gives a missing result. */
export type Kernel = (out: Float64Array, operands: readonly Float64Array[]) => void;

/** The same, for when some operand or the result is complex. */
export interface ComplexKernel {
  readonly givesComplex: boolean;
  readonly fill: (out: Block, operands: readonly Block[]) => void;
}

export const eachValue =
  (apply: (a: number) => number): Kernel =>
  (out, [a]) => {
    for (let i = 0; i < out.length; i++) out[i] = apply(a![i]!);
  };

export const eachPair =
  (apply: (a: number, b: number) => number | boolean): Kernel =>
  (out, [a, b]) => {
    for (let i = 0; i < out.length; i++) {
      const p = a![i]!;
      const q = b![i]!;
      out[i] = Number.isNaN(p) || Number.isNaN(q) ? NaN : Number(apply(p, q));
    }
  };

const valueAt = ({ re, im }: Block, i: number): Complex => complex(re[i]!, im ? im[i]! : 0);
const isMissing = ({ re, im }: Complex): boolean => Number.isNaN(re) || Number.isNaN(im);
const MISSING = complex(NaN, NaN);

/** For a function of one value or of two. */
export const toComplex = (apply: (a: Complex, b: Complex) => Complex): ComplexKernel => ({
  givesComplex: true,
  fill({ re, im }, [first, second = first]) {
    for (let i = 0; i < re.length; i++) {
      const a = valueAt(first!, i);
      const b = valueAt(second!, i);
      const result = isMissing(a) || isMissing(b) ? MISSING : apply(a, b);
      re[i] = result.re;
      im![i] = result.im;
    }
  },
});

export const toReal = (apply: (a: Complex, b: Complex) => number | boolean): ComplexKernel => ({
  givesComplex: false,
  fill({ re }, [first, second = first]) {
    for (let i = 0; i < re.length; i++) {
      const a = valueAt(first!, i);
      const b = valueAt(second!, i);
      re[i] = isMissing(a) || isMissing(b) ? NaN : Number(apply(a, b));
    }
  },
});

/** Takes the places of its operands. Only the branch that is chosen has to exist. */
export const choosing =
  (test: number, yes: number, no: number): Kernel =>
  (out, operands) => {
    const [tests, a, b] = [operands[test]!, operands[yes]!, operands[no]!];
    for (let i = 0; i < out.length; i++) {
      out[i] = Number.isNaN(tests[i]) ? NaN : tests[i] === 0 ? b[i]! : a[i]!;
    }
  };

export const choosingComplex = (test: number, yes: number, no: number): ComplexKernel => ({
  givesComplex: true,
  fill({ re, im }, operands) {
    choosing(
      test,
      yes,
      no,
    )(
      re,
      operands.map((operand) => operand.re),
    );
    const tests = operands[test]!.re;
    for (let i = 0; i < re.length; i++) im![i] = operands[tests[i] === 0 ? no : yes]!.im?.[i] ?? 0;
  },
});
