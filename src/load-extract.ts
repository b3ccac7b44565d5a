// Not an entry of the package: the service and the command line reach the optional package through this module alone.
// Its types must stay out of every public declaration, since users may not have it.
import type * as Extract from '@filesniff/extract';

export type ExtractModule = typeof Extract;

export const INSTALL_EXTRACT =
  'Extraction needs @filesniff/extract. Install its tarball beside filesniff: npm install @filesniff/extract@file:PATH';

/** Whether the package itself is missing, rather than something that it needs. */
function isAbsent(error: unknown, name: string): boolean {
  const [firstLine = ''] = String((error as Error | undefined)?.message).split('\n', 1);
  return [`'${name}'`, `"${name}"`, `tried to access ${name}`].some((mention) => firstLine.includes(mention));
}

/** `undefined` if the package is not installed beside filesniff. Rejects if it is there but cannot be loaded. */
export async function loadExtract(): Promise<ExtractModule | undefined> {
  // Computed, so that no bundler follows it: the package starts its workers from its own folder.
  const name = ['@filesniff', 'extract'].join('/');
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ name);
  } catch (error) {
    if (isAbsent(error, name)) return undefined;
    throw error;
  }
}
