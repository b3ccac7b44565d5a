import { Worker } from 'node:worker_threads';
import { OUT_OF_MEMORY } from './messages.js';

const INTERVAL_MS = 50;

const SCRIPT = `
const { workerData: { memoryBytes, parent } } = require('node:worker_threads');
const end = () => process.kill(process.pid, 'SIGKILL');
setInterval(() => {
  try { process.kill(parent, 0); } catch { end(); }
  if (process.ppid !== parent) end();
  if (process.memoryUsage.rss() <= memoryBytes) return;
  try { require('node:fs').writeSync(2, '${OUT_OF_MEMORY}'); } finally { end(); }
}, ${INTERVAL_MS});`;

/**
 * Ends this process when it takes too much memory, buffers and WebAssembly included, or loses its parent. It is a
 * thread, so it does so while a parser hangs.
 */
export function startWatchdog(memoryBytes: number): void {
  new Worker(SCRIPT, { eval: true, execArgv: [], workerData: { memoryBytes, parent: process.ppid } }).unref();
}
