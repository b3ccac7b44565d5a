import type { IncomingMessage, ServerResponse } from 'node:http';
import type { DetectorRegistry } from '@filesniff/core';
import { checkBodyHeaders, withBody } from './body/body.js';
import type { Call } from './call.js';
import type { Extractions } from './extractions.js';
import { HttpError } from './http-error.js';
import { errorReply, type Reply } from './reply.js';
import { routeOf } from './routes.js';
import { LINGER_MS, send } from './send.js';

export interface Settings {
  registry: DetectorRegistry;
  extractions: Extractions;
  maxBodyBytes: number;
  timeoutMs: number;
  onError(error: unknown): void;
}

/** The longest delay that a timer takes. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Answers one request, within the limits. `over` tells that the answer has left, or never can. Never rejects. */
export async function exchange(
  request: IncomingMessage,
  response: ServerResponse,
  over: AbortSignal,
  { registry, extractions, maxBodyBytes, timeoutMs, onError }: Settings,
): Promise<void> {
  const stop = new AbortController();
  const { signal } = stop;
  let timer: NodeJS.Timeout | undefined;
  const setDeadline = (ms: number, onTimeUp: () => void): void => {
    clearTimeout(timer);
    if (!signal.aborted) timer = setTimeout(onTimeUp, Math.min(ms, MAX_TIMER_MS));
  };
  const reply = (answer: Reply, isBodyCostly?: boolean): Promise<void> => {
    // A client that does not read would keep the answer in memory, and its place in the queue.
    setDeadline(timeoutMs + LINGER_MS, () => request.socket.destroy());
    return send(request, response, answer, { over, isBodyCostly });
  };
  const extendTime = (ms: number): void =>
    setDeadline(timeoutMs + ms, () => {
      const error = new HttpError(408, 'timeout', `The request took longer than ${timeoutMs + ms} ms.`);
      void reply(errorReply(error));
      stop.abort(error);
    });
  const receive: Call['withBody'] = (use, options) => {
    checkBodyHeaders(request, maxBodyBytes);
    if (request.headers.expect) response.writeContinue();
    return withBody(request, { ...options, maxBytes: maxBodyBytes, signal }, use);
  };

  extendTime(0);
  over.addEventListener('abort', () => {
    clearTimeout(timer);
    stop.abort(over.reason);
    // Node forgets a request once it is answered, which would leave a read of its body waiting for ever.
    if (!request.complete) request.destroy();
  });
  try {
    const { answer, query, parameter } = routeOf(request);
    const { headers } = request;
    await reply(
      await answer({ registry, extractions, headers, query, parameter, signal, extendTime, withBody: receive }),
    );
  } catch (error) {
    if (signal.aborted || (request.destroyed && !request.complete)) return;
    if (error instanceof HttpError) return reply(errorReply(error), error.details.isBodyCostly);
    if (response.headersSent) response.destroy();
    else await reply(errorReply(new HttpError(500, 'internal', 'The file could not be examined.')));
    onError(error);
  }
}
