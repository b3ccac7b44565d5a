import { parseParameters } from '../media-type.js';

/** Headers arrive with one character for each byte. Most senders write UTF-8, and the rest Latin-1. */
export function decodeHeaderText(text: string): string {
  if (!/[\x80-\xff]/.test(text) || /[\u0100-\uffff]/.test(text)) return text;
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return text;
  }
}

/** The file name in a `Content-Disposition` header (RFC 6266), where `filename*` (RFC 8187) outranks `filename`. */
export function nameFromDisposition(header: string): string | undefined {
  const parameters = parseParameters(`;${header}`);
  const extended = /^[^']*'[^']*'(.+)$/.exec(parameters['filename*'] ?? '')?.[1];
  const unescaped = extended?.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return decodeHeaderText(unescaped ?? parameters.filename ?? '') || undefined;
}
