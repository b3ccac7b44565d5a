// The formats, and the facts, that music-metadata does not read. Each reader takes the start of the file.
import type { Metadata } from '../../extraction.js';
import { asBuffer, beforeNul, floatOf, latin1, slice, u8, u16, u16be, u32, u32be, u64be } from '../shared/bytes.js';

type Reader = (head: Buffer, size: number) => Metadata;

/** Bytes in a sample, by Sun's number for the encoding. */
const AU_SAMPLE_BYTES: Readonly<Record<number, number>> = { 1: 1, 2: 1, 3: 2, 4: 3, 5: 4, 6: 4, 7: 8, 23: 0.5, 27: 1 };
const ASF_STREAM = Buffer.from('9107dcb7b7a9cf118ee600c00c205365', 'hex');
const ASF_VIDEO = 'c0ef19bc4d5bcf11a8fd00805f5c442b';
const ASF_AUDIO = '409e69f84d5bcf11a8fd00805f5c442b';

const positive = (value: number): number | undefined => (value > 0 ? value : undefined);

const readAu: Reader = (head, size) => {
  const [sampleRate, channels] = [u32be(head, 16), u32be(head, 20)];
  const bytes = Math.min(u32be(head, 8), size - u32be(head, 4));
  return {
    sampleRate,
    channels,
    durationSeconds: positive(bytes / ((AU_SAMPLE_BYTES[u32be(head, 12)] ?? 0) * sampleRate * channels)),
  };
};

/** Advanced Systems Format 3.3: the Stream Properties objects. */
const readAsf: Reader = (head) => {
  const facts: Metadata = {};
  for (let at = head.indexOf(ASF_STREAM); at >= 0; at = head.indexOf(ASF_STREAM, at + 1)) {
    const [kind, data] = [head.toString('hex', at + 24, at + 40), head.subarray(at + 78)];
    if (kind === ASF_VIDEO && !facts.width) Object.assign(facts, { width: u32(data, 0), height: u32(data, 4) });
    if (kind === ASF_AUDIO && !facts.channels)
      Object.assign(facts, { channels: u16(data, 2), sampleRate: u32(data, 4) });
  }
  return facts;
};

/** Microsoft's AVI RIFF File Reference, and OpenDML for the frames of a file over 1 GB. */
const readAvi: Reader = (head) => {
  const lists = head.subarray(0, head.includes('movi') ? head.indexOf('movi') : head.length);
  const chunk = (id: string, from = 0): Uint8Array => {
    const at = from < 0 ? -1 : lists.indexOf(id, from);
    return at < 0 ? lists.subarray(0, 0) : slice(lists, at + 8, u32(lists, at + 4));
  };
  const [main, sound] = [chunk('avih'), chunk('strf', lists.indexOf('auds'))];
  const text = (id: string): string => beforeNul(asBuffer(chunk(id)).toString());
  return {
    durationSeconds: positive((u32(main, 0) * (u32(chunk('dmlh'), 0) || u32(main, 16))) / 1e6),
    width: positive(u32(main, 32)),
    height: positive(u32(main, 36)),
    channels: positive(u16(sound, 2)),
    sampleRate: positive(u32(sound, 4)),
    title: text('INAM'),
    artist: text('IART'),
  };
};

/** Adobe's FLV 10.1, E.5: the numbers of `onMetaData`, each after its name and a type of 0. */
const readFlv: Reader = (head) => {
  const after = (name: string, type: string): Uint8Array => {
    const key = `\0${String.fromCharCode(name.length)}${name}${type}`;
    return head.subarray(head.includes(key) ? head.indexOf(key) + key.length : head.length);
  };
  const number = (name: string) => positive(floatOf(u32be(after(name, '\0'), 0), u32be(after(name, '\0'), 4)));
  const stereo = after('stereo', '\x01');
  return {
    durationSeconds: number('duration'),
    width: number('width'),
    height: number('height'),
    sampleRate: number('audiosamplerate'),
    channels: stereo.length > 0 ? 1 + Math.min(1, u8(stereo, 0)) : undefined,
  };
};

/** Theora's identification header, 6.2. */
const readOgg: Reader = (head) => {
  const at = head.subarray(0, 4096).indexOf('\x80theora', 0, 'latin1');
  return at < 0 ? {} : { width: u32be(head, at + 14) >>> 8, height: u32be(head, at + 17) >>> 8 };
};

/** ISO/IEC 13818-2, 6.2.2.1: the sequence header. */
const readMpeg: Reader = (head) => {
  const at = head.indexOf('\0\0\x01\xb3', 0, 'latin1');
  return at < 0 ? {} : { width: u16be(head, at + 4) >> 4, height: u16be(head, at + 5) & 0xfff };
};

const ADTS_RATES = [96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350];
const AAC_BLOCK_SAMPLES = 1024;

/** ISO/IEC 13818-7, 6.2. The library wants several frames before it says anything. `head` follows any ID3 tag. */
export function readAdts(head: Uint8Array, size: number): Metadata {
  let [at, blocks] = [0, 0];
  for (; (u16be(head, at) & 0xfff6) === 0xfff0; at += Math.max(7, (u32be(head, at + 3) >> 13) & 0x1fff)) {
    blocks += 1 + (u8(head, at + 6) & 3);
  }
  if (blocks === 0) return {};
  const sampleRate = ADTS_RATES[(u8(head, 2) >> 2) & 0xf];
  const layout = (u16be(head, 2) >> 6) & 7;
  const scale = head.length < size ? size / at : 1;
  return {
    sampleRate,
    channels: layout === 7 ? 8 : positive(layout),
    durationSeconds: sampleRate && (scale * blocks * AAC_BLOCK_SAMPLES) / sampleRate,
  };
}

/** The length of an ID3v2 tag at the start, in seven bits a byte. */
export function id3Bytes(head: Uint8Array): number {
  return latin1(head, 0, 3) === 'ID3'
    ? 10 + [6, 7, 8, 9].reduce((size, at) => size * 128 + (u8(head, at) & 0x7f), 0)
    : 0;
}

/** Apple's Core Audio Format 1.0: the `desc` chunk comes first, and `pakt` counts the frames of packets that vary. */
const readCaf: Reader = (head, size) => {
  const sampleRate = floatOf(u32be(head, 20), u32be(head, 24));
  const [table, data] = [head.indexOf('pakt'), head.indexOf('data')];
  const frames =
    table >= 0
      ? u64be(head, table + 20)
      : (Math.min(u64be(head, data + 4) - 4, size - data - 16) / u32be(head, 36)) * u32be(head, 40);
  return { sampleRate, channels: u32be(head, 44), durationSeconds: positive(frames / sampleRate) };
};

/** Bytes of a frame after its header, by its mode. */
const AMR_FRAME_BYTES = { narrow: [12, 13, 15, 17, 19, 20, 26, 31, 5], wide: [17, 23, 32, 36, 40, 46, 50, 58, 60, 5] };
const AMR_FRAME_SECONDS = 0.02;

/** RFC 4867, 5. */
const readAmr: Reader = (head, size) => {
  const isWide = latin1(head, 5, 3) === '-WB';
  const sizes = AMR_FRAME_BYTES[isWide ? 'wide' : 'narrow'];
  let frames = 0;
  for (let at = head.indexOf('\n') + 1; at < head.length; at += 1 + (sizes[(u8(head, at) >> 3) & 0xf] ?? 0)) frames++;
  return {
    sampleRate: isWide ? 16000 : 8000,
    channels: 1,
    durationSeconds: positive((frames * AMR_FRAME_SECONDS * size) / head.length),
  };
};

const AC3_RATES = [48000, 44100, 32000];
const AC3_KILOBITS = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640];
const AC3_CHANNELS = [2, 1, 2, 3, 3, 4, 4, 5];
const LAST_PLAIN_AC3 = 10;

/** ATSC A/52, 5.3 and E.1.2: the first frame's header. */
const readAc3: Reader = (head, size) => {
  const sampleRate = AC3_RATES[u8(head, 4) >> 6];
  if (u8(head, 5) >> 3 > LAST_PLAIN_AC3) {
    const samples = 256 * ([1, 2, 3, 6][(u8(head, 4) >> 4) & 3] as number);
    const frames = size / (2 * ((u16be(head, 2) & 0x7ff) + 1));
    const channels = (AC3_CHANNELS[(u8(head, 4) >> 1) & 7] as number) + (u8(head, 4) & 1);
    return { sampleRate, channels, durationSeconds: sampleRate && (frames * samples) / sampleRate };
  }
  const mode = u8(head, 6) >> 5;
  // The mixing levels that this layout has stand before the flag of the bass channel.
  const levels = [(mode & 1) !== 0 && mode !== 1, (mode & 4) !== 0, mode === 2].filter(Boolean).length;
  const channels = (AC3_CHANNELS[mode] as number) + ((u16be(head, 6) >> (12 - 2 * levels)) & 1);
  return {
    sampleRate,
    channels,
    durationSeconds: (8 * size) / (1000 * (AC3_KILOBITS[(u8(head, 4) & 0x3f) >> 1] ?? 0)),
  };
};

const READERS: readonly (readonly [opening: string, Reader, isWhole?: boolean])[] = [
  ['.snd', readAu, true],
  ['#!AMR\n', readAmr, true],
  ['#!AMR-WB\n', readAmr, true],
  ['caff', readCaf, true],
  ['\x0b\x77', readAc3, true],
  ['FLV\x01', readFlv, true],
  ['\0\0\x01\xba', readMpeg, true],
  ['\0\0\x01\xb3', readMpeg, true],
  ['0&\xb2u', readAsf],
  ['OggS', readOgg],
];

/** `isWhole` says that the library has nothing to add. */
export function readHeader(head: Uint8Array, size: number): { facts: Metadata; isWhole: boolean } {
  const opening = latin1(head, 0, 12);
  const [, read, isWhole = false] = /^RIFF.{4}AVI /s.test(opening)
    ? (['', readAvi, true] as const)
    : (READERS.find(([start]) => opening.startsWith(start)) ?? []);
  return { facts: read?.(asBuffer(head), size) ?? {}, isWhole };
}
