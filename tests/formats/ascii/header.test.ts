import { describe, expect, it } from 'vitest';
import { splitName } from '../../../src/formats/ascii/header';
import { read } from '../support';

describe('names and units', () => {
  it.each([
    ['I_DS (A)', 'I_DS', 'A'],
    ['Depth[µm]', 'Depth', 'um'],
    ['N (cm-3)', 'N', 'cm^-3'],
    ['Vg(V)', 'Vg', 'V'],
    ['I(mA)', 'I', 'mA'],
    ['Id （A）', 'Id', 'A'],
    ['Signal (raw)', 'Signal', ''],
    ['Current (A side)', 'Current', ''],
    ['V(s)', 'V(s)', ''],
    ['I(C1)', 'I(C1)', ''],
    ['Id(m1)', 'Id(m1)', ''],
    ['DrainI(1)', 'DrainI(1)', ''],
  ])('splits %s', (cell, bare, unit) => expect(splitName(cell)).toEqual({ bare, unit }));

  it('keeps the whole cell as the name', () => {
    const [, quantity] = read('V,I_DS (A)\n1,2\n').dataset.quantities;
    expect(quantity).toMatchObject({ name: 'I_DS (A)', aliases: ['I_DS', 'col2'], unit: 'A' });
  });

  it.each([
    ['Current,Voltage\n1,2\n', 'Current: Voltage:'],
    ['C (pF),V\n1,2\n', 'C (pF):pF V:'],
    ['C depth dose\n1 2 3\n', 'col1: col2: col3:'],
    ['Time,A\n(ms),(V)\n\n# note\n1,2\n', 'Time:ms A:V'],
    ['Time,Id\nms,A\n1,2\n', 'Time:ms Id:A'],
    ['x y\n[um] [V]\n1 2\n', 'x:um y:V'],
    ['[um] [V]\n1 2\n', 'col1:um col2:V'],
    ['Vg (V) Id (A)\n1 2\n', 'Vg (V):V Id (A):A'],
    ['gate bias   drain current\n1 2\n', 'gate bias: drain current:'],
    ['"gate bias" "drain current"\n1 2\n', 'gate bias: drain current:'],
    ['time V(a,b)\n1 2\n', 'time: V(a,b):'],
    ['time,V(a,b)\n1,2\n', 'time: V(a,b):'],
    ['x,y\n1\t2\n', 'x: y:'],
    ['x y\n1\t2\n', 'x: y:'],
    [',x,y,\n0,1,2,\n', 'col1: x: y:'],
    ['"gate\r\nbias","Id\n(A)"\n1,2\n', 'gate bias: Id (A):A'],
    ['Sweep 4,\nx,y\n1,2\n', 'x: y:'],
  ])('heads %j', (text, expected) => {
    const { dataset, warnings } = read(text);
    expect(dataset.quantities.map(({ name, unit }) => `${name}:${unit}`).join(' ')).toBe(expected);
    expect(warnings).toEqual([]);
  });
});
