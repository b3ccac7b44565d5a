import { hex, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const riff = (form: string, container = 'RIFF') => padded(64, container, le32(56), form, 'data');

export const samples: Sample[] = [
  ['application/x-riff', riff('ABCD')],
  ['audio/wav', riff('WAVE')],
  ['audio/wav', riff('WAVE', 'RF64'), 'RF64'],
  ['audio/wav', riff('WAVE', 'RIFX'), 'big-endian'],
  ['audio/x-w64', padded(128, 'riff', hex('2E91CF11A5D628DB04C10000'))],
  ['video/vnd.avi', riff('AVI ')],
  ['image/webp', riff('WEBP')],
  ['application/x-navi-animation', riff('ACON')],
  ['application/vnd.corel-draw', riff('CDR9')],
  ['image/x-cmx', riff('CMX1')],
  ['audio/qcelp', riff('QLCM')],
  ['audio/x-rmid', riff('RMID')],
  ['audio/x-soundfont', riff('sfbk')],
  ['audio/dls', riff('DLS ')],
  ['audio/x-xwma', riff('XWMA')],
  ['audio/x-directmusic-segment', riff('DMSG')],
  ['application/x-cda', riff('CDDA')],
  ['video/x-cdxa', riff('CDXA')],
  ['video/x-amv', riff('AMV ')],
  ['video/x-4xm', riff('4XMV')],
  ['application/x-riff-palette', riff('PAL ')],
  ['application/x-director', riff('39VM', 'XFIR')],
  ['application/vnd.adobe.aftereffects.project', riff('Egg!', 'RIFX')],
  ['application/x-fmod-bank', riff('FEV ')],
];
