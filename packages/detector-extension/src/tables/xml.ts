import { quote } from '../name-table.js';
import { BadLine, entryOf, type NumberedEntry, wordsOf } from './entry.js';

const MAX_DEPTH = 16;

/** Reads `<mimetypes><mimetype id="…"><extensions><ext>…`. It expands no entity of the file's own and fetches nothing. */
export function parseXml(text: string): NumberedEntry[] {
  const sax: typeof import('sax') = require('sax');
  const parser = sax.parser(true);
  const entries: NumberedEntry[] = [];
  const open: string[] = [];
  let hasRoot = false;
  let type = { line: 0, mime: '', words: [] as string[], description: '' };
  let content = '';
  const refuse = (problem: string): never => {
    throw new BadLine(parser.line + 1, problem);
  };

  parser.onerror = ({ message }) => refuse(`the XML is malformed: ${quote(message.split('\n', 1)[0])}`);
  parser.ontext = parser.oncdata = (part) => {
    content += part;
  };
  parser.onopentag = ({ name, attributes }) => {
    if (open.length === 0 && name !== 'mimetypes') refuse(`expected the root <mimetypes>, found ${quote(name)}`);
    if (open.push(name) > MAX_DEPTH) refuse(`elements are nested more than ${MAX_DEPTH} deep`);
    hasRoot = true;
    content = '';
    if (name === 'ext' && open[1] !== 'mimetype') refuse('expected <ext> only inside <mimetype>');
    if (name !== 'mimetype') return;
    if (open.length !== 2) refuse('expected <mimetype> only directly inside <mimetypes>');
    const mime = String(attributes.id ?? refuse('expected an id on <mimetype>')).trim();
    type = { line: parser.line + 1, mime, words: [], description: '' };
  };
  parser.onclosetag = (name) => {
    open.pop();
    if (name === 'ext') for (const word of wordsOf(content)) type.words.push(word);
    else if (name === 'description') type.description = content.trim();
    else if (name === 'mimetype') entries.push(entryOf(type.line, type.mime, type.words, type.description));
  };
  parser.write(text).close();
  if (!hasRoot) throw new BadLine(1, 'expected the root <mimetypes>');
  return entries;
}
