import { bytes, hex, padded, randomBytes, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { adtsFrames, frames, id3, mp3Frames, repeated } from './media.fixtures.js';

const ac3 = (count: number) => frames('0B 77 00 00 14 40', 768, count);
const eac3 = (count: number) => frames('0B 77 00 BF 34 87', 384, count);
const dtsCore = padded(1024, hex('7F FE 80 01 FC 3C 3F F0'));

export const samples: Sample[] = [
  ['audio/mpeg', mp3Frames(3)],
  ['audio/mpeg', frames('FF FD 84 04', 384, 3), 'layer 2'],
  ['audio/mpeg', frames('FF FE 44 04', 128, 3), 'layer 1, which starts like UTF-16'],
  ['audio/mpeg', frames('FF E3 28 C4', 144, 3), 'MPEG 2.5'],
  ['audio/mpeg', frames('FF FB 00 64', 500, 5), 'a free bit rate'],
  ['audio/mpeg', mp3Frames(1).subarray(0, 128), 'cut inside the first frame'],
  ['audio/mpeg', bytes(mp3Frames(1), padded(128, 'TAG')), 'one frame and a trailing tag'],
  ['audio/mpeg', bytes(randomBytes(700), mp3Frames(5)), 'after junk'],
  ['audio/mpeg', bytes(id3(300_000), mp3Frames(2)), 'a tag longer than the head'],
  ['audio/mpeg', id3(300_000).subarray(0, 1000), 'cut inside the tag'],
  ['audio/aac', adtsFrames(3)],
  ['audio/aac', frames('FF F1 50 80 01 BF FC 21 10 04 60 8C 1C', 13, 20), 'silence'],
  ['audio/aac', bytes(id3(50), id3(20_000, 4), adtsFrames(2)), 'behind two tags'],
  ['audio/aac', bytes(id3(50), zeros(20_000), adtsFrames(2)), 'behind padding outside the tag'],
  ['audio/aac', bytes(id3(50), 'junk', adtsFrames(5)), 'behind a tag whose size is wrong'],
  ['audio/aac', padded(64, 'ADIF'), 'ADIF'],
  ['audio/flac', bytes(id3(50, 4, 0x10), padded(10, '3DI'), padded(42, 'fLaC')), 'behind a tag with a footer'],
  ['audio/x-tta', bytes(id3(50), padded(22, 'TTA1')), 'behind a tag'],
  ['audio/usac', frames('56 E0 61 20', 100, 4)],
  ['audio/ac3', ac3(3)],
  ['audio/ac3', ac3(1), 'one frame'],
  ['audio/eac3', eac3(3)],
  ['audio/eac3', bytes(ac3(1), eac3(1), ac3(1)), 'with an AC-3 core'],
  ['audio/ac4', frames('AC 40 00 60', 100, 4)],
  ['audio/vnd.dolby.mlp', padded(64, hex('40 20 00 00 F8 72 6F BA 00 00 80 01 B7 52'))],
  ['audio/vnd.dts', bytes(dtsCore, dtsCore)],
  ['audio/vnd.dts', padded(64, hex('FF 1F 00 E8 F1 07')), '14-bit words'],
  ['audio/vnd.dts.hd', bytes(dtsCore, padded(64, hex('64 58 20 25')))],
  ['audio/vnd.dts.hd', padded(64, 'DTSHDHDR'), 'a master file'],
  ['audio/mhas', padded(32, hex('C001A5 2804'))],
  ['audio/x-iamf', padded(32, hex('F806'), 'iamf')],
];

export const hostile: HostileInput[] = [
  { name: 'ID3 tags without end', build: () => repeated(id3(0), 1e6), mime: 'audio/mpeg', limit: 'chainLength' },
  { name: 'an ID3 tag and 20 MB of padding', build: () => padded(2e7, id3(0)), mime: 'application/octet-stream' },
  {
    name: 'frame headers that lead nowhere',
    build: () => repeated(hex('01 FF FB 90 64'), 1e4),
    mime: 'application/octet-stream',
  },
];
