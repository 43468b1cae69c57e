import { describe, expect, it } from 'vitest';
import { Arguments } from '../../../src/cli/arguments';
import { DATA_OPTIONS, readingChain } from '../../../src/cli/commands/selection';
import { pickQuantity } from '../../../src/data/names';
import { nodeNamed } from '../../../src/graph/graph';
import { current, evaluate, pipeline } from '../../nodes/evaluate';
import { CAMECA_BLOCKS, COMSOL } from './sample';

const BARS = 'V (V),I (A),dI (A),up (A),dV (mV)\n0,1,0.1,0.2,5\n1,2,0.3,0.4,5\n';

function run(content, settings, ...steps) {
  const rest = steps.map(([type, own = {}], at) => [`n${at + 1}`, [type, own, `n${at}`]]);
  const graph = { n0: ['reader', { path: 'a.txt', ...settings }], ...Object.fromEntries(rest) };
  return evaluate(graph, { 'a.txt': content });
}

describe('y columns', () => {
  it('gives a curve for each column but x, or for those listed', async () => {
    const all = await run('1 2 3\n4 5 6\n', { against: 'col2', columns: 'ALL' });
    expect(all.tags.map(({ column }) => column)).toEqual(['col1', 'col3']);
    expect(all.values.map(current)).toEqual([
      [1, 4],
      [3, 6],
    ]);
    const listed = await run('t v(1,2) b\n1 2 3\n', { columns: 'b, v(1,2)' });
    expect(listed.values.map(current)).toEqual([[3], [2]]);
  });

  it('leaves error columns out of all', async () => {
    const { tags } = await run(BARS, { columns: 'all', errors: 'I = dI, up' });
    expect(tags.map(({ column }) => column)).toEqual(['I (A)', 'dV (mV)']);
  });
});

describe('error bars', () => {
  it.each([
    ['dI', { below: 'dI (A)', above: 'dI (A)' }],
    ['col2 = dI, up', { below: 'dI (A)', above: 'up (A)' }],
  ])('%s stay with their column through a sort', async (errors, expected) => {
    const { value } = await run(BARS, { errors }, ['sort', { by: 'I', order: 'falling' }]);
    expect(pickQuantity(value).errors).toEqual(expected);
    expect([...pickQuantity(value, expected.below).values]).toEqual([0.3, 0.1]);
  });

  it.each([
    ['V = dV', /dV \(mV\) is in mV, so it cannot be the error of V/],
    ['I = I', /one or two other columns/],
    ['I = dJ', /no column "dJ"/],
  ])('%s is refused', async (errors, message) => {
    expect((await run(BARS, { errors })).error).toMatch(message);
  });

  it('warn of a negative length', async () => {
    expect((await run('0 1 -1\n', { errors: 'col3' })).warnings[0]).toMatch(
      /negative in data row 1/,
    );
  });
});

describe('tables through other nodes', () => {
  it('integrates a SIMS profile to a dose', async () => {
    const { value } = await run(CAMECA_BLOCKS, { dataset: 1 }, ['integrate']);
    expect([value.values[0] / 2e14, value.unit]).toEqual([expect.closeTo(1, 12), 'cm^-2']);
  });

  it('makes a field of COMSOL points, and of labelled ones', async () => {
    expect((await run(COMSOL, { xyz: true })).value).toMatchObject({
      kind: 'field',
      x: { unit: 'um' },
    });
    const { value } = await run('a 0 0 1\nb 1 0 2\nd 0 1 3\ne 1 1 4\n', { xyz: true });
    expect([value.x.name, current(value)]).toEqual(['col2', [1, 2, 3, 4]]);
  });

  it('says that a structure has no use for a table setting', async () => {
    const { warnings } = await pipeline({ path: 'npn.str', skipLines: 2 });
    expect(warnings).toContainEqual(expect.stringMatching(/not column text.*--skip-lines/));
  });
});

describe('the command line', () => {
  const settingsOf = (line) => {
    const chain = readingChain(new Arguments(['a.txt', ...line.split(' ')], DATA_OPTIONS));
    return nodeNamed(chain.graph, chain.last).params;
  };

  it('hands its flags to the reader', () => {
    expect(
      settingsOf('--name-line 0 --encoding GBK --steps --star zero --errors a=b'),
    ).toMatchObject({
      nameLine: 0,
      encoding: 'gbk',
      steps: true,
      star: 'zero',
      errors: 'a=b',
    });
  });

  it('lists the choices for a wrong one', () => {
    expect(() => settingsOf('--separator colon')).toThrow(/--separator: .*comma, semicolon/);
  });
});
