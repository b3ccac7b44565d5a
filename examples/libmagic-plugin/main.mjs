// Usage: node main.mjs FILE...
import { fileURLToPath } from 'node:url';
import { createRegistry } from 'filesniff';
import libmagic from './plugin.mjs';

const registry = createRegistry({
  plugins: [await libmagic({ magicFiles: [fileURLToPath(new URL('acme.magic', import.meta.url))] })],
});

for (const path of process.argv.slice(2)) {
  const { mime, detector } = await registry.detectFile(path);
  console.log(`${mime} by ${detector}`);
}
