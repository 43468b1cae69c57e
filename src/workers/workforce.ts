import { Problem } from '../data/diagnostics';
import type { OutputFile } from '../data/values';
import type { Executor } from '../engine/types';
import { withStamp, type Stamp } from '../plot/text/stamp';
import type { Rendered, WorkerApi } from './api';
import { WorkerPool, type Spawn } from './pool';

/** Where heavy work goes. */
export interface Workforce {
  readonly execute: Executor;
  readonly render: (content: OutputFile['content']) => Promise<Uint8Array>;
  readonly dispose: () => void;
}

export function pooledWorkforce(spawn: Spawn, size: number): Workforce {
  const pool = new WorkerPool<WorkerApi>(spawn, size);
  return {
    execute: (request, signal) => pool.call((worker) => worker.run(request), signal),
    async render(content) {
      const rendered = await pool.call<Rendered>((worker) => worker.render(content));
      if ('bytes' in rendered) return rendered.bytes;
      throw new Problem(rendered.error.cause, rendered.error.remedy);
    },
    dispose: () => pool.dispose(),
  };
}

/** Fills in `\date`, `\time` and `\user` as each figure is drawn. */
export const stamping = (workforce: Workforce, now: () => Stamp): Workforce => ({
  ...workforce,
  render: (content) =>
    workforce.render(
      content.format === 'text'
        ? content
        : { ...content, figure: withStamp(content.figure, now()) },
    ),
});
