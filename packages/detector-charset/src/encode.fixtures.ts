import { decodeText } from './detector.js';

const DOUBLE_BYTE = ['shift_jis', 'euc-jp', 'euc-kr', 'gb18030', 'big5'];
const tables = new Map();

function tableOf(charset) {
  const codes = new Map();
  for (let pair = DOUBLE_BYTE.includes(charset) ? 0xfefe : 0; pair > 0x8100; pair--) {
    const bytes = [pair >> 8, pair & 0xff];
    if (bytes[1] >= 0x40) codes.set(decodeText(Uint8Array.from(bytes), charset), bytes);
  }
  for (let byte = 0; byte < 256; byte++) codes.set(decodeText(Uint8Array.of(byte), charset), [byte]);
  return codes;
}

/** Encodes by searching the decoder, as the platform has no encoder for legacy charsets. */
export function encode(text, charset) {
  if (!tables.has(charset)) tables.set(charset, tableOf(charset));
  const codeOf = (character) => {
    const bytes = tables.get(charset).get(character);
    if (!bytes) throw new Error(`${charset} has no ${character}`);
    return bytes;
  };
  return Buffer.from([...text].flatMap(codeOf));
}
