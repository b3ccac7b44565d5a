import { be32, be64, bytes, hex, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { box, ftyp, moov, repeated } from './media.fixtures.js';

const jpeg2000 = (...brands: [string, ...string[]]) => bytes(box('jP  ', hex('0D 0A 87 0A')), ftyp(...brands));
const mdat = box('mdat', zeros(20_000));

const track = (id: number, handler: string, sampleCount: number, ...references: Uint8Array[]) =>
  box(
    'trak',
    box('tkhd', zeros(12), be32(id), zeros(68)),
    ...references,
    box(
      'mdia',
      box('mdhd', zeros(12), be32(44_100), be32(512 * sampleCount), zeros(4)),
      box('hdlr', zeros(8), handler, zeros(13)),
      box('minf', box('stbl', box('stts', zeros(4), be32(1), be32(sampleCount), be32(512)))),
    ),
  );
const movie = (...boxes: Uint8Array[]) => bytes(ftyp('isom'), box('moov', ...boxes));
const sound = track(1, 'soun', 900);

export const samples: Sample[] = [
  ['video/mp4', bytes(ftyp('isom', 'iso2'), moov('soun', 'vide'))],
  ['video/mp4', ftyp('dash', 'iso6'), 'cut before its tracks'],
  ['video/mp4', bytes(ftyp('mp42', 'M4A '), moov('soun', 'vide')).subarray(0, 330), 'cut between its tracks'],
  ['video/mp4', bytes(ftyp('ABCD'), moov('vide')), 'a private brand'],
  ['video/mp4', bytes(box('free'), ftyp('isom')), 'padding before the brands'],
  ['video/mp4', ftyp('F4V '), 'Flash'],
  ['audio/mp4', bytes(ftyp('mp42'), mdat, moov('soun', 'text')), 'tracks after the data'],
  ['audio/mp4', bytes(ftyp('mp42'), be32(1), 'mdat', be64(26), zeros(10), moov('soun')), 'a 64-bit size'],
  ['audio/mp4', bytes(ftyp('mp42'), be32(0), moov('soun').subarray(4)), 'a last box without a size'],
  ['audio/mp4', ftyp('M4A\0'), 'a brand padded with zero'],
  ['application/mp4', bytes(ftyp('isom'), moov('subt'))],
  ['video/x-m4v', ftyp('M4V ')],
  ['audio/x-m4b', bytes(ftyp('M4B '), moov('soun', 'vide')), 'with chapter pictures'],
  ['audio/vnd.audible.aax', ftyp('aax ', 'M4B ')],
  ['audio/vnd.audible.aaxc', ftyp('aaxc', 'M4B ')],
  ['video/3gpp', bytes(ftyp('3gp4', 'isom'), moov('vide'))],
  ['audio/3gpp', bytes(ftyp('3gp4', 'isom'), moov('soun'))],
  ['video/3gpp2', ftyp('3g2a')],
  ['audio/3gpp2', bytes(ftyp('kddi', '3g2a'), moov('soun'))],
  ['video/vnd.dvb.file', ftyp('dvr1')],
  ['video/iso.segment', box('styp', 'msdh', zeros(4))],
  ['video/iso.segment', box('moof', box('mfhd', zeros(8))), 'a bare fragment'],
  ['video/quicktime', ftyp('qt  ')],
  ['video/quicktime', moov('vide'), 'no brands'],
  ['video/quicktime', bytes(box('wide'), mdat, moov('vide')), 'no brands, the movie last'],
  ['video/quicktime', mdat.subarray(0, 600), 'no brands, cut short'],
  ['image/x-quicktime', box('idsc', zeros(86))],
  ['image/heif', ftyp('mif1', 'miaf')],
  ['image/heic', ftyp('mif1', 'mif1', 'heic')],
  ['image/heif-sequence', ftyp('msf1', 'iso8')],
  ['image/heic-sequence', ftyp('msf1', 'hevc')],
  ['image/avci', ftyp('avci', 'mif1')],
  ['image/avcs', ftyp('avcs', 'msf1')],
  ['image/hej2k', ftyp('j2ki', 'mif1')],
  ['image/avif', ftyp('miaf', 'mif1', 'avif')],
  ['image/avif', ftyp('avis', 'msf1'), 'a sequence'],
  ['image/x-canon-cr3', ftyp('crx ', 'isom')],
  ['video/x-canon-crm', bytes(ftyp('crx ', 'isom'), box('moov', box('uuid', zeros(16), box('CNCV', 'CanonCRM0001'))))],
  ['image/x-jp2-container', jpeg2000('abcd')],
  ['image/jp2', jpeg2000('jp2 ')],
  ['image/jpx', jpeg2000('jpx ', 'jp2 ')],
  ['image/jpm', jpeg2000('jpm ')],
  ['image/jph', jpeg2000('jph ')],
  ['video/mj2', jpeg2000('mjp2')],
  ['audio/mp4', movie(sound, track(2, 'vide', 1)), 'a cover as its second track'],
  ['audio/mp4', movie(track(2, 'vide', 1), sound), 'a cover as its first track'],
  [
    'audio/mp4',
    movie(track(1, 'soun', 900, box('tref', box('chap', be32(2)))), track(2, 'vide', 12)),
    'chapter pictures',
  ],
  ['video/mp4', movie(sound, track(2, 'vide', 2)), 'two pictures'],
  ['video/mp4', movie(sound, track(2, 'vide', 1), track(3, 'vide', 250)), 'a cover and a film'],
  ['video/mp4', movie(track(1, 'vide', 1)), 'one picture without sound'],
  ['video/mp4', movie(sound, track(2, 'vide', 1), box('mvex')), 'one picture before its fragments'],
  ['video/mp4', movie(track(1, 'soun', 2), track(2, 'vide', 1)), 'a film of one frame'],
];

export const hostile: HostileInput[] = [
  {
    name: 'a million empty boxes',
    build: () => bytes(ftyp('isom'), repeated(box('free'), 1e6)),
    mime: 'video/mp4',
    limit: 'chainLength',
  },
  {
    name: 'tracks nested without end',
    build: () => bytes(ftyp('isom'), be32(0), 'moov', repeated(bytes(be32(0), 'trak'), 1e5)),
    mime: 'video/mp4',
    limit: 'chainLength',
  },
  {
    name: 'a box of length zero',
    build: () => bytes(ftyp('isom'), be32(1), 'free', be64(0), moov('soun')),
    mime: 'video/mp4',
  },
  {
    name: 'a box of 2^64 bytes',
    build: () => bytes(ftyp('isom'), be32(1), 'mdat', be64(-1), moov('soun')),
    mime: 'video/mp4',
  },
  {
    name: 'QuickTime padding without end',
    build: () => bytes(box('mdat'), repeated(box('wide'), 1e5)),
    mime: 'video/quicktime',
    limit: 'chainLength',
  },
];
