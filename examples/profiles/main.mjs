// Swaps the strategy by environment. Usage: FILESNIFF_PROFILE=production node main.mjs FILE...
import { detectFile, setDefaultRegistry } from 'filesniff';
import { loadRegistry } from 'filesniff/config';

setDefaultRegistry(await loadRegistry(new URL('filesniff.config.json', import.meta.url)));

for (const path of process.argv.slice(2)) console.log((await detectFile(path)).mime);
