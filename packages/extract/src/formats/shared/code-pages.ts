// https://learn.microsoft.com/windows/win32/intl/code-page-identifiers
import { decodeText } from 'filesniff';

export const WESTERN = 1252;
export const UTF_8 = 65001;
export const UTF_16 = 1200;

const CHARSETS: Readonly<Record<number, string>> = {
  367: 'us-ascii',
  708: 'iso-8859-6',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  [UTF_16]: 'utf-16le',
  1201: 'utf-16be',
  10000: 'macintosh',
  10001: 'shift_jis',
  10002: 'big5',
  10003: 'euc-kr',
  10007: 'x-mac-cyrillic',
  10008: 'gbk',
  20127: 'us-ascii',
  20866: 'koi8-r',
  20932: 'euc-jp',
  21866: 'koi8-u',
  32768: 'macintosh',
  38598: 'iso-8859-8',
  50220: 'iso-2022-jp',
  50221: 'iso-2022-jp',
  50222: 'iso-2022-jp',
  51932: 'euc-jp',
  51949: 'euc-kr',
  54936: 'gb18030',
  [UTF_8]: 'utf-8',
};

/** Windows' numbers for the character sets of fonts. */
export const CODE_PAGE_OF_FONT_CHARSET: Readonly<Record<number, number>> = {
  0: WESTERN,
  77: 10000,
  78: 10001,
  79: 10003,
  80: 10008,
  81: 10002,
  89: 10007,
  128: 932,
  129: 949,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  163: 1258,
  177: 1255,
  178: 1256,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
  254: 437,
  255: 850,
};

const LANGUAGES_BY_CODE_PAGE: Readonly<Record<number, readonly number[]>> = {
  874: [0x1e],
  932: [0x11],
  936: [0x804, 0x1004],
  949: [0x12],
  950: [0x04],
  1250: [0x05, 0x0e, 0x15, 0x18, 0x1a, 0x1b, 0x1c, 0x24],
  1251: [0x02, 0x19, 0x22, 0x23, 0x2f, 0x3f, 0xc1a],
  1253: [0x08],
  1254: [0x1f, 0x2c],
  1255: [0x0d],
  1256: [0x01, 0x20, 0x29],
  1257: [0x25, 0x26, 0x27],
  1258: [0x2a],
};

/** The ANSI code page of a Windows language id, by the whole id or else its primary language. */
export function codePageOfLanguage(id: number): number {
  const find = (wanted: number) => Object.entries(LANGUAGES_BY_CODE_PAGE).find(([, ids]) => ids.includes(wanted));
  return Number((find(id) ?? find(id & 0x3ff))?.[0] ?? WESTERN);
}

function charsetOf(codePage: number): string {
  if (codePage >= 1250 && codePage <= 1258) return `windows-${codePage}`;
  if (codePage >= 28591 && codePage <= 28605) return `iso-8859-${codePage - 28590}`;
  return CHARSETS[codePage] ?? (codePage >= 437 && codePage <= 869 ? `cp${codePage}` : 'windows-1252');
}

export const decodeCodePage = (bytes: Uint8Array, codePage: number): string => decodeText(bytes, charsetOf(codePage));
