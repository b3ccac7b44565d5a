import type { DetectorRegistry } from '@filesniff/core';
import { getDefaultRegistry } from 'filesniff';
import { jsonLine, printable } from './escape.js';
import { EXTRACTING, type Flags, hasAny, standsInForFile, UsageError } from './flags.js';
import { identify } from './identify.js';
import { parseFlags } from './parse-flags.js';
import { Terminal } from './terminal.js';

const EXIT = { ok: 0, mismatch: 1, error: 2, errorOfFile: 1 } as const;

async function configuredRegistry({ config, profile }: Flags): Promise<DetectorRegistry> {
  if (config === undefined) return getDefaultRegistry();
  const { loadRegistry } = await import('filesniff/config');
  return loadRegistry(config, { profile });
}

async function registryFor(flags: Flags): Promise<DetectorRegistry> {
  const registry = await configuredRegistry(flags);
  // The config may have named the plugin already.
  if (!flags.code || registry.list().some(({ id }) => id === 'code')) return registry;
  const { codePlugin } = await import('filesniff/code');
  return registry.use(codePlugin);
}

function describeChain(registry: DetectorRegistry, flags: Flags): string {
  const strategy = flags.strategy ?? registry.strategy;
  const detectors = registry.list().map(({ id, basis = 'content', refines = [] }) => ({ id, basis, refines }));
  if (flags.json) return jsonLine({ strategy, detectors, limits: registry.limits });
  const lines = detectors.map(({ id, basis, refines }, index) => {
    const role = basis === 'name' ? 'reads the name' : refines.length > 0 ? `refines ${refines.join(', ')}` : '';
    return printable(`${index + 1}. ${id.padEnd(12)} ${role}`).trimEnd();
  });
  return `${[`strategy: ${strategy}`, ...lines].join('\n')}\n`;
}

async function run(flags: Flags, terminal: Terminal): Promise<number> {
  if (flags.help) await terminal.write((await import('./help.js')).HELP);
  else if (flags.version) await terminal.write(`${require('filesniff/package.json').version}\n`);
  else if (flags.chain) await terminal.write(describeChain(await registryFor(flags), flags));
  else if (flags.serve) await (await import('./serve.js')).serve(flags, await registryFor(flags), terminal);
  else if (hasAny(flags, EXTRACTING))
    await (await import('./extraction/extract.js')).extract(flags, await registryFor(flags), terminal);
  else if ((await identify(flags, await registryFor(flags), terminal)) && flags.mismatches) return EXIT.mismatch;
  return EXIT.ok;
}

/** Runs the command line, and resolves to its exit status. */
export async function main(words: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  let status: number = EXIT.error;
  let failureStatus: number = EXIT.error;
  try {
    const flags = parseFlags(words);
    status = await run(flags, terminal);
    if (standsInForFile(flags)) failureStatus = EXIT.errorOfFile;
  } catch (error) {
    terminal.fail(`${(error as Error).message}${error instanceof UsageError ? ' (see filesniff --help)' : ''}`);
  }
  await terminal.end();
  return terminal.hasFailed ? failureStatus : status;
}
