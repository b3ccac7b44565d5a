import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The root package and every workspace that can be published, with their manifests. */
export const packages = ['.', ...readdirSync('packages').map((name) => join('packages', name))]
  .map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
  }))
  .filter(({ manifest }) => !manifest.private);
