import fc from 'fast-check';
import * as mathjs from 'mathjs';
import { describe, expect, it } from 'vitest';
import { evaluateWithParts } from '../../../src/math/expression';
import { expectClose, noWarning, quantity, spaced, tableOf } from '../../support/meshes';
import { complexColumn, pairsOf, valuesOf, warned } from './support';

const ROWS = 40;
// Off the axes, where the two sides of a branch cut are a matter of convention.
const part = fc.integer({ min: -200, max: 199 }).map((step) => (step + 0.37) / 100);
const draw = (seed) => fc.sample(fc.tuple(part, part), { seed, numRuns: ROWS, unbiased: true });
const [as, bs] = [draw(1), draw(2)];
const rs = draw(3).map(([re]) => Math.abs(re));
const numbers = tableOf(quantity('r', rs), ...complexColumn('a', as), ...complexColumn('b', bs));

function expectAsMathjs(text) {
  const theirs = mathjs.compile(text.replaceAll('conjg', 'conj'));
  pairsOf(numbers, text).forEach(([re, im], row) => {
    const scope = { a: mathjs.complex(...as[row]), b: mathjs.complex(...bs[row]), r: rs[row] };
    const wanted = mathjs.complex(theirs.evaluate(scope));
    const error = Math.hypot(re - wanted.re, im - wanted.im);
    expect(error, `${text}, row ${row}`).toBeLessThan(1e-10 * (1 + wanted.abs()));
  });
}

describe('against mathjs, row by row', () => {
  const NAMES =
    'abs sqrt exp log log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh';
  it.each([
    ...NAMES.split(' ').map((name) => `${name}(a)`),
    ...'a+b a-r r*a a*b a/b r/a a^b a^r r^a a^3 a^-2 a^70 -a conjg(a)'.split(' '),
  ])('%s', expectAsMathjs);

  it('random formulas', () => {
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', 'r', '0.7'),
        fc
          .tuple(tie('formula'), fc.constantFrom('+', '-', '*'), tie('formula'))
          .map((parts) => `(${parts.join('')})`),
        fc
          .tuple(tie('formula'), fc.constantFrom('/a', '/r', '^2'))
          .map((parts) => `(${parts.join('')})`),
        fc
          .tuple(fc.constantFrom('tanh', 'abs', 'conjg', '-'), tie('formula'))
          .map((parts) => `${parts.join('(')})`),
      ),
    }));
    fc.assert(fc.property(formula, expectAsMathjs), { seed: 5, numRuns: 60 });
  });
});

describe('closed forms', () => {
  it.each([
    ['cmplx(0,1)**2', -1, 0],
    ['exp(cmplx(0,pi))', -1, 0],
    ['sqrt(cmplx(-4,0))', 0, 2],
    ['sqrt(-cmplx(4,0))', 0, 2],
    ['log(cmplx(-1,0))', 0, Math.PI],
    ['cmplx(0,1)**cmplx(0,1)', Math.exp(-Math.PI / 2), 0],
    ['cmplx(0,0)**0.5', 0, 0],
    ['asin(cmplx(1.25,0))', Math.PI / 2, Math.LN2],
    ['acos(cmplx(1.25,0))', 0, -Math.LN2],
    ['cmplx(3e200,4e200)/cmplx(4e200,-3e200)', 0, 1],
    ['tanh(cmplx(900,1))', 1, 0],
    ['1e20*asin(cmplx(1e-20,2e-20))', 1, 2],
    ['1e20*atan(cmplx(1e-20,2e-20))', 1, 2],
    ['1e20*imag(sqrt(cmplx(1,2e-20)))', 1, 0],
    ['MAG(cmplx(3,-4))', 5, 0],
    ['PHASE(cmplx(-1,-1))', -135, 0],
    ['phase(-cmplx(1,0))', 180, 0],
    ['phase(-2)', 180, 0],
    ['imag(2) + real(3)', 3, 0],
    ['dB(-100)', 40, 0],
    ['cmplx(1,2) == cmplx(1,2) && cmplx(1,1e-30) /= 1', 1, 0],
    ['merge(cmplx(1,2), 3, 0)', 3, 0],
    ['1 ? cmplx(1,2) : 3', 1, 2],
  ])('%s', (text, re, im) => expectClose(pairsOf(numbers, text)[0], [re, im], 1e-14));

  it.each(['a > 0', '1 <= a', 'max(a, b)', 'a && 1', 'a ? 1 : 2', 'cmplx(a, 1)', 'select(1, a)'])(
    '%s is refused',
    (text) =>
      expect(() => pairsOf(numbers, text)).toThrow(/column \d+: .* is complex\. Take its mag/),
  );

  it('is missing in both parts or in neither', () => {
    const holed = tableOf(quantity('t', [1, 2]), quantity('u', [NaN, 3]));
    expect(pairsOf(holed, 'cmplx(t, u)')).toEqual([
      [NaN, NaN],
      [2, 3],
    ]);
    expect(valuesOf(holed, 'real(cmplx(t, u))')).toEqual([NaN, 2]);
    expect(warned(holed, '1/cmplx(t-2, 0)').warnings).toEqual([
      expect.stringContaining('1 value of 2'),
    ]);
  });
});

describe('an RC low-pass filter', () => {
  const ws = spaced(-2, 2, 8).map((decade) => 10 ** decade);
  const column = (name, unit, at) => complexColumn(name, ws.map(at), { unit });
  const out = (w) => [1 / (1 + w * w), -w / (1 + w * w)];
  const across = (w) => [1 - out(w)[0], -out(w)[1]];
  const circuit = (input, output, current) =>
    tableOf(
      quantity('w', ws, { unit: 'Hz' }),
      ...column(input, 'V', () => [1, 0]),
      ...column(output, 'V', out),
      ...column(current, 'A', (w) => across(w).map((volts) => volts / 50)),
    );
  const degrees = (w) => (Math.atan(w) * 180) / Math.PI;
  const usual = circuit('v(in)', 'v(out)', 'i(vdd)');

  describe.each([
    ['v(in)', 'v(out)', 'i(vdd)', 'in', 'out'],
    ['V(5)', 'v(x1.n#2)', 'vdd#branch', '5', 'x1.n#2'],
    ['in', 'n-', 'i(vdd#branch)', 'IN', 'n-'],
  ])('with columns %s, %s, %s', (input, output, current, a, b) => {
    it.each([
      [`VM(${b})`, 'V', (w) => 1 / Math.hypot(1, w)],
      [`VP(${b})`, 'deg', (w) => -degrees(w)],
      [`vr(${b},0)`, 'V', (w) => out(w)[0]],
      [`VI(0, ${b})`, 'V', (w) => -out(w)[1]],
      [`VDB(${b})`, 'dB', (w) => -10 * Math.log10(1 + w * w)],
      [`VP(${a},${b})`, 'deg', (w) => 90 - degrees(w)],
      [`mag(V(${a},${b})/I(vdd))`, 'V/A', () => 50],
      ['IM(vdd)*50', 'A', (w) => w / Math.hypot(1, w)],
      ['IP(vdd)', 'deg', (w) => 90 - degrees(w)],
    ])('%s', (text, unit, expected) => {
      const result = warned(circuit(input, output, current), text);
      expectClose(result.values, ws.map(expected));
      expect(result).toMatchObject({ unit, warnings: [] });
      expect(result.hints.folded).toBeUndefined();
    });
  });

  it('gives a complex result as its magnitude and two parts', () => {
    const [whole, re, im] = evaluateWithParts(usual, 'v(out)/v(in)', noWarning, { name: 'H' });
    expect(whole).toMatchObject({ unit: '1', parts: { real: re.name, imaginary: im.name } });
    expectClose([whole.values[4], re.values[4], im.values[4]], [Math.SQRT1_2, 0.5, -0.5]);
  });

  it('names the node that is not there', () => {
    expect(() => pairsOf(usual, '2*VM(in,otu)')).toThrow(
      /column 3: There is no quantity "v\(otu\)". Did you mean v\(out\)/,
    );
  });

  it('does not take a voltage for a current, or V(x) for a product', () => {
    expect(() => pairsOf(circuit('vdd', 'out', 'i(r1)'), 'I(vdd)')).toThrow('"i(vdd)"');
    const plain = tableOf(quantity('t', [1], { unit: '' }), quantity('V', [2]));
    expect(() => pairsOf(plain, 'V(t)')).toThrow('write V*(...)');
  });

  it("prefers the file's own column", () => {
    const own = { ...usual, quantities: [...usual.quantities, quantity('vp(out)', ws)] };
    expect(valuesOf(own, '1*VP(out)')).toEqual(ws);
  });

  it('does not take a magnitude for the value when the parts are gone', () => {
    const bare = {
      ...usual,
      quantities: usual.quantities.filter(({ name }) => !name.includes(':')),
    };
    expect(() => pairsOf(bare, 'VP(out)')).toThrow('parts are no longer with it');
  });
});

it.each(['phase(a)', 'real(2 * a)', 'VP(a)'])(
  '%s is refused for a signal saved without its phase',
  (text) => {
    const data = tableOf(
      quantity('f', [1, 2]),
      quantity('a', [3, 4], { unit: 'V', hints: { magnitudeOnly: true } }),
    );
    expect(() => valuesOf(data, text)).toThrow(/without a phase/);
    expect(valuesOf(data, 'mag(a)')).toEqual([3, 4]);
  },
);
