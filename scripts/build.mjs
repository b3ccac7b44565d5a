// Builds every package through Turborepo.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

// The extraction package finds `filesniff` as it would in a user's project. A link to the whole checkout would be a loop.
const installed = 'node_modules/filesniff';
rmSync(installed, { recursive: true, force: true });
mkdirSync(installed);
copyFileSync('package.json', `${installed}/package.json`);
symlinkSync(resolve('dist'), `${installed}/dist`, 'junction');

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const args = [turbo, 'run', 'build', 'build:root', '--output-logs=errors-only'];
// Only the environment can turn its telemetry off.
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' };
const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
if (status !== 0) console.error(stdout, stderr);
process.exitCode = status ?? 1;
