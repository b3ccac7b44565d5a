import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');
export const CLI = join(ROOT, 'dist/cli.js');

export function run(command: string, args: string[], options: SpawnSyncOptions = {}) {
  // What npm and vitest tell their children must not steer the program under test.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|cafile))|FILESNIFF_|VITEST|NODE_OPTIONS)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...options.env };
  const { status, stdout, stderr, error } = spawnSync(command, args, { timeout: 600_000, ...options, env });
  if (error && status === null) throw error;
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** The standard output of a command that must succeed. */
export function output(command: string, args: string[], options?: SpawnSyncOptions) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${stdout}\n${stderr}`);
  return stdout.trim();
}

export const node = (args: string[], options?: SpawnSyncOptions) => output(process.execPath, args, options);
