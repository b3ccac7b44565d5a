import { expect, test } from 'vitest';
import { bytes, hex, le16, le32, utf16le, zeros } from '#test/bytes';
import { compoundFile } from '../../../../containers/src/compound-file/compound-file.fixtures.js';
import { blocks, read, textOf } from '../../extract.fixtures.js';

const FIXED = '__properties_version1.0';
const streams = (values) =>
  Object.fromEntries(Object.entries(values).map(([tag, value]) => [`__substg1.0_${tag.slice(1)}`, value]));
/** The first example of [MS-OXRTFCP] 3.1, which says "hello world". */
const COMPRESSED_RTF = hex(
  '2d0000002b0000004c5a4675f1c5c7a703000a007263706731323542320af32068656c090020627705b06c647d0a800fa0',
);

test('a message with its recipients, its compressed body and its attachments', async () => {
  const inner = { [FIXED]: zeros(24), ...streams({ x0037001F: utf16le('Inner'), x1000001F: utf16le('Forwarded') }) };
  const file = compoundFile({
    [FIXED]: bytes(zeros(32), le16(3), le16(0x3ffd), le32(0), le32(1251), le32(0)),
    ...streams({
      x0037001E: bytes(0xe4, 0xe0),
      x0C1A001E: 'A',
      x0C1F001E: '/O=EXCHANGE',
      x5D01001E: 'a@example.org',
      x10090102: COMPRESSED_RTF,
    }),
    '__recip_version1.0_#00000000': streams({ x3001001E: bytes(0xdf), x39FE001E: 'b@example.org' }),
    '__attach_version1.0_#00000000': streams({ x3707001E: 'a.txt', x37010102: 'Attached' }),
    '__attach_version1.0_#00000001': streams({ x3701000D: inner }),
  });
  expect(await read(file)).toMatchObject({
    text: blocks(
      'да',
      'From: A <a@example.org>\nTo: Я <b@example.org>',
      'hello world',
      'a.txt',
      'Attached',
      'Inner',
      'Forwarded',
    ),
    metadata: { subject: 'да', to: ['Я <b@example.org>'] },
  });
});

test('winmail.dat gives its body and attachments', async () => {
  const attribute = (level, id, data) => bytes(level, le16(id), le16(6), le32(data.length), data, le16(0));
  const properties = bytes(
    le32(2),
    le16(3),
    le16(0x8001),
    zeros(28),
    le16(0x102),
    le16(0x1013),
    le32(1),
    le32(7),
    '<p>Body\0',
  );
  const file = bytes(
    le32(0x223e9f78),
    le16(1),
    attribute(1, 0x9003, properties),
    attribute(2, 0x9002, zeros(14)),
    attribute(2, 0x8010, 'a.txt\0'),
    attribute(2, 0x800f, 'Attached'),
  );
  expect(await textOf(file)).toBe(blocks('Body', 'a.txt', 'Attached'));
});
