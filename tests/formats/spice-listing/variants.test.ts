import { describe, expect, it } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { columnsOf, read } from '../support';

const RULE = '-'.repeat(80);
const ngspice = (plot, heading, rows) =>
  `Circuit: rc\nNo. of Data Rows : ${rows.length}\n  rc\n  ${plot}  Mon Jan 1\n${RULE}\nIndex   ${heading}\n${RULE}\n` +
  rows.map((row, index) => `${index}\t${row}\t\n`).join('');

describe("ngspice's listings", () => {
  it('are the same wherever in a table a message has landed', () => {
    const rows = ['0.000000e+00\t-5.04129e-04', '1.000000e-03\t2.857143e-05'];
    const text = ngspice('Transient Analysis', 'time            v(out)          ', rows);
    for (let at = text.indexOf(RULE) + 1; at < text.length; at++) {
      const mixed = `${text.slice(0, at)}Note: no simulations run\n${text.slice(at)}`;
      const { dataset, warnings } = read(mixed);
      expect([columnsOf(dataset), warnings], `at ${at}`).toEqual([
        { time: [0, 1e-3], 'v(out)': [-5.04129e-4, 2.857143e-5] },
        [],
      ]);
    }
  });

  it('keep a signal whole that is printed with no scale', () => {
    const text = ngspice('Spectrum', 'v(out)', ['3.0e+00,\t4.0e+00', '0.0e+00,\t-2.0e+00']);
    const { dataset, warnings } = read(text.replace('Rows : 2', 'Rows : 67'));
    expect([...dataset.x.values]).toEqual([0, 1]);
    expect([...pickQuantity(dataset, 'V(out)').values]).toEqual([5, 2]);
    expect(warnings).toEqual([expect.stringContaining('against its row number')]);
  });
});

it("gives each node its own column where HSPICE's headings are set flush left", () => {
  const { dataset } = read(` ****** dc transfer curves tnom=  25.000 temp=  25.000 ******
x

 volt         voltage    current    gain       voltage
             a          r1                    out
    1.00000     2.0000     3.0000m    4.0000     5.0000
y
`);
  expect(columnsOf(dataset)).toEqual({
    volt: [1],
    'voltage a': [2],
    'current r1': [3e-3],
    gain: [4],
    'voltage out': [5],
  });
  expect([...pickQuantity(dataset, 'V(out)').values]).toEqual([5]);
});
