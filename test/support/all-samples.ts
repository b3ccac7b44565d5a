import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { HostileInput, Sample } from './sample.js';

export interface SampleModule {
  /** The folder of the package, such as `detector-zip`. */
  owner: string;
  samples: readonly Sample[];
  hostile: readonly HostileInput[];
}

const PACKAGES = join(__dirname, '../../packages');

/** Every `*.samples.ts` of every package. */
export async function loadSampleModules(): Promise<SampleModule[]> {
  const modules: SampleModule[] = [];
  for (const owner of readdirSync(PACKAGES).sort()) {
    const source = join(PACKAGES, owner, 'src');
    for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' }).sort()) {
      if (!file.endsWith('.samples.ts')) continue;
      const loaded = await import(join(source, file));
      const { samples = [], hostile = [] } = loaded.default ?? loaded;
      modules.push({ owner, samples, hostile });
    }
  }
  return modules;
}
