import { join } from 'node:path';
import { expect, test } from 'vitest';
import { be16, be32, bytes, layout, le16, le32, zeros } from '#test/bytes';
import { temporaryFolder, writeTree } from '#test/folders';
import { read } from '../../extract.fixtures.js';
import { createExtractor } from '../../index.js';

const chunk = (id, ...parts) => bytes(id, le32(bytes(...parts).length), ...parts);
const box = (id, ...parts) => bytes(be32(8 + bytes(...parts).length), id, ...parts);
const WAV = chunk(
  'RIFF',
  'WAVE',
  chunk('fmt ', le16(1), le16(2), le32(8000), le32(32000), le16(4), le16(16)),
  chunk('data', zeros(16000)),
  chunk('LIST', 'INFO', chunk('INAM', 'T\0'), chunk('IART', 'A\0')),
);
const SOUND = { durationSeconds: 0.5, sampleRate: 8000, channels: 2 };
const TRACK = box(
  'trak',
  box(
    'mdia',
    box('hdlr', zeros(8), 'vide', zeros(13)),
    box('minf', box('stbl', box('stsd', zeros(40), be16(640), be16(360)))),
  ),
);
const MOVIE = box('moov', box('mvhd', layout(100, { 4: be32(2082844800), 12: be32(600), 16: be32(1500) })), TRACK);

test.each([
  ['WAV', WAV, { ...SOUND, title: 'T', artist: 'A' }],
  ['AU', bytes('.snd', be32(24), be32(0xffffffff), be32(3), be32(8000), be32(2), zeros(16000)), SOUND],
  [
    'AMR',
    bytes('#!AMR\n', ...Array(50).fill(bytes(0x3c, zeros(31)))),
    { durationSeconds: 1, sampleRate: 8000, channels: 1 },
  ],
  [
    'MP4',
    bytes(box('ftyp', 'isom', zeros(4), 'isom'), box('mdat', zeros(9)), MOVIE),
    { durationSeconds: 2.5, width: 640, height: 360, created: '1970-01-01T00:00:00Z' },
  ],
  [
    'AVI',
    chunk(
      'RIFF',
      'AVI ',
      chunk('LIST', 'hdrl', chunk('avih', layout(56, { 0: le32(40000), 16: le32(50), 32: le32(320), 36: le32(240) }))),
    ),
    { durationSeconds: 2, width: 320, height: 240 },
  ],
])('%s', async (_, recording, facts) => expect((await read(recording)).metadata).toMatchObject(facts));

test('a file larger than the input limit is read where its facts lie', async () => {
  const path = join(writeTree(temporaryFolder(), { 'a.wav': WAV }), 'a.wav');
  expect((await createExtractor({ limits: { inputBytes: 5000 } }).extractFile(path)).metadata).toMatchObject({
    ...SOUND,
    title: 'T',
  });
});

test('tags without end stop at the time limit on the caller’s thread', async () => {
  const tags = Buffer.alloc(4_000_000, 'ID3\x03\0\0\0\0\0\0');
  const { limit } = await createExtractor({ limits: { timeMs: 100 } }).extract(tags, { name: 'a.mp3' });
  expect(limit).toBe('timeMs');
});
