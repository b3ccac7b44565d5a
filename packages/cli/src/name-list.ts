import { createReadStream } from 'node:fs';
import { decodeText, FilesniffError } from '@filesniff/core';
import { ByteCollector, charsetOfUserText } from '@filesniff/core/internal';

/** Longer than any path: a list with no separator in this many bytes is something else. */
const MAX_NAME_BYTES = 128 * 1024;
const MAX_WIDE_LIST_BYTES = 256 * 1024 * 1024;
const UTF8_BOM = '\xef\xbb\xbf';

/** The list with one character for each byte of its UTF-8, so that names in no encoding come through. */
async function* byteTextOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let charset: string | undefined;
  const wide = new ByteCollector(MAX_WIDE_LIST_BYTES);
  for await (const chunk of chunks) {
    const isFirst = charset === undefined;
    // Without a mark, NUL-separated names of one letter would pass for UTF-16.
    charset ??= chunk[0] === 0xff || chunk[0] === 0xfe ? charsetOfUserText(chunk) : 'utf-8';
    if (charset === 'utf-8') {
      const text = chunk.toString('latin1');
      yield isFirst && text.startsWith(UTF8_BOM) ? text.slice(UTF8_BOM.length) : text;
    } else {
      wide.add(chunk);
      if (wide.length > MAX_WIDE_LIST_BYTES)
        throw new Error(`it is over ${MAX_WIDE_LIST_BYTES} bytes; save it as UTF-8`);
    }
  }
  if (charset && wide.length > 0) yield Buffer.from(decodeText(wide.bytes, charset)).toString('latin1');
}

async function* namesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let separator: RegExp | undefined;
  let rest = '';
  const isBlank = (name: string): boolean => (separator?.test('\0') ? name === '' : /^[ \t]*$/.test(name));
  for await (const text of byteTextOf(chunks)) {
    rest += text;
    if (!separator && /^(?:[^\0]\0){3}.*[\r\n]\0|^(?:\0[^\0]){3}/s.test(rest.slice(0, 4096))) {
      throw new Error('it looks like UTF-16 with no byte-order mark; save it as UTF-8');
    }
    separator ??= rest.includes('\0') ? /\0/ : /[\r\n]/.test(rest) ? /[\r\n]/ : undefined;
    const names = separator ? rest.split(separator) : [rest];
    rest = names.pop() as string;
    if (rest.length > MAX_NAME_BYTES) throw new Error(`a name is longer than ${MAX_NAME_BYTES} bytes`);
    for (const name of names) if (!isBlank(name)) yield Buffer.from(name, 'latin1');
  }
  if (!isBlank(rest)) yield Buffer.from(rest, 'latin1');
}

/** The names in a file, or in standard input for `-`: NUL-separated if it has a NUL, else one a line. */
export async function* readNameList(path: string): AsyncGenerator<Buffer> {
  try {
    yield* namesOf(path === '-' ? process.stdin : createReadStream(path));
  } catch (cause) {
    throw new FilesniffError('ERR_IO', `Cannot read the list ${path}: ${(cause as Error).message}`, { path, cause });
  }
}
