import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COMMA, NumberScanner } from '../../../src/formats/text/numbers';
import { encode } from '../support';

const scan = (text, mark) => new NumberScanner(encode(text), mark).whole(0, encode(text).length);
const SEEDED = { seed: 9305, numRuns: 3000 };

describe('NumberScanner', () => {
  it('rounds any decimal as Number() does, in C, Fortran and comma spellings', () => {
    const decimal = fc.stringMatching(/^[-+]?\d{1,20}(\.\d{0,20})?(e[-+]?[0-3]?\d?\d)?$/);
    fc.assert(
      fc.property(decimal, (text) => {
        expect(scan(text)).toBe(Number(text));
        expect(scan(text.replace('e', 'D'))).toBe(Number(text));
        expect(scan(text.replace('.', ','), COMMA)).toBe(Number(text));
      }),
      SEEDED,
    );
  });

  it('reads back every double at every precision', () => {
    const double = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(double, fc.integer({ min: 0, max: 20 }), (value, digits) => {
        const text = value.toExponential(digits);
        expect(scan(text)).toBe(Number(text));
      }),
      SEEDED,
    );
  });

  it.each([
    ['1.062818-187', 1.062818e-187],
    ['-2.229809+146', -2.229809e146],
    ['−.5', -0.5],
    ['9007199254740993', 9007199254740992],
  ])('reads %s', (text, value) => expect(scan(text)).toBe(value));

  it.each(['', '-', '.', '1e', '1e+', 'e5', '1.2.3', '1.5-12', '15-123', '0x10', '--1'])(
    'takes "%s" for no number',
    (text) => expect(scan(text)).toBeNaN(),
  );
});
