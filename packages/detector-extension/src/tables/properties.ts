import { quote } from '../name-table.js';
import { BadLine, entryOf, type NumberedEntry, wordsOf } from './entry.js';
import { logicalLines } from './lines.js';

/** The one key of such a file that is no type. */
const TEMPLATE_KEY = 'temp.file.template';

const decodeEscapes = (text: string): string =>
  text.replace(/\\(?:u([0-9a-fA-F]{4})|(.))/g, (_, code: string | undefined, plain: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : plain,
  );

/** Reads Java's `content-types.properties`: `text/html: description=Web page;file_extensions=.htm,.html`. */
export function* parseProperties(text: string): Generator<NumberedEntry> {
  for (const { number, text: line } of logicalLines(text, '#!')) {
    const key = line.split(/[\s:=]/, 1)[0] as string;
    if (key === TEMPLATE_KEY) continue;
    const value = decodeEscapes(line.slice(key.length).replace(/^\s*[:=]?/, ''));
    const fields = new Map<string, string>();
    for (const field of value.split(';')) {
      const equals = field.indexOf('=');
      if (equals >= 0) fields.set(field.slice(0, equals).trim().toLowerCase(), field.slice(equals + 1).trim());
      else if (field.trim() !== '') throw new BadLine(number, `expected name=value, found ${quote(field.trim())}`);
    }
    yield entryOf(number, decodeEscapes(key), wordsOf(fields.get('file_extensions') ?? ''), fields.get('description'));
  }
}
