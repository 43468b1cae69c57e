import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { postmini, scratchFolder } from './support/command';
import { ROOT } from './support/files';

const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const linksOf = (page) =>
  [...textOf(page).matchAll(/\]\(([^)#]+)/g)].map(([, target]) => join(dirname(page), target));

test('every link leads to a file, and the README or an index page lists every page', () => {
  const links = ['README.md', ...PAGES].flatMap(linksOf);
  expect(links.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
  expect(['README.md', 'docs/formats.md', 'docs/plots.md'].flatMap(linksOf)).toEqual(
    expect.arrayContaining(PAGES),
  );
});

test.each(['README.md', 'docs/command-line.md'])(
  'the commands shown in %s print what is shown',
  async (page) => {
    const shown = [...textOf(page).matchAll(/^\$ postmini (.*)\n((?:[^$`].*\n)*)/gm)];
    expect(shown.length).toBeGreaterThan(1);
    const folder = scratchFolder();
    for (const [, command, output] of shown) {
      const args = command.match(/'[^']*'|\S+/g).map((arg) => arg.replaceAll("'", ''));
      expect({ command, ...(await postmini(args, folder)) }).toMatchObject({
        command,
        code: 0,
        stdout: output,
        stderr: '',
      });
    }
  },
);

test('the gallery shows every graph made for it', () => {
  const graphs = readdirSync(join(ROOT, 'examples/gallery')).filter((name) =>
    name.endsWith('.graph.json'),
  );
  const wanted = graphs.flatMap((name) => [
    join('examples/gallery', name),
    join('docs/gallery', name.replace('.graph.json', '.png')),
  ]);
  expect(linksOf('docs/gallery.md')).toEqual(expect.arrayContaining(wanted));
});
