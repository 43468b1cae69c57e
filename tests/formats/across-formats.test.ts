import { describe, expect, it } from 'vitest';
import { pickQuantity } from '../../src/data/names';
import { hasCorpus } from '../support/files';
import { attempt } from './support';
import { corpusReader, fromDisk } from './through-reader';

const given = async (file, ...steps) => {
  const { values, error } = await fromDisk(corpusReader(file), ...steps);
  expect(error).toBeUndefined();
  return values;
};

describe.skipIf(!hasCorpus)('one graph', () => {
  it.each([
    'pisces/diode_fwd.sol',
    'tif/90nm.tif',
    'tif/nmos_genius.tif',
    'dfise/pn2d_0v_des.dat',
    'tdr/pn2d_des.tdr',
    'tdr/dgs.tdr',
    'tecplot/diode_1d.dat',
    'tecplot/gmsh_diode2d.dat',
    'vtk/diode2d_legacy42_binary.vtk',
    'vtk/nmos2d_dd_sweep_0002_0.1V.vtk',
  ])('finds the potential, doping, electrons and field of %s', async (file) => {
    const expression = 'potential + NET_DOPING + ELECTRONS';
    const [device] = await given(file, ['expression', { expression }]);
    expect(pickQuantity(device, device.current).values.some(Number.isFinite)).toBe(true);
    const field = pickQuantity(device, 'EX');
    expect(field.unit.replace('*cm^-1', '/cm')).toBe('V/cm');
    expect(field.values.some((value) => Math.abs(value) > 1)).toBe(true);
  });

  it.each([
    'spice3/rc_step.raw',
    'spice3/tran_ltspice.bin.raw',
    'spice3/ac_qspice.bin.qraw',
    'spice3/ac_xyce.ascii.raw',
    'spice-listing/ngspice_rc_tran.out',
    'spice-listing/pspice_worst_case.out',
    'ascii/ngspice_tran_named.txt',
  ])('finds V(out) in %s', async (file) => {
    const [run] = await given(file);
    expect(pickQuantity(run, 'V(out)').unit).toBe('V');
  });
});

describe("POSTMINI's file types", () => {
  const refusalFor = (type) => attempt('1 2\n3 4\n', { type }).refusal ?? '';

  it.each([
    ...'2dop Bambi FLoops Minimos PMi PRomis SUPREM3P SUPREM3S USeout Vlsicap Medici'.split(' '),
    ...'GRAPES FAIM MCP2D ANALYTICAL'.split(' '),
  ])('refuses %s by name', (type) => {
    expect(refusalFor(type)).toContain(`The type "${type.toLowerCase()}" means`);
  });

  it.each('Ascii A PIsces PI UTpisces UT SPICE3 SUPREM4 TIF HSPICE'.split(' '))(
    'hands %s to its reader',
    (type) => expect(refusalFor(type)).not.toMatch(/The type "|no file type/),
  );

  it('takes "m" for MINIMOS, as the manual does', () => {
    expect(refusalFor('m')).toContain('a MINIMOS file');
  });

  it('does not take a command file for a table', () => {
    expect(attempt('1 2\n3 4\n', { file: 'plot.pmi' }).refusal).toContain('POSTMINI command file');
  });
});
