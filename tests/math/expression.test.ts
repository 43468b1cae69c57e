import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Problem } from '../../src/data/diagnostics';
import { evaluateExpression } from '../../src/math/expression';
import {
  curveOf,
  expectClose,
  expectUnchanged,
  gridField,
  noWarning,
  quantity,
  spaced,
  tableOf,
  withWarnings,
} from '../support/meshes';

const LOG = { scale: 'log', floor: 1e10 };
const table = tableOf(
  quantity('Vg', [1, 2, 4], { unit: 'V' }),
  quantity('I_DS (A)', [1e-17, 2e-17, 0], { unit: 'A', aliases: ['drain'] }),
  quantity('Ig', [1, 1, 1], { unit: 'mA' }),
  quantity('a1d2', [3, NaN, -5], { unit: '' }),
  quantity('B', [1e15, 1e16, 1e17], { unit: 'cm^-3', hints: LOG }),
  quantity('AS', [1e18, 1e16, 1e5], { unit: 'cm^-3', hints: LOG }),
  quantity('NET', [1, 0, -1], {
    unit: 'cm^-3',
    hints: { scale: 'signed-log', floor: 1e10, netDoping: true },
  }),
);
const evaluate = (text, dataset = table) => evaluateExpression(dataset, text, noWarning);
const values = (text, dataset = table) => [...evaluate(text, dataset).values];

function failure(text, dataset = table) {
  try {
    evaluate(text, dataset);
  } catch (error) {
    expect(error).toBeInstanceOf(Problem);
    return error.message;
  }
  return expect.fail(`"${text}" was accepted`);
}

describe('arithmetic', () => {
  it.each([
    ['1+2*3', 7],
    ['7/2', 3.5],
    ['8/4/2', 1],
    ['1/2*Vg*4', 2],
    ['1-2-3', -4],
    ['-2**2', -4],
    ['2**3**2', 512],
    ['2^-1', 0.5],
    ['2**-1*4', 2],
    ['1D-3', 0.001],
    ['1d3', 1000],
    ['2.*3', 6],
    ['6./3', 2],
    ['.5+007', 7.5],
    ['3 − +1', 2],
    ['1 || 0 && 0', 1],
    ['!0 && !(1 > 2)', 1],
    ['!!5', 1],
    ['6 & 3', 2],
    ['6 | 3', 7],
    ['-2 & 7', 6],
    ['2**40 + 5 & 2**40 + 3', 2 ** 40 + 1],
    ['2**40 | 1', 2 ** 40 + 1],
    ['!0 & 1', 1],
    ['3 > 2 & 1 < 2', 1],
    ['1 /= 2', 1],
    ['1 != 1', 0],
    ['1+1 >= 2', 1],
    ['3 <= 2', 0],
    ['0 ? 1 : 0 ? 2 : 3', 3],
    ['1 ? 0 ? 4 : 5 : 6', 5],
    ['1?.5:2', 0.5],
    ['max(0 ? 1 : 2, 1)', 2],
    ['merge(4, 5, 1 > 2)', 5],
    ['LOG(Exp(2))', 2],
    ['log10(1000)', 3],
    ['sqrt (16)', 4],
    ['abs(-2)', 2],
    ['sign(-3)', -1],
    ['min(3, 1, 2)', 1],
    ['max(1, 2, 3)', 3],
    ['sin(PI/6)', 0.5],
    ['cos(pi/3)', 0.5],
    ['tan(pi/4)', 1],
    ['asin(0.5)*6/pi', 1],
    ['acos(0.5)*3/pi', 1],
    ['atan(1)*4/pi', 1],
    ['atan2(1, -1)/pi', 0.75],
    ['sind(30)', 0.5],
    ['cosd(-60)', 0.5],
    ['tand(135)', -1],
    ['cosd(90) == 0', 1],
    ['sinh(log(2))', 0.75],
    ['cosh(log(2))', 1.25],
    ['tanh(log(2))', 0.6],
    ['exp(asinh(0.75))', 2],
    ['exp(acosh(1.25))', 2],
    ['exp(atanh(0.6))', 2],
    ['1/(1+exp(1000))', 0],
  ])('%s is %d', (text, expected) => {
    expect(values(text)[0]).toBeCloseTo(expected, 12);
  });

  it('compares leakage currents exactly', () => {
    expect(values('drain > 0')).toEqual([1, 1, 0]);
    expect(values('drain == 2e-17')).toEqual([0, 1, 0]);
  });

  it.each([
    'a1d2*0',
    'a1d2**0',
    '1**a1d2',
    'a1d2 > 0',
    'a1d2 != 1',
    '!a1d2',
    '0 && a1d2',
    '1 || a1d2',
    'a1d2 ? 1 : 2',
    'max(a1d2, 9)',
    'sind(a1d2)',
  ])('%s is missing where its input is, with no warning', (text) => {
    expect(values(text).map(Number.isNaN)).toEqual([false, true, false]);
  });

  it('counts the results that are not finite in one warning', () => {
    const { result, warnings } = withWarnings((warn) =>
      evaluateExpression(table, 'sqrt(a1d2)/(Vg-1)', warn),
    );
    expect([...result.values]).toEqual([NaN, NaN, NaN]);
    expect(warnings).toEqual([expect.stringContaining('2 values of 3')]);
  });

  it('does not round the operands of & and |', () => {
    const { result, warnings } = withWarnings((warn) =>
      evaluateExpression(table, 'Vg/2 | 4', warn),
    );
    expect([...result.values]).toEqual([NaN, 5, 6]);
    expect(warnings).toEqual([expect.stringContaining('whole numbers')]);
  });

  it('ignores the branch that is not chosen', () => {
    expect(values('NET > 0 ? log(NET) : 7')).toEqual([0, 7, 7]);
  });

  it('keeps a gap a gap', () => {
    const curve = curveOf([0, 1, 2], [5, NaN, 5], ['oxide', '', 'oxide']);
    expect(values('x+1', curve)).toEqual([1, NaN, 3]);
    expect(values('1', { ...curve, materials: undefined })).toEqual([1, NaN, 1]);
  });

  it('groups operators as C does', () => {
    const LEVELS = [['||'], ['&&'], ['|'], ['&'], ['<', '=='], ['+', '-'], ['*']];
    const APPLY = {
      '||': (a, b) => Number(a !== 0 || b !== 0),
      '&&': (a, b) => Number(a !== 0 && b !== 0),
      '|': (a, b) => a | b,
      '&': (a, b) => a & b,
      '<': (a, b) => Number(a < b),
      '==': (a, b) => Number(a === b),
      '+': (a, b) => a + b,
      '-': (a, b) => a - b,
      '*': (a, b) => a * b,
    };
    const within = (part, level) => (part.level < level ? `(${part.text})` : part.text);
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.nat(3).map((value) => ({ text: `${value}`, value, level: 9 })),
        fc.tuple(fc.constantFrom(...LEVELS.flat()), tie('tree'), tie('tree')).map(([op, a, b]) => {
          const level = LEVELS.findIndex((ops) => ops.includes(op));
          const text = within(a, level === 4 ? 5 : level) + op + within(b, level + 1);
          return { text, value: APPLY[op](a.value, b.value), level };
        }),
        fc.tuple(tie('tree'), tie('tree'), tie('tree')).map(([test, a, b]) => ({
          text: `${within(test, 0)}?${a.text}:${b.text}`,
          value: test.value ? a.value : b.value,
          level: -1,
        })),
      ),
    }));
    fc.assert(
      fc.property(tree, ({ text, value }) => values(text)[0] === value),
      { seed: 3, numRuns: 500 },
    );
  });

  it('agrees with plain arithmetic over several blocks', () => {
    const xs = spaced(0, 5, 9000);
    const curve = curveOf(xs, xs.map(Math.cos));
    const expected = xs.map(
      (x) => Math.log10(Math.abs(Math.cos(x)) + 1) * Math.exp(-x / 2) + x ** 3,
    );
    expectUnchanged(curve, () =>
      expectClose(values('log10(abs(y)+1)*exp(-x/2)+x^3', curve), expected),
    );
  });
});

describe('names', () => {
  it('returns the quantity itself for a name or an alias, however odd', () => {
    for (const text of [' I_DS (A) ', 'DRAIN', ''])
      expect(evaluate(text)).toBe(table.quantities[1]);
  });

  it('names a result by its text', () => {
    expect(evaluate('  2 * vg ')).toMatchObject({ name: '2 * vg', aliases: [] });
  });

  it('reads odd names in double quotes', () => {
    const odd = tableOf(quantity('a-b', [1]), quantity('5" wafer', [2]));
    expect(values('"a-b" + "5"" wafer"', odd)).toEqual([3]);
  });

  it('takes x as the position and y or value as the current quantity of a curve', () => {
    const curve = { ...table, current: 'Ig' };
    expect(values('x * (Y*2 + value)', curve)).toEqual([3, 6, 12]);
  });

  it('takes x and y as the coordinates of a field', () => {
    const field = gridField([0, 1], [0, 2], () => 100);
    expect(values('value * (x + y)', field)).toEqual([0, 100, 200, 300]);
  });

  it('lets columns win', () => {
    const own = tableOf(
      quantity('t', [1]),
      quantity('u', [2]),
      quantity('x', [30]),
      quantity('pi', [400]),
      quantity('min', [5]),
    );
    expect(values('x + pi + min(min, 9)', own)).toEqual([435]);
  });

  it('keeps circuit signals apart', () => {
    const names = ['v(7)', 'v(007)', 'v(1a)', 'v(a:b)', 'v(n+)', 'i(vdd#branch)', 'v(5,6)'];
    const circuit = tableOf(...names.map((name, index) => quantity(name, [index + 1])));
    names.forEach((name, index) =>
      expect(values(`-abs(${name.toUpperCase()})`, circuit)).toEqual([-index - 1]),
    );
    expect(values('2*v(5, 6)', circuit)).toEqual([14]);
    expect(failure('1+v(n-)', circuit)).toMatch(
      /column 3: There is no quantity "v\(n-\)".*v\(n\+\)/,
    );
  });

  it('keeps cell quantities on cells and refuses to mix them with vertices', () => {
    const grid = gridField([0, 1, 2], [0, 1], () => 1);
    const field = {
      ...grid,
      quantities: [...grid.quantities, quantity('E', [1, 2], { onCells: true })],
    };
    expect(evaluate('2*E', field).onCells).toBe(true);
    expect(values('2*E', field)).toEqual([2, 4]);
    expect(failure('E*x', field)).toMatch(/column 3: E has a value for each cell and x/);
  });
});

describe('errors', () => {
  it.each([
    ['2 Vg', 3, 'operator is missing'],
    ['2e', 2, 'operator is missing'],
    ['2(3)', 2, 'operator is missing'],
    ['3!', 2, 'operator is missing'],
    ['B in AS', 3, 'operator is missing'],
    ['1.2.3', 4, 'operator is missing'],
    ['0x10', 2, 'operator is missing'],
    ['5%', 2, 'character %'],
    ["B'", 2, "character '"],
    ['B=1', 2, '=='],
    ['B;AS', 2, 'character ;'],
    ['B.AS', 2, 'character .'],
    ['B # note', 3, 'character #'],
    ['|B|', 1, 'missing before'],
    ['[1]', 1, 'character ['],
    ['1+"B', 3, 'double quote'],
    ['1<Vg<3', 3, 'chained'],
    ['!Vg > 1', 2, '!(a > b)'],
    ['1:3', 2, '"?"'],
    ['1 ? 2', 3, 'test ? a : b'],
    ['1, 2', 2, 'comma'],
    ['(1, 2)', 3, 'comma'],
    ['Vg**', 3, 'missing after'],
    ['1 + * 2', 5, 'missing before'],
    ['abs()', 5, 'missing before'],
    ['2*(1+2', 3, 'never closed'],
    ['1)', 2, 'closes nothing'],
    ['1e999', 1, 'too large'],
    ['log(8, 2)', 1, 'takes 1'],
    ['max(Vg)', 1, 'at least 2'],
    ['sqr(4)', 1, 'Did you mean sqrt?'],
    ['B(2)', 1, 'B*(...)'],
    ['1+sin', 3, 'sin(...)'],
    [' 2**NETT', 5, 'Did you mean NET? Choose from: Vg, I_DS (A)'],
  ])('%s is refused at column %d', (text, column, words) => {
    expect(failure(text)).toContain(`column ${column}: `);
    expect(failure(text)).toContain(words);
  });

  it.each(['constructor', '__proto__', 'toString', 'e', 'true', 'NaN', 'Infinity', 't0'])(
    '%s means nothing',
    (name) => {
      expect(failure(`1+${name}`)).toContain(`no quantity "${name}"`);
      expect(failure(`${name}(1)`)).toContain(`no function "${name}"`);
    },
  );

  it('lists the candidates of a tie', () => {
    const tie = tableOf(quantity('Id', [1]), quantity('ID', [2]));
    expect(failure('2*id', tie)).toMatch(/column 3: .*Id, ID/);
  });

  it('refuses what would overflow the stack', () => {
    expect(failure(`${'('.repeat(200)}1${')'.repeat(200)}`)).toContain('too deeply nested');
    expect(failure(`${'Vg+'.repeat(5000)}1`)).toContain('too long');
    expect(values(`${'-'.repeat(598)}Vg`)).toEqual([1, 2, 4]);
    expect(values(`${'1^'.repeat(299)}Vg`)).toEqual([1, 1, 1]);
    expect(values(`${'0?1:'.repeat(149)}Vg`)).toEqual([1, 2, 4]);
    expect(values(`${'abs('.repeat(50)}Vg${')'.repeat(50)}`)).toEqual([1, 2, 4]);
    expect(values(`${'Vg+'.repeat(299)}0`)).toEqual([299, 598, 1196]);
  });

  it('answers any string of tokens with values or a placed error', () => {
    const words =
      'Vg B 2 ( ) + - * ** ! ? : , < == && & | max( abs( cmplx( deriv( select( ran( v( .'.split(
        ' ',
      );
    const texts = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 7 });
    fc.assert(
      fc.property(texts, (parts) => {
        try {
          return evaluateExpression(table, parts.join(' '), () => {}).values.length === 3;
        } catch (error) {
          return (
            error instanceof Problem && error.diagnostic.place.startsWith('expression column ')
          );
        }
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe('units and hints', () => {
  it.each([
    ['B+AS', 'cm^-3'],
    ['2*B/3', 'cm^-3'],
    ['Vg-0.5', 'V'],
    ['drain/Vg', 'A/V'],
    ['1/Vg', 'V^-1'],
    ['B*AS', 'cm^-6'],
    ['B/AS', '1'],
    ['sqrt(B*AS)', 'cm^-3'],
    ['Vg**(1+1)', 'V^2'],
    ['sqrt(Vg)', ''],
    ['Vg**Vg', ''],
    ['max(abs(Vg), 1)', 'V'],
    ['log10(B)', ''],
    ['Vg+a1d2', ''],
    ['Vg*a1d2', ''],
    ['Vg > 1', '1'],
    ['Vg > 1 ? B : 0', 'cm^-3'],
    ['2*pi', '1'],
  ])('%s is in "%s"', (text, unit) => {
    expect(evaluate(text).unit).toBe(unit);
  });

  it.each(['Vg+B', 'drain-Ig', 'max(drain, Ig)'])('%s warns of unlike units', (text) => {
    const { result, warnings } = withWarnings((warn) => evaluateExpression(table, text, warn));
    expect(result.unit).toBe('');
    expect(warnings).toEqual([expect.stringContaining('no conversion')]);
  });

  const SIGNED = { scale: 'signed-log', floor: 1e10 };
  it.each([
    ['abs(NET)', { ...LOG, folded: true }],
    ['B+AS', LOG],
    ['max(B, 1e12)', LOG],
    ['AS-B', SIGNED],
    ['-B', SIGNED],
    ['NET*1', SIGNED],
    ['+NET', SIGNED],
    ['B-1e16', SIGNED],
    ['B/1e10', { scale: 'log', floor: 1 }],
    ['log10(B)', {}],
    ['0*B', {}],
    ['2*Vg', {}],
  ])('%s is shown as %o', (text, hints) => {
    expect(evaluate(text).hints).toEqual(hints);
  });
});
