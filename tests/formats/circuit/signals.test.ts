import { describe, expect, it } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { evaluateWithParts } from '../../../src/math/expression';
import { binaryPost } from '../hspice/sample';
import { ngspiceTable, pspicePage } from '../spice-listing/sample';
import { binaryRaw, printed } from '../spice3/sample';
import { read } from '../support';

/** At 1 kHz, the output is 3 - 4j, the input 1, and the source's current 2j. */
const [OUT, IN, CURRENT] = [
  [3, -4],
  [1, 0],
  [0, 2],
];
const PHASE = (Math.atan2(-4, 3) * 180) / Math.PI;
const raw = (...names) =>
  binaryRaw(
    [
      'frequency frequency',
      ...names.map((name, at) => `${name} ${at < 2 ? 'voltage' : 'current'}`),
    ],
    [[[1000, 0], OUT, IN, CURRENT]],
    { Plotname: 'AC Analysis', Flags: 'complex' },
  );
const row = (...values) => values.map((value) => printed(value, 12)).join(' ');
const pspice = (heading, ...values) =>
  pspicePage('AC ANALYSIS', '', `FREQ ${heading}\n${row(1000, ...values)}\nJOB CONCLUDED`);

const FILES = Object.entries({
  ngspice: raw('v(out)', 'v(in)', 'i(v1)'),
  LTspice: raw('V(out)', 'V(in)', 'I(V1)'),
  Xyce: raw('OUT', 'IN', 'V1#branch'),
  HSPICE: binaryPost({
    automatic: ['2 HERTZ', '1 out', '1 v(in', '8 I(v1'],
    tables: [[[1000, ...OUT, ...IN, ...CURRENT]]],
  }),
  "ngspice's listing": ngspiceTable(
    'AC Analysis',
    ['frequency', 'v(out)', 'v(in)', 'v1#branch'],
    [[1000, OUT, IN, CURRENT]],
  ),
  "Xyce's listing": `Index FREQ Re(V(OUT)) Im(V(OUT)) VR(IN) VI(IN) IR(V1) II(V1)\n0 ${row(1000, ...OUT, ...IN, ...CURRENT)}\nEnd of Xyce(TM) Simulation\n`,
  "PSpice's listing": pspice('V(out) VP(out) VDB(in) VP(in) IM(V1) IP(V1)', 5, PHASE, 0, 0, 2, 90),
});
const valueOf = (dataset, text) => evaluateWithParts(dataset, text, () => {})[0].values[0];

describe('one naming of signals', () => {
  it.each(FILES)('finds the same complex signal under every spelling in %s', (_, content) => {
    const { dataset } = read(content);
    const signal = pickQuantity(dataset);
    for (const name of ['V(out)', 'v(out)', 'out', 'OUT'])
      expect(pickQuantity(dataset, name)).toBe(signal);
    expect(signal.parts).toBeDefined();
    expect(pickQuantity(dataset, 'frequency')).toBe(dataset.x);
    expect(dataset.x).toMatchObject({ unit: 'Hz', hints: { scale: 'log' } });

    for (const [text, value] of Object.entries({
      'VM(out)': 5,
      'VP(out)': PHASE,
      'VI(out)': -4,
      'dB(out)': 20 * Math.log10(5),
      'V(out,in)': Math.sqrt(20),
      'VR(in,out)': -2,
      'IP(v1)': 90,
      'real(V(out)/I(V1))': -2,
    })) {
      expect(valueOf(dataset, text), text).toBeCloseTo(value, 9);
    }
  });

  it('gives no phase or difference of signals that were saved as magnitudes', () => {
    const { dataset } = read(pspice('V(out) VDB(in)', 5, 20));
    expect([valueOf(dataset, 'VM(out)'), valueOf(dataset, 'V(in)')]).toEqual([5, 10]);
    for (const text of ['VP(out)', 'VR(in)', 'V(out,in)']) {
      expect(() => valueOf(dataset, text)).toThrow(/magnitude of V\(\w+\) without a phase/);
    }
  });

  it("does not let a node's number take the place of a constant", () => {
    const { dataset } = read(raw('V(1)', 'V(2)', 'I(V1)'));
    expect(['1', 'V(1)'].map((text) => valueOf(dataset, text))).toEqual([1, 5]);
  });
});
