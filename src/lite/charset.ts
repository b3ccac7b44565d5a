// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
import {
  charsetOfBom,
  type DetectionInput,
  decodeText,
  type FileTypeDetector,
  type Finding,
  latin1,
  type Reading,
} from '@filesniff/core';

/** Text has at most one stray control character in so many. */
const CHARACTERS_PER_STRAY = 100;
/** A zero among so many first characters ends a signature. */
const SIGNATURE_LENGTH = 16;
/** How far an ASCII start is followed in search of a byte that tells the charset. */
const LOOK_AHEAD_BYTES = 64 * 1024;
const DECLARATION = /^\s*<(?:\?xml[^>]{0,64}encoding|.*?charset)\s*=\s*["']?([\w-]+)/is;

function isText(text: string): boolean {
  // Old programs fill the last block with zeros or end-of-file marks.
  let end = text.length;
  while (end > SIGNATURE_LENGTH && (text[end - 1] === '\0' || text[end - 1] === '\x1a')) end--;
  const body = text.slice(0, end);
  const strays = body.match(/\0+|[\x01-\x06\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return !body.slice(0, SIGNATURE_LENGTH).includes('\0') && strays * CHARACTERS_PER_STRAY < end;
}

/** The name of a charset that can decode the bytes, of which the last character may be cut short. */
function decodable(bytes: Uint8Array, label: string | undefined, isWhole: boolean): string | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    decoder.decode(bytes, { stream: !isWhole });
    return decoder.encoding;
  } catch {
    return undefined;
  }
}

function* detect({ head, complete, size }: DetectionInput): Reading<Finding | undefined> {
  const text = latin1(head);
  const wide = /^(?:[\t-~]\0){8}/.test(text) ? 'utf-16le' : /^(?:\0[\t-~]){8}/.test(text) ? 'utf-16be' : undefined;
  const marked = charsetOfBom(head) ?? wide;
  if (marked) return isText(`${decodeText(head, marked)} `) ? { charset: marked } : undefined;
  if (!isText(text)) return undefined;
  const bytes = complete || /[\x80-\xff]/.test(text) ? head : yield { offset: 0, length: LOOK_AHEAD_BYTES };
  const isWhole = bytes.length === size;
  const charset = decodable(bytes, 'utf-8', isWhole) ?? decodable(bytes, DECLARATION.exec(text)?.[1], isWhole);
  if (charset && !charset.startsWith('utf-16')) return { charset };
  // Words have spaces or lines between them, and noise has none.
  return /\s|^[ -~]{3}/.test(text) ? { charset: 'windows-1252', confidence: 'guess' } : undefined;
}

/** Tells text from binary data. Legacy text that declares no charset is `windows-1252`, as a guess. */
export const charsetDetector: FileTypeDetector = { id: 'charset', refines: ['text/plain'], detect };
