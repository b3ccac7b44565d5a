// Where Node's decoders, which are ICU's, depart from the Encoding Standard.
import { concatBytes, type Decoder } from '@filesniff/core';

const REPLACEMENT = '\ufffd';

const mended =
  (platform: Decoder, faults: RegExp, mend: (fault: string) => string): Decoder =>
  (bytes) =>
    platform(bytes).replace(faults, mend);

const whole = (decode: Decoder, ...bytes: number[]): string => decode(Uint8Array.from(bytes)) + decode();

/** ICU follows IBM in rotating three control characters. */
const ROTATED: Record<string, string> = { '\x1c': '\x1a', '\x7f': '\x1c', '\x1a': '\x7f' };
const ANY_ROTATED = new RegExp(`[${Object.keys(ROTATED).join('')}]`, 'g');

export const shiftJis = (platform: Decoder): Decoder =>
  whole(platform, 0x1a) === '\x1a' ? platform : mended(platform, ANY_ROTATED, (control) => ROTATED[control] as string);

const PRIVATE_USE = 0xe000;
/** 0x8862, 0x8864, 0x88A3 and 0x88A5. */
const ACCENTED: Record<string, string> = {
  '\uf325': 'Ê\u0304',
  '\uf327': 'Ê\u030c',
  '\uf344': 'ê\u0304',
  '\uf346': 'ê\u030c',
};
let hongKong: string[] | undefined;

/** ICU takes the characters of Hong Kong for private ones. */
export const big5 = (platform: Decoder): Decoder =>
  mended(platform, /[\ue000-\uf8ff]/g, (character) => {
    hongKong ??= [...(require('../generated/hong-kong.js') as typeof import('../generated/hong-kong.js')).HONG_KONG];
    return ACCENTED[character] ?? hongKong[character.charCodeAt(0) - PRIVATE_USE] ?? REPLACEMENT;
  });

const [FIRST_SYLLABLE, LAST_SYLLABLE] = [0xac00, 0xd7a3];
const TRAILS = 190;
const pointerOf = (lead: number, trail: number): number => (lead - 0x81) * TRAILS + trail - 0x41;
const isAddedTrail = (trail: number): boolean => trail >= 0x81 || ((trail | 0x20) >= 0x61 && (trail | 0x20) <= 0x7a);

/** Windows puts the syllables that KS X 1001 lacks in the free pairs, in Unicode's order. ICU has none of them. */
function koreanIndex(platform: Decoder): Uint16Array {
  const index = new Uint16Array(pointerOf(0xff, 0x41));
  for (let lead = 0xa1; lead < 0xff; lead++) {
    for (let trail = 0xa1; trail < 0xff; trail++) {
      const text = whole(platform, lead, trail);
      if (!/[\ue000-\uf8ff\ufffd]/.test(text)) index[pointerOf(lead, trail)] = text.charCodeAt(0);
    }
  }
  index.set([0x20ac, 0xae], pointerOf(0xa2, 0xe6));
  const known = new Set(index);
  let syllable = FIRST_SYLLABLE;
  for (let lead = 0x81; syllable <= LAST_SYLLABLE; lead++) {
    for (let trail = 0x41; trail < (lead < 0xa1 ? 0xff : 0xa1); trail++) {
      while (known.has(syllable)) syllable++;
      if (isAddedTrail(trail) && syllable <= LAST_SYLLABLE) index[pointerOf(lead, trail)] = syllable++;
    }
  }
  return index;
}

let korean: Uint16Array | undefined;

export function eucKr(platform: Decoder): Decoder {
  if (whole(platform, 0x81, 0x41) === '갂') return platform;
  korean ??= koreanIndex(platform);
  const index = korean;
  let lead = 0;
  return (bytes) => {
    let text = '';
    for (const byte of bytes ?? []) {
      const code = lead > 0 && byte >= 0x41 && byte < 0xff ? index[pointerOf(lead, byte)] : 0;
      const isLead = lead === 0 && byte > 0x80 && byte < 0xff;
      if (code) text += String.fromCharCode(code);
      else if (byte < 0x80) text += (lead > 0 ? REPLACEMENT : '') + String.fromCharCode(byte);
      else if (!isLead) text += REPLACEMENT;
      lead = isLead ? byte : 0;
    }
    if (bytes || lead === 0) return text;
    lead = 0;
    return REPLACEMENT;
  };
}

const [SHIFT_OUT, SHIFT_IN, ESCAPE] = [0x0e, 0x0f, 0x1b];
const DESIGNATION_BYTES = 4;
/** No EUC charset has this byte. */
const INVALID = 0xff;

/**
 * ISO-2022-KR (RFC 1557) and ISO-2022-CN (RFC 1922), by way of the EUC form of the set that `final` designates.
 * Characters of any other set, which is to say CNS 11643, become U+FFFD.
 */
export function shifting(euc: Decoder, final: string): Decoder {
  let rest: Uint8Array = new Uint8Array(0);
  let isShifted = false;
  let isKnown = true;
  let isSecond = false;
  return (bytes) => {
    if (!bytes) {
      const cut = rest.length > 0 ? REPLACEMENT : '';
      [rest, isShifted, isKnown, isSecond] = [new Uint8Array(0), false, true, false];
      return euc() + cut;
    }
    const all = concatBytes([rest, bytes]);
    const output = new Uint8Array(all.length);
    let length = 0;
    let at = 0;
    for (; at < all.length; at++) {
      const byte = all[at] as number;
      if (byte === ESCAPE) {
        if (at + DESIGNATION_BYTES > all.length) break;
        const [, kind, slot, set] = String.fromCharCode(...all.subarray(at, at + DESIGNATION_BYTES));
        if (kind === '$' && slot === ')') isKnown = set === final;
        // A single shift takes one character from another set.
        if (kind === 'N' || kind === 'O') output[length++] = INVALID;
        if ('$NO'.includes(kind as string)) at += DESIGNATION_BYTES - 1;
        else output[length++] = byte;
      } else if (byte === SHIFT_OUT || byte === SHIFT_IN) [isShifted, isSecond] = [byte === SHIFT_OUT, false];
      else if (!isShifted || byte <= 0x20) {
        output[length++] = byte;
        isShifted &&= byte !== 0x0a;
      } else {
        if (isKnown || isSecond) output[length++] = isKnown ? byte | 0x80 : INVALID;
        isSecond = !isSecond;
      }
    }
    rest = all.slice(at);
    return euc(output.subarray(0, length));
  };
}
