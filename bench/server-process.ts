// The service in a second process, which reports its own memory.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { type ServerOptions, startServer } from 'filesniff/server';

export interface Usage {
  rss: number;
  /** Heap and buffers, after a full collection. */
  held: number;
  descriptors: number;
}

export async function serve(options: ServerOptions): Promise<void> {
  const server = await startServer({ port: 0, ...options });
  process.on('disconnect', () => void server.close());
  process.on('message', async () => {
    // Buffers are freed a moment after the collection that finds them unused.
    for (let pass = 0; pass < 2; pass++) await pause(200).then(() => globalThis.gc?.());
    const { rss, heapUsed, external } = process.memoryUsage();
    const descriptors = existsSync('/dev/fd') ? readdirSync('/dev/fd').length : 0;
    process.send?.({ rss, held: heapUsed + external, descriptors } satisfies Usage);
  });
  process.send?.(server.url);
}

/** Runs this program again with the argument `serve`, on which it must call `serve`. */
export async function forkServer(env = process.env): Promise<{ server: ChildProcess; url: string }> {
  const server = fork(process.argv[1] as string, ['serve'], { env, execArgv: [...process.execArgv, '--expose-gc'] });
  server.once('exit', (code, signal) => {
    if (code === 0) return;
    console.error(`The server ended with ${signal ?? code}.`);
    process.exit(1);
  });
  const [url] = await once(server, 'message');
  return { server, url };
}

export async function usageOf(server: ChildProcess): Promise<Usage> {
  server.send('usage');
  return (await once(server, 'message'))[0];
}
