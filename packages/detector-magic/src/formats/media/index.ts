import type { MagicFormat } from '../../format.js';
import { asfFormats } from './asf.js';
import { audioCodecFormats } from './audio-codecs.js';
import { broadcastAudioFormats } from './broadcast-audio.js';
import { gameMediaFormats } from './game-media.js';
import { iffFormats } from './iff.js';
import { isoMediaFormats } from './iso-media.js';
import { matroskaFormats } from './matroska.js';
import { musicFormats } from './music.js';
import { oggFormats } from './ogg.js';
import { riffFormats } from './riff.js';
import { trackerFormats } from './trackers.js';
import { videoContainerFormats } from './video-containers.js';
import { videoStreamFormats } from './video-streams.js';

export const mediaFormats: readonly MagicFormat[] = [
  ...isoMediaFormats,
  ...matroskaFormats,
  ...oggFormats,
  ...asfFormats,
  ...riffFormats,
  ...iffFormats,
  ...broadcastAudioFormats,
  ...audioCodecFormats,
  ...videoStreamFormats,
  ...videoContainerFormats,
  ...trackerFormats,
  ...musicFormats,
  ...gameMediaFormats,
];
