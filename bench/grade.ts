import type { Row } from './corpus.js';

export type Grade = 'right' | 'vague' | 'wrong';

const GENERIC = new Set([
  ...['octet-stream', 'xml', 'json', 'zip', 'gzip', 'x-ole-storage', 'x-cfb', 'cdfv2'].map((t) => `application/${t}`),
  'text/plain',
  'text/xml',
]);

export const isGeneric = (mime: string): boolean => GENERIC.has(mime);

export function grade(answer: string, { accept, broader = [] }: Row): Grade {
  if (accept.includes(answer)) return 'right';
  return broader.includes(answer) || isGeneric(answer) ? 'vague' : 'wrong';
}
