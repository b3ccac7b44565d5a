import type { HttpError } from './http-error.js';
import { jsonPieces } from './pieces.js';

export interface Reply {
  status: number;
  /** Replaces the status's usual phrase, which is all that some clients show of an error. */
  reason?: string;
  headers: Readonly<Record<string, string>>;
  /** Pieces are written as the client takes them. */
  body: string | Generator<string>;
}

export const JSON_TYPE = 'application/json';

export function jsonReply(value: unknown, status = 200, headers: Reply['headers'] = {}): Reply {
  return { status, headers: { ...headers, 'content-type': JSON_TYPE }, body: `${JSON.stringify(value)}\n` };
}

/** For a value that holds a document's text, which may be too long to be copied at once. */
export function longJsonReply(value: unknown): Reply {
  function* body(): Generator<string> {
    yield* jsonPieces(value);
    yield '\n';
  }
  return { status: 200, headers: { 'content-type': JSON_TYPE }, body: body() };
}

export const textReply = (body: Reply['body'], type = 'text/plain'): Reply => ({
  status: 200,
  headers: { 'content-type': `${type}; charset=UTF-8` },
  body,
});

/** A type or a language code as Tika Server gives it, with no line end. */
export const wordReply = (body: string): Reply => ({ status: 200, headers: { 'content-type': 'text/plain' }, body });

export const errorReply = ({ status, code, message, details }: HttpError): Reply => ({
  ...jsonReply({ error: { code, message } }, status, details.headers),
  reason: details.reason,
});
