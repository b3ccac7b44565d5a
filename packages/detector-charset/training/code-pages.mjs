// Writes the decoding tables: `node packages/detector-charset/training/code-pages.mjs`. It needs python3, whose
// codecs hold the vendors' mappings for DOS, Mac and EBCDIC, and Node 20, whose faults the Big5 table mends.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ENCODING_STANDARD, fetchPackage } from './packages.mjs';
import { literal, writeModule } from './write-module.mjs';

const standard = await import(pathToFileURL(join(fetchPackage(ENCODING_STANDARD), 'encoding.js')));

const STANDARD_PAGES = [
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((number) => `windows-${number}`),
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16].map((number) => `iso-8859-${number}`),
  ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic'],
];
const ibm = (...numbers) => numbers.map((number) => [`ibm${number}`, `cp${number}`]);
/** Our label, and Python's. */
const VENDOR_PAGES = [
  ...ibm(437, 720, 737, 775, 850, 852, 855, 856, 857, 860, 861, 862, 863, 864, 865, 869, 1125),
  ['ibm00858', 'cp858'],
  ['x-mac-ce', 'mac_latin2'],
  ...['greek', 'iceland', 'turkish'].map((name) => [`x-mac-${name}`, `mac_${name}`]),
];
const EBCDIC_PAGES = [...ibm(273, 424, 500, 875, 1026), ['ibm037', 'cp037'], ['ibm01140', 'cp1140']];

function byPython(codec, first) {
  const program = `import json; print(json.dumps(bytes(range(${first}, 256)).decode('${codec}', 'replace')))`;
  return JSON.parse(execFileSync('python3', ['-c', program]));
}

const HIGH_BYTES = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
const pages = Object.fromEntries([
  ...STANDARD_PAGES.map((label) => [label, new standard.TextDecoder(label).decode(HIGH_BYTES)]),
  ...VENDOR_PAGES.map(([label, codec]) => [label, byPython(codec, 128)]),
  ...EBCDIC_PAGES.map(([label, codec]) => [label, byPython(codec, 0)]),
]);
writeModule(
  'code-pages',
  'code-pages.mjs',
  `/** The character of each byte: of the upper 128 if the lower are ASCII, else of all 256. */
  export const CODE_PAGES: Readonly<Record<string, string>> = ${literal(pages)};`,
);

const PRIVATE_USE = 0xe000;
const [platformBig5, standardBig5] = [new TextDecoder('big5'), new standard.TextDecoder('big5')];
const hongKong = [];
for (let pair = 0x8140; pair <= 0xfefe; pair++) {
  const bytes = Uint8Array.of(pair >> 8, pair & 0xff);
  const [given, right] = [platformBig5.decode(bytes), standardBig5.decode(bytes)];
  // The few pairs that stand for a letter and an accent are written out in big5.ts.
  if (/^\p{Co}$/u.test(given) && [...right].length === 1) hongKong[given.charCodeAt(0) - PRIVATE_USE] = right;
}
writeModule(
  'hong-kong',
  'code-pages.mjs',
  `/** What the Big5 index of the Encoding Standard has where ICU gives U+E000 and up. */
  export const HONG_KONG: string = ${JSON.stringify(Array.from(hongKong, (right) => right ?? '\ufffd').join(''))};`,
);
