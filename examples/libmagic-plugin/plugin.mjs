// Puts libmagic last in the chain: it sees only what no other content detector knew.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { definePlugin } from 'filesniff';
import { WASMagic } from 'wasmagic';

const DONT_KNOW = /^(application\/(octet-stream|x-empty)|text\/plain|inode\/.*)$/;

/** A function, as WebAssembly starts asynchronously. `magicFiles` are paths of your own magic(5) files. */
export default async function libmagic({ magicFiles = [] } = {}, { folder = '.' } = {}) {
  const own = await Promise.all(magicFiles.map((path) => readFile(resolve(folder, path))));
  const magic = await WASMagic.create({ magicFiles: own });
  return definePlugin({
    id: 'libmagic',
    apiVersion: 1,
    after: ['magic', 'zip', 'ole', 'xml', 'charset', 'text', 'extension'],
    detectors: [
      {
        id: 'libmagic',
        detect({ head }) {
          const mime = head.length > 0 ? magic.detect(head) : '';
          return mime.includes('/') && !DONT_KNOW.test(mime) ? { mime, confidence: 'likely' } : undefined;
        },
      },
    ],
  });
}
