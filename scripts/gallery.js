// Redraws docs/gallery from examples/gallery. The pictures beside ours need Python with matplotlib.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, ROOT } from './setup.js';

const [GRAPHS, PICTURES] = [join(ROOT, 'examples/gallery'), join(ROOT, 'docs/gallery')];
const run = (graph, ...options) =>
  execFileSync(
    process.execPath,
    [join(ROOT, 'dist/cli/postmini.js'), 'run', join(GRAPHS, graph), ...options],
    { stdio: 'inherit' },
  );

build();
const numbers = mkdtempSync(join(tmpdir(), 'postmini-gallery-'));
try {
  for (const graph of readdirSync(GRAPHS).filter((name) => name.endsWith('.graph.json'))) {
    run(graph, '--out', PICTURES);
    run(graph, '--out', numbers, '--set', 'image.format=csv');
  }
  const peer = [join(ROOT, 'scripts/gallery-matplotlib.py'), numbers, PICTURES];
  execFileSync(process.env.PYTHON ?? 'python3', peer, { stdio: 'inherit' });
} finally {
  rmSync(numbers, { recursive: true });
}
