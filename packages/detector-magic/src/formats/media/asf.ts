// Microsoft, Advanced Systems Format Specification, sections 3.1 and 3.3
import { type DetectionInput, hasText, type Reading, u32le, u64le } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { ReadWindow } from './read-window.js';

const FIRST_OBJECT = 30;
const OBJECT_HEADER = 24;
const GUID_BYTES = 16;
// The first halves of the GUIDs, as they are stored.
const STREAM_PROPERTIES = '\x91\x07\xdc\xb7\xb7\xa9\xcf\x11';
const AUDIO_MEDIA = '\x40\x9e\x69\xf8\x4d\x5b\xcf\x11';
const VIDEO_MEDIA = '\xc0\xef\x19\xbc\x4d\x5b\xcf\x11';

function* checkStreams(input: DetectionInput): Reading<CheckResult> {
  const window = new ReadWindow(input.head);
  const unsure: CheckResult = { confidence: 'likely' };
  const count = u32le(input.head, 24);
  if (input.head.length < FIRST_OBJECT) return unsure;
  let hasAudio = false;
  for (let offset = FIRST_OBJECT, index = 0; index < count; index++) {
    if (index === input.limits.chainLength) {
      input.reachLimit('chainLength');
      return unsure;
    }
    const request = window.missing(offset, OBJECT_HEADER + GUID_BYTES);
    if (request) window.fill(request, yield request);
    const { bytes } = window;
    const at = window.indexOf(offset);
    const size = u64le(bytes, at + GUID_BYTES);
    if (size < OBJECT_HEADER) return unsure;
    if (hasText(bytes, at, STREAM_PROPERTIES)) {
      if (hasText(bytes, at + OBJECT_HEADER, VIDEO_MEDIA)) return 'video/x-ms-wmv';
      hasAudio ||= hasText(bytes, at + OBJECT_HEADER, AUDIO_MEDIA);
    }
    offset += size;
  }
  return hasAudio ? 'audio/x-ms-wma' : true;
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
