import { createDecoder, type Decoder } from '@filesniff/core';
import { CODE_PAGES } from '../generated/code-pages.js';
import { big5, eucKr, shifting, shiftJis } from './east-asian.js';

const CHARACTERS_PER_CALL = 4096;

function byTable(page: string): Decoder {
  const first = 256 - page.length;
  const codes = Uint16Array.from({ length: 256 }, (_, byte) => (byte < first ? byte : page.charCodeAt(byte - first)));
  return (bytes = new Uint8Array(0)) => {
    let text = '';
    for (let start = 0; start < bytes.length; start += CHARACTERS_PER_CALL) {
      const units = new Uint16Array(bytes.subarray(start, start + CHARACTERS_PER_CALL));
      for (let at = 0; at < units.length; at++) units[at] = codes[units[at] as number] as number;
      text += Reflect.apply(String.fromCharCode, undefined, units);
    }
    return text;
  };
}

/** The Windows numbers of the charsets that have a name of another form. */
const NUMBERED: Record<number, string> = {
  37: 'ibm037',
  858: 'ibm00858',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  1140: 'ibm01140',
  1200: 'utf-16le',
  1201: 'utf-16be',
  10000: 'macintosh',
  10006: 'x-mac-greek',
  10007: 'x-mac-cyrillic',
  10029: 'x-mac-ce',
  10079: 'x-mac-iceland',
  10081: 'x-mac-turkish',
  20866: 'koi8-r',
  21866: 'koi8-u',
  54936: 'gb18030',
  65001: 'utf-8',
};

/** `cp850`, `IBM-850` and `windows-936` are labels in use too. */
function labelOfNumbered(charset: string): string | undefined {
  const number = Number(/^(?:cp|ibm|ms|windows)-?(\d{2,5})$/.exec(charset)?.[1]);
  return NUMBERED[number] ?? [`ibm${number}`, `windows-${number}`].find((label) => Object.hasOwn(CODE_PAGES, label));
}

/** A decoder for a charset that the platform lacks or may decode wrongly. */
export function decoderFor(charset: string, platform: Decoder | undefined): Decoder | undefined {
  if (Object.hasOwn(CODE_PAGES, charset)) return byTable(CODE_PAGES[charset] as string);
  if (charset === 'iso-2022-kr') return shifting(createDecoder('euc-kr'), 'C');
  if (charset === 'iso-2022-cn') return shifting(createDecoder('gb18030'), 'A');
  if (!platform) {
    const label = labelOfNumbered(charset);
    return label === undefined || label === charset ? undefined : createDecoder(label);
  }
  if (charset === 'shift_jis') return shiftJis(platform);
  if (charset === 'euc-kr') return eucKr(platform);
  return charset === 'big5' ? big5(platform) : undefined;
}
