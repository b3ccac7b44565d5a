// Paths inside a package.
import { posix } from 'node:path';

export function resolvePath(base: string, reference: string): string {
  const path = reference.replaceAll('\\', '/').replace(/#.*/s, '');
  return posix.resolve('/', posix.dirname(base), path).slice(1);
}

export function percentDecoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
