import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const SECURITY_HEADERS = {
  'Content-Security-Policy': POLICY.join('; '),
  // These two give the page SharedArrayBuffer.
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  // The token is in the address, which must not reach another site.
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

/** Refuses a name that another site has pointed at this machine, and another site's page. */
export function isFromOwnPage({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const own = ['127.0.0.1', 'localhost'].some((name) => host === `${name}:${socket.localPort}`);
  return own && (origin === undefined || origin === `http://${host}`);
}

export function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}
