import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { postmini, scratchFolder } from '../support/command';
import { DOUBLED_CSV, doubling, PMI_FILES } from '../support/pmi-files';

const textIn = (folder, name) => readFileSync(join(folder, name), 'utf8');

test('a .pmi becomes a graph and a .pmi again, and each finds its data from its own folder', async () => {
  const folder = scratchFolder(PMI_FILES);
  mkdirSync(join(folder, 'a/b/c'), { recursive: true });
  symlinkSync(join(folder, 'a/b/c'), join(folder, 'link'));
  await postmini('convert fig.pmi link/fig.graph.json', folder);
  expect(textIn(folder, 'link/fig.graph.json')).toContain('"../../../squares.dat"');
  await postmini('run link/fig.graph.json --set image.format=csv --out ran', folder);
  expect(textIn(folder, 'ran/fig.csv')).toBe(DOUBLED_CSV);

  const back = await postmini(
    'convert ../link/fig.graph.json new/back.pmi',
    join(folder, 'pisces'),
  );
  expect([back.code, back.stdout]).toEqual([0, 'new/back.pmi\n']);
  expect(textIn(folder, 'pisces/new/back.pmi')).toContain('DATAFILE = ../../squares.dat\n');
  await postmini('-batch -device csv ../pisces/new/back.pmi', join(folder, 'a'));
  expect(textIn(folder, 'a/back.csv')).toBe(DOUBLED_CSV);
});

test('each plot of a graph gets a file that draws', async () => {
  const folder = scratchFolder();
  const { files } = (await postmini('convert nmos.graph.json out/n.pmi --json', folder)).json();
  const pmis = files.filter((file) => file.endsWith('.pmi'));
  expect(pmis).toEqual(['out/n_map.pmi', 'out/n_profile.pmi']);
  const { code, stdout } = await postmini(['-batch', '-device', 'svg', ...pmis], folder);
  expect([code, stdout]).toEqual([0, 'n_map.svg\nn_profile.svg\n']);
});

test('a .pmi that holds a µ still starts with its comment, and no byte-order mark', async () => {
  const folder = scratchFolder();
  await postmini('convert nmos.graph.json n.pmi', folder);
  expect(textIn(folder, 'n_map.pmi')).toMatch(/^! [^]*µm/);
});

test('missing data is a warning when converting, since the graph can be relinked', async () => {
  const folder = scratchFolder({ 'fig.pmi': doubling('gone.dat') });
  const { code, stderr } = await postmini('convert fig.pmi fig.graph.json', folder);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^warning: fig.pmi, line 4: gone.dat/)]);
  expect(textIn(folder, 'fig.graph.json')).toContain('"gone.dat"');
});

test.each(['fig.pmi', 'fig.pmi fig.pmi', 'nmos.graph.json a.png'])(
  'convert %s is bad usage',
  async (args) => {
    expect((await postmini(`convert ${args}`, scratchFolder(PMI_FILES))).code).toBe(2);
  },
);

test('run takes a .pmi, with other inputs too, and reports its warnings', async () => {
  const folder = scratchFolder({
    ...PMI_FILES,
    'odd.pmi': doubling('squares.dat', 'SPARKLE = 3'),
    'other.dat': '1 50\n2 60\n',
  });
  const args = 'run odd.pmi --input other.dat --set image.format=csv --json';
  const { files, warnings } = (await postmini(args, folder)).json();
  expect(files).toEqual(['exports/odd.csv']);
  expect(warnings).toMatchObject([{ file: 'odd.pmi', place: 'line 6' }]);
  expect(textIn(folder, files[0])).toContain('1,twice,2,120\n');
});
