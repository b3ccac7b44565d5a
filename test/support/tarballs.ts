import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { output, ROOT } from './processes.js';

/** Packs the built package at `path` of the checkout, and gives the tarball's path. */
export function pack(path: string, destination: string) {
  const before = readdirSync(destination);
  output('npm', ['pack', '--ignore-scripts', '--pack-destination', destination], { cwd: join(ROOT, path) });
  return join(destination, readdirSync(destination).find((name) => !before.includes(name)) as string);
}

export const npmInstall = (cwd: string, ...specifiers: string[]) =>
  output('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts', ...specifiers], { cwd });
