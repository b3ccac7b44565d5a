// What there is to queue: `{ path }` for a file, `{ url }` for a download.
import { readFile, realpath, stat } from 'node:fs/promises';
import { decodeText, detect } from 'filesniff';
import { scan } from 'filesniff/scan';

const MAX_LIST_BYTES = 256 * 1024 * 1024;
const SHOWN_CHARACTERS = 80;
/** A tab, a quoted cell's end or a second URL: the line is a row of a table. */
const SEVERAL_CELLS = /\t|"[,;]|[\s,;|]"?https?:\/\//i;

/** The regular files below a folder, by absolute path. Links are not followed. */
export async function* filesIn(folder, complain) {
  // Under name-only, the scan opens no file: that is the workers' job.
  for await (const { path, pathBytes, type, error } of scan(await realpath(folder), { strategy: 'name-only' })) {
    if (error) complain(error.message);
    else if (type.mime.startsWith('inode/')) continue;
    else yield pathBytes ? { path, pathBase64: Buffer.from(pathBytes).toString('base64') } : { path };
  }
}

async function textOf(list) {
  if ((await stat(list)).size > MAX_LIST_BYTES) throw new Error(`${list} is over ${MAX_LIST_BYTES} bytes; split it`);
  const bytes = await readFile(list);
  const { charset, description } = await detect(bytes);
  if (!charset && bytes.length > 0) throw new Error(`${list} is not a folder or a list of URLs: ${description}`);
  // A guessed code page could name another URL, so all but UTF-16 and UTF-32 is read as UTF-8.
  return decodeText(bytes, charset?.startsWith('utf-') ? charset : 'utf-8');
}

function faultOf(line) {
  if (line.includes('\uFFFD')) return 'is not UTF-8; save the list as UTF-8';
  if (SEVERAL_CELLS.test(line)) return 'has several columns; give one URL a line';
  return /^https?:\/\//i.test(line) && URL.canParse(line) ? undefined : 'is not an http or https URL';
}

/** One URL a line, which may be in quotes. Empty lines and those that start with `#` are passed over. */
export async function* urlsIn(list, complain) {
  for (const [index, written] of (await textOf(list)).split(/\r\n?|\n/).entries()) {
    const line = written.trim().replace(/^"([^"]*)"$/, '$1');
    if (line === '' || line.startsWith('#')) continue;
    const fault = faultOf(line);
    if (fault) complain(`${list}: line ${index + 1} ${fault}: ${line.slice(0, SHOWN_CHARACTERS)}`);
    else yield { url: new URL(line).href };
  }
}
