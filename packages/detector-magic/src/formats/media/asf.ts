// Microsoft, Advanced Systems Format Specification, sections 3.1 to 3.3

import { type DetectionInput, hasText, type Reading, u8, u32le, u64le } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { hasOnePicture } from './asf-packets.js';
import { ReadWindow } from './read-window.js';

const FIRST_OBJECT = 30;
const OBJECT_HEADER = 24;
const GUID_BYTES = 16;
const DATA_HEADER = 50;
const STREAM_NUMBER = 72;
const PACKET_COUNT = 56;
const PACKET_SIZE = 92;
const OBJECT_PEEK = PACKET_SIZE + 4;
const WMA = 'audio/x-ms-wma';
const WMV = 'video/x-ms-wmv';
// The first halves of the GUIDs, as they are stored.
const FILE_PROPERTIES = '\xa1\xdc\xab\x8c\x47\xa9\xcf\x11';
const STREAM_PROPERTIES = '\x91\x07\xdc\xb7\xb7\xa9\xcf\x11';
const AUDIO_MEDIA = '\x40\x9e\x69\xf8\x4d\x5b\xcf\x11';
const VIDEO_MEDIA = '\xc0\xef\x19\xbc\x4d\x5b\xcf\x11';

function* checkStreams(input: DetectionInput): Reading<CheckResult> {
  const window = new ReadWindow(input.head);
  const count = u32le(input.head, 24);
  let hasAudio = false;
  let pictureStream: number | undefined;
  const packets = { offset: u64le(input.head, GUID_BYTES) + DATA_HEADER, count: 0, size: 0 };
  const unsure = (): CheckResult => (pictureStream === undefined ? { confidence: 'likely' } : WMV);
  if (input.head.length < FIRST_OBJECT) return unsure();
  for (let offset = FIRST_OBJECT, index = 0; index < count; index++) {
    if (index === input.limits.chainLength) {
      input.reachLimit('chainLength');
      return unsure();
    }
    const request = window.missing(offset, OBJECT_PEEK);
    if (request) window.fill(request, yield request);
    const { bytes } = window;
    const at = window.indexOf(offset);
    const size = u64le(bytes, at + GUID_BYTES);
    if (size < OBJECT_HEADER) return unsure();
    if (hasText(bytes, at, FILE_PROPERTIES)) {
      packets.count = u64le(bytes, at + PACKET_COUNT);
      packets.size = u32le(bytes, at + PACKET_SIZE);
    } else if (hasText(bytes, at, STREAM_PROPERTIES)) {
      hasAudio ||= hasText(bytes, at + OBJECT_HEADER, AUDIO_MEDIA);
      if (hasText(bytes, at + OBJECT_HEADER, VIDEO_MEDIA)) {
        if (pictureStream !== undefined) return WMV;
        pictureStream = u8(bytes, at + STREAM_NUMBER) & 0x7f;
      }
    }
    offset += size;
  }
  if (pictureStream === undefined) return !hasAudio || WMA;
  return hasAudio && (yield* hasOnePicture(input, packets, pictureStream)) ? WMA : WMV;
}

export const asfFormats: readonly MagicFormat[] = [
  {
    mime: 'application/vnd.ms-asf',
    description: 'Advanced Systems Format file',
    extensions: ['asf'],
    aliases: ['video/x-ms-asf', 'video/x-ms-asf-plugin', 'video/x-ms-wm'],
    alsoNamed: ['wm', 'dvr-ms'],
    signature: '30 26 B2 75 8E 66 CF 11 A6 D9',
    check: checkStreams,
  },
  { mime: 'video/x-ms-wmv', description: 'Windows Media video', extensions: ['wmv'], parent: 'application/vnd.ms-asf' },
  {
    mime: 'audio/x-ms-wma',
    description: 'Windows Media audio',
    extensions: ['wma'],
    aliases: ['audio/wma', 'audio/x-ms-asf'],
    parent: 'application/vnd.ms-asf',
    alsoNamed: ['wmv'],
  },
];
