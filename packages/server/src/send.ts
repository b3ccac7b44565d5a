import type { IncomingMessage, ServerResponse } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { PIECE_CHARS } from './pieces.js';
import type { Reply } from './reply.js';

/** Closing on a client that is still sending resets the connection and loses the reply, so it gets this long. */
export const LINGER_MS = 1000;

const COMMON_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
};

/** Shorter than `PIECE_CHARS` only if nothing is left. */
function take(pieces: Generator<string>): string {
  let text = '';
  while (text.length < PIECE_CHARS) {
    const { done, value } = pieces.next();
    if (done) break;
    text += value;
  }
  return text;
}

/** Resolves once the text has left, or the exchange is over. */
function write(response: ServerResponse, text: string, over: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      over.removeEventListener('abort', finish);
      resolve();
    };
    over.addEventListener('abort', finish);
    response.write(text, finish);
  });
}

/** Answers a client that has not finished sending, and gives up its connection. */
function endEarly(request: IncomingMessage, response: ServerResponse, isBodyCostly: boolean): void {
  const timer = setTimeout(() => (isBodyCostly ? response.destroy() : response.end()), LINGER_MS);
  response.once('close', () => clearTimeout(timer));
  if (isBodyCostly) response.socket?.end();
  else request.once('end', () => response.end()).resume();
}

export async function send(
  request: IncomingMessage,
  response: ServerResponse,
  { status, reason, headers, body }: Reply,
  { over, isBodyCostly = false }: { over: AbortSignal; isBodyCostly?: boolean },
): Promise<void> {
  if (response.headersSent || over.aborted) return;
  if (reason) response.statusMessage = reason;
  const allHeaders = { ...COMMON_HEADERS, ...headers };
  const first = typeof body === 'string' ? body : take(body);
  if (typeof body !== 'string' && first.length >= PIECE_CHARS) {
    response.writeHead(status, allHeaders);
    for (let text = first; text && !over.aborted; text = take(body)) {
      await write(response, text, over);
      await nextTurn();
    }
    response.end();
    return;
  }
  const wholeHeaders = { ...allHeaders, 'content-length': Buffer.byteLength(first) };
  if (request.complete) response.writeHead(status, wholeHeaders).end(first);
  else {
    response.writeHead(status, { ...wholeHeaders, connection: 'close' }).write(first);
    endEarly(request, response, isBodyCostly);
  }
}
