import { layout, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

interface Header {
  magic?: string;
  checksum?(sum: number): string;
}

const octal = (value: number, width: number) => value.toString(8).padStart(width, '0');

export function tarOf(name: string, { magic = 'ustar\x0000', checksum = (sum) => `${octal(sum, 6)}\0 ` }: Header = {}) {
  const header = layout(512, { 0: name, 100: '0000644', 124: octal(0, 11), 148: ' '.repeat(8), 156: '0', 257: magic });
  header.write(checksum(header.reduce((sum, byte) => sum + byte, 0)), 148, 'latin1');
  return padded(2048, header);
}

export const samples: Sample[] = [
  ['application/x-tar', tarOf('a.txt')],
  ['application/x-tar', tarOf('a.txt', { magic: 'ustar  \0' }), 'GNU'],
  ['application/x-tar', tarOf('a.txt', { magic: '' }), 'version 7'],
  [
    'application/x-tar',
    tarOf('a.txt', { magic: '', checksum: (sum) => `${sum.toString(8).padStart(6)}\0` }),
    'padded with spaces',
  ],
  ['application/x-tar', tarOf('a.txt', { checksum: (sum) => octal(sum, 8) }), 'a checksum that fills its field'],
  ['application/x-tar', tarOf('\xe9.txt', { checksum: (sum) => `${octal(sum - 256, 6)}\0 ` }), 'a signed checksum'],
  ['application/x-tar', tarOf('a.txt').subarray(0, 300), 'cut inside the header'],
  ['application/x-tar', tarOf('%PDF-1.4'), 'a name like a PDF header'],
  ['application/x-tar', tarOf('SQLite format 3', { magic: '' }), 'version 7 with a name like a long signature'],
  ['application/ovf', tarOf('machine.ovf')],
  ['application/x-tar', tarOf('a.txt', { checksum: () => '001234\0 ' }), 'a damaged first header'],
];
