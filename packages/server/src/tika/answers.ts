import { unescape as percentDecoded } from 'node:querystring';
import type { Extraction } from '@filesniff/extract';
import { preferredType } from '../accept.js';
import type { Call } from '../call.js';
import { HttpError } from '../http-error.js';
import { slices } from '../pieces.js';
import { JSON_TYPE, jsonReply, longJsonReply, type Reply, textReply, wordReply } from '../reply.js';
import { csvOf } from './csv.js';
import { type Fields, fieldsOf, parsersOf } from './fields.js';
import { membersOf } from './members.js';
import { cutAt, limitOf, type Reading, read, withLimit } from './reading.js';
import { xhtmlOf } from './xhtml.js';

/** The form in which content is given. */
export type Handler = 'text' | 'markdown' | 'xml' | 'html' | 'ignore';

const CONTENT = 'X-TIKA:content';
const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const readFor = (call: Call, handler: Handler): Promise<Reading> =>
  read(call, { format: handler === 'markdown' ? 'markdown' : 'text' });

/** Text ends with a line end, or the last word of one file would run into the first of the next when a client joins them. */
function* contentOf(handler: Handler, result: Extraction, fields: Fields): Generator<string> {
  if (handler === 'xml' || handler === 'html') yield* xhtmlOf(result, fields);
  else if (handler !== 'ignore' && result.text) {
    yield* slices(result.text);
    yield '\n';
  }
}

function* prefixed(prefix: string, pieces: Generator<string>): Generator<string> {
  yield prefix;
  yield* pieces;
}

/** One file's text with that of its embedded files: bare, or in JSON beside its fields. */
export async function content(call: Call, handler: Handler, type: string): Promise<Reply> {
  const writeLimit = limitOf(call.headers, 'writeLimit');
  const reading = await readFor(call, handler);
  const result = cutAt(reading.result, writeLimit);
  const fields = fieldsOf(result, reading);
  const body = contentOf(handler, result, fields);
  if (type === JSON_TYPE) return withLimit(longJsonReply({ ...fields, [CONTENT]: body }), result);
  return withLimit(textReply(type === 'text/xml' ? prefixed(XML_DECLARATION, body) : body, type), result);
}

/** Tika 4's JSON, which renames the two fields that clients need. */
export async function contentAsTika4(call: Call, handler: Handler): Promise<Reply> {
  const { result, ...upload } = await readFor(call, handler);
  const fields = fieldsOf(result, upload);
  const renamed = { 'tk:parsed-by': parsersOf(result.extractor), 'tk:content': contentOf(handler, result, fields) };
  return withLimit(longJsonReply({ ...fields, ...renamed }), result);
}

/** As in Tika, a file that cannot be read is a 200 here, with the failure in its entry. */
function failedEntry(error: unknown): Reply {
  if (!(error instanceof HttpError && error.status === 422)) throw error;
  return jsonReply([
    {
      'Content-Type': error.details.mime ?? 'application/octet-stream',
      'X-TIKA:Parsed-By': parsersOf(undefined),
      'X-TIKA:EXCEPTION:container_exception': `${error.code}: ${error.message}`,
    },
  ]);
}

function entriesOf({ result: outer, name, size }: Reading, handler: Handler, most: { files: number; chars: number }) {
  const members = membersOf(outer, name);
  let charsLeft = most.chars;
  const entries = members.slice(0, 1 + most.files).map((member) => {
    const result = cutAt(member.result, charsLeft);
    charsLeft -= result.text.length;
    const fields = fieldsOf(result, { name: member.name, size: member.depth === 0 ? size : undefined });
    return {
      ...fields,
      'X-TIKA:embedded_depth': String(member.depth),
      'X-TIKA:embedded_resource_path': member.path || undefined,
      [CONTENT]: result.text && handler !== 'ignore' ? contentOf(handler, result, fields) : undefined,
    };
  });
  if (entries.length === members.length) return entries;
  return [{ ...entries[0], 'X-TIKA:EXCEPTION:embedded_resource_limit_reached': 'true' }, ...entries.slice(1)];
}

/** An entry for the file, and one for each file inside it. */
export function recursive(call: Call, handler: Handler): Promise<Reply> {
  const most = { files: limitOf(call.headers, 'maxEmbeddedResources'), chars: limitOf(call.headers, 'writeLimit') };
  const list = (reading: Reading): Reply => withLimit(longJsonReply(entriesOf(reading, handler, most)), reading.result);
  return readFor(call, handler).then(list, failedEntry);
}

/** The text is read too, for the field `language`. */
async function readFields(call: Call): Promise<Fields> {
  const { result, ...upload } = await read(call, { embedded: false });
  return fieldsOf(result, upload);
}

const fieldsReply = (fields: Fields, type: string): Reply =>
  type === JSON_TYPE ? longJsonReply(fields) : textReply(csvOf(fields), type);

export async function metadata(call: Call): Promise<Reply> {
  return fieldsReply(await readFields(call), preferredType(call.headers.accept, ['text/csv', JSON_TYPE]));
}

export async function metadataField(call: Call): Promise<Reply> {
  const name = percentDecoded(call.parameter);
  const fields = await readFields(call);
  const values = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (values === undefined) throw new HttpError(404, 'no-such-field', 'The file has no such field.');
  const type = preferredType(call.headers.accept, ['text/csv', JSON_TYPE, 'text/plain']);
  return type === 'text/plain' ? textReply([values].flat().join('\n')) : fieldsReply({ [name]: values }, type);
}

/** Tika takes the body for UTF-8 text. Reading it as any other file gives the same for text, and is right for the rest. */
export async function language(call: Call): Promise<Reply> {
  return wordReply((await read(call)).result.language?.code ?? '');
}
