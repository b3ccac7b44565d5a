import type { IncomingHttpHeaders } from 'node:http';
import { type DetectOptions, MediaType, STRATEGIES } from '@filesniff/core';
import { decodeHeaderText, nameFromDisposition } from '@filesniff/core/internal';
import { HttpError } from './http-error.js';

/** The file name in `Content-Disposition` (RFC 6266), or in the `File-Name` that older Tika clients send. */
export function nameOfRequest(headers: IncomingHttpHeaders): string | undefined {
  const name = nameFromDisposition(headers['content-disposition'] ?? '');
  return name ?? (decodeHeaderText(headers['file-name']?.toString() ?? '') || undefined);
}

export function optionsOfRequest(headers: IncomingHttpHeaders, query: URLSearchParams): DetectOptions {
  const sentType = MediaType.tryParse(headers['content-type'] ?? '')?.essence;
  if (sentType === 'multipart/form-data') {
    throw new HttpError(415, 'form-not-supported', 'Send the file itself as the body, not a form.');
  }
  const strategy = STRATEGIES.find((known) => known === query.get('strategy'));
  if (query.has('strategy') && !strategy) {
    throw new HttpError(400, 'unknown-strategy', `The strategy must be one of ${STRATEGIES.join(', ')}.`);
  }
  return {
    name: query.get('name') ?? nameOfRequest(headers),
    // curl and urllib say this of any body, so it claims nothing.
    declaredType: sentType === 'application/x-www-form-urlencoded' ? undefined : sentType,
    strategy,
  };
}
