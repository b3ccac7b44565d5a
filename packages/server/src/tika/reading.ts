// What the routes that read a file have in common: Tika's request headers, and its statuses.
import type { IncomingHttpHeaders } from 'node:http';
import type { Extraction } from '@filesniff/extract';
import { boundaryOf } from '../body/form.js';
import type { Answer, Call } from '../call.js';
import { passwordOf } from '../claims.js';
import type { Upload, Wishes } from '../extractions.js';
import { HttpError } from '../http-error.js';
import type { Reply } from '../reply.js';

export type Reading = Upload & { result: Extraction };

/** At these a worker is ended, which may leave nothing to give. */
const FATAL_LIMITS = ['timeMs', 'memoryBytes'];
const BODILESS_PHRASES: Readonly<Record<number, string>> = { 422: 'Unprocessable Entity', 503: 'Service Unavailable' };

/** The number in a header such as `writeLimit`, where a negative one means no limit. */
export function limitOf(headers: IncomingHttpHeaders, header: string): number {
  const value = headers[header.toLowerCase()]?.toString() ?? '-1';
  if (!/^-?\d+$/.test(value)) throw new HttpError(400, 'bad-option', `The header ${header} must be a whole number.`);
  return value.startsWith('-') ? Number.POSITIVE_INFINITY : Number(value);
}

export function cutAt(result: Extraction, chars: number): Extraction {
  if (result.text.length <= chars) return result;
  const text = result.text.slice(0, chars).replace(/[\ud800-\udbff]$/, '');
  return { ...result, text, pages: result.pages?.filter(({ start }) => start < text.length), limit: 'outputChars' };
}

export async function read(call: Call, wishes: Wishes = {}): Promise<Reading> {
  const { headers, extractions } = call;
  const embedded = headers['x-tika-skip-embedded']?.toString().toLowerCase() !== 'true';
  const reading = await extractions.run(call, { password: passwordOf(headers), embedded, ...wishes });
  const { text, limit = '', type } = reading.result;
  if (text || !FATAL_LIMITS.includes(limit)) return reading;
  // Tika's clients would file an empty answer as a document with no text.
  throw new HttpError(422, 'limit', `Stopped at the limit "${limit}".`, { mime: type.mime });
}

/** Tells of a result that was cut short, for answers that have no other place for it. */
export const withLimit = (reply: Reply, { limit }: Extraction): Reply =>
  limit ? { ...reply, headers: { ...reply.headers, 'x-filesniff-limit': limit } } : reply;

/** Tika's 422 and 503 have no body, and tika-python would take one for the document. */
export const withTikaErrors =
  (answer: Answer): Answer =>
  async (call) => {
    try {
      return await answer(call);
    } catch (error) {
      if (!(error instanceof HttpError && error.status in BODILESS_PHRASES)) throw error;
      const { status, code, details } = error;
      const headers = { ...details.headers, 'x-filesniff-error': code };
      return { status, reason: `${BODILESS_PHRASES[status]} (${code})`, headers, body: '' };
    }
  };

export const forForms =
  (answer: Answer): Answer =>
  (call) => {
    if (boundaryOf(call.headers)) return answer(call);
    throw new HttpError(415, 'form-expected', 'Send multipart/form-data, with the file in the field "upload-file".');
  };
