import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const OVER = new Error('The exchange is over');
const openExchanges = new WeakMap<Socket, Set<() => void>>();

function exchangesOn(socket: Socket): Set<() => void> {
  const known = openExchanges.get(socket);
  if (known) return known;
  const exchanges = new Set<() => void>();
  openExchanges.set(socket, exchanges);
  socket.once('close', () => {
    for (const end of exchanges) end();
  });
  return exchanges;
}

/**
 * Aborted once the answer has left or the client has gone. The response alone does not tell: that to a pipelined request
 * never hears that the connection closed before its turn.
 */
export function lifetimeOf(request: IncomingMessage, response: ServerResponse): AbortSignal {
  const lifetime = new AbortController();
  const exchanges = exchangesOn(request.socket);
  const end = (): void => {
    exchanges.delete(end);
    lifetime.abort(OVER);
  };
  exchanges.add(end);
  response.once('close', end);
  return lifetime.signal;
}
