import { diagnose, type Diagnostic } from '../data/diagnostics';
import type { OutputFile } from '../data/values';
import { runNode } from '../engine/run-node';
import type { RunRequest, RunResult } from '../engine/types';
import { CATALOGUE } from '../nodes/catalogue';
import { renderFile, type Press } from '../plot/render';

export type Rendered = { readonly bytes: Uint8Array } | { readonly error: Diagnostic };

/** What a worker offers, in the browser and in Node alike. */
export const workerApi = (press: Press) => ({
  run: (request: RunRequest): Promise<RunResult> => runNode(CATALOGUE, request),
  render: (content: OutputFile['content']): Promise<Rendered> =>
    renderFile(content, press).then(
      (bytes) => ({ bytes }),
      (error: unknown) => ({ error: diagnose(error) }),
    ),
});

export type WorkerApi = ReturnType<typeof workerApi>;
