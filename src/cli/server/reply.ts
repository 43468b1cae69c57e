import type { IncomingMessage, ServerResponse } from 'node:http';
import { Problem } from '../../data/diagnostics';

export type Route = (
  path: string,
  response: ServerResponse,
  request: IncomingMessage,
) => Promise<void>;

/** A refusal with its own HTTP status. */
export class Refusal extends Problem {
  constructor(
    readonly status: number,
    ...problem: ConstructorParameters<typeof Problem>
  ) {
    super(...problem);
  }
}

export function reply(
  response: ServerResponse,
  type: string,
  body: string | Uint8Array,
  status = 200,
): void {
  response.writeHead(status, { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) });
  response.end(body);
}

export const replyJson = (response: ServerResponse, value: unknown, status = 200): void =>
  reply(response, 'application/json; charset=utf-8', JSON.stringify(value), status);
