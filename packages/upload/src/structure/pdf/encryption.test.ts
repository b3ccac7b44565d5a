import { types } from 'filesniff';
import { describe, expect, test } from 'vitest';
import { checkerFor } from '../check.fixtures.js';
import { pdf, revised } from './pdf.fixtures.js';

const check = checkerFor(types, 'application/pdf');

/** As qpdf wrote them, with an owner's password and no user's. */
const HANDLERS = [
  [
    'revision 2',
    '<< /Filter /Standard /Length 40 /O <59aebc0b228d02a1dd1afd7be52ad249afdc6fd71ef9234a49bfa56eb72c801a> /P -4 /R 2 /U <c42efeda2afeb7a9d0ce6d5c8f894b819837485d0a38b132a16edfda5466c7f6> /V 1 >>',
    '<a7e3895846319619050f7087b31e4d4b>',
  ],
  [
    'revision 3',
    '<< /Filter /Standard /Length 128 /O <65fbeeb76e4691b7dc4babe5b911ce87196f39d0cfda0f00920838327413a714> /P -4 /R 3 /U <e59a20a1bc1db8cb1397ac0dc6d6cf970122456a91bae5134273a6db134c87c4> /V 2 >>',
    '<a7e3895846319619050f7087b31e4d4b>',
  ],
  [
    'revision 4',
    '<< /CF << /StdCF << /AuthEvent /DocOpen /CFM /AESV2 /Length 16 >> >> /EncryptMetadata false /Filter /Standard /Length 128 /O <65fbeeb76e4691b7dc4babe5b911ce87196f39d0cfda0f00920838327413a714> /P -4 /R 4 /StmF /StdCF /StrF /StdCF /U <9d018b0498d8d716697e9e386fea27610122456a91bae5134273a6db134c87c4> /V 4 >>',
    '<a7e3895846319619050f7087b31e4d4b>',
  ],
  [
    'revision 5',
    '<< /CF << /StdCF << /AuthEvent /DocOpen /CFM /AESV3 /Length 32 >> >> /Filter /Standard /Length 256 /O <7641709940385b2aa7863fc9ab79b0703b179d0628bc1c70c6d43a6e14c593145ad7a7f2b62d47791a3e4bb47c0aa619> /P -4 /R 5 /StmF /StdCF /StrF /StdCF /U <8d64dd1bd9a4603c5611567c2d5306217c44f0308fdca4fe945d11ba8b0fe489e8e280b205533ffdd170f535d99116c7> /V 5 >>',
    '<a7e3895846319619050f7087b31e4d4b>',
  ],
  [
    'revision 6',
    '<< /CF << /StdCF << /AuthEvent /DocOpen /CFM /AESV3 /Length 32 >> >> /Filter /Standard /Length 256 /O <451d0cb44cf02500c877681c5beb4d6904dfd7ec614c54be1e683c84b8f9e8a70bcbd889ef6c42a0f5ec641a4699afdd> /P -4 /R 6 /StmF /StdCF /StrF /StdCF /U <1cc01ed30d6ea99d42aad55fb2f881bebbd9145faf5915045bdcb15d6af93cd95b20d5291cf6b2ba4910eaef8bee8ebc> /V 5 >>',
    '<a7e3895846319619050f7087b31e4d4b>',
  ],
];

describe.each(HANDLERS)('%s', (_, handler, id) => {
  const trailer = (entry = '2 0 R') => `/Encrypt ${entry} /ID [${id} <00>]`;
  const locked = handler.replace(/\/U <..../, '/U <0000');

  test('a file that opens without a password passes', async () => {
    expect(await check(pdf([handler], trailer()))).toBe('verified');
    expect(await check(pdf([], trailer(handler)))).toBe('verified');
    const octal = (_, digits) => `(${digits.replace(/../g, (pair) => `\\${Number.parseInt(pair, 16).toString(8)}`)})`;
    expect(await check(pdf([handler.replace(/<(\w+)>/g, octal)], trailer()))).toBe('verified');
  });

  test('one that needs a password is refused, unless that is allowed', async () => {
    expect(await check(pdf([locked], trailer()))).toBe('encrypted');
    expect(await check(pdf([locked, handler], trailer()))).toBe('encrypted');
    expect(await check(revised(pdf([handler], trailer()), ['null', locked], trailer()))).toBe('encrypted');
    expect(await check(pdf([locked], trailer()), { allowEncrypted: true })).toBe('unverified');
  });
});

test('an unknown or missing handler counts as encryption, however the key is spelt', async () => {
  expect(await check(pdf(['<< /Filter /Adobe.PubSec >>'], '/Encrypt 2 0 R'))).toBe('encrypted');
  expect(await check(pdf([], '/Encr#79pt 9 0 R'))).toBe('encrypted');
});

test('the word elsewhere does not', async () => {
  expect(await check(pdf(['<< /Encrypt 1 0 R /Title (/Encrypt) >>'], '/Encrypt null'))).toBe('verified');
});
