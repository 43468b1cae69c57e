import { describe, expect, it } from 'vitest';
import { evaluate } from '../../nodes/evaluate';
import { rowMaterials } from '../../nodes/run';
import {
  expectSurvivesDamage,
  expectWithin,
  factOf,
  fortranFile,
  valuesOf,
} from '../device/support';
import { attempt, read } from '../support';
import { binary, TEXT } from './sample';

describe.each([
  ['text', TEXT],
  ['little-endian', binary(true)],
  ['big-endian', binary(false)],
])('a %s SUPREM-III export', (_, content) => {
  it('is a profile through its layers, from the top', () => {
    const { dataset, warnings } = read(content);
    expect(dataset).toMatchObject({ format: 'suprem3', current: 'NET_DOPING' });
    expect([...dataset.x.values]).toEqual([0, 0.1, 0.1, 0.6, 1.1]);
    expect(rowMaterials(dataset)).toEqual(['oxide', 'oxide', 'silicon', 'silicon', 'silicon']);
    expect(factOf(dataset, 'AS dose in layer 2 (silicon)').value).toBe(2.25e12);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['AS_CHEM', 2, 5e16],
    ['AS_INACTIVE', 2, 2e16],
    ['AS', 3, 2e16],
    ['NET_DOPING', 2, 2e16],
    ['NET_DOPING', 4, -1e16],
  ])('has %s at node %i', (name, node, value) => {
    expectWithin(valuesOf(read(content).dataset, name)[node], value, 1e-6);
  });

  it('has its junction halfway between the last two nodes', async () => {
    const graph = {
      input: ['reader', { path: 'a' }],
      zero: ['find', { material: 'silicon' }, 'input'],
    };
    expectWithin((await evaluate(graph, { a: content })).value.values[0], 0.85, 1e-6);
  });

  it('survives damage', () => expectSurvivesDamage(content, { type: 'suprem3' }));
});

describe('a doubtful SUPREM-III file', () => {
  it.each([
    [TEXT.replace('    3\n1.0D', '    7\n1.0D'), /Impurity 7 \(ARSENIC\).*NET_DOPING omits it/],
    [
      TEXT.replace('1 1.0000E+00', '1 3.0000E+00'),
      /layer 2 \(silicon\) is 3 µm thick, but its nodes span 1 µm/,
    ],
  ])('gives a warning (%#)', (text, message) => {
    expect(read(text).warnings).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    [TEXT.replace(/.*\n$/, ''), /line 15: The file ends in the nodes/],
    [TEXT.slice(0, -5), /line 16: Expected a number with its whole exponent/],
    [`${TEXT}1\n`, /line 17: Expected the end of the file after 5 nodes/],
    [TEXT.replace('    5\n', '    50000000\n'), /promises 300,000,000 numbers/],
    [TEXT.replace('6.0000e-01', '6.0000e-02'), /Node 4 is not below/],
    [
      binary(true).subarray(0, -9),
      /byte \d+: The file ends before the end of an active concentration/,
    ],
    [fortranFile(['S3', [['i', 1]]]), /not a SUPREM-III export.*savefile export/],
  ])('is refused with the reason (%#)', (content, message) => {
    expect(attempt(content, { type: 'suprem3' }).refusal).toMatch(message);
  });
});
