// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the text stands for bytes
// Containers of sound and video, which are told apart by the streams that they hold.
import { type DetectionInput, latin1, type Reading, u32be, u32le, u64be } from '@filesniff/core';
import { isForeignAt } from './disguise.js';
import { type Answer, firstKind, likely, type Row } from './kinds.js';

/** Matched against the major brand and the compatible ones, which are parted by commas. */
const BRANDS: readonly Row[] = [
  ['mov', /^m?qt/],
  ['m4a', /^(?:M4[AP]|F4[AB])/],
  ['m4b', /^M4B/],
  ['m4v', /^M4V/],
  ['cr3', /^crx /],
  ['aax', /^aax /],
  ['avif', /\bavi[fso]/],
  ['heics', /^(?:msf1.*)?hev[cxms]/],
  ['heic', /\bhei[cxms]/],
  ['heifs', /^msf1/],
  ['heif', /\bmif[123]/],
];

/** Formats of their own, which must not get the name of a sibling. */
const OTHER_BRANDS = /\b(?:aaxc|avc[is]|j2ki|dv[rt]1|yt4)/;

/** In a briefer movie, one picture is a film of one frame. */
const LEAST_SOUND_SECONDS = 0.25;

/** The handler types of a movie's tracks (ISO/IEC 14496-12, 8.4.3); none if the walk could not see them all. */
function* handlersOf(input: DetectionInput): Reading<string> {
  let handlers = '';
  let end = Infinity;
  let seconds = 0;
  for (let offset = 0, boxes = 0; offset < end; boxes++) {
    if (boxes === input.limits.chainLength) {
      input.reachLimit('chainLength');
      return '';
    }
    const box = yield { offset, length: 28 };
    const type = latin1(box, 4, 8);
    const size = u32be(box, 0) === 1 ? u64be(box, 8) : u32be(box, 0);
    if (size < 8) return '';
    if (type === 'moov') end = offset + size;
    if (type === 'hdlr') handlers += latin1(box, 16, 20).replace(/alis|url /, '');
    if (type === 'mdhd') seconds = Math.max(seconds, box[8] === 1 ? 1 : u32be(box, 24) / u32be(box, 20));
    // Fragments may bring any number of further pictures.
    if (type === 'mvex') seconds = -Infinity;
    // A picture track of one sample is a cover.
    if (type === 'stts' && u32be(box, 12) === 1 && u32be(box, 16) === 1) handlers = handlers.replace(/vide$/, 'once');
    offset += /moov|trak|mdia|minf|stbl/.test(type) ? 8 : size;
  }
  return seconds >= LEAST_SOUND_SECONDS && handlers.includes('soun') ? handlers : handlers.replace('once', 'vide');
}

export function* isoMediaKind(input: DetectionInput, text: string): Reading<Answer> {
  const size = u32be(input.head, 0);
  if (size < 12 || size > 1024 || isForeignAt(text, size)) return false;
  const brands = `${(text.slice(8, 12) + text.slice(16, size)).match(/..../gs)}`;
  if (OTHER_BRANDS.test(brands) || text.includes('CanonCRM')) return false;
  const kind = firstKind(BRANDS, brands);
  if (kind) return kind;
  const subtype = /^(?:3g2|kddi)/i.test(brands) ? '3gpp2' : brands.startsWith('3g') ? '3gpp' : 'mp4';
  const handlers = yield* handlersOf(input);
  if (/vide|auxv|pict/.test(handlers)) return `video/${subtype}`;
  if (handlers.includes('soun')) return `audio/${subtype}`;
  return handlers && subtype === 'mp4' ? 'application/mp4' : likely(`video/${subtype}`);
}

/** Tracks are listed near the start, each with a codec id such as `V_VP9` or `A_OPUS` (RFC 9559). */
export function* matroskaKind({ limits }: DetectionInput, head: string): Reading<Answer> {
  const docType = /^.{5,64}B\x82.{1,8}?(webm|matroska)/s.exec(head)?.[1];
  if (!docType) return false;
  const video = /\x86.{1,8}V_[A-Z]{2}/s;
  const text = video.test(head) ? head : latin1(yield { offset: 0, length: limits.textBytes });
  if (video.test(text)) return `video/${docType}`;
  return /\x86.{1,8}A_[A-Z]{2}/s.test(text) ? `audio/${docType}` : likely(`video/${docType}`);
}

/** By the extension of the result. Video comes first, as it has sound too. */
const OGG_CODECS: readonly Row[] = [
  ['ogx', /\x80daala|BBCD\0|CMML\0|Annodex\0/],
  ['ogv', /\x80theora|OVP80/],
  ['ogm', /\x01video\0/],
  ['ogg', /\x01vorbis/],
  ['opus', /OpusHead/],
  ['oga', /fLaC/],
  ['spx', /Speex {3}/],
];

/** The first page of every stream comes before any other page (RFC 3533). */
export function oggKind(_: DetectionInput, text: string): Answer {
  const extension = firstKind(OGG_CODECS, text.slice(0, text.slice(1).search(/OggS\0[^\x02]|$/) + 1)) ?? 'ogx';
  return { mime: extension, extension };
}

/** By the GUIDs of the stream types in the header object. */
export function* asfKind({ head, limits }: DetectionInput): Reading<Answer> {
  const length = u32le(head, 16);
  const header = latin1(yield { offset: 0, length: Math.min(length, limits.inflateBytes) });
  if (header.includes('\xc0\xef\x19\xbcM[')) return 'wmv';
  return header.length === length && header.includes('@\x9ei\xf8M[') ? 'wma' : likely('asf');
}
