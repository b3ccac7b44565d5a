import type { IncomingHttpHeaders } from 'node:http';
import { type DetectOptions, MediaType, STRATEGIES } from '@filesniff/core';
import { decodeHeaderText, nameFromDisposition } from '@filesniff/core/internal';
import { HttpError } from './http-error.js';

/** tika-python sends a name as Python prints bytes: `b'caf\xc3\xa9.csv'`. */
function withoutPythonQuotes(name: string): string {
  const printed = /^b(['"])(.*)\1$/.exec(name)?.[2];
  const unescaped = printed?.replace(/\\(?:x([\da-f]{2})|(['\\]))/g, (_, hex?: string, character?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (character as string),
  );
  return unescaped ? decodeHeaderText(unescaped) : name;
}

/** The file name in `Content-Disposition` (RFC 6266), or in the `File-Name` that older Tika clients send. */
export function nameOfRequest(headers: IncomingHttpHeaders): string | undefined {
  const name = nameFromDisposition(headers['content-disposition'] ?? '');
  if (name) return withoutPythonQuotes(name);
  return decodeHeaderText(headers['file-name']?.toString() ?? '') || undefined;
}

const essenceOf = (headers: IncomingHttpHeaders): string | undefined =>
  MediaType.tryParse(headers['content-type'] ?? '')?.essence;

/** What the sender says of the file. The headers of its `part` of a form outrank those of the request. */
export function claimsOf(
  headers: IncomingHttpHeaders,
  part?: IncomingHttpHeaders,
): Pick<DetectOptions, 'name' | 'declaredType'> {
  const sentType = essenceOf(part ?? headers);
  return {
    // Forms write a quotation mark so.
    name: (part && nameOfRequest(part)?.replaceAll('%22', '"')) ?? nameOfRequest(headers),
    // curl and urllib say this of any body, so it claims nothing.
    declaredType: sentType === 'application/x-www-form-urlencoded' ? undefined : sentType,
  };
}

export function optionsOfRequest(headers: IncomingHttpHeaders, query: URLSearchParams): DetectOptions {
  if (essenceOf(headers) === 'multipart/form-data') {
    throw new HttpError(415, 'form-not-supported', 'Send the file itself as the body, not a form.');
  }
  const strategy = STRATEGIES.find((known) => known === query.get('strategy'));
  if (query.has('strategy') && !strategy) {
    throw new HttpError(400, 'unknown-strategy', `The strategy must be one of ${STRATEGIES.join(', ')}.`);
  }
  const { name, declaredType } = claimsOf(headers);
  return { name: query.get('name') ?? name, declaredType, strategy };
}

/** From either of Tika Server's headers. It is never taken from the URL, which proxies log. */
export function passwordOf(headers: IncomingHttpHeaders): string | undefined {
  const encoded = headers['password_base64_utf-8']?.toString();
  if (encoded) return Buffer.from(encoded, 'base64').toString();
  return decodeHeaderText(headers.password?.toString() ?? '') || undefined;
}
