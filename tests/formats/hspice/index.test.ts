import { describe, expect, it } from 'vitest';
import { cutEverywhere, expectToSurviveDamage, valuesOf } from '../circuit/support';
import { attempt, columnsOf, read } from '../support';
import { binaryPost, MEASURES, textPost, TRANSIENT } from './sample';

const COLUMNS = {
  TIME: [0, 0.25, 0.5],
  out: [0, 0.75, 1.25],
  'I(v1)': [-0.5, -0.125, 0.25],
  'v(out,a_node_with_a_long_name)': [1, 2, 3],
};
const WRITERS = [
  ['9601', (run) => binaryPost(run)],
  ['big-endian 9601', (run) => binaryPost(run, '9601', true)],
  ['2001', (run) => binaryPost(run, '2001')],
  ['2013', (run) => binaryPost(run, '2013')],
  ['9007 text', (run) => textPost(run, '9007')],
  ['2001 text', (run) => textPost(run, '2001')],
  ['trimmed text with CR LF', (run) => textPost(run).replace(/ *\n/g, '\r\n')],
];
const swept = (sweeps) => ({
  automatic: ['3 VOLTS', '8 i(vd'],
  sweeps,
  tables: [
    [0.5, 2, [0, 1], [1, 2], [2, 2.5]],
    [0.75, 2, [0, 3], [1, 4]],
  ],
});
const SWEPT = swept(['0:vg', 'w']);

describe('HSPICE waveforms', () => {
  it.each(WRITERS)('reads a transient in %s', (_, write) => {
    const { datasets, warnings } = read(write(TRANSIENT));
    expect(datasets.map(columnsOf)).toEqual([COLUMNS]);
    expect(datasets[0].quantities.map(({ unit }) => unit)).toEqual(['s', 'V', 'A', 'V']);
    expect(datasets[0].facts).toContainEqual({
      name: 'title',
      value: '* 2 stage divider',
      unit: '',
    });
    expect(warnings).toEqual([]);
  });

  it.each(WRITERS)('tags the tables of a sweep, with or without .DATA, in %s', (_, write) => {
    for (const run of [SWEPT, swept(['corners', 'vg', 'w'])]) {
      const { datasets, warnings } = read(write(run));
      expect(datasets.map(({ tags }) => tags)).toEqual([
        { analysis: 'dc', vg: '0.5', w: '2' },
        { analysis: 'dc', vg: '0.75', w: '2' },
      ]);
      expect(datasets.map((dataset) => valuesOf(dataset, 'i(vd)'))).toEqual([
        [1, 2, 2.5],
        [3, 4],
      ]);
      expect(warnings).toEqual([]);
    }
  });

  it('keeps a probed magnitude from hiding the complex signal of the same node', () => {
    const run = { automatic: ['2 HERTZ', '1 7'], probed: ['2 v(7'], tables: [[[10, 3, -4, 5]]] };
    expect(columnsOf(read(binaryPost(run)).dataset)).toEqual({
      HERTZ: [10],
      'v(7)': [5],
      'vm(7)': [5],
      'real(v(7))': [3],
      'imag(v(7))': [-4],
    });
  });

  it('finds a current that is stored twice', () => {
    const run = { automatic: ['1 TIME', '8 I(v1'], probed: ['8 i(v1'], tables: [[[0, 2, 2]]] };
    expect(valuesOf(read(binaryPost(run)).dataset, 'I(V1)')).toEqual([2]);
  });

  it('warns of tables that the header promises in vain', () => {
    expect(read(binaryPost({ ...SWEPT, promised: 5 })).warnings[0]).toMatch(/5 tables.* for 2/);
  });

  const text = textPost(TRANSIENT);
  const wrongMark = binaryPost(TRANSIENT);
  wrongMark[wrongMark.length - 4]++;
  it.each([
    [text.replace('9601', '9901'), /post version "9901"/],
    [text.replace('0003', '9003'), /9,004 variables.* 4 types/],
    [text.replace('0.75000E+00', '0.75O00E+00'), /line 6: .*"0.75O00E\+00"/],
    [text.replace('0.75000E+00', ''), /do not fall into the rows/],
    [textPost(SWEPT).replace('0.25000E+01', ''), /do not fall into the rows/],
    [text.slice(0, 200), /ends before the mark/],
    [wrongMark, /byte \d+: The two length marks/],
  ])('says where and why it cannot go on (%#)', (content, message) => {
    expect(attempt(content).refusal).toMatch(message);
  });

  it.each([
    [text],
    [binaryPost(TRANSIENT, '2013')],
    [binaryPost(SWEPT)],
    [textPost(swept(['corners', 'vg', 'w']))],
    [MEASURES],
  ])('never gives a wrong number from a cut file, nor crashes on a damaged one (%#)', (content) => {
    // Nothing in a measure table says how many rows it should have.
    const silent = cutEverywhere(content, 'hspice').filter(
      (end) => content !== MEASURES || !/ 1\s*$/.test(content.slice(0, end)),
    );
    expect(silent).toEqual([]);
    expectToSurviveDamage(content, 'hspice');
  });
});

describe('HSPICE measure tables', () => {
  it('reads wrapped rows, with a failed measurement as missing', () => {
    const { dataset, warnings } = read(MEASURES);
    expect(dataset.x.name).toBe('supply');
    expect(dataset.current).toBe('delay');
    expect(valuesOf(dataset, 'delay')).toEqual([NaN, 4.5e-11, 2.5e-11]);
    expect(warnings).toEqual([expect.stringMatching(/1 measurement of delay failed/)]);
  });

  it('gives a single row an axis, with commas too', () => {
    const { dataset } = read(
      "$DATA1 SOURCE='PrimeSim HSPICE'\n.TITLE 'a'\ntp,temper,alter#\n2e-9,25,1\n",
    );
    expect(columnsOf(dataset)).toEqual({ point: [1], tp: [2e-9], temper: [25], 'alter#': [1] });
    expect(dataset.facts).toContainEqual({ name: 'tp', value: 2e-9, unit: '' });
  });

  it('refuses a row with a value lost or garbled', () => {
    expect(attempt(MEASURES.replace('failed', '')).refusal).toMatch(/line 7: .*ends row 1/);
    expect(attempt(MEASURES.replace('failed', '1.2.3')).refusal).toMatch(/line 5: .*of delay/);
  });
});
