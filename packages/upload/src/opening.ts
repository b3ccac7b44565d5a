// What a file opens as always counts: a shell, a server or a browser goes by that, whatever mark comes further on.
import { charsetOfBom, decodeText, type FileType, hasText, latin1, type Types, u32le } from '@filesniff/core';
import { holdsPage } from './scan/page-scan.js';

export type Opening = 'script' | 'program' | 'page';

// `#![` opens an attribute in Rust, and `#@~^` an encoded script of Windows.
const SCRIPT = /^(?:#!(?!\[)|#@~\^|\s*<\?(?:php|=))/i;
/** Speech codecs (RFC 4867, 3558, 3952) and RTP dumps have `#!` in their signatures. */
const CODEC = /^#!(?:[A-Z][A-Z\d_.-]+|iLBC\d\d|rtpplay1\.0)/;
const PAGE = /^<(?:!doctype\s+(?:html|svg)|html|head|body|script|iframe|svg)[\s/>]/i;
/** Text may open with any tag, but no binary format opens with one of HTML, or as a batch file or server page does. */
const FRAGMENT = new RegExp(
  '^(?:<(?:a|audio|b|base|br|button|center|details|div|embed|font|form|frameset|h[1-6]|img|input|link|marquee|math|meta|' +
    String.raw`object|p|span|style|table|title|video|[\w.-]{1,64}:(?:svg|html|script))[\s/>]|<%[\s@=]|<\?\s|@echo\s)`,
  'i',
);
const CODE = /<\?php\s|<(?:!doctype\s+html|html|script|iframe|svg)[\s/>]|#! ?\/(?:usr|bin)\//i;
/** No picture or sound has room for code this close to its signature. */
const SIGNATURE_BYTES = 32;
const PE_POINTER_AT = 0x3c;

/** A browser reads on past white space, comments and instructions. */
function behindProlog(text: string): string {
  const item = /\s*(?:<!--(?:-?>|[\s\S]*?--!?>)|<\?[^>]*>)/y;
  let end = 0;
  while (item.test(text)) end = item.lastIndex;
  return text.slice(end).trimStart();
}

const isProgram = (head: Uint8Array): boolean =>
  hasText(head, 0, '\x7fELF') || (hasText(head, 0, 'MZ') && hasText(head, u32le(head, PE_POINTER_AT), 'PE\0\0'));

function openingOfBinary(head: Uint8Array, { mime, basis }: FileType): Opening | undefined {
  if (isProgram(head)) return 'program';
  const isMedia = /^(?:image|audio|video)\//.test(mime);
  if (isMedia && CODE.test(latin1(head.subarray(0, SIGNATURE_BYTES)))) return 'script';
  const charset = charsetOfBom(head) ?? 'utf-8';
  // Most binary files need not be decoded any further.
  if (!/^[\s#<@]/.test(decodeText(head.subarray(0, 8), charset))) return undefined;
  const text = decodeText(head, charset);
  if (SCRIPT.test(text))
    return basis === 'content' && CODEC.test(text) && !mime.endsWith('/pdf') ? undefined : 'script';
  const body = behindProlog(text);
  const isPage = PAGE.test(body) || FRAGMENT.test(body) || FRAGMENT.test(text) || (body[0] === '<' && holdsPage(text));
  return isPage ? 'page' : undefined;
}

/** The active thing that a file starts as, if any, whatever detectors the registry has. */
export function openingOf(head: Uint8Array, content: FileType): Opening | undefined {
  if (content.charset === undefined) return openingOfBinary(head, content);
  const text = decodeText(head, content.charset);
  if (SCRIPT.test(text)) return 'script';
  return PAGE.test(text.trimStart()) ? 'page' : undefined;
}

export const isMarkdown = (mime: string, types: Types): boolean =>
  types.isA(mime, 'text/markdown') || types.isA(mime, 'text/mdx');

const MARKDOWN_BLOCK = /^\s*<(svg|head|iframe)[\s>][\s\S]*?<\/\1>/i;
const RUNS_CODE =
  /<(?:[\w.-]{1,64}:)?(?:script|foreignobject)|[\s/"']on[a-z]{1,32}\s*=|(?:javascript|data):|srcdoc|&#/i;

/** Whether text opens with a whole logo, block of metadata or embedded video, in which nothing runs. */
export function opensWithInertBlock(head: Uint8Array, { charset }: FileType): boolean {
  const block = charset && MARKDOWN_BLOCK.exec(decodeText(head, charset))?.[0];
  return !!block && !RUNS_CODE.test(block);
}
