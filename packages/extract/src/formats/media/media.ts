import type { IAudioMetadata } from 'music-metadata' with { 'resolution-mode': 'import' };
import { damaged, messageOf } from '../../errors.js';
import type { Metadata } from '../../extraction.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { latin1 } from '../shared/bytes.js';
import { salvaging } from '../shared/salvage.js';
import { isoDate } from '../shared/values.js';
import { readBoxes } from './boxes.js';
import { id3Bytes, readAdts, readHeader } from './headers.js';

const HEAD_BYTES = 256 * 1024;
/** The file is read where the library looks, a window at a time. */
const WINDOW_BYTES = 1024 * 1024;
const FIRST_BOXES = /^(ftyp|moov|mdat|free|wide|skip|pnot)$/;

/** As much of a Blob as the library uses. Its reads never let a timer fire, so each is a place to stop. */
function windowedBlob(input: ExtractorInput): Blob {
  let window = { start: 0, bytes: new Uint8Array(0) as Uint8Array };
  const read = async (start: number, end: number): Promise<ArrayBuffer> => {
    input.checkpoint();
    if (start < window.start || end > window.start + window.bytes.length) {
      window = {
        start,
        bytes: await input.read(start, Math.max(end - start, Math.min(WINDOW_BYTES, input.limits.inputBytes))),
      };
    }
    return new Uint8Array(window.bytes.subarray(start - window.start, end - window.start)).buffer;
  };
  const slice = (start: number, end: number) => ({ arrayBuffer: () => read(start, end) });
  return { size: input.size, type: input.type.mime, slice } as unknown as Blob;
}

/** `undefined` if the library does not know the format. */
async function parse(input: ExtractorInput): Promise<IAudioMetadata | undefined> {
  const { parseBlob } = await import('music-metadata');
  const options = { duration: true, skipCovers: true };
  try {
    return await parseBlob(windowedBlob(input), options);
  } catch (error) {
    input.checkpoint();
    if (/^(Unsupported|CouldNotDetermine)FileTypeError$/.test((error as Error)?.name)) return undefined;
    throw damaged(`The tags cannot be read: ${messageOf(error)}`, error);
  }
}

function factsOf({ common, format }: IAudioMetadata): Metadata {
  const video = format.trackInfo?.find((track) => track.video)?.video;
  return {
    title: common.title,
    artist: common.artists?.join(', ') ?? common.artist,
    album: common.album,
    created: isoDate(common.date ?? common.year?.toString()),
    durationSeconds: format.duration || undefined,
    sampleRate: format.sampleRate || undefined,
    channels: format.numberOfChannels || undefined,
    width: video?.pixelWidth,
    height: video?.pixelHeight,
    extra: {
      albumArtist: common.albumartist,
      composer: common.composer,
      genre: common.genre,
      track: common.track.no,
      comment: common.comment?.map(({ text }) => text),
      codec: format.codec,
      bitrate: format.bitrate && Math.round(format.bitrate),
    },
  };
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const head = await input.read(0, Math.min(HEAD_BYTES, input.limits.inputBytes));
  const { facts, isWhole } = FIRST_BOXES.test(latin1(head, 4, 4))
    ? { facts: await readBoxes(input), isWhole: false }
    : readHeader(head, input.size);
  // The library looks into the codec's own header, which knows the sound better than the container does.
  const { channels, sampleRate, ...others } = facts;
  sink.metadata(others);
  const tags = isWhole ? undefined : await salvaging('The recording', sink, () => parse(input));
  if (tags) sink.metadata(factsOf(tags));
  sink.metadata({ channels, sampleRate });
  const start = id3Bytes(head);
  sink.metadata(readAdts(await input.read(start, head.length), input.size - start));
  const lyrics = (tags?.common.lyrics ?? []).map(
    ({ text, syncText }) => text ?? syncText?.map((line) => line.text).join('\n') ?? '',
  );
  for (const text of new Set(lyrics)) sink.paragraph(text);
  if (input.wantsText && !lyrics.some(Boolean))
    sink.warn('no-text', 'A recording has no text; its speech is not transcribed');
}
