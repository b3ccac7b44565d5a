import { be32, hex, layout, le16, le32, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const sega = (system: string, start = '') => layout(512, { 0: start, 256: system.padEnd(16) });
const masterSystem = (region: number) => layout(0x8000, { [-16]: 'TMR SEGA', [-1]: region * 16 + 12 });
const wonderSwan = (color: number) => layout(0x8_0000, { [-16]: [0xea, 0, 0, 0, 0xf0, 0, 1, color, 1, 0, 2] });

export const samples: Sample[] = [
  ['application/x-genesis-rom', sega('SEGA GENESIS')],
  ['application/x-genesis-rom', sega(' SEGA MEGA DRIVE'), 'a leading space'],
  ['application/x-genesis-32x-rom', sega('SEGA 32X')],
  ['application/x-sega-pico-rom', sega('SEGA PICO')],
  ['application/x-genesis-rom-smd', padded(128, hex('20 03 00 00 00 00 00 00 AA BB 06'))],
  ['application/x-sega-cd-rom', sega('SEGA MEGA DRIVE', 'SEGADISCSYSTEM')],
  [
    'application/x-saturn-rom',
    padded(128, hex('00 FFFFFFFFFFFFFFFFFFFF 00 00 02 00 01'), 'SEGA SEGASATURN '),
    'raw sectors',
  ],
  ['application/x-dreamcast-rom', padded(128, 'SEGA SEGAKATANA ')],
  ['application/x-sms-rom', masterSystem(4)],
  ['application/x-gamegear-rom', masterSystem(6)],
  ['application/x-atari-7800-rom', padded(128, '\x03ATARI7800')],
  ['application/x-atari-lynx-rom', padded(128, 'LYNX', le32(512), le16(1))],
  ['application/x-neo-geo-pocket-rom', padded(128, 'COPYRIGHT BY SNK CORPORATION')],
  ['application/x-neo-geo-pocket-color-rom', padded(128, ' LICENSED BY SNK CORPORATION', zeros(7), 0x10)],
  ['application/x-vectrex-rom', padded(128, 'g GCE 1982\x80')],
  ['application/x-wonderswan-rom', wonderSwan(0)],
  ['application/x-wonderswan-color-rom', wonderSwan(1)],
  ['application/x-3do-rom', padded(128, '\x01ZZZZZ\x01')],
  ['application/x-playstation-executable', padded(128, 'PS-X EXE')],
  ['application/x-playstation-pbp', padded(128, '\0PBP')],
  ['application/x-playstation-sfo', padded(128, '\0PSF\x01\x01')],
  ['application/x-playstation-pkg', padded(128, '\x7fPKG')],
  ['application/x-ps2-memory-card', padded(128, 'Sony PS2 Memory Card Format 1.2.0.0')],
  ['application/x-xbox-executable', padded(128, 'XBEH')],
  ['application/x-xbox360-executable', padded(128, 'XEX2')],
  ['application/x-mame-chd', padded(128, 'MComprHD', be32(124), be32(5))],
];
