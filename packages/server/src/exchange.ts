import type { IncomingMessage, ServerResponse } from 'node:http';
import type { DetectorRegistry } from '@filesniff/core';
import { checkBodySize, withBody } from './body.js';
import { HttpError } from './http-error.js';
import { type Call, jsonReply, type Reply, routeOf } from './routes.js';

export interface Settings {
  registry: DetectorRegistry;
  maxBodyBytes: number;
  timeoutMs: number;
  onError(error: unknown): void;
}

/** Closing on a client that is still sending resets the connection and loses the reply, so it gets this long. */
export const LINGER_MS = 1000;

const COMMON_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
};

function send(request: IncomingMessage, response: ServerResponse, { status, headers, body }: Reply): void {
  if (response.headersSent || response.destroyed) return;
  const allHeaders = { ...COMMON_HEADERS, ...headers, 'content-length': Buffer.byteLength(body) };
  if (request.complete) {
    response.writeHead(status, allHeaders).end(body);
    return;
  }
  response.writeHead(status, { ...allHeaders, connection: 'close' }).write(body);
  const timer = setTimeout(() => response.end(), LINGER_MS);
  response.once('close', () => clearTimeout(timer));
  request.once('end', () => response.end()).resume();
}

const errorReply = ({ status, code, message, headers }: HttpError): Reply =>
  jsonReply({ error: { code, message } }, status, headers);

function checkBodyHeaders({ headers }: IncomingMessage, maxBodyBytes: number): void {
  checkBodySize(Number(headers['content-length'] ?? 0), maxBodyBytes);
  if ((headers['content-encoding'] ?? 'identity').toLowerCase() !== 'identity') {
    throw new HttpError(415, 'encoding-not-supported', 'Send the body without a Content-Encoding.');
  }
}

/** Answers one request, within the limits. Never rejects. */
export async function exchange(request: IncomingMessage, response: ServerResponse, settings: Settings): Promise<void> {
  const { registry, maxBodyBytes, timeoutMs, onError } = settings;
  const stop = new AbortController();
  const timer = setTimeout(() => {
    const error = new HttpError(408, 'timeout', `The request took longer than ${timeoutMs} ms.`);
    send(request, response, errorReply(error));
    stop.abort(error);
  }, timeoutMs);
  // Node forgets a request once it is answered, which would leave a read of its body waiting for ever.
  response.once('close', () => request.complete || request.destroy());

  const receive: Call['withBody'] = (use) => {
    checkBodyHeaders(request, maxBodyBytes);
    if (request.headers.expect) response.writeContinue();
    return withBody(request, maxBodyBytes, use);
  };
  const answer = async (): Promise<Reply> => {
    const { route, query } = routeOf(request);
    return route.answer({ registry, headers: request.headers, query, signal: stop.signal, withBody: receive });
  };
  try {
    send(request, response, await answer());
  } catch (error) {
    if (error instanceof HttpError) send(request, response, errorReply(error));
    else if (request.complete || !request.destroyed) {
      send(request, response, errorReply(new HttpError(500, 'internal', 'The file could not be examined.')));
      onError(error);
    }
  } finally {
    clearTimeout(timer);
  }
}
