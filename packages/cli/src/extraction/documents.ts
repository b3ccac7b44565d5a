import { type Stats, statSync } from 'node:fs';
import { sep } from 'node:path';
import type { DetectorRegistry } from '@filesniff/core';
import { scan } from 'filesniff/scan';
import { escapeStrayBytes } from '../escape.js';
import type { Flags } from '../flags.js';
import { exactPath, isRegularFile, shownPath } from '../row.js';
import type { Target } from '../targets.js';

export interface Document {
  /** As it is shown. */
  path: string;
  /** Absent for standard input. */
  file?: string | Buffer;
  /** Why it, or the folder of this path, cannot be read. */
  error?: Error;
}

export function isFolder(target: Target): boolean {
  let stats: Stats | undefined;
  try {
    if (target !== '-') stats = statSync(target);
  } catch {
    // It is then taken for a file, and the error comes when that is read.
  }
  return stats?.isDirectory() ?? false;
}

/** Whatever is named, be it through a link, and the regular files in the folders among that. */
export async function* documentsOf(
  targets: AsyncIterable<Target>,
  { include, exclude, dereference: followLinks }: Flags,
  registry: DetectorRegistry,
): AsyncGenerator<Document> {
  for await (const target of targets) {
    if (target === '-') yield { path: target };
    else if (!isFolder(target)) yield { path: escapeStrayBytes(Buffer.from(target)), file: target };
    else {
      // The separator leads through a link. Under name-only the scan opens nothing.
      const folder = Buffer.concat([target, `${target}`.endsWith(sep) ? '' : sep].map((part) => Buffer.from(part)));
      for await (const entry of scan(folder, { include, exclude, followLinks, registry, strategy: 'name-only' })) {
        if (entry.error || isRegularFile(entry))
          yield { path: shownPath(entry), file: exactPath(entry), error: entry.error };
      }
    }
  }
}
