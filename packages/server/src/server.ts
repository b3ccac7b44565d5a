import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { availableParallelism } from 'node:os';
import { type DetectorRegistry, FilesniffError } from '@filesniff/core';
import { getDefaultRegistry } from 'filesniff';
import { exchange, type Settings } from './exchange.js';
import type { ExtractionOptions } from './extraction-options.js';
import { Extractions } from './extractions.js';
import { lifetimeOf } from './lifetime.js';
import { LINGER_MS } from './send.js';

export interface ServerOptions {
  /** The default registry unless given. */
  registry?: DetectorRegistry;
  /** `127.0.0.1` unless given. */
  host?: string;
  /** 9998, as Tika Server's, unless given. 0 takes any free port. */
  port?: number;
  /** 256 MiB unless given. */
  maxBodyBytes?: number;
  /** For receiving a body and answering it, and again for one extraction; 30 seconds unless given. */
  timeoutMs?: number;
  /** For the routes that need `@filesniff/extract`. */
  extraction?: ExtractionOptions;
  /** Told of each failure behind a 500, and of each extractor that crashes. `console.error` unless given. */
  onError?(error: unknown): void;
}

export interface RunningServer {
  /** Without a trailing slash: `http://127.0.0.1:9998`. */
  url: string;
  /** Stops listening, lets the requests under way finish, and resolves once every connection and worker is gone. */
  close(): Promise<void>;
}

const MAX_CONNECTIONS = 1024;
/** Node's 5 seconds are also httpx's, so a request could meet a connection as it closes. */
const KEEP_ALIVE_MS = 15_000;
const DEFAULT_QUEUE = 64;
const MAX_TIMEOUT_MS = 24 * 60 * 60 * 1000;

function checkRange(option: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const message = `The option "${option}" must be a whole number from ${least} to ${most}; got ${String(value)}`;
  throw new FilesniffError('ERR_INVALID_ARGUMENT', message);
}

/** Starts the HTTP service, and resolves once it listens. */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const { registry = getDefaultRegistry(), host = '127.0.0.1', port = 9998, onError = console.error } = options;
  const { maxBodyBytes = 256 * 1024 * 1024, timeoutMs = 30_000 } = options;
  checkRange('port', port, 0, 65_535);
  checkRange('maxBodyBytes', maxBodyBytes, 1, Number.MAX_SAFE_INTEGER);
  checkRange('timeoutMs', timeoutMs, 1, MAX_TIMEOUT_MS);
  // Node takes an empty host to mean every interface.
  if (!host) throw new FilesniffError('ERR_INVALID_ARGUMENT', 'The option "host" must be a name or an address');
  const { workers = availableParallelism(), queue = DEFAULT_QUEUE, limits: givenLimits } = options.extraction ?? {};
  checkRange('extraction.workers', workers, 1, MAX_CONNECTIONS);
  checkRange('extraction.queue', queue, 0, MAX_CONNECTIONS);
  const limits = { timeMs: timeoutMs, inputBytes: maxBodyBytes, ...givenLimits };
  const extractions = new Extractions({ registry, workers, queue, limits, onError });
  // Only the package can check its limits. Otherwise it is loaded by the first request that needs it.
  if (givenLimits) await extractions.load();
  const settings: Settings = { registry, extractions, maxBodyBytes, timeoutMs, onError };

  const server = createServer({ headersTimeout: timeoutMs, requestTimeout: 0, connectionsCheckingInterval: 1000 });
  server.maxConnections = MAX_CONNECTIONS;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  let underWay = 0;
  let closing: Promise<void> | undefined;

  const serve = (request: IncomingMessage, response: ServerResponse): void => {
    underWay++;
    if (closing) response.setHeader('connection', 'close');
    const over = lifetimeOf(request, response);
    over.addEventListener('abort', () => {
      if (--underWay === 0 && closing) server.closeAllConnections();
    });
    void exchange(request, response, over, settings);
  };
  // A client that waits for "100 Continue" is spared sending a body that would be refused.
  server.on('request', serve).on('checkContinue', serve);

  async function close(): Promise<void> {
    const closed = once(server.close(), 'close');
    if (underWay === 0) server.closeAllConnections();
    const lastCall = setTimeout(() => server.closeAllConnections(), timeoutMs + LINGER_MS);
    await closed;
    clearTimeout(lastCall);
    await extractions.close();
  }

  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    throw new FilesniffError('ERR_IO', `Cannot listen on ${host}:${port}: ${(cause as Error).message}`, { cause });
  }
  server.on('error', onError);
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    close: () => (closing ??= close()),
  };
}
