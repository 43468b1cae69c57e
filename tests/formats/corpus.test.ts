import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CORPUS, hasCorpus } from '../support/files';
import { attempt, expectDatasets, read } from './support';

const SUFFIX = '.expected.json';

/** What the refusal must call each file that is not read. All others must be read. */
const REFUSED = [
  [/^ascii\/b1500/, /B1500/],
  [/^ascii\/comsol_\dd/, /COMSOL/],
  [/^ascii\/gnuplot/, /gnuplot/],
  [/^ascii\/.*\.mdm$/, /MDM/],
  [/^ascii\/ltspice_(ac|fft)/, /LTspice/],
  [/^ascii\/ngspice_ac_named/, /ngspice/],
  [/^ascii\/sims_cameca/, /CAMECA/],
  [/^dfise\//, /DF-ISE/],
  [/^hspice\//, /HSPICE output/],
  [/^pisces\//, /PISCES/],
  [/^spice-listing\//, /SPICE listing/],
  [/^spice3\//, /SPICE raw/],
  [/^suprem3\//, /SUPREM-III/],
  [/^tdr\//, /TDR/],
  [/^tecplot\//, /Tecplot/],
  [/^tif\//, /TIF /],
  [/^vtk\//, /VTK/],
];

describe.skipIf(!hasCorpus)('the corpus', () => {
  const files = (hasCorpus ? readdirSync(CORPUS, { recursive: true }) : [])
    .filter((name) => name.endsWith(SUFFIX))
    .map((name) => name.slice(0, -SUFFIX.length).replaceAll('\\', '/'));
  const refusalOf = (file) => REFUSED.find(([pattern]) => pattern.test(file))?.[1];

  it('has files for both readers', () => {
    expect(files).toContain('suprem4/nmos.str');
    expect(files).toContain('ascii/fortran_touching.dat');
  });

  it.each(files.filter((file) => !refusalOf(file)))('reads %s', (file) => {
    const expected = JSON.parse(readFileSync(join(CORPUS, file + SUFFIX), 'utf8'));
    const { datasets } = read(readFileSync(join(CORPUS, file)));
    expect(datasets[0].format).toBe(expected.format);
    expectDatasets(datasets, expected.datasets);
  });

  it.each(files.filter(refusalOf))('refuses %s by name', (file) => {
    expect(attempt(readFileSync(join(CORPUS, file))).refusal).toMatch(refusalOf(file));
  });
});
