// node main.mjs FILE...
import { createExtractor } from '@filesniff/extract';
import { createRegistry } from 'filesniff';
import ocr from './plugin.mjs';

const registry = createRegistry({ plugins: [ocr.with({ languages: process.env.OCR_LANGUAGES })] });
const extractor = createExtractor({ registry, isolate: true, limits: { timeMs: 300_000 } });
for (const path of process.argv.slice(2)) console.log((await extractor.extractFile(path)).text);
await extractor.close();
