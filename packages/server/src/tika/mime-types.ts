import { preferredType } from '../accept.js';
import type { Call } from '../call.js';
import { JSON_TYPE, jsonReply, type Reply, textReply } from '../reply.js';
import { parsersOf } from './fields.js';
import { escaped } from './xhtml.js';

interface Details {
  alias: readonly string[];
  supertype: string | undefined;
  parser: string | undefined;
}

function linesOf([mime, { alias, supertype, parser }]: readonly [string, Details]): string[] {
  const facts = [...alias.map((name) => ['alias:', name]), ['supertype:', supertype], ['parser:', parser]];
  return [mime, ...facts.flatMap(([label = '', value]) => (value ? [`  ${label.padEnd(11)}${value}`] : []))];
}

/** Every type of the catalogue with its aliases, its parent and what reads it. */
export async function listTypes({ registry: { types }, extractions, headers }: Call): Promise<Reply> {
  const extractor = await extractions.load();
  const listed = types.list().map(({ mime, aliases }) => {
    const id = extractor?.extractorFor(mime)?.id;
    const supertype = types.ancestors(mime).find((parent) => parent !== 'application/octet-stream');
    return [mime, { alias: aliases, supertype, parser: id && parsersOf(id)[0] }] as const;
  });
  const wanted = preferredType(headers.accept, [JSON_TYPE, 'text/plain', 'text/html']);
  if (wanted === JSON_TYPE) return jsonReply(Object.fromEntries(listed));
  const text = `${listed.flatMap(linesOf).join('\n')}\n`;
  if (wanted === 'text/plain') return textReply(text);
  return textReply(`<!doctype html>\n<title>Media types</title>\n<pre>${escaped(text)}</pre>\n`, wanted);
}
