// Saves a download under the extension that its content calls for. Usage: node main.mjs URL STEM
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { detectResponse } from 'filesniff';

const [url, stem] = process.argv.slice(2);
const response = await fetch(url);
if (!response.ok) throw new Error(`The server answered with status ${response.status}`);

// Under content-only the server's headers have no say in the extension.
const { type, stream } = await detectResponse(response, { strategy: 'content-only' });
const path = `${stem}.${type.extension ?? 'bin'}`;
await pipeline(stream, createWriteStream(path, { flags: 'wx' }));
console.log(path);
