// node main.mjs FILE...
import { createExtractor } from '@filesniff/extract';
import { contacts } from './contacts.mjs';

const extractor = createExtractor({ extractors: [contacts], isolate: true });
for (const path of process.argv.slice(2)) {
  const { text } = await extractor.extractFile(path, { format: 'markdown' });
  console.log(text);
}
await extractor.close();
