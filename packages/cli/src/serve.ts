import { once } from 'node:events';
import type { DetectorRegistry } from '@filesniff/core';
import { startServer } from '@filesniff/server';
import { type Flags, wholeNumber } from './flags.js';
import type { Terminal } from './terminal.js';

/** Tika Server's, so that its clients need no change. */
const DEFAULT_PORT = 9998;

export async function serve(flags: Flags, registry: DetectorRegistry, terminal: Terminal): Promise<void> {
  const server = await startServer({
    registry,
    host: flags.host,
    port: wholeNumber(flags, 'port') ?? DEFAULT_PORT,
    maxBodyBytes: wholeNumber(flags, 'max-bytes'),
    timeoutMs: wholeNumber(flags, 'timeout'),
    extraction: { workers: wholeNumber(flags, 'workers', 1), queue: wholeNumber(flags, 'queue') },
  });
  const listening = new AbortController();
  const stop = Promise.any(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal, { signal: listening.signal })));
  await terminal.write(`filesniff is listening on ${server.url}\n`);
  await stop;
  // With the listeners gone, a second signal ends the process at once.
  listening.abort();
  await server.close();
}
