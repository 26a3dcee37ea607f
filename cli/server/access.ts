import { createHash, timingSafeEqual } from 'node:crypto';
import { isIPv4 } from 'node:net';
import type { FastifyRequest } from 'fastify';
import { BadRequest } from './requests';

export function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith('127.'));
}

const digest = (text: string) => createHash('sha256').update(text).digest();

/** Prices and margins are secret: a caller needs the token or, where there is none, must be a local program. */
export function requireAccess({ headers, hostname }: FastifyRequest, token: string | undefined): void {
  if (token === undefined) {
    // A web page can reach loopback under a name of its own (DNS rebinding), but cannot hide that name.
    if (!isLoopback(hostname)) throw new BadRequest(403, 'Host', 'must be localhost while the server has no token');
    return;
  }
  const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
  if (!timingSafeEqual(digest(given), digest(token)))
    throw new BadRequest(401, 'Authorization', 'must be “Bearer” and the server’s token');
}
