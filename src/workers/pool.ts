import { wrap, type Endpoint, type Remote } from 'comlink';
import { Problem } from '../data/diagnostics';

/** One thread, as its platform makes it. */
export interface Thread {
  readonly endpoint: Endpoint;
  terminate(): void;
}

/** `onDeath` is for a thread that crashes or exits of its own accord. */
export type Spawn = (onDeath: (reason: string) => void) => Thread;

interface Call<Api> {
  readonly start: (remote: Remote<Api>) => Promise<void>;
  readonly fail: (error: unknown) => void;
}

interface Member<Api> {
  readonly thread: Thread;
  readonly remote: Remote<Api>;
  call?: Call<Api>;
}

/** A cancelled call that ends within this time is cheaper to wait for than a new worker is to start. */
const PATIENCE_MS = 250;

/** Workers start when there is work for them, and each takes one call at a time. */
export class WorkerPool<Api> {
  private readonly members = new Set<Member<Api>>();
  private readonly waiting = new Set<Call<Api>>();

  constructor(
    private readonly spawn: Spawn,
    private readonly size: number,
  ) {}

  call<T>(use: (remote: Remote<Api>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return new Promise<T>((resolve, fail) => {
      signal?.throwIfAborted();
      const call: Call<Api> = { start: async (remote) => resolve(await use(remote)), fail };
      signal?.addEventListener('abort', () => this.cancel(call, signal.reason), { once: true });
      this.waiting.add(call);
      this.dispatch();
    });
  }

  dispose(): void {
    for (const call of this.waiting) this.cancel(call, new Error('The workers were stopped'));
    for (const member of this.members) this.retire(member, 'it was stopped');
  }

  private cancel(call: Call<Api>, reason: unknown): void {
    call.fail(reason);
    if (this.waiting.delete(call)) return;
    setTimeout(() => {
      const member = [...this.members].find((each) => each.call === call);
      if (member) this.retire(member, 'it was cancelled');
    }, PATIENCE_MS);
  }

  private dispatch(): void {
    for (const call of this.waiting) {
      const member = [...this.members].find((each) => !each.call) ?? this.hire();
      if (!member) return;
      this.waiting.delete(call);
      member.call = call;
      void call
        .start(member.remote)
        .catch(call.fail)
        .then(() => {
          member.call = undefined;
          this.dispatch();
        });
    }
  }

  private hire(): Member<Api> | undefined {
    if (this.members.size >= this.size) return undefined;
    const thread = this.spawn((reason) => this.retire(member, reason));
    const member: Member<Api> = { thread, remote: wrap<Api>(thread.endpoint) };
    this.members.add(member);
    return member;
  }

  private retire(member: Member<Api>, reason: string): void {
    if (!this.members.delete(member)) return;
    member.thread.terminate();
    // Comlink never settles a call to a worker that is gone.
    member.call?.fail(
      new Problem(
        `The worker that ran this ended early: ${reason}.`,
        'Try again; if it recurs, the data may be too large for the memory.',
      ),
    );
    this.dispatch();
  }
}
