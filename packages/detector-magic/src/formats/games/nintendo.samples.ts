import { be16, be32, hex, layout, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const logo = hex('24 FF AE 51 69 9A A2 21');
const gameBoy = (colorFlag: number) => layout(0x150, { 260: hex('CE ED 66 66 CC 0D 00 0B'), 323: colorFlag });
const snesHeader = layout(64, { 0: 'DEMO'.padEnd(21), 21: [0x20, 0, 8], 28: hex('CB ED 34 12'), 60: le16(0x8000) });

export const samples: Sample[] = [
  ['application/x-nes-rom', padded(128, 'NES\x1a')],
  ['application/x-fds-disk', padded(128, '\x01*NINTENDO-HVC*')],
  ['application/vnd.nintendo.snes.rom', layout(0x8000, { [-64]: snesHeader })],
  ['application/vnd.nintendo.snes.rom', layout(0x10200, { [-64]: snesHeader }), 'high, behind a copier header'],
  ['application/x-n64-rom', padded(128, hex('80 37 12 40'))],
  ['application/x-n64-rom', padded(128, hex('37 80 40 12')), 'bytes swapped'],
  ['application/x-gameboy-rom', gameBoy(0)],
  ['application/x-gameboy-color-rom', gameBoy(0xc0)],
  ['application/x-gba-rom', layout(192, { 4: logo })],
  ['application/vnd.nintendo.nitro.rom', layout(512, { 192: logo })],
  ['application/x-nintendo-3ds-rom', layout(512, { 256: 'NCSD' })],
  ['application/x-nintendo-3ds-content', layout(512, { 256: 'NCCH' })],
  ['application/x-nintendo-3ds-cia', padded(64, le32(0x2020), le32(0), le32(0xa00), le32(0x350))],
  ['application/x-nintendo-3ds-executable', padded(128, '3DSX', le16(32))],
  ['application/x-nintendo-switch-xci', layout(512, { 256: 'HEAD', 269: 0xf0 })],
  ['application/x-nintendo-switch-nsp', padded(128, 'PFS0', le32(3))],
  ['application/x-nintendo-switch-nro', layout(128, { 16: 'NRO0' })],
  ['application/x-nintendo-switch-nso', padded(128, 'NSO0')],
  ['application/x-gamecube-rom', layout(128, { 28: be32(0xc2339f3d) })],
  ['application/x-gamecube-rom', layout(128, { 0: 'RVZ\x01', 72: be32(1) }), 'RVZ'],
  ['application/x-gamecube-rom', padded(128, hex('01 C0 0B B1'), le32(0)), 'GCZ'],
  ['application/x-wii-rom', layout(128, { 24: be32(0x5d1c9ea3) })],
  ['application/x-wii-rom', layout(128, { 0: 'WIA\x01', 72: be32(2) }), 'WIA'],
  ['application/x-wii-wad', padded(64, be32(32), 'Is')],
  ['application/x-wii-u-wux', padded(128, 'WUX0', le32(0x1099d02e))],
  ['application/x-virtual-boy-rom', layout(0x8_0000, { [-0x220]: `${'DEMO'.padEnd(20)}\0\0\0\0\x0001VDME` })],
  ['application/x-pokemon-mini-rom', layout(0x2200, { 8448: 'MN', 8612: 'NINTENDO' })],
  ['application/x-nintendo-yaz0', padded(128, 'Yaz0')],
  ['application/x-nintendo-u8', padded(128, hex('55 AA 38 2D'), be32(32))],
  ['application/x-nintendo-sarc', padded(128, 'SARC', be16(20), be16(0xfeff))],
  ['application/x-nintendo-narc', padded(128, 'NARC\xfe\xff')],
];
