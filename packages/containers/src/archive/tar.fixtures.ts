import { bytes, layout, type Part, padded, zeros } from '#test/bytes';

/** A header and its data. `fields` overwrites the header at the given offsets. */
export function entry(name: string, content: string | Uint8Array = '', kind = '0', fields: Record<number, Part> = {}) {
  const data = Buffer.from(content);
  const size = data.length.toString(8).padStart(11, '0');
  const numbers = { 100: '0000644', 108: '0000000', 116: '0000000', 124: size, 136: '00000000000' };
  const header = layout(512, {
    0: Buffer.from(name),
    ...numbers,
    148: '        ',
    156: kind,
    257: 'ustar\x0000',
    ...fields,
  });
  const sum = header.reduce((total, byte) => total + byte, 0);
  header.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
  return bytes(header, padded(Math.ceil(data.length / 512) * 512, data));
}

export function pax(records: Record<string, string>) {
  const lines = Object.entries(records).map(([key, value]) => {
    const rest = ` ${key}=${value}\n`;
    const length = Buffer.byteLength(rest);
    return `${length + String(length + String(length).length).length}${rest}`;
  });
  return entry('PaxHeader', lines.join(''), 'x');
}

export const tar = (...entries: Uint8Array[]) => bytes(...entries, zeros(1024));
